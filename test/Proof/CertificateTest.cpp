//===- CertificateTest.cpp - The checker refuses damaged evidence ---------===//

#include "Parsed.h"
#include "clpc/Proof/Prover.h"
#include <gtest/gtest.h>

using namespace clpc;

namespace {

class Evidence : public testing::Test {
protected:
  Verdict find(StringRef Text, StringRef Name, unsigned Arity,
               ArgumentSet Ground) {
    Query = {P.emplace(Text).functor(Name, Arity), Ground};
    return decide(P->Model, Norm::listLength(P->Arena), Query, 1);
  }
  const Term *term(StringRef Text) { return P->term(Text); }

  /// Whether the checker accepts \p Sound, and refuses it after \p Damage.
  template <typename T, typename Fn> bool refuses(T Sound, Fn Damage) {
    bool Accepted = !check(P->Model, Query, Sound);
    Damage(Sound);
    return Accepted && check(P->Model, Query, Sound).has_value();
  }

  std::optional<Parsed> P;
  QueryClass Query;
};

constexpr StringRef Shrinking =
    "p([]). p(Xs) :- drop(Xs, Ys), p(Ys). "
    "drop([_|Xs], Xs). drop([X|Xs], [X|Ys]) :- drop(Xs, Ys).";

} // namespace

TEST_F(Evidence, DamagedCertificate) {
  Verdict Found = find(Shrinking, "p", 1, 1);
  ASSERT_EQ(Found.Is, Verdict::Yes);
  const Certificate &Proof = *Found.Proof;
  EXPECT_TRUE(refuses(Proof, [](Certificate &C) { C.Stages.clear(); }));
  EXPECT_TRUE(
      refuses(Proof, [](Certificate &C) { C.Stages[0].Descents.pop_back(); }));
  EXPECT_TRUE(
      refuses(Proof, [](Certificate &C) { C.Stages[0].Relations.clear(); }));
  EXPECT_TRUE(
      refuses(Proof, [](Certificate &C) { C.Stages[0].Exits.clear(); }));
  EXPECT_TRUE(
      refuses(Proof, [](Certificate &C) { C.Stages[0].Exits[{1, 0}] = 3; }));
  EXPECT_TRUE(refuses(Proof, [](Certificate &C) {
    C.Stages[0].Relations.begin()->second = {Constraint::falsity()};
  }));
  EXPECT_TRUE(refuses(Proof, [](Certificate &C) {
    Linear &Measure = C.Stages[0].Descents[0].Measure[0];
    Measure = Measure * -1;
  }));
  EXPECT_TRUE(refuses(Proof, [](Certificate &C) { C.Choices.pop_back(); }));
  EXPECT_TRUE(refuses(Proof, [](Certificate &C) { C.Choices[0] = 0; }));
  EXPECT_TRUE(refuses(Proof, [](Certificate &C) { C.Patterns[1].Free = 1; }));
  EXPECT_TRUE(refuses(
      Proof, [&](Certificate &C) { C.Patterns[0] = {term("p([])"), {}}; }));
  EXPECT_TRUE(refuses(Proof, [&](Certificate &) { Query.Ground = 0; }));
}

TEST_F(Evidence, DamagedCycle) {
  Verdict Found = find(Shrinking, "drop", 2, 0);
  ASSERT_EQ(Found.Is, Verdict::No);
  const Witness &Loop = *Found.Loop;
  EXPECT_TRUE(
      refuses(Loop, [&](Witness &W) { W.Query = term("drop([a, b], _)"); }));
  EXPECT_TRUE(refuses(Loop, [](Witness &W) { W.Cycles[0].Path = {0}; }));
  EXPECT_TRUE(
      refuses(Loop, [](Witness &W) { W.Cycles[0].Next = W.Cycles[0].Head; }));
  EXPECT_TRUE(refuses(Loop, [](Witness &W) {
    W.Growing = TermList(variablesOf(W.Cycles[0].Head).getArrayRef());
  }));
  EXPECT_TRUE(refuses(Loop, [&](Witness &) { Query.Ground = 1; }));
}

TEST_F(Evidence, DamagedCounters) {
  Verdict Found = find(
      "p(X, z) :- p(w(w(X)), w(w(X))). p(X, w(w(Y))) :- p(X, Y).", "p", 2, 3);
  ASSERT_EQ(Found.Is, Verdict::No);
  ASSERT_EQ(Found.Loop->Is, Witness::Kind::Counters);
  EXPECT_TRUE(refuses(*Found.Loop, [](Witness &W) { W.Modulus = 1; }));
  EXPECT_TRUE(refuses(*Found.Loop, [](Witness &W) { W.Cycles.pop_back(); }));
  EXPECT_TRUE(
      refuses(*Found.Loop, [&](Witness &W) { W.Query = term("p(z, w(z))"); }));
}

TEST_F(Evidence, ProofInPracticeNeedsNoOccursCheck) {
  EXPECT_EQ(find("p :- same(X, f(X)), p. same(X, X).", "p", 0, 0).Is,
            Verdict::Yes);
  EXPECT_FALSE(endsInPractice(P->Model, Norm::termSize(), Query, true));
}

TEST_F(Evidence, UnfoldingsArePartOfTheCertificate) {
  Verdict Found = find("p(X) :- q(X, Y), p(Y). q(s(X), X).", "p", 1, 1);
  ASSERT_EQ(Found.Is, Verdict::Yes);
  EXPECT_TRUE(refuses(*Found.Proof, [](Certificate &C) { C.Entered.flip(); }));
}

TEST_F(Evidence, AnotherFileMayDefineWhatIsMissing) {
  EXPECT_EQ(find("p :- missing, p.", "p", 0, 0).Is, Verdict::Yes);
  EXPECT_EQ(find(":- consult(other). p :- missing, p.", "p", 0, 0).Is,
            Verdict::Maybe);
}
