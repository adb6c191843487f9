//===- Watched.h - The user's clauses, watched ----------------------------===//
//
// lib/Runtime/doubt.pl runs these clauses. They are the user's, goal for goal,
// with a count of the recursive calls on each branch.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_LIB_FREEZE_WATCHED_H
#define CLPC_LIB_FREEZE_WATCHED_H

#include "RuleTables.h"

namespace clpc {

class WatchedClauses {
public:
  WatchedClauses(Output &Out, GuardWriter &Guards, CallWriter &Calls,
                 RuleTables &Rules, Termination &Ends, Treatments &Decided,
                 Planner &Plans)
      : Out(Out), Arena(Out.Arena), Guards(Guards), Calls(Calls), Rules(Rules),
        Ends(Ends), Decided(Decided), Plans(Plans) {}

  /// A call of the watched clauses of \p P, less its last two arguments.
  const Term *closure(const Predicate &P, Args Arguments);
  /// The runtime's name for how a loop of \p P shows.
  const Term *matchOf(const Predicate &P);
  /// Runs the user's clauses, and \p Rest if they turn out to loop.
  const Term *doubtedCall(const Predicate &P, Args Arguments, const Term *Rest,
                          Outlook Expected);
  /// \p Call, which stands for \p G, after the checks that phrase/2,3 makes.
  const Term *withListChecks(const Goal &G, const Term *Call);

private:
  const Term *watchedCall(const Predicate &Caller, const Goal &G,
                          const Term *Fuel, const Term *Level);
  void addStored(const Predicate &P, Symbol Name, Args Watch,
                 function_ref<const Term *(const Clause &)> BodyOf);
  const Term *listCheck(const Term *List);

  Output &Out;
  TermArena &Arena;
  GuardWriter &Guards;
  CallWriter &Calls;
  RuleTables &Rules;
  Termination &Ends;
  Treatments &Decided;
  Planner &Plans;
  DenseSet<const Predicate *> Retraced;
};

} // namespace clpc

#endif // CLPC_LIB_FREEZE_WATCHED_H
