//===- RuleTables.cpp - The user's clauses, as data for a search ----------===//

#include "RuleTables.h"
#include "clpc/Resolution/LinearTerms.h"

using namespace clpc;
using Context = CallWriter::Context;

/// An item that runs \p Body by the user's clauses.
const Term *RuleTables::nativeItem(StringRef Kind, const Term *Body,
                                   const Frame &In) {
  if (!Plans.conducts().isQuiet(Body))
    return Arena.atom("effect");
  const Term *Call = Calls.redirectBody(Body, Context::InOrder);
  if (Kind != "test" && Kind != "check")
    return Arena.apply(Kind, Call);
  TermList Inputs;
  for (const Term *V : variablesOf(Body))
    if (occurrencesOf(V, In.Of.Head) + occurrencesOf(V, In.Of.Body) >
        occurrencesOf(V, Body))
      Inputs.push_back(V);
  return Arena.apply(Kind, {Call, Arena.list(Inputs)});
}

const Term *RuleTables::goalItem(const Goal &G, const Frame &In) {
  switch (Plans.conducts().kindOf(G)) {
  case GoalKind::Call:
    return Arena.apply("call", {goal(*G.Callee, G.Call->args()), In.Depth});
  case GoalKind::Facts: {
    const Predicate &P = *G.Callee;
    if (Related.insert(&P).second)
      addRelation(P, Calls.originalCall(P, freshVariables(Arena, P.arity())));
    return Arena.apply("facts", Calls.originalCall(P, G.Call->args()));
  }
  case GoalKind::Unify:
    return G.Call;
  case GoalKind::Cut:
    return Arena.apply("cut", In.Choice);
  case GoalKind::Arithmetic:
    return Arena.apply("arithmetic", G.Call);
  case GoalKind::Relation:
    return Arena.apply("relation", {G.Call, In.Depth});
  case GoalKind::Constraint:
    return Arena.apply("constraint", G.Call);
  case GoalKind::Guarded:
    return Arena.apply("guarded", G.Call);
  case GoalKind::Test:
    return nativeItem("test", G.Source, In);
  case GoalKind::Check:
    return nativeItem("check", G.Source, In);
  case GoalKind::Other:
    return nativeItem("other", G.Source, In);
  case GoalKind::Raise:
    return Arena.atom("raise");
  case GoalKind::Effect:
    break;
  }
  return Arena.atom("effect");
}

const Term *RuleTables::branchItem(const Term *Body, const Frame &In) {
  if (Body->is("\\+", 1))
    return nativeItem(Plans.conducts().failsForGood(Body->arg(0)) ? "test"
                                                                  : "check",
                      Body, In);
  bool HasElse = Body->is(";", 2) || Body->is("|", 2);
  const Term *First = HasElse ? Body->arg(0) : Body;
  if (First->is("*->", 2) || (First->is("->", 2) && hasCut(First->arg(0))))
    return hasCut(Body) ? Arena.atom("effect") : nativeItem("other", Body, In);
  const Term *Else =
      HasElse
          ? items(Body->arg(1), In)
          : Arena.list(Arena.apply("test", {Arena.atom("fail"), Arena.nil()}));
  if (!First->is("->", 2))
    return Arena.apply("or", {items(First, In), Else});
  return Arena.apply(
      "if", {items(First->arg(0), In), items(First->arg(1), In), Else});
}

void RuleTables::addLengths(const Goal &G, TermList &Items) {
  if (!G.Info || G.Info->Alike.empty() || !Plans.conducts().isQuiet(G.Source))
    return;
  auto Length = [&](const Term *Number, char Digit) {
    return Arena.apply(
        "=", {Number, Arena.apply("size", {Out.normName(A.spine()),
                                           G.Call->arg(Digit - '1')})});
  };
  for (char Digit : G.Info->Alike.drop_front()) {
    const Term *First = Arena.variable("N"), *Other = Arena.variable("N");
    Items.push_back(
        Arena.apply("sized", {Arena.list({Length(First, G.Info->Alike.front()),
                                          Length(Other, Digit)}),
                              Arena.apply("=", {First, Other})}));
  }
}

const Term *RuleTables::items(const Term *Body, const Frame &In) {
  TermList Items;
  for (const Term *Part : conjunctsOf(Body)) {
    if (isControlConstruct(Part)) {
      Items.push_back(branchItem(Part, In));
    } else if (!Part->is("true", 0)) {
      const Goal &G = A.model().goalAt(Part);
      addLengths(G, Items);
      Items.push_back(goalItem(G, In));
    }
  }
  return Arena.list(Items);
}

