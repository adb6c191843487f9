//===- TerminationTest.cpp - When a call ends as written ------------------===//

#include "Wired.h"
#include <gtest/gtest.h>

using namespace clpc;

static std::string endsIf(StringRef Text, StringRef Name, unsigned Arity) {
  Moded P(Text);
  const Predicate &Of = P.find(Name, Arity);
  const Condition &Ends = P.Ends.of(Of);
  return Ends.isAlways() ? "always" : describe(Ends, Of, P.Shapes);
}

TEST(Termination, TheOrderOfGoalsCounts) {
  EXPECT_EQ(endsIf(NaiveReverse, "nrev", 2), "argument 1 is a proper list");
  EXPECT_EQ(endsIf("n([], 0). n([_|T], s(N)) :- n(T, N).", "n", 2),
            "argument 1 is a proper list, or argument 2 is of known size");
}

TEST(Termination, ACounterMustBeAnInteger) {
  EXPECT_EQ(endsIf("c(0). c(N) :- N > 0, M is N - 1, c(M).", "c", 1),
            "argument 1 is an integer");
  EXPECT_EQ(endsIf("c(0). c(N) :- M is N - 1, c(M).", "c", 1), "");
}

TEST(Termination, AnUnknownGoalMayLoop) {
  EXPECT_EQ(endsIf("p :- length([a], _).", "p", 0), "always");
  EXPECT_EQ(endsIf("p :- length(_, _).", "p", 0), "");
  EXPECT_EQ(endsIf("p :- mystery.", "p", 0), "");
}

TEST(Termination, AFailedComparisonGivesItsOpposite) {
  auto Counting = [](StringRef Stop) {
    return endsIf(("c(N) :- (" + Stop + " -> true ; M is N - 1, c(M)).").str(),
                  "c", 1);
  };
  for (StringRef Stop : {"N < 0", "N =< 0", "0 > N", "0 >= N", "N =\\= 0"})
    EXPECT_NE(Counting(Stop), "") << Stop.str();
  for (StringRef Stop : {"N > 0", "N >= 0", "N =:= 0", "-N < 0", "abs(N) < 1"})
    EXPECT_EQ(Counting(Stop), "") << Stop.str();
}
