//===- ModeGraph.h - Forwards a path of version 0.1 -----------------------===//

#ifndef CLPC_ANALYSIS_MODEGRAPH_H
#define CLPC_ANALYSIS_MODEGRAPH_H

#include "clpc/Analysis/Abstraction.h"
#include "clpc/Analysis/Analyses.h"
#include "clpc/Analysis/Ranking.h"
#include "clpc/Analysis/Relations.h"
#include "clpc/Modes/ModeGraph.h"

#endif // CLPC_ANALYSIS_MODEGRAPH_H
