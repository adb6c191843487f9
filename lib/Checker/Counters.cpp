//===- Counters.cpp - Loops that grow and never repeat --------------------===//
//
// This covers the recurrent pairs of Payet, "Binary Non-Termination in Term
// Rewriting and Logic Programming", in which one clause counts an argument down
// and another fills it up again.
//
//===----------------------------------------------------------------------===//

#include "Loops.h"

using namespace clpc;
using Height = CounterSystem::Height;
using Tower = Witness::Tower;

static constexpr size_t MaxStates = 60'000;

std::optional<Height> CounterSystem::heightOf(const Term *T, const Tower &Of) {
  for (unsigned Count = 0;; ++Count) {
    if (T->isVariable() || identical(T, Of.Base))
      return Height{Count, T->isVariable() ? T : nullptr};
    std::optional<Bindings> Inside = match(Of.Context, T);
    if (!Inside || Of.Context->isVariable() || Inside->size() != 1)
      return std::nullopt;
    T = Inside->front().second;
  }
}

bool CounterSystem::add(const Derivation &Step) {
  Rule R;
  DenseMap<const Term *, const Tower *> Homes;
  for (auto [Argument, Own] : llvm::zip(Step.Head->args(), Towers)) {
    std::optional<Height> H = heightOf(Argument, Own);
    if (!H || !Own.Base->isGround() ||
        (H->Variable && !Homes.try_emplace(H->Variable, &Own).second))
      return false;
    R.Head.push_back(*H);
  }
  for (auto [Argument, Own] : llvm::zip(Step.Next->args(), Towers)) {
    std::optional<Height> H = heightOf(Argument, Own);
    const Tower *Home = H && H->Variable ? Homes.lookup(H->Variable) : &Own;
    if (!H || !Home || !areVariants(Home->Context, Own.Context) ||
        !identical(Home->Base, Own.Base))
      return false;
    R.Next.push_back(*H);
  }
  Rules.push_back(std::move(R));
  return true;
}

std::optional<SmallVector<unsigned>>
CounterSystem::apply(const Rule &R, ArrayRef<unsigned> From) const {
  llvm::SmallDenseMap<const Term *, unsigned> Values;
  for (auto [H, Actual] : llvm::zip(R.Head, From)) {
    if (H.Variable ? Actual < H.Count : Actual != H.Count)
      return std::nullopt;
    if (H.Variable)
      Values[H.Variable] = Actual - H.Count;
  }
  SmallVector<unsigned> To;
  for (const Height &H : R.Next)
    To.push_back(H.Count + (H.Variable ? Values[H.Variable] : 0));
  return To;
}

// Heights below Exact are classes of their own. No clause takes away as much as
// Exact, so a height from twice that on acts as the one a modulus below.
std::vector<SmallVector<unsigned>>
CounterSystem::recurrentSet(unsigned Modulus) const {
  unsigned Exact = 1;
  for (const Rule &R : Rules)
    for (const Height &H : R.Head)
      Exact = std::max(Exact, H.Count + 1);
  unsigned Side = 2 * Exact + Modulus;
  std::vector<SmallVector<unsigned>> States(1);
  for (size_t I = 0; I < Towers.size(); ++I) {
    if (States.size() * Side > MaxStates)
      return {};
    for (const SmallVector<unsigned> &Front : std::exchange(States, {}))
      for (unsigned Value = 0; Value < Side; ++Value)
        States.emplace_back(Front).push_back(Value);
  }
  auto ClassOf = [&](ArrayRef<unsigned> State) {
    size_t Class = 0;
    for (unsigned Value : State)
      Class = Class * Side +
              (Value < Exact ? Value : Exact + (Value - Exact) % Modulus);
    return Class;
  };
  std::vector<bool> Ends(States.size());
  for (bool Changed = true; std::exchange(Changed, false);)
    for (const SmallVector<unsigned> &State : States)
      if (!Ends[ClassOf(State)] && llvm::none_of(Rules, [&](const Rule &R) {
            std::optional<SmallVector<unsigned>> Next = apply(R, State);
            return Next && !Ends[ClassOf(*Next)];
          }))
        Ends[ClassOf(State)] = Changed = true;
  std::erase_if(States, [&](const SmallVector<unsigned> &State) {
    return Ends[ClassOf(State)];
  });
  return States;
}
