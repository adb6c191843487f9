//===- Arithmetic.cpp - Arithmetic goals as linear constraints ------------===//

#include "Arithmetic.h"
#include "llvm/ADT/StringSwitch.h"

using namespace clpc;
using Role = Builtin::Role;

static bool isOneOf(const Term *T, unsigned Arity,
                    std::initializer_list<StringRef> Names) {
  return T->isCompound() && T->arity() == Arity &&
         llvm::is_contained(Names, T->text());
}

/// Functions that give an integer for integers, and a fraction for fractions.
static bool isRingOperation(const Term *T) {
  return isOneOf(T, 2, {"+", "-", "*", "min", "max"}) ||
         isOneOf(T, 1, {"+", "-", "abs", "#"});
}

static bool takesIntegers(const Term *T) {
  return isOneOf(T, 2, {"//", "mod", "rem", "div", ">>", "<<", "gcd", "/\\"});
}

std::optional<TermList> clpc::exactnessInputs(const Term *Expression) {
  TermList Inputs;
  bool Exact = true;
  walk(Expression, [&](const Term *T) {
    if (T->isVariable())
      Inputs.push_back(T);
    else
      Exact &= T->isRational() || isRingOperation(T) || takesIntegers(T);
    return isRingOperation(T);
  });
  return Exact ? std::optional(Inputs) : std::nullopt;
}

TermList clpc::integerOperands(const Term *Expression) {
  TermList Result;
  walk(Expression, [&](const Term *T) {
    if (takesIntegers(T))
      llvm::copy_if(T->args(), std::back_inserter(Result),
                    [](const Term *Operand) { return Operand->isVariable(); });
    return true;
  });
  return Result;
}

bool clpc::isSolvableFor(const Term *Equation, const Term *Unknown) {
  unsigned Occurrences = 0;
  walk(Equation, [&](const Term *T) {
    Occurrences += T == Unknown;
    return true;
  });
  // Follow sums down from the equation: only there is the coefficient 1 or -1.
  bool InSum = false;
  walk(Equation, [&](const Term *T) {
    InSum |= T == Unknown;
    return T == Equation || isOneOf(T, 2, {"+", "-"});
  });
  return Occurrences == 1 && InSum;
}

Linear ArithmeticTranslator::addOperation(Operation::Kind Is, const Linear &A,
                                          const Linear &B) {
  Linear Result = Into.addVariable("T", /*Signed=*/true);
  Into.Operations.push_back({Is, Result, A, B});
  return Result;
}

std::optional<Linear> ArithmeticTranslator::apply(StringRef Name,
                                                  const Linear &A,
                                                  const Linear &B,
                                                  bool Divides) {
  if (Name == "+")
    return A + B;
  if (Name == "-")
    return A - B;
  if (Name == "*" && (A.isConstant() || B.isConstant()))
    return A.isConstant() ? B * A.constant() : A * B.constant();
  if (Name == "/" && Divides && B.isConstant() && B.constant() != 0)
    return A * (1 / B.constant());
  if (Name == ">>" && B == Linear(1))
    return addOperation(Operation::Quotient, A, Linear(2));
  auto Is = llvm::StringSwitch<std::optional<Operation::Kind>>(Name)
                .Case("*", Operation::Product)
                .Cases("//", "div", Operation::Quotient)
                .Cases("mod", "rem", Operation::Modulo)
                .Case("min", Operation::Minimum)
                .Case("max", Operation::Maximum)
                .Default(std::nullopt);
  return Is ? std::optional(addOperation(*Is, A, B)) : std::nullopt;
}

std::optional<Linear> ArithmeticTranslator::translate(const Term *Expression,
                                                      bool Divides) {
  if (Expression->isVariable())
    return ValueOf(Expression);
  if (Expression->isRational())
    return Linear(Expression->value());
  if (Expression->arity() != 1 && Expression->arity() != 2)
    return std::nullopt;
  std::optional<Linear> A = translate(Expression->arg(0), Divides);
  if (!A)
    return std::nullopt;
  if (isOneOf(Expression, 1, {"+", "-"}))
    return apply(Expression->text(), Linear(), *A, Divides);
  if (Expression->is("#", 1))
    return A;
  if (Expression->is("abs", 1))
    return addOperation(Operation::Maximum, *A, *A * -1);
  if (Expression->arity() == 1)
    return std::nullopt;
  std::optional<Linear> B = translate(Expression->arg(1), Divides);
  return B ? apply(Expression->text(), *A, *B, Divides) : std::nullopt;
}

