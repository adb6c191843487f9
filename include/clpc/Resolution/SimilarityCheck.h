//===- SimilarityCheck.h - Bol's loop checks ------------------------------===//
//
// Bol, "Towards More Efficient Loop Checks". A node is pruned if it is similar
// enough to an earlier one on its branch, for then any proof from it has a
// shorter copy from the earlier node.
//
// That argument needs pure goals. A node with a test, arithmetic, a negation or
// a cut ahead is pruned only if it is the earlier one again, up to renaming and
// with the very same cuts. A node with a side effect ahead is never pruned.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_RESOLUTION_SIMILARITYCHECK_H
#define CLPC_RESOLUTION_SIMILARITYCHECK_H

#include "clpc/Resolution/Engine.h"

namespace clpc {

class Matcher;

struct Similarity {
  enum class Family : uint8_t {
    /// The goals are those of the earlier node.
    Equality,
    /// They include those.
    Subsumption,
    /// One goal repeats its ancestor, and agrees with it on the variables that
    /// the ancestor shared. This needs the leftmost selection rule.
    Context,
  };
  Family By = Family::Equality;
  /// Up to any substitution, and not only a renaming.
  bool Instance = false;
  /// The substitution must map the answer so far too. Then no answer is lost.
  bool Resultant = true;
  bool Multiset = false;

  /// Reads a name such as `evr` or `sig-multiset`.
  static std::optional<Similarity> parse(StringRef Name);
};

/// Which pairs of nodes are compared.
struct Checkpoints {
  enum class Levels : uint8_t { Full, Tortoise, Even, Powers, Triangular };
  Levels At = Levels::Full;
  /// Whether the earlier node must lie on a selected level too.
  bool Double = true;
};

class SimilarityCheck : public LoopCheck {
public:
  SimilarityCheck(Similarity Criterion, Checkpoints Pairs)
      : Criterion(Criterion), Pairs(Pairs) {}

  Verdict check(Engine &E) override;

  /// Whether some node had goals ahead that restricted the check.
  bool MetImpurity = false;

private:
  bool isSelected(uint32_t Depth) const;
  bool isSimilar(Engine &E, uint32_t Depth);
  bool includes(Engine &E, Matcher &M, const Frame *Old, const Frame *From,
                SmallVectorImpl<const Frame *> &Used);
  bool repeatsInContext(Engine &E, Matcher &M, uint32_t Depth);
  bool agreesOnAnswer(Engine &E, Matcher &M) const;

  Similarity Criterion;
  Checkpoints Pairs;
  /// The selected depths on the current branch.
  std::vector<uint32_t> Selected;
};

} // namespace clpc

#endif // CLPC_RESOLUTION_SIMILARITYCHECK_H
