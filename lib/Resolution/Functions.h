//===- Functions.h - The functions of is/2 ----------------------*- C++ -*-===//

#ifndef CLPC_LIB_RESOLUTION_FUNCTIONS_H
#define CLPC_LIB_RESOLUTION_FUNCTIONS_H

#include "clpc/Resolution/Cell.h"
#include <variant>

namespace clpc::arithmetic {

using Number = std::variant<mpq_class, double>;
using Operands = const Number *;

struct Function {
  StringRef Name;
  unsigned Arity;
  /// It refuses operands whose result depends on SWI-Prolog's flags or version.
  /// Null if an analysis must not evaluate the function at all.
  Number (*Apply)(Operands);
  /// A shortcut for small integers, false where it does not apply.
  bool (*ApplySmall)(int64_t, int64_t, int64_t &) = nullptr;
  /// Takes the place of Apply when a program is run for a person.
  Number (*ApplyInFull)(Operands) = nullptr;
};

/// Null if there is none.
const Function *functionOf(const Shape &S);

inline bool isExact(const Number &N) { return N.index() == 0; }
inline const mpq_class &exact(const Number &N) { return std::get<0>(N); }
double real(const Number &N);
/// Raises a type error if \p N is none.
const mpz_class &integer(const Number &N);
/// Also a domain error, if \p N is below 1.
const mpz_class &positive(const Number &N);
/// Negative, zero or positive.
int order(const Number &A, const Number &B);
size_t bitsIn(const mpq_class &Value);
constexpr size_t MaxBits = 1 << 26;

} // namespace clpc::arithmetic

#endif // CLPC_LIB_RESOLUTION_FUNCTIONS_H
