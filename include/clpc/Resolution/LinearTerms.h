//===- LinearTerms.h - Linear expressions as Prolog terms -----------------===//

#ifndef CLPC_RESOLUTION_LINEARTERMS_H
#define CLPC_RESOLUTION_LINEARTERMS_H

#include "clpc/Domain/Linear.h"
#include "clpc/IR/Term.h"

namespace clpc {

/// \p L as one would write it, with \p Variables[I] for variable I.
const Term *linearToTerm(TermArena &Arena, const Linear &L,
                         ArrayRef<const Term *> Variables);

/// \p C with `=`, `>=` or `>`, integer coefficients, and no minus signs.
const Term *constraintToTerm(TermArena &Arena, const Constraint &C,
                             ArrayRef<const Term *> Variables);

} // namespace clpc

#endif // CLPC_RESOLUTION_LINEARTERMS_H
