//===- RoundSearch.h - Guessing the rounds of a loop ----------------------===//
//
// A call and two of its ancestors, evenly spaced, suggest how each part changes
// from round to round. The checker then has the last word.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_LIB_PROOF_ROUNDSEARCH_H
#define CLPC_LIB_PROOF_ROUNDSEARCH_H

#include "Checker/Rounds.h"

namespace clpc {

/// A checked loop of the call \p Query, or else of the goals \p Body.
std::optional<std::pair<Witness, Slice>> findRoundsOf(const ProgramModel &Model,
                                                      const Term *Query,
                                                      const Term *Body,
                                                      Budget &Work);

} // namespace clpc

#endif // CLPC_LIB_PROOF_ROUNDSEARCH_H
