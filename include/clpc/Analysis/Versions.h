//===- Versions.h - Forwards a path of version 0.1 ------------------------===//

#ifndef CLPC_ANALYSIS_VERSIONS_H
#define CLPC_ANALYSIS_VERSIONS_H

#include "clpc/Analysis/DepthBounds.h"
#include "clpc/Analysis/ModeGraph.h"
#include "clpc/Planning/Versions.h"

#endif // CLPC_ANALYSIS_VERSIONS_H
