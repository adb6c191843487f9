//===- DepthBounds.h - Forwards a path of version 0.1 ---------------------===//

#ifndef CLPC_ANALYSIS_DEPTHBOUNDS_H
#define CLPC_ANALYSIS_DEPTHBOUNDS_H

#include "clpc/Analysis/Analyses.h"
#include "clpc/Analysis/Measures.h"
#include "clpc/Analysis/Mode.h"
#include "clpc/Analysis/Norm.h"
#include "clpc/Measures/DepthBounds.h"

#endif // CLPC_ANALYSIS_DEPTHBOUNDS_H
