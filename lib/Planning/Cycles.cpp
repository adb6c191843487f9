//===- Cycles.cpp - Which loop check suits a recursion --------------------===//

#include "clpc/Planning/Cycles.h"
#include "Closures.h"
#include "clpc/Syntax/Printer.h"

using namespace clpc;
using Role = Builtin::Role;

void Cycles::watchGoal(const Predicate &Caller, const Goal &G, Watch Level,
                       bool Editable) {
  if (G.Callee && !Caller.isRecursiveCall(G)) {
    unsigned Index = G.Callee->Component->Index;
    Watched[Index] = std::max(Watched[Index], Level);
    if (Level == Watch::Commits)
      Commitments[Index].push_back({&G, Editable && G.Source == G.Call});
  }
  auto Is = [&](std::initializer_list<StringRef> Names) {
    return llvm::is_contained(Names, G.Call->text());
  };
  if (Is({"not", "forall", "setof"}))
    Level = Caller.Component->Kind == Purity::Effect ? Watch::Collects
                                                     : Watch::Nothing;
  else if (Is({"findall", "bagof", "aggregate_all"}))
    Level = Watch::Collects;
  else if (!Is({"call", "phrase"}))
    Level = Watch::Commits;
  for (const Term *Inner : G.Inner)
    watchBody(
        Caller, Inner, Level,
        Editable && !G.Info->KeepsGoals &&
            anySubterm(G.Source, [&](const Term *T) { return T == Inner; }));
}

void Cycles::watchBody(const Predicate &Caller, const Term *Body, Watch Level,
                       bool Editable) {
  for (TermList Parts = conjunctsOf(Body); !Parts.empty();) {
    const Term *Part = Parts.pop_back_val();
    if (Part->is("\\+", 1)) {
      watchBody(Caller, Part->arg(0), Watch::Nothing, Editable);
    } else if (isControlConstruct(Part)) {
      bool Commits = Part->is("->", 2) || (Part->is("*->", 2) && hasCut(Part));
      watchBody(Caller, Part->arg(0), Commits ? Watch::Commits : Level,
                Editable);
      watchBody(Caller, Part->arg(1), Level, Editable);
    } else {
      watchGoal(Caller, Reads.Model.goalAt(Part), Level, Editable);
    }
    if (hasCut(Part))
      Level = Watch::Commits;
  }
}

static bool isFlat(const Term *Call) {
  return llvm::all_of(Call->args(), [](const Term *Argument) {
    return Argument->isVariable() || Argument->isGround();
  });
}

/// Whether a built-in can bind a variable to a term that it makes up.
static bool computes(const Goal &G) {
  if (G.does(Role::Unify) || G.does(Role::Compare) || G.does(Role::Dif) ||
      G.Call->arity() == 0)
    return false;
  return !llvm::is_contained({"==", "\\==", "\\=", "@<", "@>", "@=<",
                              "@>=", "var", "nonvar", "atom", "atomic",
                              "number", "integer", "ground", "memberchk", "not",
                              "forall", "once", "call"},
                             G.Call->text());
}

static void classify(const Predicate &P, const Clause &C,
                     const ProgramModel &Model, LoopPlan &Plan) {
  Plan.FunctionFree &= isFlat(C.Head);
  if (C.Goals.empty())
    return;
  VariableSet Own = variablesOf(C.Head);
  Plan.Nvi &= llvm::all_of(variablesOf(C.Body),
                           [&](const Term *V) { return Own.contains(V); });
  Plan.Svo &= isLinear(C.Body);
  mapGoals(Model.arena(), C.Body, [&](const Term *T, bool IsLast) {
    Plan.Restricted &= IsLast || !P.isRecursiveCall(Model.goalAt(T));
    return T;
  });
  for (const Goal *G : C.Goals)
    if (G->Callee || G->does(Role::Unify))
      Plan.FunctionFree &= isFlat(G->Call);
}

