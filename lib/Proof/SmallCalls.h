//===- SmallCalls.h - Calls on which to look for a loop -------------------===//

#ifndef CLPC_LIB_PROOF_SMALLCALLS_H
#define CLPC_LIB_PROOF_SMALLCALLS_H

#include "clpc/Checker/Certificate.h"

namespace clpc {

/// Terms to try as arguments of \p P: small ones, and some from its clauses.
TermList smallTerms(const Predicate &P, TermArena &Arena);

/// For each argument of \p P, terms to try in calls that are \p Ground.
std::vector<TermList> choicesOfClass(const Predicate &P, ArgumentSet Ground,
                                     TermArena &Arena);

/// Gives \p Visit distinct calls of \p P until it returns true. Each argument
/// is one of its \p Choices. One whose first choice is a variable mostly gets
/// that.
void forEachSmallCall(const Predicate &P, ArrayRef<TermList> Choices,
                      TermArena &Arena, function_ref<bool(const Term *)> Visit);

/// Tries small calls of the class, for about so many steps.
std::optional<Witness> findRounds(const ProgramModel &Model,
                                  const QueryClass &Query, uint64_t Steps);

} // namespace clpc

#endif // CLPC_LIB_PROOF_SMALLCALLS_H
