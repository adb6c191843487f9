//===- OperatorStack.h - Operator precedence without recursion ------------===//

#ifndef CLPC_LIB_SYNTAX_OPERATORSTACK_H
#define CLPC_LIB_SYNTAX_OPERATORSTACK_H

#include "clpc/IR/Term.h"
#include "clpc/Support/Diagnostics.h"
#include "clpc/Syntax/Operators.h"

namespace clpc {

/// A term as read. Depth counts the nesting that a traversal recurses on.
struct Parsed {
  const Term *Value = nullptr;
  unsigned Depth = 0;

  explicit operator bool() const { return Value; }
};

/// Builds one term from its operands and operators, given from left to right.
/// As in SWI-Prolog, an operator that turns out to lack an operand is an atom.
class OperatorStack {
public:
  OperatorStack(TermArena &Arena, const OperatorTable &Table,
                Diagnostics &Diags)
      : Arena(Arena), Table(Table), Diags(Diags) {}

  /// Whether the last thing given completes an operand.
  bool hasOperand() const { return HasOperand; }
  bool empty() const { return Operands.empty() && Operators.empty(); }

  enum class Offer : uint8_t { Taken, NotAnOperator, Failed };
  /// Takes \p Name as an operator if it can be one at this point.
  Offer offerOperator(Symbol Name, SMLoc Loc, bool MayBePrefix);
  void pushOperand(Parsed Operand);

  /// The whole term, which ends before \p End. Null after an error.
  Parsed finish(SMLoc End);

private:
  struct Pending {
    Symbol Name;
    SMLoc Loc;
    Fixity Kind;
    Operator Op;
  };
  struct Operand {
    Parsed Read;
    unsigned Priority;
  };

  void demoteDanglingOperator(unsigned Priority);
  bool reduceUpTo(unsigned Priority);

  TermArena &Arena;
  const OperatorTable &Table;
  Diagnostics &Diags;
  SmallVector<Operand, 4> Operands;
  SmallVector<Pending, 4> Operators;
  bool HasOperand = false;
};

} // namespace clpc

#endif // CLPC_LIB_SYNTAX_OPERATORSTACK_H
