//===- Guards.h - The guards of a plan, as goals --------------------------===//

#ifndef CLPC_LIB_FREEZE_GUARDS_H
#define CLPC_LIB_FREEZE_GUARDS_H

#include "Output.h"
#include "Planning/Plan.h"

namespace clpc {

class GuardWriter {
public:
  GuardWriter(Output &Out, const Types &Shapes)
      : Out(Out), Arena(Out.Arena), Shapes(Shapes) {}

  /// \p Limit, if given, stands for the guard's own.
  const Term *test(const Predicate &P, const Guard &When, Args Arguments,
                   const Term *Limit = nullptr);

private:
  const Term *modeTest(const Predicate &P, const Mode &In, Args Arguments,
                       const Term *Limit);
  const Term *openTest(const Predicate &P, ArgumentSet Open, Args Arguments);
  const Term *freeTest(ArgumentSet Free, Args Arguments);

  Output &Out;
  TermArena &Arena;
  const Types &Shapes;
};

/// A test, and what to do if it is the first to succeed.
using Branch = std::pair<const Term *, const Term *>;

/// If-then-else, without the branches that cannot be taken.
const Term *chain(TermArena &Arena, ArrayRef<Branch> Branches,
                  const Term *Otherwise);

} // namespace clpc

#endif // CLPC_LIB_FREEZE_GUARDS_H
