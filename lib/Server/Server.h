//===- Server.h - The language server -------------------------------------===//

#ifndef CLPC_LIB_SERVER_SERVER_H
#define CLPC_LIB_SERVER_SERVER_H

#include "clpc/Support/LLVM.h"

namespace clpc {

/// Serves one client on these two files, and returns the exit status.
int runServer(int Input, int Output, StringRef Version);

} // namespace clpc

#endif // CLPC_LIB_SERVER_SERVER_H
