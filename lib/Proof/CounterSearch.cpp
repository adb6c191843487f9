//===- CounterSearch.cpp - Guessing the towers of a loop ------------------===//

#include "Checker/Loops.h"
#include "Searches.h"

using namespace clpc;
using Tower = Witness::Tower;

static constexpr unsigned MaxModulus = 8;

/// The towers that the heads of \p Steps suggest.
static std::vector<Tower> candidateTowers(ArrayRef<Derivation> Steps) {
  constexpr size_t MaxEach = 6;
  TermList Contexts, Bases;
  auto Note = [](TermList &Known, const Term *T) {
    if (Known.size() < MaxEach && llvm::none_of(Known, [&](const Term *Old) {
          return areVariants(Old, T);
        }))
      Known.push_back(T);
  };
  for (const Derivation &D : Steps)
    for (const Term *Argument : D.Head->args())
      walk(Argument, [&](const Term *T) {
        if (T->isCompound() && variablesOf(T).size() == 1 &&
            llvm::any_of(T->args(), std::mem_fn(&Term::isVariable)))
          Note(Contexts, T);
        return true;
      });
  std::vector<Tower> Result;
  for (const Term *Context : Contexts) {
    Bases.clear();
    for (const Derivation &D : Steps)
      for (const Term *T :
           llvm::concat<const Term *const>(D.Head->args(), D.Next->args())) {
        while (std::optional<Bindings> Inside = match(Context, T))
          T = Inside->front().second;
        if (T->isGround())
          Note(Bases, T);
      }
    for (const Term *Base : Bases)
      Result.push_back({Context, variablesOf(Context).front(), Base});
  }
  return Result;
}

std::optional<Witness> clpc::findCounterLoop(TermArena &Arena,
                                             ArrayRef<Derivation> Steps) {
  std::vector<Tower> Candidates = candidateTowers(Steps);
  if (Candidates.empty())
    return std::nullopt;
  Witness Loop{Witness::Kind::Counters, nullptr};
  for (unsigned I = 0; I < Steps[0].Head->arity(); ++I) {
    auto Fits = [&](const Tower &T) {
      return llvm::count_if(Steps, [&](const Derivation &D) {
        return CounterSystem::heightOf(D.Head->arg(I), T) &&
               CounterSystem::heightOf(D.Next->arg(I), T);
      });
    };
    Loop.Towers.push_back(
        *llvm::max_element(Candidates, [&](const Tower &A, const Tower &B) {
          return Fits(A) < Fits(B);
        }));
  }
  CounterSystem System(Loop.Towers);
  llvm::copy_if(Steps, std::back_inserter(Loop.Cycles),
                [&](const Derivation &D) { return System.add(D); });
  for (; Loop.Modulus <= MaxModulus && !Loop.Cycles.empty(); ++Loop.Modulus) {
    std::vector<SmallVector<unsigned>> Set = System.recurrentSet(Loop.Modulus);
    if (Set.empty())
      continue;
    TermList Args;
    for (auto [Count, T] : llvm::zip(Set.front(), Loop.Towers)) {
      Bindings Below;
      Below[T.Hole] = T.Base;
      for (unsigned I = 0; I < Count; ++I)
        Below[T.Hole] = substitute(Arena, T.Context, Below);
      Args.push_back(Below[T.Hole]);
    }
    Loop.Query = Arena.apply(Steps[0].Head->name(), Args);
    return fitsWithin(Loop.Query, 10'000) ? std::optional(Loop) : std::nullopt;
  }
  return std::nullopt;
}
