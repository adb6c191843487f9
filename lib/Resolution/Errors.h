//===- Errors.h - Exceptions that a program can catch ---------------------===//

#ifndef CLPC_LIB_RESOLUTION_ERRORS_H
#define CLPC_LIB_RESOLUTION_ERRORS_H

#include "World.h"
#include <variant>

namespace clpc {

/// An error is described and not built, as arithmetic has no heap at hand.
struct Raised {
  /// An atom, a term, a predicate indicator or a number.
  using Part = std::variant<StringRef, Cell, const Shape *, mpq_class, double>;

  /// With no name, the one part is the whole first argument of error/2.
  StringRef Name;
  std::vector<Part> Parts;
  /// Given instead by throw/1.
  Cell Ball{};

  Cell build(Heap &Terms, const Shape *Culprit) const;
};

/// Thrown by halt/1.
struct Halted {
  int64_t Status;
};

/// The term `Name/Arity`.
Cell indicatorOf(Heap &Terms, const Shape *Name);
/// \p Culprit as an error names it: with its module, unless that is `user`.
Cell inModule(Heap &Terms, const World &Outside, ModuleId In, Cell Culprit);

[[noreturn]] void raiseError(StringRef Name,
                             std::vector<Raised::Part> Parts = {});
/// Raises an instantiation or type error unless \p Holds.
void require(bool Holds, Cell Culprit, StringRef Type);
void requireBound(Cell C);
SmallVector<Cell> requireList(Cell List);
int64_t requireInteger(Cell C);
int64_t requireNatural(Cell C);

} // namespace clpc

#endif // CLPC_LIB_RESOLUTION_ERRORS_H
