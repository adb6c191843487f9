//===- Purity.h - What a component's calls can observe --------------------===//

#ifndef CLPC_LIB_MODEL_PURITY_H
#define CLPC_LIB_MODEL_PURITY_H

#include "clpc/Model/Model.h"

namespace clpc {

/// Fills in what \p C does. Its callees have been described already.
void describeComponent(CallComponent &C);

} // namespace clpc

#endif // CLPC_LIB_MODEL_PURITY_H
