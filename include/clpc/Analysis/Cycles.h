//===- Cycles.h - Forwards a path of version 0.1 --------------------------===//

#ifndef CLPC_ANALYSIS_CYCLES_H
#define CLPC_ANALYSIS_CYCLES_H

#include "clpc/Analysis/Analyses.h"
#include "clpc/Analysis/Model.h"
#include "clpc/Planning/Cycles.h"

#endif // CLPC_ANALYSIS_CYCLES_H
