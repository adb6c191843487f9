//===- WatchedCode.cpp - The user's clauses, watched ----------------------===//
//
// lib/Runtime/doubt.pl runs these clauses. They are the user's, goal for goal,
// with a count of the recursive calls on each branch.
//
//===----------------------------------------------------------------------===//

#include "Generator.h"
#include "clpc/IR/Generalization.h"

using namespace clpc;
using Role = Builtin::Role;

/// Raises what phrase/3 would for \p List. It is a call of that, since
/// library(apply_macros) compiles the check away if it is loaded.
const Term *ControlGenerator::listCheck(const Term *List) {
  const Term *True = Arena.atom("true");
  return makeIfThenElse(
      Arena, Support.call("may_be_list", List), True,
      Arena.apply("phrase", {Arena.nil(), List, Arena.variable()}));
}

/// What \p G becomes in the watched clauses of \p Caller. Null if it needs no
/// watching.
const Term *ControlGenerator::watchedCall(const Predicate &Caller,
                                          const Goal &G, const Term *Fuel,
                                          const Term *Level) {
  bool Recurs = Caller.isRecursiveCall(G);
  Instantiation Nothing(A.dependencies(), Arena.nil(), Mode());
  if (!Recurs && (A.control().of(Caller).Kind != Treatment::Controlled ||
                  A.termination().ends(G, Nothing)))
    return nullptr;
  if (!G.Callee) {
    TermList Arguments(G.Call->args());
    Arguments.push_back(Level);
    return Support.call(
        G.does(Role::Length) ? "watched_length" : "watched_between", Arguments);
  }

  const Term *Closure = watchedGoal(*G.Callee, G.Call->args());
  const Term *Call = addArguments(Arena, Closure, {Fuel, Level});
  if (Recurs) {
    const Term *Less = Arena.variable("Fuel");
    Call = makeIfThenElse(Arena, builtin("succ", {Less, Fuel}),
                          addArguments(Arena, Closure, {Less, Level}),
                          Support.call("descend", {Closure, Level}));
  } else if (G.Callee->Domain) {
    const Term *Rule = renameApart(Arena, G.Callee->Domain);
    Call = chain(
        Branch(substitute(Arena, Rule->arg(1), *match(Rule->arg(0), G.Call)),
               Call),
        originalCall(*G.Callee, G.Call->args()));
  }
  // SWI-Prolog's own clauses are several times as fast.
  if (!Recurs && G.Callee->From == Predicate::Origin::Library &&
      !G.Callee->Domain)
    Call = chain(Branch(endsTest(*G.Callee, G.Call->args(), Arena.number(256)),
                        originalCall(*G.Callee, G.Call->args())),
                 Call);
  TermList Goals;
  if (G.Source->text() == "phrase")
    for (const Term *List : G.Source->args().drop_front())
      if (!List->isNil() && !List->isCons())
        Goals.push_back(listCheck(List));
  Goals.push_back(Call);
  return makeConjunction(Arena, Goals);
}

/// A call of the watched clauses of \p P, less its last two arguments.
const Term *ControlGenerator::watchedGoal(const Predicate &P, Args Arguments) {
  UsesDoubt = true;
  Symbol Name;
  if (!isFirstRequest(P, "watched", Name, 2))
    return Arena.apply(Name, Arguments);

  const Term *Fuel = Arena.variable("Fuel"), *Level = Arena.variable("Level");
  auto Watch = [&](const Goal &G) { return watchedCall(P, G, Fuel, Level); };
  Context Others = A.control().of(P).Kind == Treatment::Controlled
                       ? Context::Proved
                       : Context::InOrder;
  TermList Clauses;
  for (const Clause &C : P.Clauses)
    Clauses.push_back(makeClause(
        Arena,
        addArguments(Arena, Arena.apply(Name, C.Head->args()), {Fuel, Level}),
        redirectBody(C.Body, Others, Watch)));
  Editor.addAfter(P, itemsOf(Clauses));

  if (P.Component->Recursive && !A.termination().of(P).isNever()) {
    TermList Own = freshVariables(Arena, P.arity());
    const Term *Limit = Arena.variable("Limit");
    addRow(Arena.apply("proved",
                       {Arena.apply(Name, Own), Limit, originalCall(P, Own)}),
           endsTest(P, Own, Limit));
  }
  return Arena.apply(Name, Arguments);
}

/// How a call of \p P must be related to an ancestor to show a loop.
const Term *ControlGenerator::matchOf(const Predicate &P) {
  const CallComponent &C = *P.Component;
  bool AllWatched = true;
  if (A.control().of(P).Kind != Treatment::Controlled)
    for (const Predicate *Member : C.Members)
      forEachGoal(*Member, [&](const Goal &G) {
        Instantiation Nothing(A.dependencies(), Arena.nil(), Mode());
        AllWatched &=
            Member->isRecursiveCall(G) || A.termination().ends(G, Nothing);
      });
  if (!AllWatched)
    return Arena.atom("none");
  return Arena.atom(C.Kind == Purity::Pure && !C.Constrains ? "general"
                                                            : "variant");
}

/// Runs the user's clauses, and \p Rest if they turn out to loop.
const Term *ControlGenerator::doubtedCall(const Predicate &P, Args Arguments,
                                          const Term *Rest, Outlook Expected) {
  const Term *Match = matchOf(P);
  bool Suspected = Expected == Outlook::Endless ||
                   (Expected == Outlook::Open && P.Component->Constrains);
  StringRef Name = Expected == Outlook::Endless     ? "endless"
                   : Expected == Outlook::Bounded   ? "bounded"
                   : Unproved.isSteeredByNumbers(P) ? "numbers"
                                                    : "terms";
  const Term *Traits = Arena.apply(
      "traits", {Match, Arena.atom(Name), Arena.number(Unproved.dataSize(P))});
  return Support.call(Suspected ? "suspect" : "doubt",
                      {watchedGoal(P, Arguments), Traits, Rest});
}
