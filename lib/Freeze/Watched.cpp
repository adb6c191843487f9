//===- Watched.cpp - The user's clauses, watched --------------------------===//

#include "Watched.h"

using namespace clpc;
using Role = Builtin::Role;
using Context = CallWriter::Context;

/// Raises what phrase/3 would for \p List. It is a call of that, since
/// library(apply_macros) compiles the check away if it is loaded.
const Term *WatchedClauses::listCheck(const Term *List) {
  const Term *True = Arena.atom("true");
  return makeIfThenElse(
      Arena, Out.Support.call("may_be_list", List), True,
      Arena.apply("phrase", {Arena.nil(), List, Arena.variable()}));
}

/// What \p G becomes in the watched clauses of \p Caller. Null if it needs no
/// watching.
const Term *WatchedClauses::watchedCall(const Predicate &Caller, const Goal &G,
                                        const Term *Fuel, const Term *Level) {
  bool Recurs = Caller.isRecursiveCall(G);
  if (!Recurs && Plans.conducts().kindOf(G) == GoalKind::Effect &&
      Caller.Component->Kind == Purity::Effect)
    // Without the goal, its variables would seem to be singletons.
    return Out.Support.call("touch", G.Source);
  bool MayAct = G.Callee && Caller.Component->Kind == Purity::Effect &&
                Plans.conducts().of(*G.Callee).MayAct;
  if (!Recurs && !MayAct &&
      (Decided.of(Caller).Kind == Treatment::Controlled
           ? Ends.endsAnyway(G)
           : !Plans.isWatchedAlong(G)))
    return nullptr;
  if (!G.Callee) {
    TermList Arguments(G.Call->args());
    Arguments.push_back(Level);
    return Out.Support.call(
        G.does(Role::Length) ? "watched_length" : "watched_between", Arguments);
  }

  const Term *Closure = closure(*G.Callee, G.Call->args());
  const Term *Call = addArguments(Arena, Closure, {Fuel, Level});
  if (Recurs) {
    const Term *Less = Arena.variable("Fuel");
    Call = makeIfThenElse(Arena, Out.builtin("succ", {Less, Fuel}),
                          addArguments(Arena, Closure, {Less, Level}),
                          Out.Support.call("descend", {Closure, Level}));
  } else if (G.Callee->Domain) {
    const Term *InDomain =
        mapGoals(Arena, bodyFor(Arena, G.Callee->Domain, G.Call),
                 [&](const Term *T, bool) {
                   // The support code has a fallback for this.
                   return T->is("$skip_list", 3)
                              ? Out.Support.call(T->text(), T->args())
                              : T;
                 });
    Call = chain(Arena, Branch(InDomain, Call),
                 Calls.originalCall(*G.Callee, G.Call->args()));
  }
  // SWI-Prolog's own clauses are several times as fast.
  if (!Recurs && G.Callee->From == Predicate::Origin::Library &&
      !G.Callee->Domain) {
    Guard Ending = Plans.endsGuard(*G.Callee, 256);
    llvm::erase_if(Ending.Modes, [&](const Mode &In) {
      return !Plans.conducts().siteOf(G).AtBest.implies(In);
    });
    Call = chain(Arena,
                 Branch(Guards.test(*G.Callee, Ending, G.Call->args()),
                        Calls.originalCall(*G.Callee, G.Call->args())),
                 Call);
    // One that the test has too would be a singleton in the other branch alone.
    TermList Anonymous;
    llvm::copy_if(variablesOf(G.Call), std::back_inserter(Anonymous),
                  [](const Term *V) { return V->text().starts_with("_"); });
    if (!Anonymous.empty() && !Ending.Modes.empty())
      Call = makeConjunction(
          Arena, {Out.Support.call("unbound", Arena.list(Anonymous)), Call});
  }
  return withListChecks(G, Call);
}

const Term *WatchedClauses::withListChecks(const Goal &G, const Term *Call) {
  TermList Goals;
  if (G.Source->text() == "phrase")
    for (const Term *List : G.Source->args().drop_front())
      if (!List->isNil() && !List->isCons())
        Goals.push_back(listCheck(List));
  Goals.push_back(Call);
  return makeConjunction(Arena, Goals);
}

