//===- RankingTest.cpp - The check behind every measure -------------------===//

#include "clpc/Checker/RankGraph.h"
#include "clpc/Domain/Polyhedron.h"
#include <gtest/gtest.h>

using namespace clpc;

/// p(X + 1, Y) :- p(X, Y + 1), where only Y may be negative.
static RankGraph countdown() {
  Linear X = Linear::variable(0), Y = Linear::variable(1);
  return {{{Dimension::Size, Dimension::Value}},
          {{0, 0, 2, {{X}}, {X + 1, Y}, {X, Y + 1}}}};
}

static bool falls(const RankGraph &Graph, const Linear &Measure) {
  return checkRankFunction(Graph, {Measure}, {0}, {0});
}

TEST(Ranking, AcceptsAMeasure) {
  EXPECT_TRUE(falls(countdown(), Linear::variable(0)));
}

TEST(Ranking, RejectsOneThatDoesNotFall) {
  EXPECT_FALSE(falls(countdown(), Linear::variable(0) + Linear::variable(1)));
  EXPECT_FALSE(falls(countdown(), Linear(5)));
}

TEST(Ranking, RejectsOneWithNoLowerBound) {
  EXPECT_FALSE(falls(countdown(), Linear::variable(1, -1)));
}

TEST(Ranking, RejectsOneOverAnUnknownSize) {
  RankGraph Graph = countdown();
  Graph.Nodes[0][0] = Dimension::Ignored;
  EXPECT_FALSE(falls(Graph, Linear::variable(0)));
}

TEST(Ranking, RunningOutOfBudgetIsReported) {
  Budget Little(10);
  EXPECT_FALSE(runWithin(Little, [] {
    Polyhedron Cube(10, {});
    for (unsigned I = 0; I < 10; ++I)
      Cube.add({{Linear::variable(I)}, {Linear::variable(I, -1) + 1}});
    Cube.generators();
  }));
  EXPECT_TRUE(Little.exhausted());
}

TEST(Ranking, SizeChangeFollowsArgumentsThatSwap) {
  Linear X = Linear::variable(0), Y = Linear::variable(1);
  RankGraph Graph{{{Dimension::Size, Dimension::Size}},
                  {{0, 0, 2, {{X}, {Y}}, {X + 1, Y}, {Y, X}}}};
  EXPECT_TRUE(satisfiesSizeChange(Graph, {0}));
  Graph.Edges[0].Call[1] = X + 1;
  EXPECT_FALSE(satisfiesSizeChange(Graph, {0}));
}
