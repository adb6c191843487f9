//===- GuardsTest.cpp - The guards of a plan, as goals --------------------===//

#include "Freeze/Guards.h"
#include "Wired.h"
#include "clpc/Syntax/Printer.h"
#include <gtest/gtest.h>

using namespace clpc;

static std::string written(const Guard &When, StringRef MoreClauses = "") {
  Sized P((NaiveReverse + MoreClauses).str());
  Output Out(P.Model, P.Norms.spine(), "test");
  return toString(
      GuardWriter(Out, P.Shapes)
          .test(P.find("nrev", 2), When, P.term("f(A, B)")->args()));
}

TEST(Guards, ABuiltInThatTheFileRedefinesIsQualified) {
  EXPECT_EQ(written({Guard::InMode, {known(0)}}), "is_list(A)");
  EXPECT_EQ(written({Guard::InMode, {known(0)}}, "is_list(_)."),
            "system:is_list(A)");
  EXPECT_EQ(written({Guard::InMode}), "fail");
}

TEST(Guards, FreeArgumentsAreDistinctAndUnconstrained) {
  std::string Test = written({.Is = Guard::Free, .Sets = {3}});
  EXPECT_TRUE(StringRef(Test).contains("attvar(B)"));
  EXPECT_TRUE(StringRef(Test).contains("\\=="));
}

TEST(Guards, AChainEndsAtTheFirstTestThatMustPass) {
  Parsed P("");
  const Term *Goal = chain(P.Arena,
                           {{P.term("fail"), P.term("a")},
                            {P.term("t"), P.term("b")},
                            {P.term("true"), P.term("c")}},
                           P.term("d"));
  EXPECT_TRUE(identical(Goal, P.term("t -> b ; c")));
}
