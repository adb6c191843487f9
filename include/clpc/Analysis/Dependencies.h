//===- Dependencies.h - Forwards a path of version 0.1 --------------------===//

#ifndef CLPC_ANALYSIS_DEPENDENCIES_H
#define CLPC_ANALYSIS_DEPENDENCIES_H

#include "clpc/Analysis/Mode.h"
#include "clpc/Analysis/Norm.h"
#include "clpc/Sizes/Dependencies.h"

#endif // CLPC_ANALYSIS_DEPENDENCIES_H
