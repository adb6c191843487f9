//===- Model.h - Forwards a path of version 0.1 ---------------------------===//

#ifndef CLPC_ANALYSIS_MODEL_H
#define CLPC_ANALYSIS_MODEL_H

#include "clpc/Model/Model.h"

#endif // CLPC_ANALYSIS_MODEL_H
