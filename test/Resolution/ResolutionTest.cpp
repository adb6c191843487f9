//===- ResolutionTest.cpp - Counts that the papers give -------------------===//

#include "clpc/Resolution/PeriodicCheck.h"
#include "clpc/Resolution/SimilarityCheck.h"
#include "clpc/Syntax/Reader.h"
#include "llvm/ADT/Sequence.h"
#include <gtest/gtest.h>

using namespace clpc;

namespace {

class Resolution : public testing::Test {
protected:
  Engine &start(StringRef Text, StringRef Query, const EngineOptions &Options) {
    Search.reset();
    Code.emplace(*readProgram("test", Text, Arena, Diags), Arena);
    return Search.emplace(
        *Code, readTerm("query", Query, SyntaxState(), Arena, Diags), Options);
  }

  /// Comparisons for each goal, where a goal at depth K has Branching(K)
  /// children.
  double triangularRatio(unsigned Depth,
                         function_ref<unsigned(unsigned)> Branching) {
    std::string Text;
    for (unsigned K = 0; K < Depth; ++K)
      for (unsigned Copy = 0; Copy < Branching(K); ++Copy)
        Text += ("p(" + Twine(K) + ") :- p(" + Twine(K + 1) + ").\n").str();
    SimilarityCheck Check({}, {Checkpoints::Levels::Triangular});
    EngineOptions Options;
    Options.Check = &Check;
    Engine &E = start(Text, "p(0)", Options);
    EXPECT_EQ(E.next(), Engine::Outcome::Exhausted);
    EXPECT_GT(Check.Comparisons, 0U);
    return static_cast<double>(Check.Comparisons) / (E.steps() + 1);
  }

  TermArena Arena;
  Diagnostics Diags{llvm::errs()};
  std::optional<Database> Code;
  std::optional<Engine> Search;
};

struct Bystander : Observer {
  void enter(Engine &) override {}
  void leave(Engine &, Leaf) override {}
};

} // namespace

TEST_F(Resolution, SkordevExample4) {
  Bystander KeepsBranch;
  EngineOptions Options;
  Options.Observers = {&KeepsBranch};
  Options.MaxSteps = 5;
  Engine &E = start("p :- q. q. r :- p, r, q. s :- p, r, s.", "q, s", Options);
  ASSERT_EQ(E.next(), Engine::Outcome::StepLimit);
  constexpr uint32_t Passive[] = {2, 2, 1};
  for (unsigned Period = 1; Period <= 3; ++Period) {
    ArrayRef<Node> FromG2 = E.branch().slice(2, Period + 1);
    EXPECT_EQ(PeriodicCheck::countPassive(FromG2), Passive[Period - 1]);
    EXPECT_EQ(PeriodicCheck::isCyclic(FromG2, Passive[Period - 1], 100),
              Period == 3);
  }
}

TEST_F(Resolution, BolTheorem51) {
  for (unsigned Depth = 1; Depth <= 60; ++Depth)
    EXPECT_LT(triangularRatio(Depth, [](unsigned) { return 1; }), 1);
}

TEST_F(Resolution, BolTheorem52) {
  for (auto [Branching, Depth] : {std::pair(2U, 15U), {3U, 10U}, {7U, 6U}})
    EXPECT_LT(triangularRatio(Depth, [B = Branching](unsigned) { return B; }),
              5);
}

TEST_F(Resolution, BolTheorem53) {
  for (auto [Branching, Depth] : {std::pair(2U, 91U), {7U, 21U}, {21U, 10U}})
    EXPECT_LT(triangularRatio(Depth,
                              [B = Branching](unsigned K) {
                                bool BeforeTriangular = llvm::any_of(
                                    llvm::seq(20U), [&](unsigned J) {
                                      return K + 1 == J * (J + 1) / 2;
                                    });
                                return BeforeTriangular ? B : 1;
                              }),
              std::min(Branching, 6U));
}
