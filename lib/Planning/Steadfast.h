//===- Steadfast.h - When an output may be bound late ---------------------===//

#ifndef CLPC_LIB_PLANNING_STEADFAST_H
#define CLPC_LIB_PLANNING_STEADFAST_H

#include "clpc/Model/Model.h"

namespace clpc {

/// Whether a call of \p P has the same answers if its last argument is free,
/// and is unified afterwards. That is so of most grammar rules, cuts or not.
bool isSteadfast(const ProgramModel &Model, const Predicate &P);

} // namespace clpc

#endif // CLPC_LIB_PLANNING_STEADFAST_H
