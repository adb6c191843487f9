//===- Conduct.cpp - What a goal can sense and do -------------------------===//

#include "Conduct.h"

using namespace clpc;
using Logic = Conduct::Logic;
using Origin = Predicate::Origin;
using Role = Builtin::Role;
using Timing = Builtin::Timing;

static constexpr size_t MaxMagnitude = 1'000'000;

static bool hasOnlyFacts(const Predicate &P) {
  return llvm::all_of(P.Clauses,
                      [](const Clause &C) { return C.Goals.empty(); });
}

bool Conducts::hasStoredRules(const Predicate &P) {
  return P.OnlyDynamic && P.From == Origin::User && !P.TooLarge &&
         !hasOnlyFacts(P) && llvm::none_of(P.Clauses, [](const Clause &C) {
           return hasCut(C.Body);
         });
}

static bool isData(const Predicate &P) {
  return hasOnlyFacts(P) && !P.Settled &&
         (!P.Opaque || (P.OnlyDynamic && !P.MayGainRules));
}

static bool isReadable(const Predicate &P) {
  return isData(P) || Conducts::hasStoredRules(P) ||
         !(P.Opaque || P.TooLarge || P.Settled);
}

static Mode modeGiven(const Term *Call, const VariableSet &Seen) {
  Mode In;
  auto IsKnown = [&](const Term *T) {
    return llvm::all_of(variablesOf(T),
                        [&](const Term *V) { return Seen.contains(V); });
  };
  for (auto [Index, Argument] :
       llvm::enumerate(Call->args().take_front(Predicate::MaxArity))) {
    TermList Elements;
    if (Argument->isGround() || IsKnown(Argument))
      In = In.with(Index, Argument->isAtom() ? Level::Ground : Level::Number);
    else if (IsKnown(splitList(Argument, Elements)))
      In = In.with(Index, Level::Rigid);
  }
  return In;
}

void Conducts::findSites(const Term *Body, bool Observed, VariableSet &Seen) {
  TermList Parts = conjunctsOf(Body);
  size_t Committed = Parts.size();
  while (Committed > 0 && !hasCut(Parts[Committed - 1]))
    --Committed;
  for (auto [Index, Part] : llvm::enumerate(Parts)) {
    bool Early = Observed || Index + 1 < Committed;
    if (Part->is(";", 2) || Part->is("|", 2)) {
      VariableSet Other = Seen;
      findSites(Part->arg(0), Early, Other);
      findSites(Part->arg(1), Early, Seen);
    } else if (isControlConstruct(Part)) {
      findSites(Part->arg(0), /*Observed=*/true, Seen);
      if (Part->arity() == 2)
        findSites(Part->arg(1), Early || Part->is("*->", 2), Seen);
    } else {
      const Goal &G = Model.goalAt(Part);
      Sites[&G] = {Early, modeGiven(G.Call, Seen)};
      for (const Term *Inner : G.Inner)
        findSites(Inner, /*Observed=*/true, Seen);
    }
    collectVariables(Part, Seen);
  }
}

GoalKind Conducts::kindOfCall(const Goal &G) const {
  const Predicate &P = *G.Callee;
  const Conduct &Callee = of(P);
  if (!isReadable(P) || Callee.MustAct)
    return GoalKind::Effect;
  if (isData(P) || (Callee.Is == Logic::Pure && P.Component->Total &&
                    !P.Component->Constrains && Ends.of(P).isAlways()))
    return GoalKind::Facts;
  if (siteOf(G).Observed || P.Domain || P.From == Origin::External)
    return Callee.MayAct ? GoalKind::Effect : GoalKind::Other;
  return GoalKind::Call;
}

GoalKind Conducts::kindOf(const Goal &G) const {
  if (G.Callee)
    return kindOfCall(G);
  if (G.Info && G.Info->Runs == Timing::Raises)
    return GoalKind::Raise;
  // catch/3 could take what abandons a search for an error of the user's.
  if (!G.Info || G.Info->Kind == Purity::Effect || G.Info->KeepsGoals ||
      G.Call->is("catch", 3) || isVolatileExpression(G.Call) ||
      !llvm::all_of(G.Inner, [&](const Term *T) { return isQuiet(T); }))
    return GoalKind::Effect;
  switch (G.Info->Does) {
  case Role::Cut:
    return GoalKind::Cut;
  case Role::True:
  case Role::Fail:
    return GoalKind::Test;
  case Role::Is:
  case Role::Compare:
    return GoalKind::Arithmetic;
  case Role::Length:
  case Role::Between:
  case Role::Succ:
  case Role::Plus:
    return siteOf(G).Observed ? GoalKind::Guarded : GoalKind::Relation;
  case Role::Dif:
  case Role::FdRelation:
  case Role::Constraint:
    return G.Info->From == Builtin::Home::Clpr ? GoalKind::Other
                                               : GoalKind::Constraint;
  default:
    break;
  }
  return G.Call->is("=", 2)                ? GoalKind::Unify
         : G.Info->Runs == Timing::Lasts   ? GoalKind::Test
         : G.Info->Runs == Timing::Checks  ? GoalKind::Check
         : G.Info->Runs == Timing::Guarded ? GoalKind::Guarded
                                           : GoalKind::Other;
}

