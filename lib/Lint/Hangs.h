//===- Hangs.h - Queries that are proved not to end -----------------------===//

#ifndef CLPC_LIB_LINT_HANGS_H
#define CLPC_LIB_LINT_HANGS_H

#include "Checker/Rounds.h"
#include "Finding.h"

namespace clpc {

struct Hang {
  const Rule *Breaks = nullptr;
  /// What is blamed, and where.
  const Predicate *In = nullptr;
  SMLoc Loc;
  /// A call, or goals of the program.
  const Term *Query;
  /// The predicate that the query calls first.
  const Predicate *Root;
  /// It has no goals if the loop is known only by its clauses.
  Slice Goals;
  SmallVector<SMLoc> Clauses{};
  /// Whether it seems to give answers for ever. That is no part of the proof.
  bool KeepsAnswering = false;
  /// If so, what is blamed is the predicate that the directive calls.
  bool IsInDirective = false;

  bool mayAnswer() const {
    return Goals.AnswersFirst || Goals.AnswersEachRound;
  }
};

/// Runs the call \p Query, or else the goals \p Body, for at most \p Steps of
/// \p Work.
std::optional<Hang> findHang(const ProgramModel &Model, const Term *Query,
                             const Term *Body, uint64_t Steps, Budget &Work);
/// The first hang that is \p Wanted among small calls of \p P.
std::optional<Hang> findHangAmong(const ProgramModel &Model, const Predicate &P,
                                  ArrayRef<TermList> Choices,
                                  uint64_t StepsEach, uint64_t Steps,
                                  function_ref<bool(const Hang &)> Wanted);

/// Left recursions, and searches of cyclic facts. \p Inputs has the arguments
/// that all declared modes of a predicate bind.
void findLoopingRecursions(
    const ProgramModel &Model,
    const DenseMap<const Predicate *, ArgumentSet> &Inputs,
    std::vector<Hang> &Found);

/// All that is worth a warning, with one for each loop.
std::vector<Hang> findHangs(const ProgramModel &Model);

bool isGrammarRule(const ProgramModel &Model, const Predicate &P);

} // namespace clpc

#endif // CLPC_LIB_LINT_HANGS_H
