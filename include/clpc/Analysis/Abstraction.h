//===- Abstraction.h - Forwards a path of version 0.1 ---------------------===//

#ifndef CLPC_ANALYSIS_ABSTRACTION_H
#define CLPC_ANALYSIS_ABSTRACTION_H

#include "clpc/Analysis/Dependencies.h"
#include "clpc/Analysis/SizeProgram.h"
#include "clpc/Sizes/Abstraction.h"

#endif // CLPC_ANALYSIS_ABSTRACTION_H