void Cycles::describe(const CallComponent &C) {
  Reach &Own = Reaches[C.Index];
  LoopPlan &Plan = Plans[C.Index];
  auto Effect = [&](SMLoc Loc, const Twine &Why) {
    if (!Own.Effect)
      Own.Effect = {Loc, Why.str()};
  };
  for (const Predicate *P : C.Members) {
    bool IsData = P->Dynamic && !P->MayGainRules &&
                  llvm::all_of(P->Clauses, [](const Clause &Each) {
                    return Each.Goals.empty();
                  });
    Own.Dynamic |= IsData;
    if (!IsData && (P->Opaque || P->TooLarge)) {
      const Reason &Why = P->Opaque ? *P->Opaque : *P->TooLarge;
      Effect(Why.Loc, toString(P->Name) + " is opaque: " + Why.Text);
      continue;
    }
    for (const Clause &Each : P->Clauses) {
      classify(*P, Each, Reads.Model, Plan);
      Own.Senses |= anySubterm(Each.Body, [](const Term *T) {
        return T->is("\\+", 1) || T->is("->", 2) || T->is("*->", 2);
      });
    }
    Plan.FiniteDomain &= Reads.Shapes.hasBoundedDepth(*P);
    forEachGoal(*P, [&](const Goal &G) {
      if (G.Callee) {
        const Reach &Other = Reaches[G.Callee->Component->Index];
        if (Other.Effect)
          Effect(Other.Effect->Loc, Other.Effect->Text);
        Own.Constrains |= Other.Constrains;
        Own.Computes |= Other.Computes;
        Own.Dynamic |= Other.Dynamic;
        Own.Senses |= Other.Senses;
        Plan.FunctionFree &= of(*G.Callee->Component).FunctionFree;
      } else if (!G.Info || G.Info->Kind == Purity::Effect ||
                 (G.mayRaise() && isVolatileExpression(G.Call))) {
        Effect(G.Source->loc(), toString(G.Call) + " may have side effects");
      } else {
        Own.Constrains |=
            G.Info->Constrains || G.Info->From >= Builtin::Home::Clpfd;
        Own.Computes |= computes(G);
        Own.Senses |= G.mayRaise() || G.Info->Kind != Purity::Pure;
      }
    });
  }
  Plan.FunctionFree &= !Own.Computes;
  Plan.FiniteDomain = Plan.FunctionFree || (Plan.FiniteDomain && !Own.Computes);
  Plan.ReadsDynamicFacts = Own.Dynamic;
}

/// Whether each goal that is no recursive call ends, whatever the mode.
bool Cycles::calleesEnd(const CallComponent &C) {
  bool All = true;
  for (const Predicate *P : C.Members)
    forEachPath(*P, [&](const Path &Each) {
      Instantiation State(Reads.Deps, Each.Head, Mode());
      for (const Step &S : Each.Steps) {
        All &= P->isRecursiveCall(*S.What) ||
               (S->Callee && Reaches[S->Callee->Component->Index].Ends) ||
               Reads.Ends.ends(*S.What, State);
        State.recordSuccess(S);
      }
    });
  return All;
}

std::optional<Reason> Cycles::findObstacle(const CallComponent &C) {
  const Predicate &First = *C.Members.front();
  if (Reaches[C.Index].Effect)
    return Reaches[C.Index].Effect;
  if (llvm::all_of(C.Members, [&](const Predicate *P) {
        return Reads.Ends.of(*P).isAlways();
      }))
    return Reason{First.Loc, "every call ends"};
  std::optional<Reason> Found;
  for (const Predicate *P : C.Members) {
    if (P->From != Predicate::Origin::User)
      return Reason{First.Loc, "it recurs through a higher-order predicate"};
    forEachPath(*P, [&](const Path &Each) {
      for (const Step &S : Each.Steps)
        if (S.Observed && P->isRecursiveCall(*S.What))
          Found = {S->Source->loc(), "a cut, a condition or a meta-call sees "
                                     "the answers of this recursive call"};
    });
  }
  if (!Found && !Plans[C.Index].FiniteDomain &&
      !Reads.Depths.viewsOf(C).empty())
    return Reason{First.Loc, "it recurs on data that shrinks, which is a job "
                             "for the freeze pass"};
  return Found;
}

