//===- UnfoldRule.h - When unfolding must stop ----------------------------===//

#ifndef CLPC_LIB_SPECIALIZE_UNFOLDRULE_H
#define CLPC_LIB_SPECIALIZE_UNFOLDRULE_H

#include "Knowledge.h"
#include "Resultant.h"

namespace clpc {

/// One object serves one tree.
class UnfoldRule {
public:
  virtual ~UnfoldRule() = default;

  /// Why the goal at \p Index may not be unfolded; empty if it may.
  virtual StringRef objection(const Resultant &R, size_t Index) = 0;
  /// The same, once the step has given \p Child.
  virtual StringRef objectionTo(const Resultant & /*Child*/) { return {}; }
};

/// The ancestors of \p L that call the same predicate, the youngest first.
TermList coveringAncestors(const Literal &L);

std::unique_ptr<UnfoldRule> makeEmbeddingRule();
std::unique_ptr<UnfoldRule> makeWeightRule(bool Extended);
std::unique_ptr<UnfoldRule> makeOverSizeRule(unsigned Version, unsigned Depth);
std::unique_ptr<UnfoldRule> makeBenkerimiLloydRule(unsigned Number,
                                                   TermArena &Arena);
std::unique_ptr<UnfoldRule> makeMeasureRule(Knowledge &K);
/// The rule that the options name.
std::unique_ptr<UnfoldRule> makeUnfoldRule(Knowledge &K);

} // namespace clpc

#endif // CLPC_LIB_SPECIALIZE_UNFOLDRULE_H