bool Conducts::isQuiet(const Term *Body) const {
  bool Quiet = true;
  walk(Body, [&](const Term *T) {
    if (isControlConstruct(T))
      return true;
    const Goal &G = Model.goalAt(T);
    Quiet &=
        kindOf(G) != GoalKind::Effect && !(G.Callee && of(*G.Callee).MayAct);
    return false;
  });
  return Quiet;
}

bool Conducts::isQuiet(const Path &Each) const {
  return llvm::none_of(Each.Steps, [&](const Step &S) {
    return kindOf(*S.What) == GoalKind::Effect;
  });
}

bool Conducts::failsForGood(const Term *Body) const {
  return llvm::all_of(conjunctsOf(Body), [&](const Term *T) {
    if (isControlConstruct(T))
      return false;
    const Goal &G = Model.goalAt(T);
    return G.Callee ? of(*G.Callee).Is == Logic::Pure
                    : G.Info && (G.Info->Kind == Purity::Pure ||
                                 G.Call->is("memberchk", 2));
  });
}

bool Conducts::isBlind(const Goal &G) const {
  Mode In = siteOf(G).AtBest;
  if (G.Callee)
    return !isData(*G.Callee) && !Ends.of(*G.Callee).holdsFor(In);
  if (G.does(Role::Length))
    return In.level(0) == Level::Any && In.level(1) == Level::Any;
  return G.does(Role::Between) && G.Call->arg(1)->isAtom() &&
         In.level(2) == Level::Any;
}

static bool mayRound(const Term *Call) {
  return anySubterm(Call, [&](const Term *T) {
    return T != Call && T->isCallable() &&
           !llvm::is_contained({"+", "-", "*", "//", "mod", "rem", "div", "min",
                                "max", "abs", "gcd", ">>", "<<"},
                               T->text());
  });
}

void Conducts::describeGoal(const Predicate &Caller, const Goal &G) {
  Conduct &Own = ByComponent.back();
  if (G.Callee) {
    const Conduct &Other = of(*G.Callee);
    Own.Is = std::max(Own.Is, Other.Is);
    Own.MayAct |= Other.MayAct;
    Own.ReadsDynamic |= Other.ReadsDynamic;
    Own.Rounds |= Other.Rounds;
    Own.Magnitude = std::max(Own.Magnitude, Other.Magnitude);
    Own.ObservesRecursion |= siteOf(G).Observed ? Caller.isRecursiveCall(G)
                                                : Other.ObservesRecursion;
  }
  GoalKind Kind = kindOf(G);
  Own.MayAct |= Kind == GoalKind::Effect;
  Own.Rounds |= Kind == GoalKind::Arithmetic && mayRound(G.Call);
  if (Kind >= GoalKind::Other)
    Own.Is = Logic::Senses;
  else if (Kind == GoalKind::Cut ||
           (Kind >= GoalKind::Guarded && G.Info->Kind != Purity::Pure))
    Own.Is = std::max(Own.Is, Logic::Tests);
}

void Conducts::describe(const CallComponent &C) {
  Conduct &Own = ByComponent.emplace_back();
  if (!llvm::all_of(C.Members, [](auto *P) { return isReadable(*P); })) {
    Own = {Logic::Senses, /*MayAct=*/true, /*MustAct=*/true};
    return;
  }
  for (const Predicate *P : C.Members) {
    Own.ReadsDynamic |= P->Dynamic;
    Own.Rounds |= P->Dynamic;
    for (const Clause &Each : P->Clauses) {
      Own.Rounds |= anySubterm(
          makeClause(Model.arena(), Each.Head, Each.Body),
          [](const Term *T) { return T->isNumber() && !T->isInteger(); });
      if (Each.Goals.empty())
        continue;
      VariableSet Seen = variablesOf(Each.Head);
      findSites(Each.Body, /*Observed=*/false, Seen);
      walk(Each.Body, [&](const Term *T) {
        if (T->isInteger())
          Own.Magnitude = std::max<size_t>(
              Own.Magnitude, T->asIndex(MaxMagnitude).value_or(0));
        if (T->is("\\+", 1) || T->is("->", 2) || T->is("*->", 2))
          Own.Is =
              std::max(Own.Is, T->is("*->", 2) ? Logic::Senses : Logic::Tests);
        return true;
      });
    }
  }
  // What a recursive call is depends on the rest, so this looks twice.
  for (unsigned Round = 0; Round < (C.Recursive ? 2U : 1U); ++Round)
    for (const Predicate *P : C.Members)
      forEachGoal(*P, [&](const Goal &G) { describeGoal(*P, G); });

  bool HasWayOut = false;
  for (const Predicate *P : C.Members)
    forEachPath(*P, [&](const Path &Each) {
      HasWayOut |= Each.Succeeds && isQuiet(Each);
    });
  // The facts could change between two answers, and before the effect.
  Own.MustAct = Own.MayAct && (!HasWayOut || Own.ReadsDynamic);
}

Conducts::Conducts(const ProgramModel &Model, Termination &Ends)
    : Model(Model), Ends(Ends) {
  for (const CallComponent &C : Model.components())
    describe(C);
}
