//===- Arithmetic.cpp - Evaluation as by is/2 -----------------------------===//

#include "Arithmetic.h"
#include "IR/Directory.h"
#include "clpc/Syntax/Printer.h"
#include "llvm/Support/MathExtras.h"
#include <charconv>
#include <cmath>
#include <variant>

using namespace clpc;

namespace {
using Number = std::variant<mpq_class, double>;
using Operands = const Number *;

struct Function {
  StringRef Name;
  unsigned Arity;
  Number (*Apply)(Operands);
  /// A shortcut for small integers, false where it does not apply.
  bool (*ApplySmall)(int64_t, int64_t, int64_t &) = nullptr;
};
} // namespace

static constexpr unsigned MaxDepth = 100'000;
static constexpr size_t MaxBits = 1 << 26;

static bool isExact(const Number &N) { return N.index() == 0; }
static const mpq_class &exact(const Number &N) { return std::get<0>(N); }
static bool isWhole(const Number &N) {
  return isExact(N) && exact(N).get_den() == 1;
}
static Number whole(const mpz_class &Value) { return mpq_class(Value); }

static double real(const Number &N) {
  if (!isExact(N))
    return std::get<1>(N);
  // GMP truncates, so only numbers that a double holds go through it.
  const mpq_class &Q = exact(N);
  if (mpz_sizeinbase(Q.get_num_mpz_t(), 2) <= 53 &&
      mpz_sizeinbase(Q.get_den_mpz_t(), 2) <= 53)
    return Q.get_num().get_d() / Q.get_den().get_d();
  mpz_class Scaled = (Q.get_num() << 1200) / Q.get_den();
  std::string Hex = (Q < 0 ? "-0x" : "0x") + mpz_class(abs(Scaled)).get_str(16);
  return std::strtod((Hex + "p-1200").c_str(), nullptr);
}

static const mpz_class &integer(const Number &N) {
  if (!isWhole(N))
    throw Fault{"type error: an operand is not an integer"};
  return exact(N).get_num();
}

static void requireNonZero(const Number &N) {
  if (isExact(N) ? exact(N) == 0 : real(N) == 0)
    throw Fault{"evaluation error: division by zero"};
}

static int order(const Number &A, const Number &B) {
  if (isExact(A) && isExact(B))
    return cmp(exact(A), exact(B));
  return (real(A) > real(B)) - (real(A) < real(B));
}

template <typename Operation> static Number mixed(Operands X) {
  if (isExact(X[0]) && isExact(X[1]))
    return mpq_class(Operation()(exact(X[0]), exact(X[1])));
  return Operation()(real(X[0]), real(X[1]));
}

template <void (*Operation)(mpz_ptr, mpz_srcptr, mpz_srcptr), bool Divides>
static Number integral(Operands X) {
  if (Divides)
    requireNonZero(X[1]);
  mpz_class Result;
  Operation(Result.get_mpz_t(), integer(X[0]).get_mpz_t(),
            integer(X[1]).get_mpz_t());
  return whole(Result);
}

template <double (*Operation)(double)> static Number floating(Operands X) {
  return Operation(real(X[0]));
}

static mpq_class fraction(const Number &N) {
  return isExact(N) ? exact(N) : mpq_class(real(N));
}

static mpz_class floorOf(const mpq_class &Q) {
  mpz_class Result;
  mpz_fdiv_q(Result.get_mpz_t(), Q.get_num_mpz_t(), Q.get_den_mpz_t());
  return Result;
}

static Number truncated(Operands X) {
  return whole(sgn(fraction(X[0])) * floorOf(abs(fraction(X[0]))));
}

static Number rounded(Operands X) {
  return whole(sgn(fraction(X[0])) *
               floorOf(abs(fraction(X[0])) + mpq_class(1, 2)));
}

static Number divide(Operands X) {
  requireNonZero(X[1]);
  Number Result = mixed<std::divides<>>(X);
  if (isWhole(X[0]) && isWhole(X[1]) && !isWhole(Result))
    return real(X[0]) / real(X[1]);
  return Result;
}

static unsigned long affordable(const mpz_class &Count, size_t BitsEach) {
  if (abs(Count) * BitsEach > MaxBits)
    throw Fault{"resource error: a number is too large"};
  return Count.get_ui();
}

static size_t bitsIn(const mpq_class &Value) {
  return mpz_sizeinbase(Value.get_num_mpz_t(), 2) +
         mpz_sizeinbase(Value.get_den_mpz_t(), 2);
}

