//===- Estimate.h - Whether the new code is faster ------------------------===//
//
// Time is counted in tenths of a call. The estimate weighs the calls that
// unfolding has removed against what it can add: clauses that an index no
// longer tells apart, and terms that are built more often.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_LIB_SPECIALIZE_ESTIMATE_H
#define CLPC_LIB_SPECIALIZE_ESTIMATE_H

#include "Residual.h"

namespace clpc {

constexpr int64_t CostOfCall = 10, CostOfClause = 8;
/// How often a recursion is taken to go round.
constexpr int64_t RoundsOfLoop = 8;

/// For rules as the search has left them.
int64_t estimateUnfolding(Residual &New);

/// The cost of the entries that only pass a call on.
int64_t costOfForwarding(Residual &New);

} // namespace clpc

#endif // CLPC_LIB_SPECIALIZE_ESTIMATE_H
