//===- Closures.h - Making meta-calls plain calls -------------------------===//
//
// A call of maplist/3 or the like with a known closure gets a loop of its own.
// Grammar bodies and the goals of findall/3 become predicates, and forall/2 and
// once/1 become control constructs. Every call and unification keeps its place,
// so this holds whatever the goals do.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_LIB_SPECIALIZE_CLOSURES_CLOSURES_H
#define CLPC_LIB_SPECIALIZE_CLOSURES_CLOSURES_H

#include "clpc/Model/Model.h"

namespace clpc {

/// The names of the predicates that it makes are added to \p Helpers.
Program removeClosures(const ProgramModel &Model,
                       DenseSet<Functor::Key> &Helpers);

/// What the new predicates for \p Owner are named after. No other file of the
/// module has the same.
std::string stemFor(Functor Owner);

} // namespace clpc

#endif // CLPC_LIB_SPECIALIZE_CLOSURES_CLOSURES_H
