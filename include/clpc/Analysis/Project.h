//===- Project.h - Forwards a path of version 0.1 -------------------------===//

#ifndef CLPC_ANALYSIS_PROJECT_H
#define CLPC_ANALYSIS_PROJECT_H

#include "clpc/Analysis/Model.h"
#include "clpc/Model/Project.h"

#endif // CLPC_ANALYSIS_PROJECT_H
