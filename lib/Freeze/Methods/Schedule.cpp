//===- Schedule.cpp - A predicate, for the scheduler ----------------------===//
//
// The tables are described in lib/Runtime/schedule.pl.
//
//===----------------------------------------------------------------------===//

#include "Freeze/Router.h"
#include "Freeze/ViewTables.h"

using namespace clpc;
using Origin = Predicate::Origin;
using Role = Builtin::Role;

namespace {

class ScheduleWriter : public MethodWriter {
public:
  using MethodWriter::MethodWriter;
  const Term *call(const Predicate &P, const Route &R, Args Arguments) override;

private:
  const Term *delayedGoal(const Predicate &P, Args Arguments);
  const Term *shownGoal(const Predicate &P, Args Arguments);
  const Term *goalItem(const Path &Each, const Step &S);
  void addTables(const Predicate &P);
  void addSteps(const Predicate &P);

  ViewTables Sizes{*this};
  DenseSet<const Predicate *> Written;
};

} // namespace

/// The term by which the scheduler knows a call of \p P.
const Term *ScheduleWriter::delayedGoal(const Predicate &P, Args Arguments) {
  if (Written.insert(&P).second)
    addTables(P);
  return Out.goalTerm(P, Arguments);
}

/// When a goal that has no control of its own may run.
static const Term *readiness(Output &Out, const Goal &G) {
  TermArena &Arena = Out.Arena;
  const Term *Call = G.Call;
  auto Known = [&](unsigned I) { return Arena.apply("nonvar", Call->arg(I)); };
  auto Both = [&](unsigned I, unsigned J) {
    return Arena.apply(",", {Known(I), Known(J)});
  };
  auto Generator = [&](ArrayRef<const Term *> Cases) {
    return Arena.apply("generator", joinWith(Arena, ";", Cases));
  };
  if (!G.mayRaise())
    return Arena.atom("safe");
  switch (G.Info ? G.Info->Does : Role::Other) {
  case Role::Is:
  case Role::Compare: {
    VariableSet Inputs = variablesOf(G.does(Role::Is) ? Call->arg(1) : Call);
    return Arena.apply("arithmetic", Arena.list(Inputs.getArrayRef()));
  }
  case Role::Succ:
    return Generator({Known(0), Known(1)});
  case Role::Plus:
    return Generator({Both(0, 1), Both(0, 2), Both(1, 2)});
  case Role::Length:
    return Generator({Known(1), Out.Support.call("rigid", Call->arg(0))});
  case Role::Between:
    return Generator(
        {Arena.apply(",", {Known(0), Arena.apply("number", Call->arg(1))}),
         Arena.apply(",", {Both(0, 1), Known(2)})});
  case Role::FdRelation:
  case Role::QRelation:
  case Role::Constraint:
    return Arena.atom("constraint");
  default:
    return Arena.atom("in_turn");
  }
}

const Term *ScheduleWriter::goalItem(const Path &Each, const Step &S) {
  const Term *Views = Arena.nil();
  if (S->mayRaise())
    Views = S->Callee ? Sizes.viewsOf(*S->Callee, S->Call->args())
                      : Sizes.builtinViews(Each, S);
  return Arena.apply("goal", {Calls.redirect(*S.What, Context::Proved),
                              readiness(Out, *S.What), Views});
}

void ScheduleWriter::addSteps(const Predicate &P) {
  ArrayRef<DepthView> Views = A.depthBounds().viewsOf(*P.Component);
  auto LevelOf = [&](const Path &Each, const Goal &G) {
    for (const Ranking::RecursiveCall &Site : Views.front().Rank->Calls)
      if (Site.In->Origin == &Each && Site.Call->Origin == &G)
        return Site.Level + 1;
    llvm_unreachable("every recursive call has a level");
  };
  bool Singly = A.control().unifiesSingly(P);
  TermList Clauses;
  forEachPath(P, [&](const Path &Each) {
    const Term *State = Arena.variable("State"), *Tail = Arena.variable("Tail");
    const Term *Goal = delayedGoal(P, Each.Head->args());
    TermList Body, Items;
    if (Singly) {
      const Term *Open = delayedGoal(P, freshVariables(Arena, P.arity()));
      Body.push_back(Arena.apply("unify_singly", {Open, Goal}));
      Goal = Open;
    }
    for (const Step &S : Each.Steps) {
      if (Singly && S->does(Role::Unify)) {
        Body.push_back(Arena.apply("unify_singly", S->Call->args()));
      } else if (S->does(Role::Unify) || S->does(Role::Fail)) {
        Body.push_back(S->Call);
      } else if (!S->Callee ||
                 A.control().of(*S->Callee).Kind == Treatment::Finite) {
        Items.push_back(goalItem(Each, S));
      } else {
        const Term *Inner = Arena.atom("new");
        if (P.isRecursiveCall(*S.What)) {
          Inner = Arena.variable("State");
          Body.push_back(Arena.apply(
              "deeper", {State, Arena.number(LevelOf(Each, *S.What)), Inner}));
        }
        Items.push_back(Arena.apply(
            "call", {delayedGoal(*S->Callee, S->Call->args()), Inner}));
      }
    }
    const Term *Head =
        Arena.apply("step", {Goal, State, Arena.list(Items, Tail), Tail});
    Clauses.push_back(makeClause(Arena, Head, makeConjunction(Arena, Body)));
  });
  for (const Term *Clause : Clauses)
    Out.Support.addRow(Clause);
}

