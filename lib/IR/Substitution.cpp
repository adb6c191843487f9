//===- Substitution.cpp - Unification and matching ------------------------===//

#include "clpc/IR/Substitution.h"
#include "clpc/IR/TermUtils.h"

using namespace clpc;

using TermPairs = SmallVector<std::pair<const Term *, const Term *>, 16>;

static void pushArguments(TermPairs &Pending, const Term *A, const Term *B) {
  for (unsigned I = A->arity(); I-- > 0;)
    Pending.emplace_back(A->arg(I), B->arg(I));
}

const Term *Substitution::resolve(const Term *T) const {
  while (T->isVariable()) {
    const Term *Value = Bindings.lookup(T);
    if (!Value)
      break;
    T = Value;
  }
  return T;
}

bool Substitution::occurs(const Term *Variable, const Term *In) const {
  TermList Pending{In};
  llvm::SmallDenseSet<const Term *, 16> Seen;
  while (!Pending.empty()) {
    const Term *T = resolve(Pending.pop_back_val());
    if (T == Variable)
      return true;
    if (!T->isGround() && Seen.insert(T).second)
      llvm::append_range(Pending, T->args());
  }
  return false;
}

Substitution::Outcome Substitution::unify(const Term *A, const Term *B) {
  TermPairs Pending{{A, B}};
  while (!Pending.empty()) {
    auto [Left, Right] = Pending.pop_back_val();
    const Term *X = resolve(Left), *Y = resolve(Right);
    if (X == Y)
      continue;
    // Of two variables the left survives, and so does its name.
    if (Y->isVariable())
      std::swap(X, Y);
    if (X->isVariable()) {
      if (occurs(X, Y))
        return Outcome::Cyclic;
      bind(X, Y);
    } else if (sameNode(X, Y)) {
      pushArguments(Pending, X, Y);
    } else {
      return Outcome::Clash;
    }
  }
  return Outcome::Unified;
}

const Term *Substitution::apply(TermArena &Arena, const Term *T) const {
  return rewrite(Arena, T, [&](const Term *Sub) -> const Term * {
    if (!Sub->isVariable())
      return Sub->isGround() ? Sub : nullptr;
    const Term *Value = resolve(Sub);
    return Value->isCompound() ? apply(Arena, Value) : Value;
  });
}

bool clpc::subsumes(const Term *General, const Term *Specific) {
  llvm::SmallDenseMap<const Term *, const Term *, 8> Matched;
  TermPairs Pending{{General, Specific}};
  while (!Pending.empty()) {
    auto [Pattern, Value] = Pending.pop_back_val();
    if (Pattern->isVariable()) {
      auto [It, IsNew] = Matched.try_emplace(Pattern, Value);
      if (!IsNew && !identical(It->second, Value))
        return false;
    } else if (sameNode(Pattern, Value)) {
      pushArguments(Pending, Pattern, Value);
    } else {
      return false;
    }
  }
  return true;
}
