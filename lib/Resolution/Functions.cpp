//===- Functions.cpp - The functions of is/2 ------------------------------===//

#include "Functions.h"
#include "Errors.h"
#include "llvm/Support/MathExtras.h"
#include <cmath>

using namespace clpc;
using namespace clpc::arithmetic;

static bool isWhole(const Number &N) {
  return isExact(N) && exact(N).get_den() == 1;
}
static Number whole(const mpz_class &Value) { return mpq_class(Value); }

double arithmetic::real(const Number &N) {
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

static Raised::Part partOf(const Number &N) {
  return std::visit([](const auto &Value) { return Raised::Part(Value); }, N);
}

const mpz_class &arithmetic::integer(const Number &N) {
  if (!isWhole(N))
    raiseError("type_error", {"integer", partOf(N)});
  return exact(N).get_num();
}

const mpz_class &arithmetic::positive(const Number &N) {
  if (integer(N) < 1)
    raiseError("domain_error", {"not_less_than_one", partOf(N)});
  return integer(N);
}

static const mpq_class &rational(const Number &N) {
  if (!isExact(N))
    raiseError("type_error", {"rational", partOf(N)});
  return exact(N);
}

static void requireNonZero(const Number &N) {
  if (isExact(N) ? exact(N) == 0 : real(N) == 0)
    raiseError("evaluation_error", {"zero_divisor"});
}

int arithmetic::order(const Number &A, const Number &B) {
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
  const mpz_class &Left = integer(X[0]), &Right = integer(X[1]);
  if (Divides)
    requireNonZero(X[1]);
  mpz_class Result;
  Operation(Result.get_mpz_t(), Left.get_mpz_t(), Right.get_mpz_t());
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
  if (!(isExact(X[0]) && isExact(X[1])) && real(X[0]) == 0 && real(X[1]) == 0)
    raiseError("evaluation_error", {"undefined"});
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

size_t arithmetic::bitsIn(const mpq_class &Value) {
  return mpz_sizeinbase(Value.get_num_mpz_t(), 2) +
         mpz_sizeinbase(Value.get_den_mpz_t(), 2);
}

template <int Sign> static Number shift(Operands X) {
  const mpz_class &Value = integer(X[0]);
  mpz_class Left = Sign * integer(X[1]);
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

static Number powerInFull(Operands X) {
  if (order(X[1], whole(0)) == 0 || (isWhole(X[0]) && exact(X[0]) == 1))
    return whole(1);
  if (order(X[1], whole(0)) < 0)
    requireNonZero(X[0]);
  if (isWhole(X[0]) && exact(X[0]) == 0)
    return X[0];
  if (isExact(X[1]) && !isWhole(X[1]))
    throw Fault{"a fraction as an exponent is not supported"};
  if (!isExact(X[0]) || !isExact(X[1]))
    return std::pow(real(X[0]), real(X[1]));
  if (exact(X[1]) > 0)
    return power(X);
  if (isWhole(X[0]) && exact(X[0]) != -1)
    return std::pow(real(X[0]), real(X[1]));
  Number Inverse[] = {mpq_class(1 / exact(X[0])), mpq_class(-exact(X[1]))};
  return power(Inverse);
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

template <int Sign> static Number extremeInFull(Operands X) {
  if (real(X[0]) != 0 || real(X[1]) != 0 || (isExact(X[0]) && isExact(X[1])))
    return extreme<Sign>(X);
  bool First = std::signbit(real(X[0])) == std::signbit(real(X[1]))
                   ? !isExact(X[0])
                   : std::signbit(real(X[0])) == (Sign < 0);
  return X[!First];
}

static Number integerPart(Operands X) {
  return isExact(X[0]) ? truncated(X) : std::trunc(real(X[0]));
}

static Number fractionalPart(Operands X) {
  Number Both[] = {X[0], integerPart(X)};
  return isExact(X[0])
             ? mixed<std::minus<>>(Both)
             : std::copysign(real(mixed<std::minus<>>(Both)), real(X[0]));
}

static Number ceiling(Operands X) { return whole(-floorOf(-fraction(X[0]))); }
static Number angle(Operands X) { return std::atan2(real(X[0]), real(X[1])); }

static constexpr Function inFull(StringRef Name, unsigned Arity,
                                 Number (*Apply)(Operands)) {
  return {Name, Arity, nullptr, nullptr, Apply};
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
  {"/", 2, divide}, {"**", 2, power, nullptr, powerInFull}, {"^", 2, power, nullptr, powerInFull},
  {"min", 2, extreme<-1>, nullptr, extremeInFull<-1>},
  {"max", 2, extreme<1>, nullptr, extremeInFull<1>}, {"-", 1, negate},
  {"rdiv", 2, [](Operands X) -> Number {
     const mpq_class &Left = rational(X[0]), &Right = rational(X[1]);
     requireNonZero(X[1]);
     return mpq_class(Left / Right); }},
  {"<<", 2, shift<1>}, {">>", 2, shift<-1>},
  {"\\", 1, [](Operands X) { return whole(~integer(X[0])); }},
  {"+", 1, [](Operands X) { return X[0]; }},
  {"abs", 1, [](Operands X) { return std::signbit(real(X[0])) ? negate(X) : X[0]; }},
  {"sign", 1, [](Operands X) -> Number {
     int Sign = sgn(fraction(X[0]));
     return isExact(X[0]) ? whole(Sign) : Number(static_cast<double>(Sign)); }},
  {"truncate", 1, truncated}, {"integer", 1, rounded}, {"round", 1, rounded},
  {"floor", 1, [](Operands X) { return whole(floorOf(fraction(X[0]))); }},
  {"ceiling", 1, ceiling},
  {"float", 1, [](Operands X) -> Number { return real(X[0]); }},
  {"sqrt", 1, floating<std::sqrt>}, {"sin", 1, floating<std::sin>},
  {"cos", 1, floating<std::cos>}, {"tan", 1, floating<std::tan>},
  {"atan", 1, floating<std::atan>}, {"exp", 1, floating<std::exp>},
  {"log", 1, floating<std::log>},
  {"pi", 0, [](Operands) -> Number { return llvm::numbers::pi; }},
  {"e", 0, [](Operands) -> Number { return llvm::numbers::e; }},
  {"inf", 0, [](Operands) -> Number { return HUGE_VAL; }},
  inFull("ceil", 1, ceiling), inFull("atan2", 2, angle), inFull("atan", 2, angle),
  inFull("asin", 1, floating<std::asin>), inFull("acos", 1, floating<std::acos>),
  inFull("sinh", 1, floating<std::sinh>), inFull("cosh", 1, floating<std::cosh>),
  inFull("tanh", 1, floating<std::tanh>), inFull("asinh", 1, floating<std::asinh>),
  inFull("acosh", 1, floating<std::acosh>), inFull("log10", 1, floating<std::log10>),
  inFull("erf", 1, floating<std::erf>), inFull("erfc", 1, floating<std::erfc>),
  inFull("lcm", 2, integral<mpz_lcm, false>),
  inFull("float_integer_part", 1, integerPart), inFull("float_fractional_part", 1, fractionalPart),
  inFull("msb", 1, [](Operands X) { return whole(mpz_sizeinbase(positive(X[0]).get_mpz_t(), 2) - 1); }),
  inFull("numerator", 1, [](Operands X) { return whole(rational(X[0]).get_num()); }),
  inFull("denominator", 1, [](Operands X) { return whole(rational(X[0]).get_den()); }),
  inFull("rational", 1, [](Operands X) -> Number { return fraction(X[0]); }),
  inFull("epsilon", 0, [](Operands) -> Number { return std::numeric_limits<double>::epsilon(); }),
};
// clang-format on

const Function *arithmetic::functionOf(const Shape &S) {
  if (S.Function < 0)
    S.Function = llvm::find_if(
                     Functions,
                     [&](const Function &F) { return S.is(F.Name, F.Arity); }) -
                 Functions;
  return S.Function < std::ssize(Functions) ? &Functions[S.Function] : nullptr;
}
