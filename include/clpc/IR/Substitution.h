//===- Substitution.h - Unification and matching --------------------------===//

#ifndef CLPC_IR_SUBSTITUTION_H
#define CLPC_IR_SUBSTITUTION_H

#include "clpc/IR/Term.h"

namespace clpc {

/// Bindings of variables. A bound value may hold further bound variables.
class Substitution {
public:
  enum class Outcome : uint8_t {
    Unified,
    Clash,
    /// Only a cyclic term could solve the equation.
    Cyclic,
  };

  /// Unless the terms unify, the bindings are left in no particular state.
  Outcome unify(const Term *A, const Term *B);
  void bind(const Term *Variable, const Term *Value) {
    Bindings[Variable] = Value;
  }

  /// Follows bindings until it meets a free variable or a non-variable.
  const Term *resolve(const Term *T) const;
  const Term *apply(TermArena &Arena, const Term *T) const;

private:
  bool occurs(const Term *Variable, const Term *In) const;

  llvm::SmallDenseMap<const Term *, const Term *, 8> Bindings;
};

/// Whether \p Specific is an instance of \p General.
bool subsumes(const Term *General, const Term *Specific);

} // namespace clpc

#endif // CLPC_IR_SUBSTITUTION_H
