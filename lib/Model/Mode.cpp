//===- Mode.cpp - What is known of a call's arguments ---------------------===//

#include "clpc/Model/Mode.h"
#include "clpc/Support/Budget.h"
#include <map>

using namespace clpc;

Level Mode::level(unsigned Argument) const {
  uint8_t Count = 0;
  while (Count < Sets.size() && hasArgument(Sets[Count], Argument))
    ++Count;
  return static_cast<Level>(Count);
}

Mode Mode::with(unsigned Argument, Level L) const {
  Mode Result = *this;
  for (auto [Index, Set] : llvm::enumerate(Result.Sets))
    Set = Index < static_cast<unsigned>(L) ? Set | argumentBit(Argument)
                                           : Set & ~argumentBit(Argument);
  return Result;
}

bool Mode::implies(const Mode &Weaker) const {
  return llvm::all_of(AllProperties, [&](Property P) {
    return (Weaker[P] & ~(*this)[P]) == 0;
  });
}

Condition Condition::always() {
  Condition Result;
  Result.add(Mode());
  return Result;
}

bool Condition::holdsFor(const Mode &M) const {
  return llvm::any_of(Modes, [&](const Mode &Own) { return M.implies(Own); });
}

void Condition::add(const Mode &M) {
  if (holdsFor(M))
    return;
  llvm::erase_if(Modes, [&](const Mode &Own) { return Own.implies(M); });
  Modes.insert(llvm::lower_bound(Modes, M), M);
}

static Level below(Level L) {
  return static_cast<Level>(static_cast<unsigned>(L) - 1);
}

// The frontier holds the strongest modes not yet known to be covered or
// refuted. A covered one is replaced by the strongest that escape its cover.
Condition Condition::learn(unsigned Arity, ArgumentSet Numeric, Condition Known,
                           function_ref<bool(const Mode &)> Holds) {
  Budget Questions(40 + 8 * Arity), Visits(2000);
  SmallVector<Mode> Refuted;
  auto Ask = [&](const Mode &M) {
    if (Known.holdsFor(M))
      return true;
    if (llvm::any_of(Refuted, [&](const Mode &R) { return R.implies(M); }) ||
        !Questions.spend())
      return false;
    if (Holds(M))
      return true;
    Refuted.push_back(M);
    return false;
  };

  Mode Strongest;
  for (unsigned I = 0; I < Arity; ++I)
    Strongest = Strongest.with(I, hasArgument(Numeric, I) ? Level::Number
                                                          : Level::Ground);
  SmallVector<Mode> Frontier{Strongest};
  while (!Frontier.empty() && Visits.spend()) {
    Mode M = Frontier.pop_back_val();
    const Mode *Cover =
        llvm::find_if(Known.Modes, [&](const Mode &K) { return M.implies(K); });
    if (Cover != Known.Modes.end()) {
      for (unsigned I = 0; I < Arity; ++I)
        if (Cover->level(I) != Level::Any)
          Frontier.push_back(M.with(I, below(Cover->level(I))));
      continue;
    }
    if (!Ask(M))
      continue;
    Frontier.push_back(M);
    for (unsigned I = Arity; I-- > 0;)
      for (Level L : {Level::Any, Level::Rigid, Level::Ground})
        if (L < M.level(I) && Ask(M.with(I, L)))
          M = M.with(I, L);
    Known.add(M);
  }
  return Known;
}
