//===- Obstacles.h - What rules specialising out --------------------------===//
//
// Unfolding copies terms, splits and merges unifications, and drops branches
// that fail. Nobody can tell, unless a term is changed in place or a binding
// wakes a goal. So a call is specialised only if all that it can reach is known
// to do neither.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_LIB_SPECIALIZE_OBSTACLES_H
#define CLPC_LIB_SPECIALIZE_OBSTACLES_H

#include "Residual.h"

namespace clpc {

/// Whether \p T holds a lambda of library(yall). What one copies depends on
/// the clause in which it is compiled, so it must stay there.
bool hasLambda(const Term *T);

/// False if a meta-call could find a cut, or an error, in place of a goal.
bool isFixedBody(const Term *Body);

/// A place in the file that may change a term, or watch its bindings.
std::optional<Reason> findObstacleInFile(const Knowledge &K);

/// Why \p Goal must be left as it is, if it must.
std::optional<Reason> findObstacle(Knowledge &K, const Term *Goal);

/// The same for a goal that only specialising has brought to light.
std::optional<Reason> findObstacle(Residual &New);

/// A place where the new code may run a goal that its caller supplies.
std::optional<Reason> findUnknownGoal(Residual &New);

} // namespace clpc

#endif // CLPC_LIB_SPECIALIZE_OBSTACLES_H
