//===- Measures.h - Forwards a path of version 0.1 ------------------------===//

#ifndef CLPC_ANALYSIS_MEASURES_H
#define CLPC_ANALYSIS_MEASURES_H

#include "clpc/Analysis/Ranking.h"
#include "clpc/Analysis/Relations.h"
#include "clpc/Measures/Measures.h"

#endif // CLPC_ANALYSIS_MEASURES_H
