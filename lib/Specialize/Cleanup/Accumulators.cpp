//===- Accumulators.cpp - Counting on the way down ------------------------===//
//
// `p(..., M), N is M+E` at the end of a clause becomes a last call with an
// accumulator. All terms of the sum must be integers, so that their order
// changes neither the value nor an error.
//
//===----------------------------------------------------------------------===//

#include "Kinds.h"

using namespace clpc;

namespace {
/// How one rule makes the sum.
struct Summand {
  const Term *Amount;
  /// The recursive call, and how many goals stand before it. Null in a fact.
  const Term *Call = nullptr;
  size_t Before = 0;
};
} // namespace

static std::optional<Summand> summandOf(Residual &Program,
                                        KindAnalysis &Analysis,
                                        const ResidualRule &Rule,
                                        unsigned Place) {
  const Term *Sum = Rule.Head->arg(Place);
  if (Rule.Body.empty())
    return Sum->isInteger() ? std::optional(Summand{Sum}) : std::nullopt;
  const Term *Last = Rule.Body.back();
  auto IsLink = [&](const Term *T) {
    return T->isVariable() && occurrencesIn(Rule, T) == 2;
  };
  if (!IsLink(Sum))
    return std::nullopt;
  if (sameNode(Last, Rule.Head) && Last->arg(Place) == Sum)
    return Summand{Program.Arena.number(0), Last, Rule.Body.size() - 1};
  if (Rule.Body.size() < 2 || !Last->is("is", 2) || Last->arg(0) != Sum ||
      !Last->arg(1)->is("+", 2))
    return std::nullopt;
  size_t Before = Rule.Body.size() - 2;
  const Term *Call = Rule.Body[Before];
  for (unsigned Side : {0, 1})
    if (const Term *Rest = Last->arg(1)->arg(Side),
        *Amount = Last->arg(1)->arg(1 - Side);
        sameNode(Call, Rule.Head) && Call->arg(Place) == Rest && IsLink(Rest) &&
        Analysis.before(Rule, Before).isIntegral(Amount))
      return Summand{Amount, Call, Before};
  return std::nullopt;
}

static bool isZero(const Term *T) { return T->isInteger() && T->value() == 0; }

static void accumulate(Residual &Program, Definition &D, unsigned Place,
                       ArrayRef<Summand> Summands) {
  TermArena &Arena = Program.Arena;
  Definition &New = Program.addLike(D);
  auto CallOf = [&](const Term *Like, const Term *Sum, const Term *SoFar) {
    TermList Args(Like->args());
    Args[Place] = Sum;
    Args.push_back(SoFar);
    return Arena.apply(New.Name, Args);
  };
  for (auto [Rule, Own] : llvm::zip(D.Rules, Summands)) {
    const Term *SoFar = Arena.variable("Sum0"), *Next = SoFar;
    TermList Body(ArrayRef(Rule.Body).take_front(Own.Before));
    if (!isZero(Own.Amount))
      Body.push_back(
          Arena.apply("is", {Next = Arena.variable("Sum"),
                             Arena.apply("+", {SoFar, Own.Amount})}));
    const Term *Sum = Own.Call ? Rule.Head->arg(Place) : Next;
    if (Own.Call)
      Body.push_back(CallOf(Own.Call, Sum, Next));
    New.Rules.push_back(renamed(Arena, {CallOf(Rule.Head, Sum, SoFar), Body}));
  }
  TermList Args = freshVariables(Arena, D.Rules[0].Head->arity());
  const Term *Head = Arena.apply(D.Name, Args);
  D.Rules = {{Head, {CallOf(Head, Args[Place], Arena.number(0))}}};
}

bool clpc::addAccumulators(Residual &Program) {
  KindAnalysis Analysis(Program);
  std::vector<std::tuple<Definition *, unsigned, SmallVector<Summand>>> Found;
  for (std::unique_ptr<Definition> &D : Program.Definitions)
    for (unsigned I = 0; !D->Rules.empty() && I < D->Rules[0].Head->arity();
         ++I) {
      SmallVector<Summand> Summands;
      for (const ResidualRule &Rule : D->Rules)
        if (std::optional<Summand> Own = summandOf(Program, Analysis, Rule, I))
          Summands.push_back(*Own);
      if (Summands.size() == D->Rules.size() &&
          llvm::any_of(Summands, [](const Summand &S) {
            return S.Call && !isZero(S.Amount);
          })) {
        Found.emplace_back(D.get(), I, Summands);
        break;
      }
    }
  for (auto &[D, Place, Summands] : Found)
    accumulate(Program, *D, Place, Summands);
  return !Found.empty();
}
