//===- RuleTables.h - The user's clauses, as data for a search ------------===//
//
// The tables are described in lib/Runtime/rescue/rules.pl.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_LIB_FREEZE_RULETABLES_H
#define CLPC_LIB_FREEZE_RULETABLES_H

#include "Calls.h"
#include "Guards.h"
#include "clpc/Analysis/Analyses.h"

namespace clpc {

class RuleTables {
public:
  RuleTables(Analyses &A, Planner &Plans, Output &Out, GuardWriter &Guards,
             CallWriter &Calls)
      : A(A), Plans(Plans), Out(Out), Arena(Out.Arena), Guards(Guards),
        Calls(Calls) {}

  /// The term for a call of \p P. Its rows, and those of its callees, are added
  /// the first time.
  const Term *goal(const Predicate &P, Args Arguments);

private:
  struct Frame {
    const Clause &Of;
    const Term *Depth, *Choice;
  };

  void addRows(const Predicate &P);
  void addRelation(const Predicate &P, const Term *Goal);
  void addGrowth(const Predicate &P);
  void addLengths(const Goal &G, TermList &Items);
  const Term *items(const Term *Body, const Frame &In);
  const Term *branchItem(const Term *Body, const Frame &In);
  const Term *goalItem(const Goal &G, const Frame &In);
  const Term *nativeItem(StringRef Kind, const Term *Body, const Frame &In);

  Analyses &A;
  Planner &Plans;
  Output &Out;
  TermArena &Arena;
  GuardWriter &Guards;
  CallWriter &Calls;
  /// Those past Done still lack their rows.
  llvm::SetVector<const Predicate *> Reached;
  size_t Done = 0;
  bool Writing = false;
  DenseSet<const Predicate *> Related;
};

} // namespace clpc

#endif // CLPC_LIB_FREEZE_RULETABLES_H
