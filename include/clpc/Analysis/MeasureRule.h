//===- MeasureRule.h - Forwards a path of version 0.1 ---------------------===//

#ifndef CLPC_ANALYSIS_MEASURERULE_H
#define CLPC_ANALYSIS_MEASURERULE_H

#include "clpc/Analysis/GoalSizes.h"
#include "clpc/Measures/MeasureRule.h"

#endif // CLPC_ANALYSIS_MEASURERULE_H
