//===- Growth.h - Forwards a path of version 0.1 --------------------------===//

#ifndef CLPC_ANALYSIS_GROWTH_H
#define CLPC_ANALYSIS_GROWTH_H

#include "clpc/Analysis/Model.h"
#include "clpc/Planning/Growth.h"

#endif // CLPC_ANALYSIS_GROWTH_H
