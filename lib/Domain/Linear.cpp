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

void Linear::addTerm(unsigned Variable, const mpq_class &Coefficient) {
  if (Coefficient == 0)
    return;
  auto It = llvm::partition_point(
      Terms, [&](const Monomial &Own) { return Own.Variable < Variable; });
  if (It == Terms.end() || It->Variable != Variable)
    Terms.emplace(It, Variable, Coefficient);
  else if ((It->Coefficient += Coefficient) == 0)
    Terms.erase(It);
}

Linear &Linear::add(const Linear &Other, const mpq_class &Factor) {
  assert(&Other != this && "the terms change while they are read");
  if (Factor == 0)
    return *this;
  // Growing copies the coefficients, since moving one may throw.
  if (size_t Most = Terms.size() + Other.Terms.size(); Most > Terms.capacity())
    Terms.reserve(2 * Most);
  bool IsOne = Factor == 1;
  if (Other.Constant != 0)
    Constant += Other.Constant * Factor;
  for (const Monomial &M : Other.Terms)
    IsOne ? addTerm(M.Variable, M.Coefficient)
          : addTerm(M.Variable, M.Coefficient * Factor);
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
  if (Constant.get_den() == 1 &&
      llvm::all_of(Terms,
                   [](auto &M) { return M.Coefficient.get_den() == 1; }) &&
      llvm::any_of(Terms, [](auto &M) {
        return M.Coefficient == 1 || M.Coefficient == -1;
      }))
    return 1;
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
    Result.addTerm(NewIndex(M.Variable), M.Coefficient);
  return Result;
}