/// The view with values comes first, as only one that applies is used.
void RuleTables::addRelation(const Predicate &P, const Term *Goal) {
  if (!P.isAnalysable() || Goal->arity() != P.arity() || Goal->is(":", 2))
    return;
  llvm::SmallSetVector<const SizePredicate *, 2> Views;
  Views.insert(&A.abstraction().numericView(P, A.spine()));
  Views.insert(&A.abstraction().plainView(P, A.spine()));
  for (const SizePredicate *Sizes : Views) {
    TermList Numbers, Parts, Dimensions;
    for (unsigned I = 0; I < P.arity(); ++I)
      Numbers.push_back(Arena.variable("N" + Twine(I + 1)));
    for (const Constraint &C : A.relations().beyondSigns(*Sizes))
      Parts.push_back(constraintToTerm(Arena, C, Numbers));
    VariableSet Used = variablesOf(Arena.list(Parts));
    for (auto [Number, Kind, Argument] :
         llvm::zip(Numbers, Sizes->Dimensions, Goal->args()))
      if (Used.contains(Number))
        Dimensions.push_back(Arena.apply(
            "=", {Number, Kind == Dimension::Value
                              ? Arena.apply("value", Argument)
                              : Arena.apply("size", {Out.normName(A.spine()),
                                                     Argument})}));
    if (!Parts.empty())
      Out.addRow(Arena.apply("relates",
                             {Goal, Arena.list(Dimensions), Arena.list(Parts)}),
                 nullptr);
  }
}

void RuleTables::addGrowth(const Predicate &P) {
  TermList Given = freshVariables(Arena, P.arity()), General = Given;
  if (std::optional<Accumulating> Sum = Plans.prospects().accumulationOf(P)) {
    TermList Accumulators;
    for (auto [Index, Argument] : llvm::enumerate(Given))
      if (hasArgument(Sum->Accumulators, Index))
        Accumulators.push_back(Argument);
    Out.addRow(Arena.apply("accumulates",
                           {Out.goalTerm(P, Given), Arena.list(Accumulators),
                            Given[Sum->Result]}),
               nullptr);
  }
  std::optional<Growing> Found = Plans.prospects().growthOf(P);
  if (!Found)
    return;
  for (auto [Index, Argument] : llvm::enumerate(General))
    if (!hasArgument(Found->Passed, Index))
      Argument = Arena.variable();
  const Term *Result = Given[Found->Result];
  Out.addRow(
      Arena.apply(
          "may_grow",
          {Out.goalTerm(P, Given), Out.goalTerm(P, General),
           hasArgument(A.types().numericArguments(P), Found->Result)
               ? Arena.apply("value", Result)
               : Arena.apply("size", {Out.normName(A.spine()), Result})}),
      nullptr);
}

void RuleTables::addRows(const Predicate &P) {
  constexpr StringRef Logics[] = {"pure", "tests", "senses"};
  const Conduct &Own = Plans.conducts().of(P);
  TermList Arguments = freshVariables(Arena, P.arity());
  const Term *Goal = Out.goalTerm(P, Arguments);
  Out.addRow(
      Arena.apply("nature",
                  {Goal,
                   Arena.atom(P.Component->Recursive ? "recursive" : "flat"),
                   Arena.atom(Logics[static_cast<size_t>(Own.Is)])}),
      nullptr);
  if (Own.Rounds)
    Out.addRow(Arena.apply("rounds", Goal), nullptr);
  addGrowth(P);
  addRelation(P, Goal);

  if (!Own.MayAct && !A.termination().of(P).isNever()) {
    TermList Tests;
    for (auto [Index, Argument] : llvm::enumerate(Arguments))
      if (hasArgument(Plans.unknowns().inputsOf(P), Index))
        Tests.push_back(Arena.apply("nonvar", Argument));
    // A goal that needs an input from deep in a term must not run early.
    for (ArgumentSet Open : Plans.unknowns().of(P))
      if (!(Open & Plans.unknowns().inputsOf(P)))
        Tests.push_back(Arena.apply(
            "\\+",
            Guards.test(P, {.Is = Guard::Open, .Sets = {Open}}, Arguments)));
    Tests.push_back(Guards.test(P, Plans.endsGuard(P), Arguments));
    Out.addRow(Arena.apply("native", {Goal, Calls.originalCall(P, Arguments)}),
               makeConjunction(Arena, Tests));
  }

  const Term *Depth = Arena.variable("Depth"),
             *Choice = Arena.variable("Choice");
  if (P.Dynamic) {
    const Term *Items = Arena.variable("Items");
    Out.addRow(Arena.apply("rule", {Goal, Depth, Choice, Items}),
               Arena.apply("stored_rule", {Goal, Depth, Items}));
  }
  for (auto [Index, C] : llvm::enumerate(P.Clauses)) {
    if (P.Dynamic && C.Goals.empty())
      continue;
    const Term *Items = items(C.Body, {C, Depth, Choice});
    Out.addRow(P.Dynamic ? Arena.apply("stored", {Goal, Arena.number(Index + 1),
                                                  C.Body, Depth, Items})
                         : Arena.apply("rule", {Out.goalTerm(P, C.Head->args()),
                                                Depth, Choice, Items}),
               nullptr);
  }
}

const Term *RuleTables::goal(const Predicate &P, Args Arguments) {
  Out.UsesRules = true;
  Reached.insert(&P);
  if (!std::exchange(Writing, true)) {
    while (Done < Reached.size())
      addRows(*Reached[Done++]);
    Writing = false;
  }
  return Out.goalTerm(P, Arguments);
}
