//===- Verifier.cpp - Invariants of a program -----------------------------===//

#include "clpc/IR/Verifier.h"
#include "clpc/IR/Builtins.h"
#include "clpc/IR/TermUtils.h"

using namespace clpc;

static void verifyBody(const Term *Body, Diagnostics &Diags) {
  walk(Body, [&](const Term *Goal) {
    if (Goal->isNumber() || Goal->isString())
      Diags.error(Goal->loc(), "this goal is not callable");
    return isControlConstruct(Goal);
  });
}

static const Term *stripModule(const Term *T) {
  while (T->is(":", 2))
    T = T->arg(1);
  return T;
}

static void verifyClause(const Term *Clause, Diagnostics &Diags) {
  Clause = stripModule(Clause);
  bool IsRule = Clause->is(":-", 2) || Clause->is("=>", 2);
  const Term *Head = IsRule || Clause->is("-->", 2) ? Clause->arg(0) : Clause;
  if (!stripModule(Head)->isCallable())
    Diags.error(Head->loc(), "the head of a clause must be an atom or a "
                             "compound term");
  if (IsRule)
    verifyBody(Clause->arg(1), Diags);
}

bool clpc::verify(const Program &P, Diagnostics &Diags) {
  unsigned Before = Diags.errorCount();
  for (const Item &I : P.Items) {
    if (const Term *Goal = I.directiveGoal())
      verifyBody(Goal, Diags);
    else if (I.Content)
      verifyClause(I.Content, Diags);
  }
  return Diags.errorCount() == Before;
}
