//===- Mode.h - Forwards a path of version 0.1 ----------------------------===//

#ifndef CLPC_ANALYSIS_MODE_H
#define CLPC_ANALYSIS_MODE_H

#include "clpc/Model/Mode.h"

#endif // CLPC_ANALYSIS_MODE_H
