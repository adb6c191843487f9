//===- OverSize.cpp - Sahlin's OverSizeCheck ------------------------------===//
//
// Bol, "Loop Checking in Partial Deduction", definition 5.1. A goal is
// oversized if enough of its ancestors are no larger. In version 1 all goals
// have one size, in version 2 the size is the number of symbols, and in version
// 3 those of the arguments are compared from the left.
//
//===----------------------------------------------------------------------===//

#include "../UnfoldRule.h"

using namespace clpc;

namespace {
class OverSizeRule : public UnfoldRule {
public:
  OverSizeRule(unsigned Version, unsigned Depth)
      : Version(Version), Depth(Depth) {}

  StringRef objection(const Resultant &R, size_t Index) override {
    std::vector<size_t> Own = sizeOf(R.Body[Index].Goal);
    auto NoLarger = llvm::count_if(
        coveringAncestors(R.Body[Index]),
        [&](const Term *Earlier) { return sizeOf(Earlier) <= Own; });
    return NoLarger >= Depth ? "it is oversized" : "";
  }

private:
  std::vector<size_t> sizeOf(const Term *Goal) const {
    std::vector<size_t> Sizes;
    for (const Term *Part : Version == 3 ? Goal->args() : ArrayRef(Goal))
      Sizes.push_back(Version == 1 ? 0 : termSize(Part));
    return Sizes;
  }

  unsigned Version, Depth;
};
} // namespace

std::unique_ptr<UnfoldRule> clpc::makeOverSizeRule(unsigned Version,
                                                   unsigned Depth) {
  return std::make_unique<OverSizeRule>(Version, Depth);
}
