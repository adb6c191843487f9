//===- Operators.h - The operator table -----------------------------------===//

#ifndef CLPC_SYNTAX_OPERATORS_H
#define CLPC_SYNTAX_OPERATORS_H

#include "clpc/Support/LLVM.h"
#include "llvm/ADT/StringMap.h"
#include <array>

namespace clpc {

enum class Fixity : uint8_t { Prefix, Infix, Postfix };

struct Operator {
  /// Zero if there is no such operator.
  unsigned Priority = 0;
  /// The highest priorities that the operands may have.
  unsigned Left = 0, Right = 0;

  explicit operator bool() const { return Priority != 0; }
};

class OperatorTable {
public:
  static constexpr unsigned MaxPriority = 1200;

  /// Starts with the operators of SWI-Prolog 9.
  OperatorTable();

  /// As `op/3`. An unknown \p Type, such as `xyz`, changes nothing.
  void define(unsigned Priority, StringRef Type, StringRef Name);
  Operator find(StringRef Name, Fixity Kind) const;
  bool isOperator(StringRef Name) const;

private:
  llvm::StringMap<std::array<Operator, 3>> Table;
};

/// Operators that share a priority and a type.
struct OperatorGroup {
  unsigned Priority;
  StringRef Type;
  /// Separated by spaces.
  StringRef Names;
};

/// The operators that `library(Name)` exports.
SmallVector<OperatorGroup> libraryOperators(StringRef Name);

} // namespace clpc

#endif // CLPC_SYNTAX_OPERATORS_H
