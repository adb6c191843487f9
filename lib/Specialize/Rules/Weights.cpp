//===- Weights.cpp - Martens' algorithm 3.6 -------------------------------===//
//
// Martens, De Schreye and Horváth, "Sound and Complete Partial Deduction with
// Unfolding Based on Well-Founded Measures". A goal must weigh less than its
// youngest covering ancestor, counting the compounds in a set of arguments.
// Where it does not, the arguments that grew leave the set.
//
// The extension of section 5 also takes a goal of the same weight that is no
// variant of an ancestor, as happens where only constants change.
//
//===----------------------------------------------------------------------===//

#include "../UnfoldRule.h"
#include "llvm/ADT/SmallBitVector.h"

using namespace clpc;

/// Arithmetic can make constants without end.
static constexpr size_t MaxAncestorsWhenLevel = 32;

static size_t weigh(const Term *T) {
  size_t Weight = 0;
  walk(T, [&](const Term *Part) { return Weight += Part->arity() > 0, true; });
  return Weight;
}

namespace {
class WeightRule : public UnfoldRule {
public:
  explicit WeightRule(bool Extended) : Extended(Extended) {}

  StringRef objection(const Resultant &R, size_t Index) override {
    const Term *Goal = R.Body[Index].Goal;
    TermList Covering = coveringAncestors(R.Body[Index]);
    if (Covering.empty())
      return {};
    llvm::SmallBitVector &Counted =
        Arguments.try_emplace(Goal->functor().key(), Goal->arity(), true)
            .first->second;
    llvm::SmallBitVector Refined = Counted;
    int64_t Change = 0, RefinedChange = 0;
    for (unsigned I : Counted.set_bits()) {
      int64_t Growth = weigh(Goal->arg(I)) - weigh(Covering.front()->arg(I));
      Change += Growth;
      RefinedChange += std::min<int64_t>(Growth, 0);
      Refined[I] = Growth <= 0;
    }
    if (Change >= 0 && RefinedChange < 0)
      Counted = Refined;
    bool OnlyConstantsDiffer =
        Extended && Refined == Counted &&
        Covering.size() < MaxAncestorsWhenLevel &&
        llvm::none_of(
            Covering,
            [&](const Term *Earlier) { return areVariants(Earlier, Goal); });
    return RefinedChange < 0 || OnlyConstantsDiffer
               ? ""
               : "its weight does not fall";
  }

private:
  bool Extended;
  DenseMap<Functor::Key, llvm::SmallBitVector> Arguments;
};
} // namespace

std::unique_ptr<UnfoldRule> clpc::makeWeightRule(bool Extended) {
  return std::make_unique<WeightRule>(Extended);
}
