//===- Types.h - Forwards a path of version 0.1 ---------------------------===//

#ifndef CLPC_ANALYSIS_TYPES_H
#define CLPC_ANALYSIS_TYPES_H

#include "clpc/Analysis/Model.h"
#include "clpc/Sizes/Types.h"

#endif // CLPC_ANALYSIS_TYPES_H
