//===- Rounds.h - A loop in which each round leads to the next ------------===//
//
// If the call of round K comes to that of round K+1, the search has an infinite
// branch. Where no answer comes before that, nothing after the calls ever runs.
// Otherwise those goals must be unable to cut the branch off or to raise an
// error.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_LIB_CHECKER_ROUNDS_H
#define CLPC_LIB_CHECKER_ROUNDS_H

#include "RoundRunner.h"
#include "clpc/Checker/Certificate.h"

namespace clpc {

/// The goals that make a loop.
struct Slice {
  /// From the query to the first round, and from each round to the next.
  SmallVector<const Goal *> Stem, Cycle;
  const Predicate *Of;
  /// Whether the query has answers before the loop, and whether each round has.
  bool AnswersFirst, AnswersEachRound;
  /// Whether some argument is the same ground term in each round.
  bool IsAtConstants = false;
};

/// Checks a witness of the kind Rounds, for the call \p Query or else for the
/// goals \p Body of the program.
std::optional<Slice> checkRounds(const ProgramModel &Model, const Term *Query,
                                 const Term *Body, const Witness &Loop);

} // namespace clpc

#endif // CLPC_LIB_CHECKER_ROUNDS_H
