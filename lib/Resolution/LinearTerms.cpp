//===- LinearTerms.cpp - Linear expressions as Prolog terms ---------------===//

#include "clpc/Resolution/LinearTerms.h"

using namespace clpc;

const Term *clpc::linearToTerm(TermArena &Arena, const Linear &L,
                               ArrayRef<const Term *> Variables) {
  const Term *Sum = nullptr;
  auto Append = [&](const mpq_class &Coefficient, const Term *Variable) {
    mpq_class Shown = Sum ? mpq_class(abs(Coefficient)) : Coefficient;
    const Term *Part = !Variable    ? Arena.number(Shown)
                       : Shown == 1 ? Variable
                       : Shown == -1
                           ? Arena.apply("-", Variable)
                           : Arena.apply("*", {Arena.number(Shown), Variable});
    Sum = Sum ? Arena.apply(Coefficient < 0 ? "-" : "+", {Sum, Part}) : Part;
  };
  for (int Sign : {1, -1}) {
    for (const Linear::Monomial &M : L.terms())
      if (sgn(M.Coefficient) == Sign)
        Append(M.Coefficient, Variables[M.Variable]);
    if (sgn(L.constant()) == Sign)
      Append(L.constant(), nullptr);
  }
  return Sum ? Sum : Arena.number(0);
}

const Term *clpc::constraintToTerm(TermArena &Arena, const Constraint &C,
                                   ArrayRef<const Term *> Variables) {
  Linear Whole = C.Expression * C.Expression.integralFactor();
  Linear Left(std::max(Whole.constant(), mpq_class(0)));
  for (const Linear::Monomial &M : Whole.terms())
    if (M.Coefficient > 0)
      Left.add(Linear::variable(M.Variable, M.Coefficient));
  Linear Right = Left - Whole;
  // An equation has its simpler side first, and of two variables the later.
  auto Complexity = [](const Linear &Side) {
    return std::tuple(Side.isConstant(), Side.terms().size(),
                      Side.constant() != 0,
                      Side.isConstant() ? 0 : ~Side.terms().back().Variable);
  };
  if (C.Is == Constraint::Zero && Complexity(Right) < Complexity(Left))
    std::swap(Left, Right);
  StringRef Name = C.Is == Constraint::Zero          ? "="
                   : C.Is == Constraint::NonNegative ? ">="
                                                     : ">";
  return Arena.apply(Name, {linearToTerm(Arena, Left, Variables),
                            linearToTerm(Arena, Right, Variables)});
}
