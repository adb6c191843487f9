//===- Norm.h - Forwards a path of version 0.1 ----------------------------===//

#ifndef CLPC_ANALYSIS_NORM_H
#define CLPC_ANALYSIS_NORM_H

#include "clpc/Analysis/Types.h"
#include "clpc/Sizes/Norm.h"

#endif // CLPC_ANALYSIS_NORM_H