static Number shift(const mpz_class &Value, const mpz_class &Left) {
  unsigned long Count = affordable(Left, 1);
  return Left < 0 ? whole(Value >> Count) : whole(Value << Count);
}

static Number power(Operands X) {
  bool Undefined =
      isExact(X[0]) && isExact(X[1]) && (!isWhole(X[1]) || exact(X[1]) < 0);
  // SWI-Prolog's results here depend on its flags and its version.
  if (Undefined || order(X[0], whole(1)) == 0 ||
      ((order(X[0], whole(0)) <= 0 || order(X[1], whole(0)) == 0) &&
       !(isExact(X[0]) && isExact(X[1])))) {
    if (isWhole(X[0]) && isWhole(X[1]) && exact(X[0]) == 1)
      return X[0];
    throw Fault{"a power with these operands is not supported"};
  }
  if (!isExact(X[0]) || !isExact(X[1]))
    return std::pow(real(X[0]), real(X[1]));
  const mpq_class &Base = exact(X[0]);
  unsigned long Exponent = affordable(integer(X[1]), bitsIn(Base));
  mpq_class Result;
  mpz_pow_ui(Result.get_num_mpz_t(), Base.get_num_mpz_t(), Exponent);
  mpz_pow_ui(Result.get_den_mpz_t(), Base.get_den_mpz_t(), Exponent);
  return Result;
}

static Number negate(Operands X) {
  return isExact(X[0]) ? Number(mpq_class(-exact(X[0]))) : -real(X[0]);
}

template <int Sign> static Number extreme(Operands X) {
  int Order = order(X[0], X[1]);
  if (Order == 0 && real(X[0]) == 0 && !(isExact(X[0]) && isExact(X[1])))
    throw Fault{"the least or greatest of two zeros is not supported"};
  // Of equal values, the result is the first in the standard order.
  if (Order == 0)
    Order = isExact(X[0]) == isExact(X[1]) ? 0 : isExact(X[0]) ? -Sign : Sign;
  return Order * Sign >= 0 ? X[0] : X[1];
}

// clang-format off
static constexpr Function Functions[] = {
  {"+", 2, mixed<std::plus<>>,
   [](int64_t A, int64_t B, int64_t &R) { return !llvm::AddOverflow(A, B, R); }},
  {"-", 2, mixed<std::minus<>>,
   [](int64_t A, int64_t B, int64_t &R) { return !llvm::SubOverflow(A, B, R); }},
  {"*", 2, mixed<std::multiplies<>>,
   [](int64_t A, int64_t B, int64_t &R) { return !llvm::MulOverflow(A, B, R); }},
  {"//", 2, integral<mpz_tdiv_q, true>,
   [](int64_t A, int64_t B, int64_t &R) { return B > 0 && (R = A / B, true); }},
  {"mod", 2, integral<mpz_fdiv_r, true>,
   [](int64_t A, int64_t B, int64_t &R) { return A >= 0 && B > 0 && (R = A % B, true); }},
  {"rem", 2, integral<mpz_tdiv_r, true>}, {"div", 2, integral<mpz_fdiv_q, true>},
  {"gcd", 2, integral<mpz_gcd, false>}, {"/\\", 2, integral<mpz_and, false>},
  {"\\/", 2, integral<mpz_ior, false>}, {"xor", 2, integral<mpz_xor, false>},
  {"/", 2, divide}, {"**", 2, power}, {"^", 2, power},
  {"min", 2, extreme<-1>}, {"max", 2, extreme<1>}, {"-", 1, negate},
  {"rdiv", 2, [](Operands X) -> Number {
     requireNonZero(X[1]);
     return mpq_class(mpq_class(integer(X[0])) / integer(X[1])); }},
  {"<<", 2, [](Operands X) { return shift(integer(X[0]), integer(X[1])); }},
  {">>", 2, [](Operands X) { return shift(integer(X[0]), -integer(X[1])); }},
  {"\\", 1, [](Operands X) { return whole(~integer(X[0])); }},
  {"+", 1, [](Operands X) { return X[0]; }},
  {"abs", 1, [](Operands X) { return std::signbit(real(X[0])) ? negate(X) : X[0]; }},
  {"sign", 1, [](Operands X) -> Number {
     int Sign = sgn(fraction(X[0]));
     return isExact(X[0]) ? whole(Sign) : Number(static_cast<double>(Sign)); }},
  {"truncate", 1, truncated}, {"integer", 1, rounded}, {"round", 1, rounded},
  {"floor", 1, [](Operands X) { return whole(floorOf(fraction(X[0]))); }},
  {"ceiling", 1, [](Operands X) { return whole(-floorOf(-fraction(X[0]))); }},
  {"float", 1, [](Operands X) -> Number { return real(X[0]); }},
  {"sqrt", 1, floating<std::sqrt>}, {"sin", 1, floating<std::sin>},
  {"cos", 1, floating<std::cos>}, {"tan", 1, floating<std::tan>},
  {"atan", 1, floating<std::atan>}, {"exp", 1, floating<std::exp>},
  {"log", 1, floating<std::log>},
  {"pi", 0, [](Operands) -> Number { return llvm::numbers::pi; }},
  {"e", 0, [](Operands) -> Number { return llvm::numbers::e; }},
  {"inf", 0, [](Operands) -> Number { return HUGE_VAL; }},
};
// clang-format on

