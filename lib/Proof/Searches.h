//===- Searches.h - Looking for evidence ----------------------------------===//

#ifndef CLPC_LIB_PROOF_SEARCHES_H
#define CLPC_LIB_PROOF_SEARCHES_H

#include "Checker/Evaluator.h"
#include "clpc/Support/Budget.h"

namespace clpc {

/// Finds call patterns that cover the query. A new one is generalised once it
/// embeds more than \p Patience of those that led to it.
Evaluation findPatterns(const ProgramModel &Model, const QueryClass &Query,
                        unsigned Patience, Certificate &Proof);

struct StageOptions {
  /// Whether the proof may rely on the occurs check and on integers.
  bool Idealised;
  /// Whether to try weights for each functor and argument.
  bool Weights;
};

/// Adds stages to \p Proof. Returns null if they leave no cycle, or else a call
/// on one.
const Trace *findStages(const Norm &Spine, const QueryClass &Query,
                        const Evaluation &Traces, StageOptions Options,
                        Budget &Work, Certificate &Proof);

/// A witness made of some of \p Steps, each from a call of one predicate to
/// another.
std::optional<Witness> findCounterLoop(TermArena &Arena,
                                       ArrayRef<Derivation> Steps);

/// Looks for a query that does not end, in about so many steps of the engine.
std::optional<Witness> findLoop(const ProgramModel &Model,
                                const QueryClass &Query, uint64_t Steps);

} // namespace clpc

#endif // CLPC_LIB_PROOF_SEARCHES_H
