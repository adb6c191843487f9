//===- Generalization.h - Matching, msg and embedding ---------------------===//

#ifndef CLPC_IR_GENERALIZATION_H
#define CLPC_IR_GENERALIZATION_H

#include "clpc/IR/TermUtils.h"
#include "llvm/ADT/MapVector.h"

namespace clpc {

/// Values for variables, all put in at once.
using Bindings = llvm::SmallMapVector<const Term *, const Term *, 4>;

const Term *substitute(TermArena &Arena, const Term *T, const Bindings &Values);
/// The bindings that make \p General into \p Specific, if there are any.
std::optional<Bindings> match(const Term *General, const Term *Specific);

/// The most specific term of which both are instances.
const Term *mostSpecificGeneralization(TermArena &Arena, const Term *A,
                                       const Term *B);

/// Whether striking out parts of \p Large can leave \p Small. All variables
/// count as one, and an integer embeds those nearer to zero. Every infinite
/// sequence of terms over finitely many names has one that embeds an earlier.
bool isEmbedded(const Term *Small, const Term *Large);

/// Whether \p T has at most \p Limit nodes. It looks at no more than that.
bool fitsWithin(const Term *T, size_t Limit);

} // namespace clpc

#endif // CLPC_IR_GENERALIZATION_H
