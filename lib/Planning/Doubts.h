//===- Doubts.h - Calls that are not proved to end ------------------------===//
//
// A call that is known to loop goes straight to generated control. Any other
// runs the user's clauses under a budget: see lib/Runtime/doubt.pl.
//
// In `app([X|Xs], Ys, [X|Zs]) :- app(Xs, Ys, Zs)`, a call whose first and third
// arguments are free matches the head whatever the second is, and makes a call
// of the same kind. A *looping pattern* is a cycle of such steps. Each follows
// the first call of a clause, so no other goal can fail before it.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_LIB_PLANNING_DOUBTS_H
#define CLPC_LIB_PLANNING_DOUBTS_H

#include "clpc/Model/Mode.h"
#include "clpc/Model/Model.h"
#include <map>

namespace clpc {

class Doubts {
public:
  explicit Doubts(const ProgramModel &Model);

  /// The least sets of arguments such that a call of the pure \p P has an
  /// infinite branch, or an error, if those are distinct free variables.
  ArrayRef<ArgumentSet> loopsIfFree(const Predicate &P);
  /// Whether a call whose \p Free arguments are free makes calls for ever, and
  /// does nothing else.
  bool hangsAtOnce(const Predicate &P, ArgumentSet Free);
  /// Whether a test on numbers may decide how deep a call goes.
  bool isSteeredByNumbers(const Predicate &P) const {
    return Traits[P.Component->Index].Steered;
  }
  /// The size of the largest table that a call can reach, in cells or so.
  size_t dataSize(const Predicate &P) const {
    return Traits[P.Component->Index].Data;
  }
  /// Whether a call tends to walk an argument before it does anything else.
  bool descendsFirst(const Predicate &P) const {
    return Traits[P.Component->Index].DescendsFirst;
  }

private:
  struct ComponentTraits {
    bool Steered = false, DescendsFirst = false;
    size_t Data = 0;
  };

  bool loops(const Predicate &P, ArgumentSet Free);
  void describe(const CallComponent &C);

  TermArena &Arena;
  std::vector<ComponentTraits> Traits;
  std::map<const Predicate *, SmallVector<ArgumentSet>> Patterns;
};

} // namespace clpc

#endif // CLPC_LIB_PLANNING_DOUBTS_H
