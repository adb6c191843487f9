//===- Arithmetic.h - Arithmetic goals as linear constraints --------------===//

#ifndef CLPC_LIB_SIZES_ARITHMETIC_H
#define CLPC_LIB_SIZES_ARITHMETIC_H

#include "clpc/Sizes/SizeProgram.h"

namespace clpc {

/// The variables whose exactness makes \p Expression exact under `is/2`.
/// Nothing if it can be a float regardless.
std::optional<TermList> exactnessInputs(const Term *Expression);

/// The variables that must be integers for \p Expression to have a value.
TermList integerOperands(const Term *Expression);

/// Whether a solver binds \p Unknown once the rest of \p Equation is known.
bool isSolvableFor(const Term *Equation, const Term *Unknown);

/// Adds to a clause what the success of arithmetic goals implies. What cannot
/// be expressed is left out, which is always sound.
class ArithmeticTranslator {
public:
  /// Gives the value of a variable, or nothing if it may be inexact.
  using Lookup = function_ref<std::optional<Linear>(const Term *)>;

  ArithmeticTranslator(SizeClause &Into, Lookup ValueOf)
      : Into(Into), ValueOf(ValueOf) {}

  /// Notes the variables that the success of \p G proves to be integers.
  void noteIntegers(const Goal &G);
  void addGoal(const Step &S);
  /// Adds the inside of `{}/1`.
  void addRationalConstraints(const Term *Conjunction);

  /// \p Divides says whether `/` is exact division.
  std::optional<Linear> translate(const Term *Expression, bool Divides);

private:
  void addComparison(StringRef Name, const Term *Left, const Term *Right,
                     bool Divides);
  void addDomain(const Term *Variable, const Term *Domain);
  std::optional<Linear> apply(StringRef Name, const Linear &A, const Linear &B,
                              bool Divides);
  Linear addOperation(Operation::Kind Is, const Linear &A, const Linear &B);
  bool isIntegral(const Term *Expression) const;

  SizeClause &Into;
  Lookup ValueOf;
  VariableSet Integers;
};

} // namespace clpc

#endif // CLPC_LIB_SIZES_ARITHMETIC_H
