//===- Verifier.h - Invariants of a program -------------------------------===//

#ifndef CLPC_IR_VERIFIER_H
#define CLPC_IR_VERIFIER_H

#include "clpc/IR/Program.h"
#include "clpc/Support/Diagnostics.h"

namespace clpc {

/// Reports each clause that SWI-Prolog would refuse for its shape: a head or a
/// goal that is not callable. Returns whether there was none.
bool verify(const Program &P, Diagnostics &Diags);

} // namespace clpc

#endif // CLPC_IR_VERIFIER_H
