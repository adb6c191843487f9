//===- Editing.h - Forwards a path of version 0.1 -------------------------===//

#ifndef CLPC_TRANSFORMS_EDITING_H
#define CLPC_TRANSFORMS_EDITING_H

#include "clpc/Analysis/Model.h"
#include "clpc/Editing/Editing.h"

#endif // CLPC_TRANSFORMS_EDITING_H
