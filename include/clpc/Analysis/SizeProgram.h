//===- SizeProgram.h - Forwards a path of version 0.1 ---------------------===//

#ifndef CLPC_ANALYSIS_SIZEPROGRAM_H
#define CLPC_ANALYSIS_SIZEPROGRAM_H

#include "clpc/Analysis/Model.h"
#include "clpc/Sizes/SizeProgram.h"

#endif // CLPC_ANALYSIS_SIZEPROGRAM_H
