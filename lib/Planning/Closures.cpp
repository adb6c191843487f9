//===- Closures.cpp - Recognising a transitive closure --------------------===//

#include "Closures.h"

using namespace clpc;
using Shape = Closure::Shape;

static std::optional<Shape> shapeOf(const Predicate &P, const Path &Each,
                                    unsigned From, unsigned To) {
  TermList Calls;
  for (const Step &S : Each.Steps)
    if (P.isRecursiveCall(*S.What))
      Calls.push_back(S->Call);
  if (Calls.empty())
    return Shape::Base;

  const Term *Head = Each.Head;
  for (unsigned I = 0; I < P.arity(); ++I)
    if (I != From && I != To && llvm::any_of(Calls, [&](const Term *Call) {
          return !identical(Call->arg(I), Head->arg(I));
        }))
      return std::nullopt;
  // Whether an end goes to \p Passed, and nothing else looks at it.
  auto Hands = [&](unsigned End, const Term *Passed) {
    size_t Uses = occurrencesOf(Passed, Head);
    for (const Step &S : Each.Steps)
      Uses += occurrencesOf(Passed, S->Call);
    return Passed->isVariable() && Passed == Head->arg(End) && Uses == 2;
  };

  const Term *First = Calls.front(), *Last = Calls.back();
  if (Calls.size() == 1) {
    if (Each.Steps.size() == 1 && Hands(From, First->arg(To)) &&
        Hands(To, First->arg(From)))
      return Shape::Mirrored;
    return Hands(To, First->arg(To))       ? std::optional(Shape::InFront)
           : Hands(From, First->arg(From)) ? std::optional(Shape::Behind)
                                           : std::nullopt;
  }
  if (!Hands(From, First->arg(From)))
    std::swap(First, Last);
  return Calls.size() == 2 && Hands(From, First->arg(From)) &&
                 Hands(To, Last->arg(To)) &&
                 identical(First->arg(To), Last->arg(From))
             ? std::optional(Shape::Joined)
             : std::nullopt;
}

static std::optional<Closure> closureOn(const Predicate &P, unsigned From,
                                        unsigned To) {
  Closure Result{{From, To}, {}};
  for (const Clause &C : P.Clauses)
    for (const Path &Each : C.Paths) {
      std::optional<Shape> Is = shapeOf(P, Each, From, To);
      if (!Is)
        return std::nullopt;
      Result.Rules.emplace_back(&Each, *Is);
    }
  auto Has = [&](Shape Is) {
    return llvm::is_contained(llvm::make_second_range(Result.Rules), Is);
  };
  // A mirror is the same as mirrored base rules only if all else is symmetric.
  if (Has(Shape::Mirrored) &&
      (Has(Shape::InFront) || Has(Shape::Behind) || !Has(Shape::Joined)))
    return std::nullopt;
  return Has(Shape::Base) ? std::optional(Result) : std::nullopt;
}

std::optional<Closure> clpc::findClosure(const Predicate &P) {
  constexpr unsigned MaxArity = 8;
  for (unsigned To = 1; To < std::min(P.arity(), MaxArity); ++To)
    for (unsigned From = 0; From < To; ++From)
      if (std::optional<Closure> Found = closureOn(P, From, To))
        return Found;
  return std::nullopt;
}

bool clpc::passesResultOn(const CallComponent &C) {
  bool All = true;
  for (const Predicate *P : C.Members)
    for (const Clause &Each : P->Clauses)
      for (const Goal *G : Each.Goals)
        All &=
            !P->isRecursiveCall(*G) ||
            llvm::any_of(Each.Head->args(), [&](const Term *T) {
              return T->isVariable() && llvm::is_contained(G->Call->args(), T);
            });
  return All;
}
