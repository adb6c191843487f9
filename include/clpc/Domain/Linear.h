//===- Linear.h - Linear expressions and constraints over Q ---------------===//

#ifndef CLPC_DOMAIN_LINEAR_H
#define CLPC_DOMAIN_LINEAR_H

#include "clpc/Support/LLVM.h"
#include <gmpxx.h>
#include <vector>

namespace clpc {

/// A constant plus a multiple of each of some numbered variables.
class Linear {
public:
  struct Monomial {
    unsigned Variable;
    mpq_class Coefficient;
    bool operator==(const Monomial &) const = default;
  };

  Linear() = default;
  explicit Linear(mpq_class Constant) : Constant(std::move(Constant)) {}
  static Linear variable(unsigned Index, const mpq_class &Coefficient = 1);

  /// In the order of the variables, and none with coefficient zero.
  ArrayRef<Monomial> terms() const { return Terms; }
  const mpq_class &constant() const { return Constant; }
  mpq_class coefficient(unsigned Variable) const;
  bool isConstant() const { return Terms.empty(); }

  /// Adds \p Factor times \p Other.
  Linear &add(const Linear &Other, const mpq_class &Factor = 1);
  void addTerm(unsigned Variable, const mpq_class &Coefficient);
  Linear operator+(const Linear &Other) const {
    return Linear(*this).add(Other);
  }
  Linear operator-(const Linear &Other) const {
    return Linear(*this).add(Other, -1);
  }
  Linear operator+(const mpq_class &K) const { return *this + Linear(K); }
  Linear operator-(const mpq_class &K) const { return *this - Linear(K); }
  Linear operator*(const mpq_class &K) const { return Linear().add(*this, K); }
  bool operator==(const Linear &) const = default;

  /// Puts \p Values[I] for variable I.
  Linear substitute(ArrayRef<Linear> Values) const;
  Linear shifted(unsigned Offset) const;
  /// Puts variable \p NewIndex(I) for variable I.
  Linear renumbered(function_ref<unsigned(unsigned)> NewIndex) const;
  Linear withoutConstant() const { return *this - Constant; }
  /// The least positive factor that makes every number an integer.
  mpq_class integralFactor() const;

private:
  std::vector<Monomial> Terms;
  mpq_class Constant;
};

/// Compares an expression with zero.
struct Constraint {
  enum Sign : uint8_t { Zero, NonNegative, Positive };

  Linear Expression;
  Sign Is = NonNegative;

  static Constraint equal(const Linear &A, const Linear &B) {
    return {A - B, Zero};
  }
  static Constraint atLeast(const Linear &A, const Linear &B) {
    return {A - B, NonNegative};
  }
  static Constraint falsity() { return {Linear(-1), NonNegative}; }

  Constraint substitute(ArrayRef<Linear> Values) const {
    return {Expression.substitute(Values), Is};
  }
  /// Whether it holds and has no variables.
  bool isTrivial() const {
    int Actual = sgn(Expression.constant());
    return Expression.isConstant() &&
           (Is == Zero ? Actual == 0 : Actual >= (Is == Positive));
  }
  bool operator==(const Constraint &) const = default;
};

/// A conjunction.
using Constraints = std::vector<Constraint>;

} // namespace clpc

#endif // CLPC_DOMAIN_LINEAR_H