void Cycles::choose(const CallComponent &C) {
  LoopPlan &Plan = Plans[C.Index];
  const Reach &Own = Reaches[C.Index];
  SMLoc Loc = C.Members.front()->Loc;
  if (std::optional<Reason> Obstacle = findObstacle(C)) {
    Plan.Why = *Obstacle;
    return;
  }
  bool Finite = Plan.FiniteDomain && calleesEnd(C);
  Plan.Why = {Loc, !Plan.FiniteDomain
                       ? "its calls or answers may be infinitely many"
                   : !Finite        ? "one of its other goals may not end"
                   : Own.Constrains ? "it posts constraints"
                                    : ""};
  if (Plan.Why.Text.empty() && Plan.Restricted)
    Plan.Why.Text = Own.Dynamic ? "its facts can change"
                    : Watched[C.Index] != Watch::Nothing
                        ? "the program can see the order of its answers"
                        : "";
  if (Plan.Why.Text.empty() && !Own.Senses && C.Members.size() == 1)
    Plan.Linear = findClosure(*C.Members.front());
  if (Plan.Why.Text.empty() && Plan.Restricted && !Plan.Linear &&
      passesResultOn(C))
    Plan.Why.Text =
        "each place on the way would get a table of all the answers";
  Plan.Method = Plan.Why.Text.empty() ? LoopMethod::Tabling
                : Plan.Restricted     ? LoopMethod::Resultants
                                      : LoopMethod::Context;
  // A shorter proof of a repeated call has a more general answer, on which a
  // test could fail.
  if (Plan.Method == LoopMethod::Context && C.Kind != Purity::Pure) {
    Plan.Method = LoopMethod::None;
    Plan.Why = C.Impurity;
    return;
  }
  if (!Plan.Restricted) {
    for (const Site &S : Commitments[C.Index])
      Plan.OrderedCalls.push_back(S.Call);
    if (llvm::any_of(Commitments[C.Index],
                     [](const Site &S) { return !S.Editable; })) {
      Plan.Method = LoopMethod::None;
      Plan.Why = {Loc,
                  "code that cannot be changed may commit to its first answer"};
      Plan.OrderedCalls.clear();
      Plan.Linear.reset();
      return;
    }
  }
  Plan.Complete = Plan.FunctionFree && Finite && !Own.Constrains &&
                  Plan.Method != LoopMethod::Context;
}

Cycles::Cycles(const CyclesInputs &Reads,
               function_ref<bool(const Predicate &)> MayChange)
    : Reads(Reads), Plans(Reads.Model.components().size()),
      Reaches(Plans.size()), Watched(Plans.size()), Commitments(Plans.size()) {
  for (const CallComponent &C : llvm::reverse(Reads.Model.components())) {
    Watch &Level = Watched[C.Index];
    if (llvm::any_of(C.Members,
                     [](auto *P) { return P->Exposed.has_value(); })) {
      Level = Watch::Commits;
      Commitments[C.Index].push_back({nullptr, false});
    }
    // Its own cuts see the answers of its recursive calls, and so of the rest.
    for (const Predicate *P : C.Members)
      forEachPath(*P, [&](const Path &Each) {
        for (const Step &S : Each.Steps)
          if (S.Observed && P->isRecursiveCall(*S.What))
            Level = Watch::Commits;
      });
    for (const Predicate *P : C.Members)
      for (const Clause &Each : P->Clauses)
        if (!Each.Goals.empty())
          watchBody(*P, Each.Body,
                    std::max(Level, C.Kind == Purity::Effect ? Watch::Collects
                                                             : Watch::Nothing),
                    P->From == Predicate::Origin::User && !P->Opaque);
  }
  for (const CallComponent &C : Reads.Model.components()) {
    describe(C);
    if (C.Recursive &&
        llvm::all_of(C.Members, [&](auto *P) { return MayChange(*P); }))
      choose(C);
    const LoopPlan &Plan = of(C);
    // A call that keeps its order may still hang.
    Reaches[C.Index].Ends =
        !Reaches[C.Index].Effect &&
        (C.Recursive ? Plan.Complete && Plan.OrderedCalls.empty()
                     : calleesEnd(C));
  }
}
