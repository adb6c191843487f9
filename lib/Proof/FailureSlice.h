//===- FailureSlice.h - A loop, and the places that make it -----*- C++ -*-===//

#ifndef CLPC_LIB_PROOF_FAILURESLICE_H
#define CLPC_LIB_PROOF_FAILURESLICE_H

#include "Checker/Rounds.h"

namespace clpc {

/// A query that is proved not to end.
struct SlicedLoop {
  const Term *Query;
  /// It has no goals if the loop is known only by its clauses.
  Slice Goals;
  SmallVector<SMLoc> Clauses{};
};

/// Asks the prover for a loop among the calls of \p P, for about \p Steps. The
/// result is known by its clauses.
std::optional<SlicedLoop> findSlicedLoop(const ProgramModel &Model,
                                         const Predicate &P, ArgumentSet Ground,
                                         uint64_t Steps);

constexpr size_t MaxSliceNotes = 12;

/// A note for each place, once. \p Blamed has a message of its own.
std::vector<Reason> describeSlice(const Slice &Goals, ArrayRef<SMLoc> Clauses,
                                  SMLoc Blamed = {});

} // namespace clpc

#endif // CLPC_LIB_PROOF_FAILURESLICE_H
