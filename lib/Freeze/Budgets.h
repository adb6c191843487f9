//===- Budgets.h - Goals that compute and spend a depth budget ------------===//

#ifndef CLPC_LIB_FREEZE_BUDGETS_H
#define CLPC_LIB_FREEZE_BUDGETS_H

#include "Output.h"

namespace clpc {

/// Writes the calls of predicates that have the budget as one more argument.
class BudgetWriter {
public:
  BudgetWriter(Output &Out, DepthBounds &Depths, const DepthFormula &Depth)
      : Out(Out), Arena(Out.Arena), Depths(Depths), Depth(Depth) {}

  const Term *withBudget(Symbol Name, Args Arguments, const Term *Budget);
  /// The budget of a call, with the goals that compute it appended.
  const Term *compute(const Predicate &P, Args Arguments, TermList &Goals);
  /// Computes the budget, and calls \p Name with it.
  const Term *start(const Predicate &P, Symbol Name, Args Arguments);
  /// The recursive call \p G, to \p Name, if \p Budget allows it.
  const Term *spend(const Goal &G, Symbol Name, const Term *Budget);

private:
  Output &Out;
  TermArena &Arena;
  DepthBounds &Depths;
  const DepthFormula &Depth;
};

} // namespace clpc

#endif // CLPC_LIB_FREEZE_BUDGETS_H
