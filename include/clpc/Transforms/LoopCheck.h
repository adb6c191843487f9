//===- LoopCheck.h - Forwards a path of version 0.1 -----------------------===//

#ifndef CLPC_TRANSFORMS_LOOPCHECK_H
#define CLPC_TRANSFORMS_LOOPCHECK_H

#include "clpc/Analysis/Analyses.h"
#include "clpc/Analysis/Cycles.h"
#include "clpc/LoopCheck/LoopCheck.h"

#endif // CLPC_TRANSFORMS_LOOPCHECK_H
