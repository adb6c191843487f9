//===- Closures.h - Recognising a transitive closure ----------------------===//

#ifndef CLPC_LIB_PLANNING_CLOSURES_H
#define CLPC_LIB_PLANNING_CLOSURES_H

#include "clpc/Planning/Cycles.h"

namespace clpc {

/// For a predicate of plain logic that is alone in its component.
std::optional<Closure> findClosure(const Predicate &P);

} // namespace clpc

#endif // CLPC_LIB_PLANNING_CLOSURES_H
