//===- Steadfast.cpp - When an output may be bound late -------------------===//

#include "Steadfast.h"

using namespace clpc;
using Role = Builtin::Role;
using Assumed = llvm::SetVector<const Predicate *>;

/// Whether only the last goal of \p Body looks at \p Output, and that is a
/// unification or passes it on as a last argument. Callees go into \p Needed.
static bool usesLast(const ProgramModel &Model, const Term *Body,
                     const Term *Output, Assumed &Needed) {
  if (occurrencesOf(Output, Body) == 0)
    return true;
  if (Body->is(";", 2) || Body->is("|", 2))
    return llvm::all_of(Body->args(), [&](const Term *Branch) {
      return usesLast(Model, Branch, Output, Needed);
    });
  if (isControlConstruct(Body))
    return Body->arity() == 2 && occurrencesOf(Output, Body->arg(0)) == 0 &&
           usesLast(Model, Body->arg(1), Output, Needed);

  const Goal &G = Model.goalAt(Body);
  if (G.Call->is("=", 2))
    return true;
  if (G.Source != G.Call || G.Call->arity() == 0 ||
      G.Call->args().back() != Output || occurrencesOf(Output, Body) > 1)
    return false;
  if (G.Callee)
    Needed.insert(G.Callee);
  return G.Callee || G.does(Role::Skips) || G.does(Role::Consumes);
}

bool clpc::isSteadfast(const ProgramModel &Model, const Predicate &P) {
  Assumed Needed;
  Needed.insert(&P);
  for (size_t I = 0; I < Needed.size(); ++I) { // NOLINT: the set grows.
    if (Needed[I]->Component->Kind == Purity::Pure)
      continue;
    for (const Clause &C : Needed[I]->Clauses) {
      const Term *Output = C.Head->args().back();
      if (!C.Goals.empty() &&
          !(Output->isVariable() && occurrencesOf(Output, C.Head) == 1 &&
            usesLast(Model, C.Body, Output, Needed)))
        return false;
    }
  }
  return true;
}
