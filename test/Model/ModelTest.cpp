//===- ModelTest.cpp - Calls, paths and purity ----------------------------===//

#include "Parsed.h"
#include "clpc/Model/Mode.h"
#include <gtest/gtest.h>

using namespace clpc;

TEST(Model, CalleesComeBeforeTheirCallers) {
  Parsed P("a :- b. b :- c. c :- b.");
  EXPECT_EQ(P.find("b", 0).Component, P.find("c", 0).Component);
  EXPECT_TRUE(P.find("b", 0).Component->Recursive);
  EXPECT_GT(P.find("a", 0).Component->Index, P.find("b", 0).Component->Index);
}

TEST(Model, AKnownClosureIsAPlainCall) {
  Parsed P("a(X) :- call(b(1), X), phrase(c, X). b(_, _). c --> [].");
  const Clause &C = P.find("a", 1).Clauses.front();
  EXPECT_EQ(C.Goals[0]->Callee, &P.find("b", 2));
  EXPECT_EQ(C.Goals[1]->Callee, &P.find("c", 2));
}

TEST(Model, ACutObservesOnlyWhatComesBeforeIt) {
  Parsed P("a :- b, !, (b ; b). b.");
  const Clause &C = P.find("a", 0).Clauses.front();
  ASSERT_EQ(C.Paths.size(), 2U);
  EXPECT_TRUE(C.Paths[0].Steps.front().Observed);
  EXPECT_FALSE(C.Paths[0].Steps.back().Observed);
}

TEST(Model, UnknownMeansWorst) {
  Parsed P("a :- b. b :- mystery. c :- d. d. :- dynamic e/0. e.");
  EXPECT_EQ(P.find("a", 0).Component->Kind, Purity::Effect);
  EXPECT_EQ(P.find("c", 0).Component->Kind, Purity::Pure);
  EXPECT_TRUE(P.find("e", 0).Opaque);
}

TEST(Model, AConditionHasTheWeakestModes) {
  Condition Learnt = Condition::learn(3, 0, {}, [](const Mode &In) {
    return In.level(0) >= Level::Rigid || In.level(2) >= Level::Ground;
  });
  EXPECT_EQ(Learnt.modes().size(), 2U);
  EXPECT_TRUE(Learnt.holdsFor(Mode().with(0, Level::Rigid)));
  EXPECT_FALSE(Learnt.holdsFor(Mode().with(2, Level::Rigid)));
}

TEST(Model, ClausesThatMayNotMeanWhatTheySayAreOpaque) {
  for (StringRef Text :
       {"p(X), X > 0 => true.", "user:p(1).", "p(D) :- q(D.key).",
        "p(1). :- q. p(2). q.", ":- use_module(library(unheard_of)). p(1).",
        ":- use_module(library(chr)). p(1).", "p(1). q :- listing.",
        "p(1). q :- abolish(p/1)."})
    EXPECT_TRUE(Parsed(Text).find("p", 1).Opaque) << Text.str();
  EXPECT_TRUE(Parsed("length(_, 0).").find("length", 2).Opaque);
}
