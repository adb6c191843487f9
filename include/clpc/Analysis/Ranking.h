//===- Ranking.h - Forwards a path of version 0.1 -------------------------===//

#ifndef CLPC_ANALYSIS_RANKING_H
#define CLPC_ANALYSIS_RANKING_H

#include "clpc/Analysis/SizeProgram.h"
#include "clpc/Measures/Ranking.h"

#endif // CLPC_ANALYSIS_RANKING_H
