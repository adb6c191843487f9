//===- Proving.h - The job of --prove -------------------------------------===//

#ifndef CLPC_PASSES_PROVING_H
#define CLPC_PASSES_PROVING_H

#include "clpc/Passes/Compilation.h"

namespace clpc {

/// A verdict for each of the options' goals or, with none, for the file's
/// `%query:` line. With neither, the termination condition of each predicate.
/// Nothing after an error.
std::optional<std::string> proveTermination(Compilation &C, unsigned Effort);

} // namespace clpc

#endif // CLPC_PASSES_PROVING_H
