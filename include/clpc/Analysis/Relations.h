//===- Relations.h - Forwards a path of version 0.1 -----------------------===//

#ifndef CLPC_ANALYSIS_RELATIONS_H
#define CLPC_ANALYSIS_RELATIONS_H

#include "clpc/Analysis/SizeProgram.h"
#include "clpc/Measures/Relations.h"

#endif // CLPC_ANALYSIS_RELATIONS_H
