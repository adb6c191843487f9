//===- BenkerimiLloyd.cpp - Four rules on repetition ----------------------===//
//
// Bol, "Loop Checking in Partial Deduction", section 5.1. None of the four
// stops a goal that only grows, so there the budget ends the tree.
//
//===----------------------------------------------------------------------===//

#include "../UnfoldRule.h"
#include "clpc/IR/Substitution.h"

using namespace clpc;

namespace {
class BenkerimiLloydRule : public UnfoldRule {
public:
  BenkerimiLloydRule(unsigned Number, TermArena &Arena)
      : Number(Number), Arena(Arena) {}

  StringRef objection(const Resultant &R, size_t Index) override {
    const Term *Goal = R.Body[Index].Goal;
    for (const Term *Earlier : coveringAncestors(R.Body[Index])) {
      if (Number == 1 && areVariants(Earlier, Goal))
        return "it is a variant of an ancestor";
      if (Number == 2 && subsumes(Earlier, Goal))
        return "it is an instance of an ancestor";
      if (Number == 3 && subsumes(Goal, Earlier))
        return "an ancestor is an instance of it";
      if (Number == 4 &&
          Substitution().unify(renameApart(Arena, Earlier), Goal) ==
              Substitution::Outcome::Unified)
        return "it unifies with an ancestor";
    }
    return {};
  }

private:
  unsigned Number;
  TermArena &Arena;
};
} // namespace

std::unique_ptr<UnfoldRule> clpc::makeBenkerimiLloydRule(unsigned Number,
                                                         TermArena &Arena) {
  return std::make_unique<BenkerimiLloydRule>(Number, Arena);
}
