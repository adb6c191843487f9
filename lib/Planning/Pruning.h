//===- Pruning.h - What lets a version fail early -------------------------===//

#ifndef CLPC_LIB_PLANNING_PRUNING_H
#define CLPC_LIB_PLANNING_PRUNING_H

#include "clpc/Planning/Versions.h"

namespace clpc {

/// Fills in the bounds, the splits and the memory of \p V, which must not be
/// copied after.
void findPruning(Version &V, Relations &Known, Termination &Ends);

} // namespace clpc

#endif // CLPC_LIB_PLANNING_PRUNING_H
