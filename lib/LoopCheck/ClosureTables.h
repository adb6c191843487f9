//===- ClosureTables.h - A closure, linear in its known end ---------------===//

#ifndef CLPC_LIB_LOOPCHECK_CLOSURETABLES_H
#define CLPC_LIB_LOOPCHECK_CLOSURETABLES_H

#include "clpc/Editing/Editing.h"
#include "clpc/Planning/Cycles.h"

namespace clpc {

/// Tables that search \p P from the end \p Start, which is 0 or 1. The last one
/// has the arguments and the answers of \p P.
SmallVector<Functor> addClosureTables(const Predicate &P, const Closure &Plan,
                                      unsigned Start, NameMaker &Names,
                                      ProgramEditor &Editor, TermArena &Arena);

} // namespace clpc

#endif // CLPC_LIB_LOOPCHECK_CLOSURETABLES_H
