//===- SpoiltTest.cpp - Evidence that no search has made ------------------===//

#include "Parsed.h"
#include "clpc/Checker/Certificate.h"
#include <gtest/gtest.h>

using namespace clpc;

namespace {

constexpr StringRef Shrinking =
    "p([]). p(Xs) :- drop(Xs, Ys), p(Ys).\n"
    "drop([_|Xs], Xs). drop([X|Xs], [X|Ys]) :- drop(Xs, Ys).\n";

/// A proof that p/1 ends on a ground list, since drop/2 makes that smaller.
struct Proved : Parsed {
  explicit Proved(StringRef MoreClauses = "")
      : Parsed((Shrinking + MoreClauses).str()) {
    for (const Term *Atom : {term("p(A)"), term("drop(A, B)")})
      Proof.Patterns.push_back({Atom, TermList(Atom->args())});
    Proof.Choices = {1, 0, 1};
    Proof.Unfolds = false;
    ProofStage &Stage = Proof.Stages.emplace_back(ProofStage{Norm::termSize()});
    Stage.Exits[{1, 1}] = 3;
    Stage.Relations[{1, 3}] = {{A - B - 1}};
    Stage.Descents = {{{0}, {0}, {A}}, {{1}, {1}, {A}}};
  }

  ProofStage &stage() { return Proof.Stages.front(); }
  std::string fault() {
    return check(Model, {functor("p", 1), 1}, Proof).value_or("");
  }

  Linear A = Linear::variable(0), B = Linear::variable(1);
  Certificate Proof;
};

} // namespace

TEST(Spoilt, TheUnspoiltProofHolds) { EXPECT_EQ(Proved().fault(), ""); }

TEST(Spoilt, WeakenedMeasure) {
  Proved P;
  for (const Linear &Weak : {P.A * mpq_class(1, 2), P.A - 1, Linear(1), P.B}) {
    P.stage().Descents[0].Measure = {Weak};
    EXPECT_EQ(P.fault(), "a measure does not fall as it claims");
  }
}

TEST(Spoilt, DroppedClause) {
  EXPECT_EQ(Proved("drop(Xs, Xs).").fault(),
            "a relation does not hold of every answer");
  EXPECT_EQ(Proved("drop([_], _).").fault(),
            "an answer need not be as rigid as it claims");
  EXPECT_EQ(Proved("drop(Xs, Ys) :- drop(Xs, Ys).").fault(),
            "no pattern covers a call of drop/2");
}

TEST(Spoilt, WrongRelation) {
  Proved P;
  Constraints &Relation = P.stage().Relations[{1, 3}];
  for (const Constraint &Wrong :
       {Constraint{P.A - P.B - 2}, Constraint{P.A - P.B - 1, Constraint::Zero},
        Constraint{Linear::variable(2)}}) {
    Relation = {Wrong};
    EXPECT_EQ(P.fault(), "a relation does not hold of every answer");
  }
  // This one is true, and too weak.
  Relation = {{P.A - P.B}};
  EXPECT_EQ(P.fault(), "a measure does not fall as it claims");
}

TEST(Spoilt, MissingOrMisplacedDescent) {
  Proved P;
  P.stage().Descents.pop_back();
  EXPECT_EQ(P.fault(), "a cycle of calls is left");
  P.stage().Descents[0].Cycle = {0, 1};
  EXPECT_EQ(P.fault(), "a descent leaves out calls of its cycle");
}

TEST(Spoilt, NormThatWeighsAConstant) {
  Proved P;
  P.stage().By.addRule({P.functor("a", 0), 1, {}});
  EXPECT_EQ(P.fault(), "its norm gives a constant a size");
}

TEST(Spoilt, AFloatThatNoMeasureUsesDoesNoHarm) {
  Proved P("drop([0.5], []).");
  P.stage().Numeric = {0, 0};
  EXPECT_EQ(P.fault(), "");
}

TEST(Spoilt, MalformedPattern) {
  Proved P;
  P.Proof.Patterns[1].Parameters.pop_back();
  EXPECT_EQ(P.fault(), "a pattern is malformed");
}

TEST(Spoilt, LoopThatACutEnds) {
  auto Fault = [](StringRef Text) {
    Parsed P(Text);
    const Term *Call = P.term("p");
    return check(P.Model, {Call->functor()},
                 Witness{Witness::Kind::Periodic, Call})
        .value_or("");
  };
  EXPECT_EQ(Fault("p. p :- p."), "");
  EXPECT_EQ(Fault("p :- !. p :- p."), "the query does not repeat itself");
}
