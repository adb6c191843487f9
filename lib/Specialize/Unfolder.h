//===- Unfolder.h - Building one finite tree ------------------------------===//
//
// At each node the first goal that has a step takes it. With the default rule a
// goal branches only while every call still matches the head, so that each new
// predicate makes one choice, on which SWI-Prolog can index. A goal whose other
// branches fail within a few steps counts as determinate.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_LIB_SPECIALIZE_UNFOLDER_H
#define CLPC_LIB_SPECIALIZE_UNFOLDER_H

#include "UnfoldRule.h"

namespace clpc {

struct UnfoldedTree {
  std::vector<Resultant> Leaves;
  /// A hash of the characteristic tree: the goals and clauses on each branch.
  uint64_t Character = 0;
  /// The steps, other than the first, that would have been calls at run time.
  unsigned Saved = 0;
};

class Unfolder {
public:
  /// \p Ancestors owns those of the literals that this makes.
  Unfolder(Knowledge &K, std::deque<Ancestor> &Ancestors)
      : K(K), Arena(K.Arena), Ancestors(Ancestors), Rule(makeUnfoldRule(K)),
        Cautious(K.Options.Unfold == SpecializeOptions::Unfolding::Embedding) {}

  /// Unless \p Root is sealed, its first goal takes a step whatever the rule
  /// says. Nothing if that needs a cyclic term.
  std::optional<UnfoldedTree> unfold(Resultant Root);

private:
  using Place = Resultant::Place;
  struct Step {
    Place At;
    Resolvents Branches;
    /// Whether the new goals descend from the old one.
    bool Descends = false;
  };

  void expand(Resultant R, std::optional<size_t> Drawn, uint64_t Path);
  std::optional<Step> findStep(Resultant &R);
  std::optional<Resolvents> stepFor(const Resultant &R, const Place &At);
  std::optional<Resolvents> decideCondition(const Term *Goal,
                                            const Scope &Where);
  std::optional<Resolvents> evaluate(const Resultant &R, const Place &At);
  std::optional<Resolvents> resolve(const Resultant &R, const Place &At);
  bool resolveCuts(Resolvents &Branches, const Scope &Where);
  bool isDoomed(const Resultant &R, const Place &At, const Resolvent &Branch);
  bool mayBranch(const Resultant &R, const Place &At, size_t Count) const;
  std::optional<Resultant> child(const Resultant &R, const Place &At,
                                 const Resolvent &Branch,
                                 const Ancestor *Parent);
  bool repeatsEarlier(const Resultant &R);
  std::optional<size_t> draw(std::optional<size_t> Parent, const Resultant &R);

  Knowledge &K;
  TermArena &Arena;
  std::deque<Ancestor> &Ancestors;
  std::unique_ptr<UnfoldRule> Rule;
  bool Cautious;
  UnfoldedTree Result;
  /// The resultants on the current branch, for the sound check.
  TermList Branch;
  size_t Steps = 0, Width = 1;
  bool AtRoot = false;
  /// Set once a cut has removed all branches that are still to come.
  bool Committed = false;
};

} // namespace clpc

#endif // CLPC_LIB_SPECIALIZE_UNFOLDER_H
