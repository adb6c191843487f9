//===- MeasuresTest.cpp - Relations, measures and depth bounds ------------===//

#include "Wired.h"
#include "clpc/Domain/Polyhedron.h"
#include <gtest/gtest.h>

using namespace clpc;

TEST(Measures, AppendAddsLengths) {
  Measured P(NaiveReverse);
  LinearProgram Known(
      3, P.Known.of(P.Abstract.plainView(P.find("app", 3), P.Norms.spine())));
  Linear Gap = Linear::variable(0) + Linear::variable(1) - Linear::variable(2);
  EXPECT_EQ(Known.minimum(Gap), mpq_class(0));
  EXPECT_EQ(Known.maximum(Gap), mpq_class(0));
}

TEST(Measures, WithoutBudgetARelationSaysNothing) {
  Sized P(NaiveReverse);
  Budget None(0);
  Relations Starved(&None);
  const SizePredicate &App =
      P.Abstract.plainView(P.find("app", 3), P.Norms.spine());
  EXPECT_TRUE(Starved.beyondSigns(App).empty());
  EXPECT_TRUE(Starved.ranOutOfBudget(*App.Component));
}

TEST(Measures, AckermannHasMeasuresAndASwapHasNone) {
  Measured P("a(0, N, s(N)). a(s(M), 0, R) :- a(M, s(0), R). a(s(M), s(N), R) "
             ":- a(s(M), N, S), a(M, S, R). "
             "w(a, b). w(X, Y) :- w(Y, X).");
  auto RankingOf = [&](const Predicate &Of) {
    return P.Ranks.of(*P.Abstract.plainView(Of, P.Norms.spine()).Component);
  };
  EXPECT_TRUE(RankingOf(P.find("a", 3)).exists());
  EXPECT_FALSE(RankingOf(P.find("w", 2)).exists());
  EXPECT_TRUE(RankingOf(P.find("w", 2)).Obstacle);
}

TEST(Measures, ADepthBoundUsesOnlyWhatIsKnown) {
  Measured P(NaiveReverse);
  const DepthFormula *Back = P.Depths.formula(P.find("nrev", 2), known(1));
  ASSERT_TRUE(Back);
  EXPECT_EQ(Back->Bound, Linear::variable(1));
  EXPECT_TRUE(Back->Exact);
  EXPECT_FALSE(P.Depths.formula(P.find("app", 3), known(1)));
}