/// A waiting call of \p P, as the user could have written it.
const Term *ScheduleWriter::shownGoal(const Predicate &P, Args Arguments) {
  const Term *Call = P.sourceCall(Arena, Arguments);
  if (P.Meaning)
    return bodyFor(Arena, P.Meaning, Call);
  return P.Qualifier ? Arena.apply(":", {P.Qualifier, Call}) : Call;
}

void ScheduleWriter::addTables(const Predicate &P) {
  Out.UsesScheduler = true;
  const CallComponent &C = *P.Component;
  const Decision &D = A.control().of(P);
  TermList Arguments = freshVariables(Arena, P.arity());
  const Term *Goal = delayedGoal(P, Arguments);
  auto AddRow = [&](StringRef Table, TermList Columns,
                    const Term *If = nullptr) {
    Columns.insert(Columns.begin(), Goal);
    Out.addRow(Arena.apply(Table, Columns), If);
  };

  AddRow("controlled", {Arena.atom(C.Recursive ? "recursive" : "flat"),
                        Arena.atom(C.MayRaise ? "raises" : "safe")});
  if (C.Recursive)
    AddRow("views", {Sizes.viewsOf(P, Arguments)});
  if (P.From != Origin::User)
    AddRow("shown", {shownGoal(P, Arguments)});
  for (const Route &R : Plans.of(P, Door::Wake)) {
    const Term *Test = Guards.test(P, R.When, Arguments);
    if (R.Doubt)
      AddRow("doubted",
             {Watched.closure(P, Arguments), Watched.matchOf(P),
              Calls.originalCall(P, Arguments)},
             Test);
    else
      AddRow("version", {Routes.call(P, R, Arguments)}, Test);
  }

  TermList Drivers, Values;
  ArgumentSet Exact =
      C.UsesClpfd ? A.dependencies().afterSuccess(P, Property::Exact, 0) : 0;
  ArrayRef<DepthView> Views = A.depthBounds().viewsOf(C);
  for (auto [Index, Argument] : llvm::enumerate(Arguments)) {
    if (hasArgument(D.Drivers, Index))
      Drivers.push_back(Argument);
    if (hasArgument(D.MustBeExact, Index))
      AddRow(
          "unproved", {Calls.originalCall(P, Arguments)},
          makeConjunction(
              Arena, {Arena.apply("nonvar", Argument),
                      Arena.apply("\\+", Arena.apply("rational", Argument))}));
    if (!Views.empty() &&
        Views.back().Sizes->Members[P.Position].Dimensions[Index] ==
            Dimension::Value)
      Values.push_back(
          Arena.apply(hasArgument(Exact, Index) ? "integer" : "any", Argument));
  }
  if (!Drivers.empty())
    AddRow("unproved", {Calls.originalCall(P, Arguments)},
           Arena.apply("ground", Arena.list(Drivers)));
  if (C.UsesClpfd && !Values.empty())
    AddRow("watched", {Arena.list(Values)});
  addSteps(P);
}

const Term *ScheduleWriter::call(const Predicate &P, const Route &,
                                 Args Arguments) {
  if (Plans.isFinished(P)) {
    Out.Support.include(SupportCode::Part::Finish);
    Rules.goal(P, Arguments);
  }
  return Out.Support.call("call_controlled", delayedGoal(P, Arguments));
}

std::unique_ptr<MethodWriter> clpc::makeScheduleWriter(const Workshop &Shared) {
  return std::make_unique<ScheduleWriter>(Shared);
}
