//===- Norm.cpp - Sizes of terms ------------------------------------------===//

#include "clpc/Sizes/Norm.h"

using namespace clpc;

void Norm::addRule(Rule R) {
  Ceiling = std::max(Ceiling, R.Weight);
  if (RuleIndex.try_emplace(R.Name.key(), Rules.size()).second)
    Rules.push_back(std::move(R));
}

const Norm::Rule *Norm::ruleFor(const Term *T) const {
  auto It = RuleIndex.find(T->functor().key());
  return It == RuleIndex.end() ? nullptr : &Rules[It->second];
}

mpz_class
Norm::measure(const Term *T,
              function_ref<void(const Term *, const mpz_class &)> Visit) const {
  if (T->isAtomic()) {
    const Rule *R = ruleFor(T);
    return R ? R->Weight : 0;
  }
  mpz_class Constant;
  SmallVector<std::pair<const Term *, mpz_class>, 4> Pending{{T, 1}};
  while (!Pending.empty()) {
    auto [Next, Factor] = Pending.pop_back_val();
    if (Next->isVariable()) {
      Visit(Next, Factor);
      continue;
    }
    const Rule *R = ruleFor(Next);
    if (!R && !(Next->isCompound() && countsOtherFunctors()))
      continue;
    Constant += Factor * (R ? R->Weight : 1);
    for (unsigned I = Next->arity(); I-- > 0;)
      if (unsigned Coefficient = R ? R->Coefficients[I] : 1)
        Pending.emplace_back(Next->arg(I), Factor * Coefficient);
  }
  return Constant;
}

Norm Norm::listLength(TermArena &Arena) {
  Norm Result("list_length", Needs::Spine);
  Result.addRule({{Arena.symbol("[|]"), 2}, 1, {0, 1}});
  return Result;
}

Norm Norm::spine(TermArena &Arena, const Types &Shapes) {
  // A list keeps its rule even where lists nest, so that a proper list is
  // always rigid.
  Norm Result = listLength(Arena);
  for (const Types::RecursiveFunctor &F : Shapes.recursiveFunctors()) {
    Rule R{F.Name, 1, SmallVector<unsigned, 2>(F.Name.Arity, 0)};
    for (unsigned Argument : F.Arguments)
      R.Coefficients[Argument] = 1;
    Result.addRule(R);
  }
  if (Result.Rules.size() > 1)
    Result.Name = "spine";
  return Result;
}

Norm Norm::termSize() { return {"term_size", Needs::Ground}; }

std::optional<Norm> Norm::lopsided(const Types &Shapes, bool First) {
  Norm Result(First ? "left_weight" : "right_weight", Needs::Ground);
  for (const Types::RecursiveFunctor &F : Shapes.recursiveFunctors()) {
    if (F.Arguments.size() < 2)
      continue;
    Rule R{F.Name, 1, SmallVector<unsigned, 2>(F.Name.Arity, 1)};
    R.Coefficients[First ? F.Arguments.front() : F.Arguments.back()] = 2;
    Result.addRule(R);
  }
  if (Result.Rules.empty())
    return std::nullopt;
  return Result;
}
