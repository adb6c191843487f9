//===- Estimate.cpp - Whether the new code is faster ----------------------===//

#include "Estimate.h"
#include "llvm/ADT/SetVector.h"

using namespace clpc;

/// The cost of the clauses that a call tries, under the best index.
static int64_t costOfChoosing(ArrayRef<ResidualRule> Rules) {
  int64_t Count = Rules.size(), Best = Count * CostOfClause;
  for (unsigned I = 0; Count && I < Rules[0].Head->arity(); ++I) {
    DenseSet<std::pair<Functor::Key, Functor::Key>> Keys;
    int64_t Open = 0;
    for (const ResidualRule &Rule : Rules) {
      const Term *T = Rule.Head->arg(I), *Inner = T->arity() ? T->arg(0) : T;
      if (T->isVariable())
        ++Open;
      else
        Keys.insert({T->functor().key(),
                     (Inner->isVariable() ? T : Inner)->functor().key()});
    }
    if (!Keys.empty())
      Best = std::min<int64_t>(Best, CostOfClause * Open + CostOfClause *
                                                               (Count - Open) /
                                                               Keys.size());
  }
  return Best;
}

/// The mean cost of the data that one of \p Rules builds for its goals.
static int64_t costOfBuilding(TermArena &Arena, ArrayRef<ResidualRule> Rules) {
  int64_t Nodes = 0;
  for (const ResidualRule &Rule : Rules)
    for (const Term *Body : Rule.Body)
      mapGoals(Arena, Body, [&](const Term *Goal, bool) {
        Nodes += termSize(Goal) - Goal->arity() - 1;
        return Goal;
      });
  return Nodes / std::max<int64_t>(1, 2 * Rules.size());
}

static int64_t costOf(TermArena &Arena, ArrayRef<ResidualRule> Rules) {
  return costOfChoosing(Rules) + costOfBuilding(Arena, Rules);
}

/// The definitions that a recursion can reach.
static llvm::SetVector<const Definition *> findRepeated(Residual &New) {
  llvm::SetVector<const Definition *> Repeated;
  // The search numbers them depth first, so each cycle has a call backwards.
  DenseSet<const Definition *> Earlier;
  New.forEachRule([&](Definition &D, ResidualRule &Rule) {
    Earlier.insert(&D);
    New.forEachCall(Rule, [&](Definition &Callee, const Term *) {
      if (Earlier.contains(&Callee))
        Repeated.insert(&D);
    });
  });
  for (size_t I = 0; I < Repeated.size(); ++I)
    for (const ResidualRule &Rule : Repeated[I]->Rules)
      New.forEachCall(Rule, [&](Definition &Callee, const Term *) {
        Repeated.insert(&Callee);
      });
  return Repeated;
}

int64_t clpc::estimateUnfolding(Residual &New) {
  llvm::SetVector<const Definition *> Repeated = findRepeated(New);
  int64_t Gain = 0;
  for (std::unique_ptr<Definition> &D : New.Definitions) {
    if (D->IsEntry)
      continue;
    const Predicate *P =
        New.K.A.model().find(conjunctsOf(D->Goals)[0]->functor());
    std::vector<ResidualRule> Written;
    for (const Clause &C : P ? ArrayRef(P->Clauses) : ArrayRef<Clause>())
      Written.push_back({C.Head, {C.Body}});
    int64_t Own = CostOfCall * D->Saved / std::max<size_t>(1, D->Rules.size());
    if (P)
      Own += costOf(New.Arena, Written) - costOf(New.Arena, D->Rules);
    Gain += Repeated.contains(D.get()) ? RoundsOfLoop * Own : Own;
  }
  return Gain;
}

int64_t clpc::costOfForwarding(Residual &New) {
  return CostOfCall *
         llvm::count_if(New.Definitions, [&](std::unique_ptr<Definition> &D) {
           return D->IsEntry && D->Rules.size() == 1 &&
                  D->Rules[0].Body.size() == 1 && New.find(D->Rules[0].Body[0]);
         });
}
