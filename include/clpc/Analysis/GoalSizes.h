//===- GoalSizes.h - Forwards a path of version 0.1 -----------------------===//

#ifndef CLPC_ANALYSIS_GOALSIZES_H
#define CLPC_ANALYSIS_GOALSIZES_H

#include "clpc/Analysis/SizeText.h"
#include "clpc/Measures/GoalSizes.h"

#endif // CLPC_ANALYSIS_GOALSIZES_H
