//===- Rescues.cpp - The calls that a search at run time could end --------===//

#include "Rescues.h"

using namespace clpc;

bool Rescues::generates(const Goal &G) const {
  GoalKind Kind = Reads.Goals.kindOf(G);
  if (Kind != GoalKind::Call && Kind != GoalKind::Relation)
    return false;
  return (!G.Callee || (of(*G.Callee).Generates && !of(*G.Callee).Finite)) &&
         !Reads.Ends.endsAnyway(G);
}

bool Rescues::mayBound(const Goal &G, const Goal &Later) const {
  VariableSet Own = variablesOf(G.Call);
  return (Reads.Goals.kindOf(Later) < GoalKind::Check ||
          (Later.Info && !Later.Info->Alike.empty())) &&
         anySubterm(Later.Call, [&](const Term *T) { return Own.contains(T); });
}

/// A loop on numbers is hot, and its guard, not a cycle, is what ends it.
bool Rescues::countsDown(const Predicate &P) const {
  unsigned Recursive = 0;
  bool Compares = true;
  bool Cuts =
      llvm::any_of(P.Clauses, [](const Clause &C) { return hasCut(C.Body); }) &&
      Reads.Shapes.numericArguments(P);
  forEachPath(P, [&](const Path &Each) {
    auto IsRecursive = [&](const Step &S) {
      return P.isRecursiveCall(*S.What);
    };
    if (llvm::none_of(Each.Steps, IsRecursive))
      return;
    ++Recursive;
    auto Before = llvm::make_range(Each.Steps.begin(),
                                   llvm::find_if(Each.Steps, IsRecursive));
    Compares &= (Cuts || llvm::any_of(Before,
                                      [](const Step &S) {
                                        return S->does(Builtin::Role::Compare);
                                      })) &&
                llvm::none_of(Before, [](const Step &S) { return S->Callee; });
  });
  return Recursive == 1 && Compares;
}

void Rescues::describe(const Predicate &P, const Path &Each, bool HasMeasure,
                       Prospect &Own) const {
  // With no mode to test for, a goal that may well end would always be watched.
  bool HasModes = !Reads.Ends.of(P).isNever();
  bool Committed = false;
  for (auto [Index, S] : llvm::enumerate(Each.Steps)) {
    const Goal &G = *S.What;
    Committed |= S.Observed && Each.Succeeds;
    Committed |= G.does(Builtin::Role::Cut);
    if (Reads.Goals.siteOf(G).Observed)
      continue;
    if (P.isRecursiveCall(G)) {
      if (Committed)
        continue;
      Own.Cycles |= !HasMeasure && !countsDown(P);
    } else if (!generates(G) || (!HasModes && !Reads.Goals.isBlind(G))) {
      continue;
    } else if (G.Callee) {
      Own.Bounded |= of(*G.Callee).Bounded;
      Own.Cycles |= of(*G.Callee).Cycles;
    }
    Own.Generates = true;
    Own.Bounded |= llvm::any_of(
        ArrayRef(Each.Steps).drop_front(Index + 1),
        [&](const Step &Later) { return mayBound(G, *Later.What); });
  }
}

std::optional<Growing> Rescues::growthOf(const Predicate &P) const {
  if (P.Component->Members.size() != 1 || !P.isAnalysable() || P.arity() < 2 ||
      Reads.Goals.of(P).Is == Conduct::Logic::Senses)
    return std::nullopt;
  ArgumentSet Passed = allArguments(P.arity()), Results = Passed;
  bool Branches = false;
  for (const Clause &C : P.Clauses) {
    if (C.Paths.size() != 1)
      return std::nullopt;
    unsigned Calls = 0;
    for (const Goal *G : C.Goals) {
      Branches |= Calls && G->Callee && G->Callee->Component->Recursive;
      if (!P.isRecursiveCall(*G))
        continue;
      ++Calls;
      for (auto [Index, Argument] : llvm::enumerate(C.Head->args())) {
        if (!Argument->isVariable() || Argument != G->Call->arg(Index))
          Passed &= ~argumentBit(Index);
        if (!Argument->isVariable())
          Results &= ~argumentBit(Index);
      }
    }
  }
  // A chain of single calls is as quick from the top. Results tend to be last.
  if (!Branches || !(Results &= ~Passed))
    return std::nullopt;
  return Growing{static_cast<unsigned>(llvm::bit_width(Results) - 1), Passed};
}

std::optional<Accumulating> Rescues::accumulationOf(const Predicate &P) const {
  if (P.Component->Members.size() != 1 || !P.Component->Recursive ||
      !P.isAnalysable())
    return std::nullopt;
  ArgumentSet Passed = allArguments(P.arity()),
              Open = Reads.Shapes.numericArguments(P), Shared = Passed;
  for (const Clause &C : P.Clauses) {
    const auto *Call =
        llvm::find_if(C.Goals, [&](auto *G) { return P.isRecursiveCall(*G); });
    for (auto [Index, Argument] : llvm::enumerate(C.Head->args())) {
      if (!Argument->isVariable())
        Open &= ~argumentBit(Index);
      if (Call != C.Goals.end() && Argument != (*Call)->Call->arg(Index))
        Passed &= ~argumentBit(Index);
      if (Call == C.Goals.end() &&
          (!Argument->isVariable() || occurrencesOf(Argument, C.Head) < 2))
        Shared &= ~argumentBit(Index);
    }
  }
  if (!(Passed & Shared) || !(Open & ~Passed & Shared))
    return std::nullopt;
  return Accumulating{
      static_cast<unsigned>(llvm::bit_width(Passed & Shared) - 1),
      Open & ~Passed};
}

Rescues::Rescues(const RescuesInputs &Reads)
    : Reads(Reads), ByComponent(Reads.Model.components().size()) {}

const Prospect &Rescues::of(const Predicate &Member) const {
  const CallComponent &C = *Member.Component;
  if (ByComponent[C.Index])
    return *ByComponent[C.Index];
  Prospect &Own = ByComponent[C.Index].emplace();
  if (Reads.Goals.of(*C.Members.front()).MustAct)
    return Own;
  for (const Predicate *P : C.Members)
    if (!Reads.Ends.of(*P).isAlways())
      forEachPath(*P, [&](const Path &Each) {
        if (Each.Succeeds && !Each.Steps.empty() && Reads.Goals.isQuiet(Each))
          describe(*P, Each, !Reads.Depths.viewsOf(C).empty(), Own);
      });
  Own.Finite = C.Recursive && Own.Cycles && !C.MayRaise && !C.Constrains &&
               !Reads.Goals.of(*C.Members.front()).MayAct &&
               llvm::all_of(C.Members, [&](const Predicate *P) {
                 return P->From == Predicate::Origin::User &&
                        Reads.Shapes.hasBoundedDepth(*P);
               });
  return Own;
}