/// The clauses of a dynamic predicate are read as they are at the time. Those
/// of the source are known again by their bodies.
void WatchedClauses::addStored(
    const Predicate &P, Symbol Name, Args Watch,
    function_ref<const Term *(const Clause &)> BodyOf) {
  Symbol Rule = Out.makeName(P, "rule");
  auto Head = [&](const Term *Number, const Term *Body) {
    return addArguments(Arena, Arena.apply(Rule, {Number, Body}), Watch);
  };
  TermList Own = freshVariables(Arena, P.arity());
  const Term *Number = Arena.variable("Number"), *Body = Arena.variable("Body");
  Out.Editor.addAfter(
      P, itemsOf(makeClause(
             Arena, addArguments(Arena, Arena.apply(Name, Own), Watch),
             makeConjunction(
                 Arena, {Out.Support.call("stored_clause",
                                          {Rules.goal(P, Own), Number, Body}),
                         Head(Number, Body)}))));
  TermList Clauses{Head(Arena.number(0), Arena.atom("true"))};
  for (auto [Index, C] : llvm::enumerate(P.Clauses))
    if (!C.Goals.empty())
      Clauses.push_back(
          makeClause(Arena, Head(Arena.number(Index + 1), C.Body), BodyOf(C)));
  Out.Editor.addAfter(P, itemsOf(Clauses));
}

const Term *WatchedClauses::closure(const Predicate &P, Args Arguments) {
  Out.UsesDoubt = true;
  Symbol Name;
  if (!Out.isFirstRequest(P, "watched", Name, 2))
    return Arena.apply(Name, Arguments);

  const Term *Fuel = Arena.variable("Fuel"), *Level = Arena.variable("Level");
  auto Watch = [&](const Goal &G) { return watchedCall(P, G, Fuel, Level); };
  Context Others = Decided.of(P).Kind == Treatment::Controlled
                       ? Context::Proved
                       : Context::InOrder;
  auto BodyOf = [&](const Clause &C) {
    return Calls.redirectBody(C.Body, Others, Watch);
  };
  if (P.Dynamic) {
    addStored(P, Name, {Fuel, Level}, BodyOf);
    return Arena.apply(Name, Arguments);
  }
  TermList Clauses;
  for (const Clause &C : P.Clauses)
    Clauses.push_back(makeClause(
        Arena,
        addArguments(Arena, Arena.apply(Name, C.Head->args()), {Fuel, Level}),
        BodyOf(C)));
  Out.Editor.addAfter(P, itemsOf(Clauses));

  if (P.Component->Recursive && !Ends.of(P).isNever()) {
    TermList Own = freshVariables(Arena, P.arity());
    const Term *Limit = Arena.variable("Limit");
    Out.addRow(Arena.apply("proved", {Arena.apply(Name, Own), Limit,
                                      Calls.originalCall(P, Own)}),
               Guards.test(P, Plans.endsGuard(P), Own, Limit));
  }
  return Arena.apply(Name, Arguments);
}

const Term *WatchedClauses::matchOf(const Predicate &P) {
  constexpr StringRef Names[] = {"none", "variant", "general"};
  return Arena.atom(Names[static_cast<size_t>(Plans.watchOf(P).Repeats)]);
}

const Term *WatchedClauses::doubtedCall(const Predicate &P, Args Arguments,
                                        const Term *Rest, Outlook Expected) {
  WatchPlan Watch = Plans.watchOf(P);
  if (Expected == Outlook::Ordered)
    return Out.Support.call(
        "keep_prefix",
        {closure(P, Arguments),
         Arena.atom(Plans.conducts().of(P).Is == Conduct::Logic::Senses
                        ? "any"
                        : "plain"),
         Arena.number(Watch.DataSize), Rest});
  if (Expected == Outlook::Open && Plans.isRescued(P) && Plans.isFinished(P) &&
      Retraced.insert(&P).second) {
    TermList Own = freshVariables(Arena, P.arity());
    Out.Support.include(SupportCode::Part::Retrace);
    Out.addRow(Arena.apply("retraced", {closure(P, Own), Rules.goal(P, Own),
                                        Arena.number(Plans.dataOf(P))}),
               nullptr);
  }
  bool Suspected = Expected == Outlook::Endless ||
                   (Expected == Outlook::Open && P.Component->Constrains);
  StringRef Name = Expected == Outlook::Endless   ? "endless"
                   : Expected == Outlook::Bounded ? "bounded"
                   : Watch.SteeredByNumbers       ? "numbers"
                                                  : "terms";
  const Term *Traits = Arena.apply(
      "traits", {matchOf(P), Arena.atom(Name), Arena.number(Watch.DataSize)});
  return Out.Support.call(Suspected ? "suspect" : "doubt",
                          {closure(P, Arguments), Traits, Rest});
}
