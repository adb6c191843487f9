//===- Search.cpp - From goals to new predicates --------------------------===//

#include "Estimate.h"

using namespace clpc;

static constexpr uint64_t BoldWork = 150'000, LastWork = 600'000;

static void tidy(Residual &New) {
  constexpr unsigned MaxRounds = 12;
  for (unsigned Round = 0; Round < MaxRounds; ++Round) {
    bool Changed = propagateAnswers(New);
    New.removeDead();
    Changed |= mergeRenamings(New);
    Changed |= inlineRules(New);
    if (!filterArguments(New) && !Changed)
      break;
  }
  propagateAnswers(New);
  New.removeDead();
}

static void cleanUp(Residual &New) {
  constexpr unsigned MaxRounds = 5;
  tidy(New);
  for (unsigned Round = 0; Round < MaxRounds; ++Round) {
    if (!removeKnownTests(New) && !addAccumulators(New) && !fuseTraversals(New))
      break;
    New.Gain += RoundsOfLoop * CostOfCall;
    tidy(New);
  }
  New.Gain += RoundsOfLoop * CostOfClause / 2 * shapeForSpeed(New);
  New.Gain -= costOfForwarding(New);
}

/// The number of nodes in \p Goals and in the clauses that they can reach.
static size_t sourceSize(const ProgramModel &Model,
                         ArrayRef<const Term *> Goals) {
  size_t Size = 0;
  llvm::SetVector<const Predicate *> Reached;
  for (const Term *Goal : Goals) {
    Size += termSize(Goal);
    Reached.insert(Model.find(Goal->functor()));
  }
  for (size_t I = 0; I < Reached.size(); ++I) {
    Size += sizeOf(*Reached[I]);
    forEachGoal(*Reached[I], [&](const Goal &G) {
      if (G.Callee)
        Reached.insert(G.Callee);
    });
  }
  return Size;
}

/// Null if the search ran out of budget, and a more timid one is still to come.
static std::unique_ptr<Residual>
search(Knowledge &K, ArrayRef<const Term *> Goals, Boldness Level) {
  auto New = std::make_unique<Residual>(K);
  K.allowWork(Level == Boldness::Atoms ? LastWork : BoldWork);
  specializeConjunctions(*New, Goals, Level);
  if (K.isExhausted() && Level != Boldness::Atoms)
    return nullptr;
  New->removeDead();
  New->Gain = estimateUnfolding(*New);
  cleanUp(*New);
  return New;
}

/// A bolder search is kept unless it makes the program much larger, and a more
/// timid one avoids that.
std::unique_ptr<Residual> clpc::searchWithinReason(Knowledge &K,
                                                   ArrayRef<const Term *> Goals,
                                                   bool Explain) {
  size_t Reasonable = 3 * sourceSize(K.A.model(), Goals) / 2;
  K.Silent = true;
  Boldness Chosen = Boldness::Characters;
  std::unique_ptr<Residual> Best = search(K, Goals, Chosen);
  for (Boldness Level : {Boldness::Conjunctions, Boldness::Atoms}) {
    if (Best && Best->size() <= Reasonable)
      break;
    if (std::unique_ptr<Residual> Next = search(K, Goals, Level);
        Next && (!Best || 4 * Next->size() < 3 * Best->size())) {
      Best = std::move(Next);
      Chosen = Level;
    }
  }
  K.Silent = false;
  return Explain ? search(K, Goals, Chosen) : std::move(Best);
}

std::unique_ptr<Residual> clpc::searchAtoms(Knowledge &K,
                                            ArrayRef<const Term *> Goals) {
  auto New = std::make_unique<Residual>(K);
  K.allowWork(LastWork);
  specializeAtoms(*New, Goals);
  New->removeDead();
  return New;
}
