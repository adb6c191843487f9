//===- UnfoldRule.cpp - When unfolding must stop --------------------------===//

#include "../UnfoldRule.h"

using namespace clpc;
using Unfolding = SpecializeOptions::Unfolding;

TermList clpc::coveringAncestors(const Literal &L) {
  TermList Result;
  for (const Ancestor *A = L.Parent; A; A = A->Parent)
    if (sameNode(A->Goal, L.Goal))
      Result.push_back(A->Goal);
  return Result;
}

std::unique_ptr<UnfoldRule> clpc::makeUnfoldRule(Knowledge &K) {
  Unfolding Chosen = K.Options.Unfold;
  auto NumberFrom = [&](Unfolding First) {
    return static_cast<unsigned>(Chosen) - static_cast<unsigned>(First) + 1;
  };
  if (Chosen == Unfolding::Embedding)
    return makeEmbeddingRule();
  if (Chosen <= Unfolding::MartensExtended)
    return makeWeightRule(Chosen == Unfolding::MartensExtended);
  if (Chosen <= Unfolding::OverSize3)
    return makeOverSizeRule(NumberFrom(Unfolding::OverSize1), K.Options.Depth);
  if (Chosen <= Unfolding::Unifying)
    return makeBenkerimiLloydRule(NumberFrom(Unfolding::Variant), K.Arena);
  return makeMeasureRule(K);
}