static const Function *functionOf(const Shape &S) {
  if (S.Function < 0)
    S.Function = llvm::find_if(
                     Functions,
                     [&](const Function &F) { return S.is(F.Name, F.Arity); }) -
                 Functions;
  return S.Function < std::ssize(Functions) ? &Functions[S.Function] : nullptr;
}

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

static Number valueOf(Cell E, unsigned Depth = 0) {
  E = E.resolved();
  if (E.isVariable())
    throw Fault{"instantiation error: arithmetic on an unbound variable"};
  if (E.isRational())
    return exactValue(E);
  if (E.isNumber())
    return floatValue(E.text());
  if (Depth > MaxDepth)
    throw Fault{"resource error: an expression is cyclic or too deep"};
  if (E.is("[|]", 2) && E.arg(0).resolved().isSmall() &&
      E.arg(0).resolved().smallValue() >= 0 &&
      E.arg(0).resolved().smallValue() <= 0x10FFFF &&
      E.arg(1).resolved().isAtom() &&
      E.arg(1).resolved().shape()->Name.isReserved())
    return valueOf(E.arg(0));
  const Function *F = functionOf(*E.shape());
  if (!F && E.isCallable() &&
      holds(SystemFact::Evaluable, E.text(), E.shape()->Arity))
    throw Fault{"the function " +
                toString(Functor{E.shape()->Name, E.shape()->Arity}) +
                " is not supported"};
  if (!F)
    throw Fault{
        "type error: " + toString(Functor{E.shape()->Name, E.shape()->Arity}) +
        " is not a known arithmetic function"};
  std::vector<Number> Values;
  for (Cell Argument : E.args()) {
    Values.push_back(valueOf(Argument, Depth + 1));
    if (!isExact(Values.back()) && std::isinf(real(Values.back())) &&
        F->Name != "min" && F->Name != "max" && F->Apply != negate)
      throw Fault{"arithmetic on infinity is not supported"};
  }
  Number Result = F->Apply(Values.data());
  if (F->Arity == 2 && llvm::all_of(Values, [](const Number &N) {
        return !isExact(N) && std::isinf(real(N));
      }))
    throw Fault{"arithmetic on two infinities is not supported"};
  if (isExact(Result))
    affordable(bitsIn(exact(Result)), 1);
  if (!isExact(Result) && !std::isfinite(real(Result)) && F->Arity > 0 &&
      llvm::all_of(Values, [](const Number &N) {
        return isExact(N) || std::isfinite(real(N));
      }))
    throw Fault{"evaluation error: the result is undefined or overflows"};
  return Result;
}

Cell clpc::evaluate(Cell Expression, ShapeTable &Shapes) {
  if (int64_t Small = 0; evaluateSmall(Expression, Small))
    return Cell::small(Small);
  Number Result = valueOf(Expression);
  if (isExact(Result) && bitsIn(exact(Result)) / 8 > Shapes.MaxAtomicBytes)
    throw Fault{"resource error: a number is too large"};
  return isExact(Result)
             ? Shapes.number(exact(Result))
             : Shapes.constant(Shapes.Arena.floatingPoint(real(Result)));
}

int clpc::compareValues(Cell A, Cell B) {
  if (int64_t X = 0, Y = 0; evaluateSmall(A, X) && evaluateSmall(B, Y))
    return (X > Y) - (X < Y);
  Number Left = valueOf(A);
  return order(Left, valueOf(B));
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
