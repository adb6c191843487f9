//===- LoopCheck.h - Compiling loop checks in -----------------------------===//
//
// Each recursive component gets the method that Cycles picks for it. No answer
// is lost, though it may come only as an instance of a more general one, and
// repeated answers may be dropped. docs/loops.md has the details.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_LOOPCHECK_LOOPCHECK_H
#define CLPC_LOOPCHECK_LOOPCHECK_H

#include "clpc/Analysis/Analyses.h"
#include "clpc/Planning/Cycles.h"
#include "clpc/Support/Diagnostics.h"

namespace clpc {

Program compileLoopChecks(Analyses &A, const Cycles &Plans, Diagnostics &Diags);

} // namespace clpc

#endif // CLPC_LOOPCHECK_LOOPCHECK_H
