//===- Closures.h - Recognising a transitive closure ----------------------===//

#ifndef CLPC_LIB_PLANNING_CLOSURES_H
#define CLPC_LIB_PLANNING_CLOSURES_H

#include "clpc/Planning/Cycles.h"

namespace clpc {

/// For a predicate of plain logic that is alone in its component.
std::optional<Closure> findClosure(const Predicate &P);

/// Whether every recursive call of \p C is handed some argument of its head
/// as it is.
bool passesResultOn(const CallComponent &C);

} // namespace clpc

#endif // CLPC_LIB_PLANNING_CLOSURES_H
