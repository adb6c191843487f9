//===- InPlace.h - Specialising with no goal ------------------------------===//
//
// Every predicate keeps its name and answers every call. First the closures go.
// Then each predicate is specialised for its most general call, and takes the
// result if that is estimated to be faster.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_LIB_SPECIALIZE_INPLACE_H
#define CLPC_LIB_SPECIALIZE_INPLACE_H

#include "clpc/Specialize/Specialize.h"

namespace clpc {

Program specializeInPlace(Analyses &A, const SpecializeOptions &Options,
                          Diagnostics &Diags, TreeDrawing *Drawing);

} // namespace clpc

#endif // CLPC_LIB_SPECIALIZE_INPLACE_H
