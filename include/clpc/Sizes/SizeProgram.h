//===- SizeProgram.h - Programs over sizes --------------------------------===//
//
// The CLP(Q+) program of Mesnard, "Towards Automatic Control for CLP(X)
// Programs", section 2. Each argument is one number: a size, which is never
// negative, or the value of a number in the source, which may be.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_SIZES_SIZEPROGRAM_H
#define CLPC_SIZES_SIZEPROGRAM_H

#include "clpc/Domain/Linear.h"
#include "clpc/Model/Model.h"

namespace clpc {

struct SizePredicate;

/// An arithmetic function that has linear bounds once its operands have.
struct Operation {
  enum Kind : uint8_t {
    Product,
    /// These two may round either way.
    Quotient,
    Modulo,
    Minimum,
    Maximum,
    /// `//` and `mod`.
    Truncation,
    Residue,
  };
  Kind Is;
  Linear Result, Left, Right;
};

struct SizeCall {
  const SizePredicate *Callee;
  std::vector<Linear> Args;
  /// Null if the program was read as text.
  const Goal *Origin = nullptr;
};

struct SizeClause {
  struct Variable {
    StringRef Name;
    bool Signed;
    /// The Prolog variable that it measures, if any.
    const Term *Origin;
  };

  std::vector<Variable> Variables;
  std::vector<Linear> Head;
  Constraints Guards;
  std::vector<Operation> Operations;
  std::vector<SizeCall> Calls;
  const Path *Origin = nullptr;

  Linear addVariable(StringRef Name, bool Signed,
                     const Term *Origin = nullptr) {
    Variables.push_back({Name, Signed, Origin});
    return Linear::variable(Variables.size() - 1);
  }
};

enum class Dimension : uint8_t {
  Size,
  Value,
  /// Nothing is claimed of this argument.
  Ignored,
};

struct SizeComponent;

struct SizePredicate {
  Functor Name;
  SMLoc Loc;
  SmallVector<Dimension> Dimensions;
  std::vector<SizeClause> Clauses;
  const SizeComponent *Component = nullptr;
  /// Its place among the component's members.
  unsigned Position = 0;

  unsigned arity() const { return Name.Arity; }
  /// A bit for each argument of that kind.
  uint64_t argumentsOf(Dimension Kind) const;
  /// That each size is at least zero.
  Constraints signs() const;
};

/// Predicates that call each other, under one norm.
struct SizeComponent {
  std::deque<SizePredicate> Members;
  bool Recursive = false;
  StringRef NormName;

  SizePredicate &addMember(Functor Name, SMLoc Loc);
};

/// All that holds of the variables of \p C when its body has succeeded, if its
/// callees have the given relations.
Constraints
contextOf(const SizeClause &C,
          function_ref<Constraints(const SizePredicate &)> RelationOf);

} // namespace clpc

#endif // CLPC_SIZES_SIZEPROGRAM_H
