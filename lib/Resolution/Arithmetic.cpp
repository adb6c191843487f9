//===- Arithmetic.cpp - Evaluation as by is/2 -----------------------------===//

#include "Arithmetic.h"
#include "Errors.h"
#include "Functions.h"
#include "IR/Directory.h"
#include "Natives/Strings.h"
#include "World.h"
#include "clpc/Syntax/Printer.h"
#include <charconv>
#include <cmath>
#include <ctime>

using namespace clpc;
using namespace clpc::arithmetic;

static constexpr unsigned MaxDepth = 100'000;

static bool evaluateSmall(Cell E, int64_t &Result, unsigned Depth = 0) {
  E = E.resolved();
  if (E.isSmall()) {
    Result = E.smallValue();
    return true;
  }
  const Function *F = E.isCompound() ? functionOf(*E.shape()) : nullptr;
  int64_t A = 0, B = 0;
  return F && F->ApplySmall && Depth < 16 &&
         evaluateSmall(E.arg(0), A, Depth + 1) &&
         evaluateSmall(E.arg(1), B, Depth + 1) && F->ApplySmall(A, B, Result) &&
         Result >= -Cell::MaxSmall && Result <= Cell::MaxSmall;
}

static double floatValue(StringRef Text) {
  if (Text.ends_with("NaN"))
    throw Fault{"arithmetic on NaN is not supported"};
  double Value = Text.starts_with("-") ? -HUGE_VAL : HUGE_VAL;
  if (!Text.ends_with("Inf"))
    std::from_chars(Text.begin(), Text.end(), Value);
  return Value;
}

/// The functions whose value differs from one call to the next.
static std::optional<Number> chance(Cell E, Operands X, World &Outside) {
  if (!E.is("random", 1) && !E.is("random_float", 0) && !E.is("cputime", 0))
    return std::nullopt;
  ++Outside.Changes;
  Outside.IsUnpredictable = true;
  if (E.is("cputime", 0))
    return static_cast<double>(std::clock()) / CLOCKS_PER_SEC;
  if (E.isAtom())
    return std::uniform_real_distribution(0x1p-60, 1.0)(Outside.Random);
  mpz_class Drawn;
  for (mpz_class Range = 1; Range < positive(X[0]) << 32; Range <<= 16)
    Drawn = (Drawn << 16) + Outside.Random() % (1 << 16);
  return mpq_class(Drawn % integer(X[0]));
}

static bool isInfinite(const Number &N) {
  return !isExact(N) && std::isinf(real(N));
}

static Number applyTo(Cell E, Operands X, World *Outside) {
  const Shape &Name = *E.shape();
  bool IsFull = Outside && Outside->IsFull;
  const Function *F = functionOf(Name);
  auto *Apply = !F                         ? nullptr
                : IsFull && F->ApplyInFull ? F->ApplyInFull
                                           : F->Apply;
  if (!Apply) {
    if (std::optional<Number> Drawn =
            IsFull ? chance(E, X, *Outside) : std::nullopt)
      return *Drawn;
    throw Fault{"the function " + toString(Functor{Name.Name, Name.Arity}) +
                " is not supported"};
  }
  size_t Infinities = std::count_if(X, X + F->Arity, isInfinite);
  if (Infinities > (E.is("min", 2) || E.is("max", 2) || E.is("-", 1)))
    throw Fault{"arithmetic on infinity is not supported"};
  Number Result = Apply(X);
  if (isExact(Result) && bitsIn(exact(Result)) > MaxBits)
    throw Fault{"resource error: a number is too large"};
  if (!isExact(Result) && !std::isfinite(real(Result)) && F->Arity > 0 &&
      !Infinities)
    raiseError("evaluation_error",
               {isInfinite(Result) ? "float_overflow" : "undefined"});
  return Result;
}

static Number valueOf(Cell E, World *Outside, unsigned Depth = 0) {
  requireBound(E = E.resolved());
  if (E.isRational())
    return exactValue(E);
  if (E.isNumber())
    return floatValue(E.text());
  if (Depth > MaxDepth)
    throw Fault{"resource error: an expression is cyclic or too deep"};
  if (E.is("[|]", 2) || !E.isCallable()) {
    std::u32string Text = decode(textOf(E).value_or(""));
    bool IsCode = E.isCompound() && E.arg(0).resolved().isSmall();
    if (Text.size() != 1 || !(IsCode || (Outside && Outside->IsFull)))
      throw Fault{"evaluating this list or string is not supported"};
    return mpq_class(static_cast<unsigned>(Text[0]));
  }
  const Shape *Name = E.shape();
  // From the right, as SWI-Prolog does, so that the same error comes first.
  std::vector<Number> Values(Name->Arity);
  for (size_t I = Values.size(); I-- > 0;)
    Values[I] = valueOf(E.arg(I), Outside, Depth + 1);
  if (!functionOf(*Name) &&
      !holds(SystemFact::Evaluable, E.text(), Name->Arity)) {
    if (Name->Name.isReserved())
      raiseError("type_error", {"evaluable", E});
    raiseError("type_error", {"evaluable", Name});
  }
  return applyTo(E, Values.data(), Outside);
}

Cell clpc::evaluate(Cell Expression, ShapeTable &Shapes, World *Outside) {
  if (int64_t Small = 0; evaluateSmall(Expression, Small))
    return Cell::small(Small);
  Number Result = valueOf(Expression, Outside);
  if (isExact(Result) && bitsIn(exact(Result)) / 8 > Shapes.MaxAtomicBytes)
    throw Fault{"resource error: a number is too large"};
  return isExact(Result) ? Shapes.number(exact(Result))
                         : Shapes.real(real(Result));
}

int clpc::compareValues(Cell A, Cell B, World *Outside) {
  if (int64_t X = 0, Y = 0; evaluateSmall(A, X) && evaluateSmall(B, Y))
    return (X > Y) - (X < Y);
  Number Left = valueOf(A, Outside);
  return order(Left, valueOf(B, Outside));
}

mpq_class clpc::decimalValue(Cell Number) {
  if (!std::isfinite(floatValue(Number.text())))
    throw Fault{"type error: infinity is not a rational number"};
  auto [Mantissa, Exponent] = Number.text().split('e');
  auto [Whole, Decimals] = Mantissa.split('.');
  long Scale = std::strtol(Exponent.str().c_str(), nullptr, 10) -
               static_cast<long>(Decimals.size());
  mpz_class Factor;
  mpz_ui_pow_ui(Factor.get_mpz_t(), 10, std::abs(Scale));
  mpq_class Digits(mpz_class((Whole + Decimals).str(), 10));
  return Scale < 0 ? mpq_class(Digits / Factor) : mpq_class(Digits * Factor);
}
