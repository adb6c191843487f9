//===- Control.h - Forwards a path of version 0.1 -------------------------===//

#ifndef CLPC_ANALYSIS_CONTROL_H
#define CLPC_ANALYSIS_CONTROL_H

#include "clpc/Analysis/Analyses.h"
#include "clpc/Analysis/Growth.h"
#include "clpc/Analysis/Mode.h"
#include "clpc/Analysis/Model.h"
#include "clpc/Planning/Control.h"

#endif // CLPC_ANALYSIS_CONTROL_H
