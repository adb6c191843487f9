//===- PlannerTest.cpp - Which method a call gets -------------------------===//

#include "Planning/Planner.h"
#include "Wired.h"
#include <gtest/gtest.h>

using namespace clpc;

namespace {

struct Planned : Treated {
  explicit Planned(StringRef Text, bool OnlySchedule = false)
      : Treated(Text),
        Plans({Model, Shapes, Descent, Ends, Depths, Decided, ByMode},
              OnlySchedule ? Planner::Scope::Schedule : Planner::Scope::Tiers) {
  }

  Planner Plans;
};

} // namespace

TEST(Planner, AProvedCallComesFirstAndAnUnprovedOneIsWatched) {
  Planned P(NaiveReverse);
  const Plan &Entry = P.Plans.of(P.find("nrev", 2), Door::Entry);
  EXPECT_EQ(Entry.front().How, Method::AsWritten);
  EXPECT_EQ(Entry.front().Why, Evidence::Ends);
  EXPECT_EQ(Entry.back().When.Is, Guard::Always);
  EXPECT_EQ(Entry.back().Doubt, Outlook::Open);
}

TEST(Planner, ALoopThatAnErrorMayEndIsStillWatched) {
  Planned P("len([], 0). len([_|T], N) :- len(T, M), N is M + 1.");
  for (const Route &R : P.Plans.of(P.find("len", 2), Door::Entry))
    EXPECT_TRUE(R.How == Method::AsWritten || R.Doubt);
}

TEST(Planner, TheSchedulerIsTheLastResort) {
  Planned P(NaiveReverse), Only(NaiveReverse, /*OnlySchedule=*/true);
  const Plan &Later = P.Plans.of(P.find("nrev", 2), Door::Control);
  EXPECT_LT(Later.front().Estimate, Later.back().Estimate);
  EXPECT_EQ(Later.back().How, Method::Schedule);
  EXPECT_EQ(Only.Plans.of(Only.find("nrev", 2), Door::Control).size(), 1U);
}

TEST(Planner, ImpureCodeTakesNoControl) {
  Planned P("p([]). p([X|Xs]) :- p(Xs), write(X).");
  EXPECT_EQ(P.Decided.of(P.find("p", 1)).Kind, Treatment::Kept);
  EXPECT_TRUE(P.Plans.of(P.find("p", 1), Door::Entry).empty());
}
