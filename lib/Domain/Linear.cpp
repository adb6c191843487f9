//===- Linear.cpp - Linear expressions and constraints over Q -------------===//

#include "clpc/Domain/Linear.h"

using namespace clpc;

Linear Linear::variable(unsigned Index, const mpq_class &Coefficient) {
  Linear Result;
  if (Coefficient != 0)
    Result.Terms.push_back({Index, Coefficient});
  return Result;
}

mpq_class Linear::coefficient(unsigned Variable) const {
  for (const Monomial &M : Terms)
    if (M.Variable == Variable)
      return M.Coefficient;
  return 0;
}

Linear &Linear::add(const Linear &Other, const mpq_class &Factor) {
  assert(&Other != this && "the terms change while they are read");
  if (Factor == 0)
    return *this;
  Constant += Other.Constant * Factor;
  for (const Monomial &M : Other.Terms) {
    auto It = llvm::partition_point(
        Terms, [&](const Monomial &Own) { return Own.Variable < M.Variable; });
    if (It == Terms.end() || It->Variable != M.Variable)
      Terms.insert(It, {M.Variable, M.Coefficient * Factor});
    else if ((It->Coefficient += M.Coefficient * Factor) == 0)
      Terms.erase(It);
  }
  return *this;
}

Linear Linear::substitute(ArrayRef<Linear> Values) const {
  Linear Result(Constant);
  for (const Monomial &M : Terms)
    Result.add(Values[M.Variable], M.Coefficient);
  return Result;
}

Linear Linear::shifted(unsigned Offset) const {
  Linear Result = *this;
  for (Monomial &M : Result.Terms)
    M.Variable += Offset;
  return Result;
}

mpq_class Linear::integralFactor() const {
  mpz_class Denominators = Constant.get_den(), Numerators = Constant.get_num();
  for (const Monomial &M : Terms) {
    Denominators = lcm(Denominators, M.Coefficient.get_den());
    Numerators = gcd(Numerators, M.Coefficient.get_num());
  }
  if (Numerators == 0)
    return 1;
  mpq_class Factor(Denominators, abs(Numerators));
  Factor.canonicalize();
  return Factor;
}

Linear Linear::renumbered(function_ref<unsigned(unsigned)> NewIndex) const {
  Linear Result(Constant);
  for (const Monomial &M : Terms)
    Result.add(variable(NewIndex(M.Variable), M.Coefficient));
  return Result;
}
