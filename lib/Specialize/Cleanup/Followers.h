//===- Followers.h - Folds that can neither fail nor raise ----------------===//
//
// A follower goes once through a list. Given a proper list, and a free variable
// for its output, it succeeds once and binds only that. So nobody can tell when
// it runs.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_LIB_SPECIALIZE_CLEANUP_FOLLOWERS_H
#define CLPC_LIB_SPECIALIZE_CLEANUP_FOLLOWERS_H

#include "Kinds.h"

namespace clpc {

struct Follower {
  /// For `[]`, and for a cell.
  ResidualRule Base, Step;
  /// The arguments that are the list and the output.
  unsigned List = 0, Out = 0;
  /// What each argument must be for the arithmetic to raise no error.
  SmallVector<unsigned, 4> Needs{};

  static std::optional<Follower> of(Residual &Program, KindAnalysis &Analysis,
                                    const Definition &D);

  /// If \p Call only puts a list in front of a term: the list, the term and
  /// the result. Else nothing.
  TermList asAppend(TermArena &Arena, const Term *Call) const;
};

} // namespace clpc

#endif // CLPC_LIB_SPECIALIZE_CLEANUP_FOLLOWERS_H
