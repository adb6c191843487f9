//===- Rounds.cpp - A loop in which each round leads to the next ----------===//

#include "Rounds.h"

using namespace clpc;
using Call = RoundRunner::Call;

static constexpr uint64_t StepsOfStem = 200'000, StepsOfRound = 20'000;

static SmallVector<const Goal *> sitesOf(const Call *Last) {
  SmallVector<const Goal *> Sites;
  for (; Last && Last->Site; Last = Last->Parent)
    Sites.push_back(Last->Site);
  std::reverse(Sites.begin(), Sites.end());
  return Sites;
}

/// False if the answers of \p Made are collected, or come to a `fail`.
static bool mayAnswerQuery(const Call &Made) {
  for (const auto *F = Made.Rest; F; F = F->Next)
    if (F->Is == RoundRunner::Frame::Collect || F->Source->is("fail", 0))
      return false;
  return true;
}

std::optional<Slice> clpc::checkRounds(const ProgramModel &Model,
                                       const Term *Query, const Term *Body,
                                       const Witness &Loop) {
  const Predicate *Root = Body ? nullptr : Model.find(Query->functor());
  if (Loop.Stem.size() != 1 || Loop.Cycles.size() != 1 || Model.changedFlag() ||
      (!Body && (!Root || anySubterm(Query, isSymbolic))))
    return std::nullopt;
  const Term *Pattern = Loop.Cycles.front().Head;
  Slice Found{};
  bool Harmless = true, Shown = true;

  Budget StemWork(StepsOfStem);
  RoundRunner *Running = nullptr;
  auto AtFirst = [&](const Call &Made) {
    if (Made.Number != Loop.Stem.front())
      return false;
    if (Made.Atom && isRoundOf(Made.Atom, Pattern, /*Next=*/false)) {
      Found.Of = Made.Of;
      Found.Stem = sitesOf(&Made);
      Harmless = Running->isHarmlessAfter(Made);
      Shown = mayAnswerQuery(Made);
    }
    return true;
  };
  RoundRunner Stem(Model, StemWork, AtFirst);
  Running = &Stem;
  if (!(Body ? Stem.runBody(Body) : Stem.runCall(*Root, Query)) || !Found.Of)
    return std::nullopt;

  Budget RoundWork(StepsOfRound);
  auto AtNext = [&](const Call &Made) {
    if (!Made.Parent || Made.Of != Found.Of || !Made.Atom ||
        !isRoundOf(Made.Atom, Pattern, /*Next=*/true))
      return false;
    Found.Cycle = sitesOf(&Made);
    Harmless =
        !Running->Answers || (Harmless && Running->isHarmlessAfter(Made));
    return true;
  };
  RoundRunner Round(Model, RoundWork, AtNext);
  Running = &Round;
  if (!Round.runCall(*Found.Of, Pattern) || !Harmless)
    return std::nullopt;
  Found.AnswersFirst = Stem.Answers > 0;
  Found.AnswersEachRound = Shown && Round.Answers > 0;
  Found.IsAtConstants = llvm::any_of(Pattern->args(), [](const Term *T) {
    return T->isGround() && !anySubterm(T, isSymbolic);
  });
  return Found;
}
