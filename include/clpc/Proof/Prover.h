//===- Prover.h - Does every call of a class end? -------------------------===//
//
// The semantics is that of the Termination Competition: left to right, all
// answers, with the occurs check. docs/prove.md has the methods.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_PROOF_PROVER_H
#define CLPC_PROOF_PROVER_H

#include "clpc/Checker/Certificate.h"
#include "clpc/Support/Diagnostics.h"

namespace clpc {

struct Verdict {
  enum Kind : uint8_t { Yes, No, Maybe };
  Kind Is = Maybe;
  std::optional<Certificate> Proof;
  std::optional<Witness> Loop;
  /// What stood in the way of a proof.
  std::string Obstacle;
  /// Why the checker refused what a search found. That is a fault of ours.
  std::string InternalError;
  /// Where the obstacle is, and whether a search for a proof ran out of budget.
  SMLoc Where{};
  bool OutOfBudget = false;
};

/// Budgets grow with \p Effort, which is at least 1. \p Spine is tried beside
/// term size.
Verdict decide(const ProgramModel &Model, const Norm &Spine,
               const QueryClass &Query, unsigned Effort);

/// A quick try at a checked proof that holds in stock SWI-Prolog: without the
/// occurs check, and for any numbers.
bool endsInPractice(const ProgramModel &Model, const Norm &Spine,
                    const QueryClass &Query, bool TryWeights);
/// A quick try at a query that does not end. Null if none is found.
const Term *findLoopingQuery(const ProgramModel &Model, const Predicate &P);

/// The verdict on a line of its own, then the proof.
std::string explainVerdict(const Verdict &Found, const ProgramModel &Model,
                           const QueryClass &Query, const Diagnostics &Sources);

} // namespace clpc

#endif // CLPC_PROOF_PROVER_H
