//===- Shaping.h - The steps of shapeForSpeed() ---------------------------===//

#ifndef CLPC_LIB_SPECIALIZE_CLEANUP_SHAPING_H
#define CLPC_LIB_SPECIALIZE_CLEANUP_SHAPING_H

#include "../Residual.h"

namespace clpc {

/// Whether \p Second fails, without an error, wherever \p First succeeds.
bool excludes(const Term *First, const Term *Second);

// Each of these returns how many clauses it has saved.
unsigned joinRules(Residual &Program, Definition &D,
                   const ArgumentMarks &Outputs);
unsigned factorRules(Knowledge &K, std::vector<ResidualRule> &Rules,
                     const llvm::SmallBitVector &Outputs);

} // namespace clpc

#endif // CLPC_LIB_SPECIALIZE_CLEANUP_SHAPING_H
