//===- KnowledgeTest.cpp - What may be unfolded and moved -----------------===//

#include "Specialize/Knowledge.h"
#include "Parsed.h"
#include <gtest/gtest.h>

using namespace clpc;

TEST(Knowledge, BindingsMoveOnlyPastGoalsThatCannotTell) {
  Parsed P(
      (NaiveReverse + "t(X) :- var(X). e(X) :- X > 0. :- dynamic d/1. d(1).")
          .str());
  Analyses All(P.Source, P.Arena);
  SpecializeOptions Options;
  Knowledge K(All, Options, P.Diags);
  EXPECT_TRUE(K.isPure(P.term("app(X, Y, Z), X = Y")));
  for (StringRef Goal : {"t(X)", "e(X)", "d(X)", "mystery(X)", "G"})
    EXPECT_FALSE(K.isPure(P.term(Goal))) << Goal.str();

  EXPECT_TRUE(K.isUnfoldable(P.term("t(X)")));
  EXPECT_FALSE(K.isUnfoldable(P.term("d(X)")));
  EXPECT_TRUE(K.isFinite(P.term("nrev([_], _)")));
  EXPECT_FALSE(K.isFinite(P.term("nrev(_, [_])")));
}
