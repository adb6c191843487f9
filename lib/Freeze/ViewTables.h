//===- ViewTables.h - Relations and measures, for the runtime -------------===//
//
// The format is described in lib/Runtime/bounds.pl.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_LIB_FREEZE_VIEWTABLES_H
#define CLPC_LIB_FREEZE_VIEWTABLES_H

#include "Router.h"

namespace clpc {

class ViewTables : Workshop {
public:
  explicit ViewTables(const Workshop &Shared)
      : Workshop(Shared), Arena(Out.Arena) {}

  const Term *viewsOf(const Predicate &P, Args Arguments);
  /// What an arithmetic goal will enforce, on numbers that are sure to be
  /// exact.
  const Term *builtinViews(const Path &Each, const Step &S);

private:
  const Term *viewTerm(const Predicate &P, const DepthView &View,
                       Args Arguments);

  TermArena &Arena;
};

} // namespace clpc

#endif // CLPC_LIB_FREEZE_VIEWTABLES_H
