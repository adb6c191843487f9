//===- Unknowns.cpp - Instantiation errors that an order could avoid ------===//

#include "Unknowns.h"

using namespace clpc;
using Role = Builtin::Role;

static bool occursIn(const Term *Variable, const Term *T) {
  return !T->isGround() && occurrencesOf(Variable, T) > 0;
}

/// Whether \p Expression is a sum of multiples, were all but \p Variable known.
static bool isLinearIn(const Term *Variable, const Term *Expression) {
  if (Expression == Variable || !occursIn(Variable, Expression))
    return true;
  if (Expression->is("*", 2) && occursIn(Variable, Expression->arg(0)) &&
      occursIn(Variable, Expression->arg(1)))
    return false;
  return (Expression->is("+", 2) || Expression->is("-", 2) ||
          Expression->is("*", 2) || Expression->is("-", 1)) &&
         llvm::all_of(Expression->args(),
                      [&](const Term *T) { return isLinearIn(Variable, T); });
}

VariableSet Unknowns::wantedBy(const Goal &G) const {
  VariableSet Wanted;
  switch (Goals.kindOf(G)) {
  case GoalKind::Arithmetic:
    return variablesOf(G.does(Role::Is) ? G.Call->arg(1) : G.Call);
  case GoalKind::Relation:
  case GoalKind::Guarded:
    if (G.does(Role::Between))
      for (const Term *Bound : G.Call->args().take_front(2))
        collectVariables(Bound, Wanted);
    else if (!G.does(Role::Length))
      collectVariables(G.Call, Wanted);
    return Wanted;
  case GoalKind::Call:
    for (auto [Index, Argument] : llvm::enumerate(G.Call->args()))
      if (hasArgument(inputsOf(*G.Callee), Index))
        collectVariables(Argument, Wanted);
    return Wanted;
  default:
    return Wanted;
  }
}

bool Unknowns::solves(const Goal &G, const Term *Variable) const {
  if (G.does(Role::Is) || G.Call->is("=:=", 2))
    return llvm::all_of(G.Call->args(),
                        [&](const Term *T) { return isLinearIn(Variable, T); });
  return G.Callee && llvm::any_of(of(*G.Callee), [&](ArgumentSet Open) {
           return llvm::any_of(llvm::enumerate(G.Call->args()), [&](auto Each) {
             return hasArgument(Open, Each.index()) && Each.value() == Variable;
           });
         });
}

bool Unknowns::supplies(const Goal &G, const Term *Variable) const {
  GoalKind Kind = Goals.kindOf(G);
  if (Kind == GoalKind::Cut || Kind > GoalKind::Guarded ||
      !occursIn(Variable, G.Call))
    return false;
  // A base clause may fix what the others need.
  auto Fixes = [&](const Clause &C) {
    return C.Goals.empty() &&
           llvm::any_of(
               llvm::zip(G.Call->args(), C.Head->args()), [&](auto Pair) {
                 auto [Given, Own] = Pair;
                 return Given == Variable &&
                        (Own->isNumber() || occurrencesOf(Own, C.Head) > 1);
               });
  };
  return (G.Callee && llvm::any_of(G.Callee->Clauses, Fixes)) ||
         !wantedBy(G).contains(Variable) || solves(G, Variable) ||
         Kind == GoalKind::Guarded ||
         (Kind == GoalKind::Relation && !G.does(Role::Between));
}

/// Returns whether it found anything new.
bool Unknowns::follow(const Predicate &P, const Path &Each) {
  Needs &Own = ByPredicate[P.Index];
  Needs Before = Own;
  VariableSet Bound;
  // The variables that `=` makes parts of the head.
  llvm::SmallDenseMap<const Term *, ArgumentSet> Parts;
  auto Places = [&](const Term *Variable, bool Whole) {
    ArgumentSet Set = Whole ? 0 : Parts.lookup(Variable);
    for (auto [Index, Argument] : llvm::enumerate(Each.Head->args()))
      if (Whole ? Argument == Variable : occursIn(Variable, Argument))
        Set |= argumentBit(Index);
    return Set;
  };
  auto Add = [&](ArgumentSet Open) {
    if (llvm::any_of(Own.Solvable, [&](ArgumentSet S) { return !(S & ~Open); }))
      return;
    llvm::erase_if(Own.Solvable, [&](ArgumentSet S) { return !(Open & ~S); });
    Own.Solvable.push_back(Open);
  };

  for (auto [Index, S] : llvm::enumerate(Each.Steps)) {
    const Goal &G = *S.What;
    GoalKind Kind = Goals.kindOf(G);
    VariableSet Wanted = wantedBy(G);
    Wanted.remove_if([&](const Term *V) { return Bound.contains(V); });
    // Such a built-in works from either side, so all of it must be open.
    bool EitherWay =
        (Kind == GoalKind::Guarded || Kind == GoalKind::Relation) &&
        !G.does(Role::Between);
    ArgumentSet Together = 0;
    for (const Term *V : Wanted)
      Together |= Places(V, /*Whole=*/false);
    if (EitherWay &&
        Wanted.size() < std::min<size_t>(2, variablesOf(G.Call).size()))
      Wanted.clear();

    for (const Term *V : Wanted) {
      if (!EitherWay)
        Own.Inputs |= Places(V, /*Whole=*/true);
      bool Later = llvm::any_of(
          ArrayRef(Each.Steps).drop_front(Index + 1),
          [&](const Step &Next) { return supplies(*Next.What, V); });
      if (Later || solves(G, V))
        Add(EitherWay ? Together : Places(V, /*Whole=*/false));
    }
    // What a callee can solve for need not be an input of a built-in.
    for (ArgumentSet Open : Kind == GoalKind::Call && !P.isRecursiveCall(G)
                                ? of(*G.Callee)
                                : ArrayRef<ArgumentSet>()) {
      ArgumentSet Mine = 0;
      bool Possible = true;
      for (auto [I, Argument] : llvm::enumerate(G.Call->args()))
        if (hasArgument(Open, I)) {
          VariableSet Free = variablesOf(Argument);
          Free.remove_if([&](const Term *V) { return Bound.contains(V); });
          Possible &= !Free.empty();
          if (Free.size() == 1)
            Mine |= Places(Free.front(), /*Whole=*/false);
        }
      if (Possible)
        Add(Mine);
    }
    if (Kind == GoalKind::Unify && !Bound.contains(G.Call->arg(0)))
      if (ArgumentSet Whole = Places(G.Call->arg(0), /*Whole=*/false)) {
        for (const Term *V : variablesOf(G.Call->arg(1)))
          Parts[V] |= Whole;
        continue;
      }
    if (Kind != GoalKind::Test && Kind != GoalKind::Check &&
        !G.does(Role::Compare))
      collectVariables(G.Call, Bound);
  }
  return Own.Inputs != Before.Inputs || Own.Solvable != Before.Solvable;
}

Unknowns::Unknowns(const ProgramModel &Model, const Conducts &Goals)
    : Goals(Goals), ByPredicate(Model.predicates().size()) {
  for (const CallComponent &C : Model.components()) {
    if (!C.Analysable || Goals.of(*C.Members.front()).MayAct)
      continue;
    // The sets only grow, and a few rounds find all that matters.
    bool Changed = true;
    for (unsigned Round = 0; Changed && Round < 8; ++Round) {
      Changed = false;
      for (const Predicate *P : C.Members)
        forEachPath(*P, [&](const Path &Each) {
          if (Each.Succeeds && !Each.Steps.empty())
            Changed |= follow(*P, Each) && C.Recursive;
        });
    }
  }
}
