//===- Specialize.h - Forwards a path of version 0.1 ----------------------===//

#ifndef CLPC_TRANSFORMS_SPECIALIZE_H
#define CLPC_TRANSFORMS_SPECIALIZE_H

#include "clpc/Analysis/Analyses.h"
#include "clpc/Specialize/Specialize.h"

#endif // CLPC_TRANSFORMS_SPECIALIZE_H
