//===- PipelineTest.cpp - Running passes in order -------------------------===//

#include "clpc/Passes/Pipeline.h"
#include "Parsed.h"
#include <gtest/gtest.h>

using namespace clpc;

static std::string after(StringRef Names) {
  Parsed P(NaiveReverse);
  PassOptions Options;
  std::unique_ptr<Compilation> C =
      Compilation::create(P.Source, P.Arena, Options, P.Diags);
  std::optional<PassList> Passes = parsePasses(Names, P.Diags);
  return Passes && runPipeline(*C, *Passes, {}, P.LogStream) ? C->resultText()
                                                             : P.Log;
}

TEST(Pipeline, APassThatOnlyShowsLeavesTheProgram) {
  EXPECT_EQ(after("modes,plan,freeze"), after("freeze"));
  EXPECT_EQ(after("plan,abstract"), after("abstract"));
  EXPECT_EQ(after("abstract,plan"), after("plan"));
  EXPECT_NE(after("plan"), after("abstract"));
}

TEST(Pipeline, AMisspeltPassGetsASuggestion) {
  EXPECT_EQ(after("freese"),
            "clpc: error: unknown pass 'freese'; did you mean 'freeze'?\n");
}
