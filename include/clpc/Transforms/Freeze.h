//===- Freeze.h - Forwards a path of version 0.1 --------------------------===//

#ifndef CLPC_TRANSFORMS_FREEZE_H
#define CLPC_TRANSFORMS_FREEZE_H

#include "clpc/Analysis/Analyses.h"
#include "clpc/Freeze/Freeze.h"

#endif // CLPC_TRANSFORMS_FREEZE_H
