//===- TermTest.cpp - Unification and matching ----------------------------===//

#include "RandomTerms.h"
#include "clpc/IR/Substitution.h"
#include <gtest/gtest.h>

using namespace clpc;

TEST(Terms, AUnifierMakesTermsIdentical) {
  EXPECT_TRUE(rc::check([] {
    TermArena Arena;
    TermList Variables = freshVariables(Arena, 3);
    const Term *A = plainTerm(Arena, Variables, 3);
    const Term *B = plainTerm(Arena, Variables, 3);
    Substitution Unifier;
    RC_PRE(Unifier.unify(A, B) == Substitution::Outcome::Unified);
    const Term *Both = Unifier.apply(Arena, A);
    RC_ASSERT(identical(Both, Unifier.apply(Arena, B)));
    RC_ASSERT(subsumes(A, Both) && subsumes(B, Both));
  }));
}

TEST(Terms, UnificationSeesCycles) {
  TermArena Arena;
  const Term *X = Arena.variable();
  EXPECT_EQ(Substitution().unify(X, Arena.apply("f", X)),
            Substitution::Outcome::Cyclic);
}
