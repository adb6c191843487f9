//===- Router.cpp - From a plan to the methods that write it --------------===//

#include "Router.h"

using namespace clpc;

Router::Router(Analyses &A, Planner &Plans, Output &Out)
    : Plans(Plans), Out(Out), Guards(Out, A.types()),
      Calls(Out, A.model(), A.termination(), A.treatments(), Plans,
            [this](const Predicate &P, const Route &R, Args Arguments) {
              return call(P, R, Arguments);
            }),
      Rules(A, Plans, Out, Guards, Calls),
      Watched(Out, Guards, Calls, Rules, A.termination(), A.treatments(),
              Plans) {
  Workshop Shared{A, Plans, Out, Guards, Calls, Watched, Rules, *this};
#define METHOD(Name, Text) Writers.push_back(make##Name##Writer(Shared));
#include "Planning/Methods.def"
}

const Term *Router::call(const Predicate &P, const Route &R, Args Arguments) {
  const Term *Call = Writers[static_cast<size_t>(R.How)]->call(P, R, Arguments);
  return R.Doubt ? Watched.doubtedCall(P, Arguments, Call, *R.Doubt) : Call;
}

const Term *Router::choose(const Predicate &P, ArrayRef<Route> Routes,
                           Args Arguments) {
  if (const Route &First = Routes.front(); First.How == Method::Solve)
    return solveFirst(P, First, Routes.drop_front(), Arguments);
  SmallVector<Branch> Branches;
  for (const Route &R : Routes) {
    const Term *Test = Guards.test(P, R.When, Arguments);
    Branches.emplace_back(Test, call(P, R, Arguments));
  }
  return chain(Out.Arena, ArrayRef(Branches).drop_back(),
               Branches.back().second);
}

const Term *Router::solveFirst(const Predicate &P, const Route &Solve,
                               ArrayRef<Route> Others, Args Arguments) {
  TermArena &Arena = Out.Arena;
  const Term *Usual = nullptr;
  if (Others.size() == 1 && Others.front().How == Method::AsWritten) {
    Usual = call(P, Others.front(), Arguments);
  } else {
    TermList Own = freshVariables(Arena, P.arity());
    Symbol Name = Out.makeName(P, "known");
    Out.addEntry(P, Name, Own, choose(P, Others, Own));
    Usual = Arena.apply(Name, Arguments);
  }
  return chain(
      Arena,
      Branch(Guards.test(P, Solve.When, Arguments),
             Out.Support.call("solving", {call(P, Solve, Arguments), Usual,
                                          Arena.number(Plans.dataOf(P))})),
      Usual);
}

/// The clauses of a dynamic predicate stay as they are, behind a wrapper.
void Router::wrap(const Predicate &P, Args Arguments) {
  TermArena &Arena = Out.Arena;
  const Term *Rescue = call(P, {{}, Method::Rescue}, Arguments)->arg(1);
  const Term *Wrapped = Arena.variable("Clauses");
  TermList Parts(Rescue->args());
  Parts.back() = Wrapped;
  Out.Editor.addAfter(
      P, {Item::directive(
             Arena, Arena.apply("wrap_predicate",
                                {Arena.apply(P.Name.Name, Arguments),
                                 Arena.atom("clpc"), Wrapped,
                                 Out.Support.call("rescue_stored", Parts)}))});
}

void Router::compile(const Predicate &P) {
  TermList Own = freshVariables(Out.Arena, P.arity());
  if (P.Opaque) {
    if (Plans.isRescued(P))
      wrap(P, Own);
    return;
  }
  if (Plans.takesControl(P))
    Out.addEntry(P, P.Name.Name, Own, choose(P, Plans.of(P, Door::Entry), Own));
  else if (Plans.hasDoor(P))
    call(P, {{}, Method::InOrder}, Own);
  Calls.rewriteClauses(P);
}
