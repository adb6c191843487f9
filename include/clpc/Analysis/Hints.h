//===- Hints.h - Forwards a path of version 0.1 ---------------------------===//

#ifndef CLPC_ANALYSIS_HINTS_H
#define CLPC_ANALYSIS_HINTS_H

#include "clpc/Analysis/Mode.h"
#include "clpc/Model/Hints.h"

#endif // CLPC_ANALYSIS_HINTS_H
