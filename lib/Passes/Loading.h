//===- Loading.h - A program as the interpreter runs it ---------*- C++ -*-===//

#ifndef CLPC_LIB_PASSES_LOADING_H
#define CLPC_LIB_PASSES_LOADING_H

#include "clpc/Model/Project.h"
#include "clpc/Resolution/Database.h"

namespace clpc {

/// Loads the units of \p Files, or else \p Flat, and warns of what SWI-Prolog
/// would do on loading that could change the answers of \p Query.
std::unique_ptr<Database> loadInFull(const Program &Flat, const Project *Files,
                                     const Term *Query, TermArena &Arena,
                                     Diagnostics &Diags);

} // namespace clpc

#endif // CLPC_LIB_PASSES_LOADING_H