bool ArithmeticTranslator::isIntegral(const Term *Expression) const {
  bool Integral = true;
  walk(Expression, [&](const Term *T) {
    Integral &= T->isInteger() || Integers.contains(T) || isRingOperation(T) ||
                takesIntegers(T);
    return isRingOperation(T);
  });
  return Integral;
}

void ArithmeticTranslator::addComparison(StringRef Name, const Term *Left,
                                         const Term *Right, bool Divides) {
  Name.consume_front("#");
  bool IsEquation = Name == "=" || Name == "=:=" || Name == "is";
  if (Name == "<" || Name == "=<")
    std::swap(Left, Right);
  else if (!IsEquation && Name != ">" && Name != ">=")
    return;
  std::optional<Linear> A = translate(Left, Divides);
  std::optional<Linear> B = translate(Right, Divides);
  if (!A || !B)
    return;
  // Between fractions, a strict inequality is weakened to its closure.
  bool Gap = Name.size() == 1 && isIntegral(Left) && isIntegral(Right);
  Into.Guards.push_back(IsEquation ? Constraint::equal(*A, *B)
                                   : Constraint::atLeast(*A, *B + int{Gap}));
}

void ArithmeticTranslator::addRationalConstraints(const Term *Conjunction) {
  for (const Term *Part : conjunctsOf(Conjunction))
    if (Part->arity() == 2)
      addComparison(Part->text(), Part->arg(0), Part->arg(1), /*Divides=*/true);
}

void ArithmeticTranslator::addDomain(const Term *Variable, const Term *Domain) {
  if (!Domain->is("..", 2))
    return;
  addComparison(">=", Variable, Domain->arg(0), /*Divides=*/false);
  addComparison("=<", Variable, Domain->arg(1), /*Divides=*/false);
}

void ArithmeticTranslator::noteIntegers(const Goal &G) {
  for (auto [Argument, Spec] : llvm::zip(G.Call->args(), G.Info->Arguments))
    if (Spec == 'i' || (G.does(Role::FdRelation)))
      collectVariables(Argument, Integers);
  if (!G.does(Role::Is) && !G.does(Role::Compare))
    return;
  for (const Term *Operand : integerOperands(G.Call))
    Integers.insert(Operand);
  if (G.does(Role::Is) && isIntegral(G.Call->arg(1)))
    collectVariables(G.Call->arg(0), Integers);
}

static StringRef opposite(StringRef Comparison) {
  return llvm::StringSwitch<StringRef>(Comparison)
      .Case("<", ">=")
      .Case(">=", "<")
      .Case(">", "=<")
      .Case("=<", ">")
      .Case("=\\=", "=:=")
      .Default("=\\=");
}

void ArithmeticTranslator::addGoal(const Step &S) {
  const Term *Call = S->Call;
  auto Value = [&](unsigned I) { return translate(Call->arg(I), false); };
  switch (S->Info->Does) {
  case Role::Is:
  case Role::Compare:
  case Role::FdRelation:
    if (Call->is("in", 2))
      return addDomain(Call->arg(0), Call->arg(1));
    return addComparison(S.Negated ? opposite(Call->text()) : Call->text(),
                         Call->arg(0), Call->arg(1), /*Divides=*/false);
  case Role::QRelation:
    return addRationalConstraints(Call->arg(0));
  case Role::Between:
    addComparison(">=", Call->arg(2), Call->arg(0), /*Divides=*/false);
    return addComparison("=<", Call->arg(2), Call->arg(1), /*Divides=*/false);
  case Role::Succ:
    if (auto A = Value(0), B = Value(1); A && B)
      Into.Guards.insert(Into.Guards.end(),
                         {Constraint::equal(*A + 1, *B), {*A}});
    return;
  case Role::Plus:
    if (auto A = Value(0), B = Value(1), C = Value(2); A && B && C)
      Into.Guards.push_back(Constraint::equal(*A + *B, *C));
    return;
  default:
    return;
  }
}
