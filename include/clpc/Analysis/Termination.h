//===- Termination.h - Forwards a path of version 0.1 ---------------------===//

#ifndef CLPC_ANALYSIS_TERMINATION_H
#define CLPC_ANALYSIS_TERMINATION_H

#include "clpc/Analysis/Analyses.h"
#include "clpc/Analysis/Dependencies.h"
#include "clpc/Modes/Termination.h"

#endif // CLPC_ANALYSIS_TERMINATION_H
