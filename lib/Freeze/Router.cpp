//===- Router.cpp - From a plan to the methods that write it --------------===//

#include "Router.h"

using namespace clpc;

Router::Router(Analyses &A, Planner &Plans, Output &Out)
    : Plans(Plans), Out(Out), Guards(Out, A.types()),
      Calls(Out, A.model(), A.termination(), A.treatments(), Plans,
            [this](const Predicate &P, const Route &R, Args Arguments) {
              return call(P, R, Arguments);
            }),
      Watched(Out, Guards, Calls, A.termination(), A.treatments(), Plans) {
  Workshop Shared{A, Plans, Out, Guards, Calls, Watched, *this};
#define METHOD(Name, Text) Writers.push_back(make##Name##Writer(Shared));
#include "Planning/Methods.def"
}

const Term *Router::call(const Predicate &P, const Route &R, Args Arguments) {
  const Term *Call = Writers[static_cast<size_t>(R.How)]->call(P, R, Arguments);
  return R.Doubt ? Watched.doubtedCall(P, Arguments, Call, *R.Doubt) : Call;
}

const Term *Router::choose(const Predicate &P, const Plan &Routes,
                           Args Arguments) {
  SmallVector<Branch> Branches;
  for (const Route &R : Routes) {
    const Term *Test = Guards.test(P, R.When, Arguments);
    Branches.emplace_back(Test, call(P, R, Arguments));
  }
  return chain(Out.Arena, ArrayRef(Branches).drop_back(),
               Branches.back().second);
}

void Router::compile(const Predicate &P) {
  TermList Own = freshVariables(Out.Arena, P.arity());
  if (Plans.takesControl(P))
    Out.addEntry(P, P.Name.Name, Own, choose(P, Plans.of(P, Door::Entry), Own));
  else if (Plans.helpsInOrder(P))
    call(P, {{}, Method::InOrder}, Own);
  Calls.rewriteClauses(P);
}
