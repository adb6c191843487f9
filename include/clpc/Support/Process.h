//===- Process.h - The stack and the heap of a tool -----------------------===//

#ifndef CLPC_SUPPORT_PROCESS_H
#define CLPC_SUPPORT_PROCESS_H

#include "clpc/Support/LLVM.h"

namespace clpc {

/// Runs \p Main on a stack that is deep enough for the most nested input. If
/// memory runs out, the process says so and exits with status 1.
int runOnDeepStack(function_ref<int()> Main);

} // namespace clpc

#endif // CLPC_SUPPORT_PROCESS_H
