//===- SizesTest.cpp - Norms, rigidity and abstraction --------------------===//

#include "Wired.h"
#include <gtest/gtest.h>

using namespace clpc;

TEST(Sizes, TheSpineLeavesOutElements) {
  Sized P(NaiveReverse);
  const Term *List = P.term("[f(X), Y|Tail]");
  unsigned Variables = 0;
  auto Count = [&](const Term *, const mpz_class &) { ++Variables; };
  EXPECT_EQ(P.Norms.spine().measure(List, Count), 2);
  EXPECT_EQ(Variables, 1U);
  EXPECT_EQ(Norm::termSize().measure(List, Count), 3);
  EXPECT_EQ(Variables, 4U);
}

TEST(Sizes, OnlyAcyclicFactsGiveARank) {
  constexpr StringRef Rules =
      "r(X, Y) :- e(X, Y). r(X, Z) :- e(X, Y), r(Y, Z). e(a, b). ";
  EXPECT_TRUE(Norm::rank(Parsed(Rules).Model));
  EXPECT_FALSE(Norm::rank(Parsed((Rules + "e(b, a).").str()).Model));
}

TEST(Sizes, RigiditySpreadsThroughAppend) {
  Sized P(NaiveReverse);
  const Predicate &App = P.find("app", 3);
  EXPECT_EQ(P.Deps.afterSuccess(App, Property::Rigid, 0b100), 0b111U);
  EXPECT_EQ(P.Deps.afterSuccess(App, Property::Rigid, 0), 0b001U);
}

TEST(Sizes, NothingIsClaimedOfAFloat) {
  auto Guards = [](StringRef Text) {
    Sized P(Text);
    return P.Abstract.numericView(P.find("p", 2), P.Norms.spine())
        .Clauses.front()
        .Guards.size();
  };
  EXPECT_GT(Guards("p(X, Y) :- Y is X + 1."), 0U);
  EXPECT_EQ(Guards("p(X, Y) :- Y is X + 1.0."), 0U);
}
