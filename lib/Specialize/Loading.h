//===- Loading.h - Arithmetic as SWI-Prolog loads it ----------------------===//

#ifndef CLPC_LIB_SPECIALIZE_LOADING_H
#define CLPC_LIB_SPECIALIZE_LOADING_H

#include "Residual.h"

namespace clpc {

/// Whether the new code gains by the `optimise` flag, and means the same under
/// it.
bool shouldCompileArithmetic(Residual &New);

/// The directive that sets that flag.
Item optimiseFlag(TermArena &Arena, bool Value);

/// Sets it around each stretch of \p Code that gains by it and means the same.
/// \p Model knows the predicates that are the user's.
void compileArithmetic(Program &Code, const ProgramModel &Model);

/// Takes out of arithmetic each known term that is no function. The error must
/// come when the goal runs, and library(arithmetic) would raise it on loading.
void deferTypeErrors(Residual &New);

} // namespace clpc

#endif // CLPC_LIB_SPECIALIZE_LOADING_H
