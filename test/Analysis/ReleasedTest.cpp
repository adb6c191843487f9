//===- ReleasedTest.cpp - What version 0.1 let a client write -------------===//

#include "Parsed.h"
#include "clpc/Analysis/Cycles.h"
#include "clpc/Analysis/GoalSizes.h"
#include "clpc/Analysis/Prover.h"
#include <gtest/gtest.h>

using namespace clpc;

TEST(Released, EachAnalysisCanBeMadeFromAllOfThem) {
  Parsed P(NaiveReverse);
  Analyses All(P.Source, P.Arena);
  const Predicate &Nrev = *All.model().find(P.functor("nrev", 2));
  Mode Back = Mode().with(1, Level::Rigid);
  EXPECT_FALSE(Termination(All).of(Nrev).holdsFor(Back));
  EXPECT_TRUE(DepthBounds{All}.formula(Nrev, Back));
  EXPECT_TRUE(Versions(All).find(Nrev, Back));
  EXPECT_TRUE(MeasureTable(All).find(Nrev.Name));

  Control Own(All);
  EXPECT_EQ(Own.of(Nrev).Kind, Treatment::Controlled);
  EXPECT_FALSE(Own.unifiesSingly(Nrev));
  EXPECT_EQ(Own.boundableInOrder(Nrev).size(), 1U);

  Cycles Loops(All, [](const Predicate &) { return true; });
  EXPECT_EQ(Loops.of(*Nrev.Component).Method, LoopMethod::None);
}

TEST(Released, FunctionsTakeAllAnalyses) {
  Parsed P(NaiveReverse);
  Analyses All(P.Source, P.Arena);
  const Predicate &App = *All.model().find(P.functor("app", 3));
  EXPECT_EQ(decide(All, {App.Name, 0}, 1).Is, Verdict::No);
  EXPECT_TRUE(endsInPractice(All, {App.Name, 1}, false));
  EXPECT_TRUE(findLoopingQuery(All, App));
  EXPECT_EQ(listSizes(All).Sections.front().Entries.size(), 2U);

  std::optional<ModeGraph> Graph = ModeGraph::build(
      All, App, Mode().with(0, Level::Rigid), ModeGraph::Sharing::Exact,
      [](auto &&...) { return std::optional<size_t>(0); });
  ASSERT_TRUE(Graph);
  EXPECT_TRUE(provesDescent(All, *Graph));
}
