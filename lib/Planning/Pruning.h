//===- Pruning.h - What lets a version fail early -------------------------===//

#ifndef CLPC_LIB_PLANNING_PRUNING_H
#define CLPC_LIB_PLANNING_PRUNING_H

#include "clpc/Planning/Versions.h"

namespace clpc {

/// Puts the base cases of \p V first, and fills in what prunes its search. It
/// must not be copied afterwards.
void findPruning(Version &V, Relations &Known, Termination &Ends);

} // namespace clpc

#endif // CLPC_LIB_PLANNING_PRUNING_H
