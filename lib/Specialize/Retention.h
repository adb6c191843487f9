//===- Retention.h - Which of the user's predicates stay ------------------===//

#ifndef CLPC_LIB_SPECIALIZE_RETENTION_H
#define CLPC_LIB_SPECIALIZE_RETENTION_H

#include "Residual.h"

namespace clpc {

/// The user's predicates that something may still call by name: new code that
/// was left as it is, a directive, an opaque predicate, or a client of the
/// module. \p Entries are not kept for being exported.
DenseSet<const Predicate *> findRetained(Residual &New,
                                         ArrayRef<Functor> Entries);

} // namespace clpc

#endif // CLPC_LIB_SPECIALIZE_RETENTION_H
