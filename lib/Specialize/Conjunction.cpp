//===- Conjunction.cpp - Goals that are specialised together --------------===//

#include "Conjunction.h"

using namespace clpc;
using Role = Conjunction::Role;

Conjunction Conjunction::within(ArrayRef<const Term *> Goals,
                                const VariableSet &Unknown,
                                const VariableSet &Shared) {
  Conjunction Result{TermList(Goals), {}};
  for (const Term *Goal : Goals)
    for (const Term *V : variablesOf(Goal))
      Result.Roles[V] = Unknown.contains(V)  ? Role::Input
                        : Shared.contains(V) ? Role::Output
                                             : Role::Hidden;
  return Result;
}

TermList Conjunction::variablesUpTo(Role Limit) const {
  TermList Result;
  for (auto [Variable, Is] : Roles)
    if (Is <= Limit)
      Result.push_back(Variable);
  return Result;
}

Conjunction Conjunction::slice(size_t Begin, size_t End) const {
  VariableSet Unknown, Shared;
  for (auto [Variable, Is] : Roles)
    if (Is != Role::Hidden)
      (Is == Role::Input ? Unknown : Shared).insert(Variable);
  for (auto [Index, Goal] : llvm::enumerate(Goals))
    if (Index < Begin || Index >= End)
      collectVariables(Goal, Index < Begin ? Unknown : Shared);
  return within(ArrayRef(Goals).slice(Begin, End - Begin), Unknown, Shared);
}

/// The highest role that each variable of \p Values could have, given that
/// they map it into \p Call.
static DenseMap<const Term *, Role> rolesAllowed(const Bindings &Values,
                                                 const Conjunction &Call) {
  DenseMap<const Term *, unsigned> Uses;
  for (auto [Variable, Value] : Values)
    for (const Term *Part : variablesOf(Value))
      ++Uses[Part];
  DenseMap<const Term *, Role> Result;
  for (auto [Variable, Value] : Values)
    Result[Variable] = Value->isVariable() && Uses[Value] == 1
                           ? Call.Roles.lookup(Value)
                           : Role::Input;
  return Result;
}

std::optional<Bindings> Conjunction::cover(TermArena &Arena,
                                           const Conjunction &Call) const {
  std::optional<Bindings> Values =
      match(Arena.list(Goals), Arena.list(Call.Goals));
  if (!Values)
    return std::nullopt;
  DenseMap<const Term *, Role> Allowed = rolesAllowed(*Values, Call);
  return llvm::all_of(
             Roles, [&](auto &Own) { return Own.second <= Allowed[Own.first]; })
             ? Values
             : std::nullopt;
}

Conjunction Conjunction::generalize(TermArena &Arena,
                                    const Conjunction &Other) const {
  const Term *General = mostSpecificGeneralization(Arena, Arena.list(Goals),
                                                   Arena.list(Other.Goals));
  auto Here = rolesAllowed(*match(General, Arena.list(Goals)), *this);
  auto There = rolesAllowed(*match(General, Arena.list(Other.Goals)), Other);
  Conjunction Result;
  splitList(General, Result.Goals);
  for (const Term *V : variablesOf(General))
    Result.Roles[V] = std::min(Here[V], There[V]);
  return Result;
}

bool Conjunction::isEmbeddedAt(const Conjunction &Larger, size_t Offset) const {
  auto Pairs = llvm::zip(Goals, llvm::drop_begin(Larger.Goals, Offset));
  return llvm::all_of(
             Pairs,
             [](auto P) { return sameNode(std::get<0>(P), std::get<1>(P)); }) &&
         llvm::all_of(Pairs, [](auto P) {
           return isEmbedded(std::get<0>(P), std::get<1>(P));
         });
}

size_t Conjunction::firstBlock() const {
  DenseMap<const Term *, size_t> LastUse;
  for (auto [Index, Goal] : llvm::enumerate(Goals))
    for (const Term *V : variablesOf(Goal))
      LastUse[V] = Index;
  size_t Length = 1;
  for (size_t I = 0; I < Length; ++I)
    for (const Term *V : variablesOf(Goals[I]))
      if (Roles.lookup(V) != Role::Input)
        Length = std::max(Length, LastUse[V] + 1);
  return Length;
}
