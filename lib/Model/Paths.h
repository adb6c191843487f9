//===- Paths.h - The ways through a clause body ---------------------------===//

#ifndef CLPC_LIB_MODEL_PATHS_H
#define CLPC_LIB_MODEL_PATHS_H

#include "clpc/Model/Model.h"

namespace clpc {

/// Fills in the paths of \p C, whose goals are resolved. False if there are
/// too many or they are too long.
bool findPaths(const ProgramModel &Model, Clause &C);

} // namespace clpc

#endif // CLPC_LIB_MODEL_PATHS_H
