//===- Embedding.cpp - Stopping where a goal grows ------------------------===//
//
// Leuschel, "On the Power of Homeomorphic Embedding for Online Termination". A
// goal that is strictly more general than its ancestor is let through, since
// that can happen only finitely often.
//
//===----------------------------------------------------------------------===//

#include "../UnfoldRule.h"
#include "clpc/IR/Substitution.h"

using namespace clpc;

namespace {
class EmbeddingRule : public UnfoldRule {
  StringRef objection(const Resultant &R, size_t Index) override {
    const Term *Goal = R.Body[Index].Goal;
    for (const Term *Earlier : coveringAncestors(R.Body[Index]))
      if (isEmbedded(Earlier, Goal) &&
          (!subsumes(Goal, Earlier) || subsumes(Earlier, Goal)))
        return "it embeds an ancestor";
    return {};
  }
};
} // namespace

std::unique_ptr<UnfoldRule> clpc::makeEmbeddingRule() {
  return std::make_unique<EmbeddingRule>();
}
