//===- Treatments.cpp - Which predicates can get control ------------------===//

#include "clpc/Planning/Treatments.h"
#include "clpc/Syntax/Printer.h"

using namespace clpc;
using Role = Builtin::Role;

void Treatments::explainNoMeasure(const CallComponent &C, Decision &Result) {
  const Predicate &P = *C.Members.front();
  const SizePredicate &Sizes =
      Reads.Abstract.numericView(P, *Reads.Norms.of(C).front());
  const SizeCall *Obstacle = Reads.Ranks.of(*Sizes.Component).Obstacle;
  if (!Obstacle) {
    Result.Why = {P.Loc, "the search for a measure ran out of budget"};
    Result.Advice = "split it into smaller predicates";
    return;
  }
  const Term *Call = Obstacle->Origin->Source;
  Result.Why = {Call->loc().isValid() ? Call->loc() : P.Loc,
                "nothing is known to shrink in the recursive call " +
                    toString(Call)};
  Result.Advice = "make an argument smaller in this call, or add one that "
                  "counts down";
}

Decision Treatments::decide(const CallComponent &C) {
  Decision Result;
  if (C.Kind != Purity::Pure) {
    Result.Why = C.Impurity;
    return Result;
  }
  for (const Predicate *P : C.Members)
    if (!P->Portable)
      Result.Why = {P->Loc,
                    "it needs a library that this file does not import"};
  for (const Predicate *P : C.Members)
    forEachGoal(*P, [&](const Goal &G) {
      if (!G.Callee || P->isRecursiveCall(G))
        return;
      const Decision &Callee = of(*G.Callee);
      Result.MayRunUnproved |= Callee.MayRunUnproved;
      if (Callee.Kind == Treatment::Kept && Result.Why.Text.empty())
        Result.Why = {G.Source->loc(), "it calls " + toString(G.Callee->Name) +
                                           ", which has no control"};
    });
  if (!Result.Why.Text.empty())
    return Result;
  if (C.Recursive && Reads.Depths.viewsOf(C).empty())
    explainNoMeasure(C, Result);
  else
    Result.Kind = Treatment::Controlled;
  return Result;
}

/// Grows \p Reached by the variables that \p Links of \p Each tie to it.
static void followArithmetic(const Path &Each, VariableSet &Reached,
                             function_ref<bool(const Goal &)> Links) {
  for (size_t Size = 0; Size != Reached.size();) {
    Size = Reached.size();
    for (const Step &S : Each.Steps)
      if (Links(*S.What) && anySubterm(S->Call, [&](const Term *T) {
            return Reached.contains(T);
          }))
        collectVariables(S->Call, Reached);
  }
}

void Treatments::findDrivers(const Predicate &P, Decision &Result) {
  ArgumentSet Numeric = Reads.Shapes.numericArguments(P), Recomputed = 0,
              Tested = 0, Matched = 0;
  forEachPath(P, [&](const Path &Each) {
    for (auto [Index, Argument] : llvm::enumerate(Each.Head->args())) {
      if (!hasArgument(Numeric, Index))
        continue;
      if (Argument->isNumber())
        Matched |= argumentBit(Index);
      // Only what happens before a recursive call can steer it.
      const Step *Last = llvm::find_if(Each.Steps, [&](const Step &S) {
        return P.isRecursiveCall(*S.What);
      });
      Path Prefix{Each.Head, {Each.Steps.begin(), Last}};
      VariableSet Reached = variablesOf(Argument);
      followArithmetic(Prefix, Reached, [](const Goal &G) {
        return G.mayRaise() && !G.does(Role::Compare);
      });
      auto IsReached = [&](const Term *T) { return Reached.contains(T); };
      for (const Step &S : Prefix.Steps)
        if (S->mayRaise() && !S->does(Role::Is) &&
            anySubterm(S->Call, IsReached))
          Tested |= argumentBit(Index);
      if (Last != Each.Steps.end() &&
          llvm::any_of((*Last)->Call->args(), [&](const Term *Passed) {
            return Passed != Argument && anySubterm(Passed, IsReached);
          }))
        Recomputed |= argumentBit(Index);
    }
  });
  // A number in a head steers only if it is passed down, and not built up.
  Tested |= Matched & Recomputed;
  if (Recomputed & Tested)
    Result.Drivers = Tested;
}

const Decision &Treatments::of(const Predicate &P) {
  if (auto It = Decisions.find(&P); It != Decisions.end())
    return It->second;
  const CallComponent &C = *P.Component;
  if (llvm::all_of(C.Members, [&](const Predicate *Member) {
        return Reads.Ends.of(*Member).isAlways();
      })) {
    for (const Predicate *Member : C.Members)
      Decisions[Member].Kind = Treatment::Finite;
    return Decisions[&P];
  }

  Decision Shared = decide(C);
  ArrayRef<DepthView> Views;
  if (Shared.Kind == Treatment::Controlled)
    Views = Reads.Depths.viewsOf(C);
  for (const Predicate *Member : C.Members) {
    Decision &Own = Decisions[Member] = Shared;
    if (Views.empty())
      continue;
    findDrivers(*Member, Own);
    Own.MustBeExact =
        Views.front().Sizes->Members[Member->Position].argumentsOf(
            Dimension::Value);
    // A version for every mode has its budget whatever the arguments are.
    if (Reads.Depths.formula(*Member, Mode()))
      Own.Drivers = Own.MustBeExact = 0;
    Shared.MayRunUnproved |= Own.Drivers || Own.MustBeExact;
  }
  for (const Predicate *Member : C.Members)
    Decisions[Member].MayRunUnproved = Shared.MayRunUnproved;
  return Decisions[&P];
}

bool Treatments::unifiesSingly(const Predicate &P) const {
  return P.Component->Aliases && Reads.Model.imports(Builtin::Home::Clpq);
}

ArrayRef<Mode> Treatments::boundableInOrder(const Predicate &P) {
  auto [It, IsNew] = Boundable.try_emplace(&P);
  const CallComponent &C = *P.Component;
  if (!IsNew || !C.Recursive || C.Kind == Purity::Effect ||
      of(P).Kind == Treatment::Finite)
    return It->second;
  // A branch that a budget cuts off leads to no answer of the whole call, but
  // its answers count if something commits to them.
  bool Observed = false;
  for (const Predicate *Member : C.Members)
    forEachPath(*Member, [&](const Path &Each) {
      for (const Step &S : Each.Steps)
        Observed |= S.Observed && Member->isRecursiveCall(*S.What);
    });
  if (Observed)
    return {};
  const Condition &Ends = Reads.Ends.of(P);
  Condition Bounded = Condition::learn(
      P.arity(), Reads.Shapes.numericArguments(P), Ends,
      [&](const Mode &In) { return Reads.Depths.formula(P, In) != nullptr; });
  llvm::copy_if(Bounded.modes(), std::back_inserter(It->second),
                [&](const Mode &In) { return !Ends.holdsFor(In); });
  return It->second;
}
