//===- SupportTest.cpp - Budgets, components and diagnostics --------------===//

#include "clpc/Support/Budget.h"
#include "clpc/Support/Components.h"
#include "clpc/Support/Diagnostics.h"
#include <gtest/gtest.h>

using namespace clpc;

TEST(Support, ABudgetStaysExhausted) {
  Budget Work(3);
  EXPECT_TRUE(Work.spend(3));
  EXPECT_FALSE(Work.spend());
  EXPECT_FALSE(Work.spend(0));
}

TEST(Support, ComponentsComeAfterWhatTheyReach) {
  std::vector<Component> Found = findComponents({{1}, {2}, {1, 3}, {}});
  ASSERT_EQ(Found.size(), 3U);
  EXPECT_EQ(Found[0].Nodes[0], 3U);
  EXPECT_EQ(Found[1].Nodes, (SmallVector<unsigned, 2>{1, 2}));
  EXPECT_TRUE(Found[1].HasCycle);
  EXPECT_FALSE(Found[2].HasCycle);
}

TEST(Support, ErrorsHaveAPlaceAndMutedOnesDoNotCount) {
  std::string Log;
  llvm::raw_string_ostream OS(Log);
  Diagnostics Diags(OS);
  SMLoc Loc =
      SMLoc::getFromPointer(Diags.addSource("a.pl", "a.\nb c.\n").data() + 5);
  {
    Diagnostics::Muted Quiet(Diags);
    Diags.error(Loc, "hidden");
  }
  Diags.remark(Loc, "not asked for");
  Diags.error(Loc, "shown");
  EXPECT_EQ(Diags.errorCount(), 1U);
  EXPECT_EQ(StringRef(Log).split('\n').first, "a.pl:2:3: error: shown");
}
