//===- ClauseContext.cpp - What holds when a clause has succeeded ---------===//

#include "clpc/Domain/Polyhedron.h"
#include "clpc/Sizes/SizeProgram.h"

using namespace clpc;

/// McCormick's inequalities, for each pair of bounds that the operands have.
static void boundProduct(const Operation &Op, LinearProgram &Known,
                         Constraints &Result) {
  // A square lies above its tangents.
  for (int At : {-1, 0, 1})
    if (Op.Left == Op.Right)
      Result.push_back({Op.Result - Op.Left * (2 * At) + At * At});
  for (int LeftSign : {1, -1})
    if (std::optional<mpq_class> A = Known.minimum(Op.Left * LeftSign))
      for (int RightSign : {1, -1})
        if (std::optional<mpq_class> B = Known.minimum(Op.Right * RightSign))
          Result.push_back({Op.Result * (LeftSign * RightSign) -
                            Op.Left * (LeftSign * *B) -
                            Op.Right * (RightSign * *A) + mpq_class(*A * *B)});
}

/// With no negative operand, the ways to round an integer division agree.
static void boundDivision(const Operation &Op, LinearProgram &Known,
                          Constraints &Result) {
  std::optional<mpq_class> Least = Known.minimum(Op.Right);
  if (!Least || *Least < 0)
    return;
  // Division by zero raises an error.
  mpq_class Divisor = std::max(*Least, mpq_class(1));
  if (Op.Is == Operation::Modulo) {
    Result.push_back(Constraint::atLeast(Op.Right - 1, Op.Result));
    Result.push_back(Constraint::atLeast(Op.Result, Op.Right * -1 + 1));
  }
  if (!Known.entailsNonNegative(Op.Left))
    return;
  Result.push_back({Op.Result});
  if (Op.Is == Operation::Modulo) {
    Result.push_back(Constraint::atLeast(Op.Left, Op.Result));
    return;
  }
  Result.push_back(Constraint::atLeast(Op.Left, Op.Result * Divisor));
  if (Op.Right.isConstant())
    Result.push_back(
        Constraint::atLeast(Op.Result * Divisor + Divisor, Op.Left + 1));
}

/// What holds of `//` and `mod` whatever the sign of the dividend.
static void boundSigned(const Operation &Op, LinearProgram &Known,
                        Constraints &Result) {
  Operation Usual = Op;
  Usual.Is =
      Op.Is == Operation::Residue ? Operation::Modulo : Operation::Quotient;
  boundDivision(Usual, Known, Result);
  for (int Sign : {1, -1}) {
    if (!Known.entailsNonNegative(Op.Right * Sign))
      continue;
    if (Op.Is == Operation::Residue) {
      Result.push_back({Op.Result * Sign});
      Result.push_back(
          Constraint::atLeast(Op.Right * Sign - 1, Op.Result * Sign));
    } else if (Op.Right.isConstant()) {
      Linear Rest = Op.Left - Op.Result * Op.Right.constant(),
             Slack = Op.Right * Sign - 1;
      Result.push_back(Constraint::atLeast(Slack, Rest));
      Result.push_back(Constraint::atLeast(Slack, Rest * -1));
      if (Known.entailsNonNegative(Op.Left * -1))
        Result.push_back({Rest * -1});
    }
  }
}

static void boundExtreme(const Operation &Op, LinearProgram &Known,
                         Constraints &Result) {
  int Sign = Op.Is == Operation::Maximum ? 1 : -1;
  Linear Extreme = Op.Result * Sign, A = Op.Left * Sign, B = Op.Right * Sign;
  Result.push_back(Constraint::atLeast(Extreme, A));
  Result.push_back(Constraint::atLeast(Extreme, B));
  // The greater is one operand plus what the other exceeds it by.
  for (const auto &[One, Other] : {std::pair(A, B), std::pair(B, A)})
    if (std::optional<mpq_class> Excess = Known.maximum(Other - One))
      Result.push_back(
          Constraint::atLeast(One + std::max(*Excess, mpq_class(0)), Extreme));
}

Constraints
clpc::contextOf(const SizeClause &C,
                function_ref<Constraints(const SizePredicate &)> RelationOf) {
  Constraints Context = C.Guards;
  for (auto [Index, Variable] : llvm::enumerate(C.Variables))
    if (!Variable.Signed)
      Context.push_back({Linear::variable(Index)});
  for (const SizeCall &Call : C.Calls)
    for (const Constraint &Each : RelationOf(*Call.Callee))
      Context.push_back(Each.substitute(Call.Args));
  if (C.Operations.empty())
    return Context;

  LinearProgram Known(C.Variables.size(), Context);
  for (const Operation &Op : C.Operations) {
    Constraints Bounds;
    if (Op.Is == Operation::Product)
      boundProduct(Op, Known, Bounds);
    else if (Op.Is >= Operation::Truncation)
      boundSigned(Op, Known, Bounds);
    else if (Op.Is == Operation::Quotient || Op.Is == Operation::Modulo)
      boundDivision(Op, Known, Bounds);
    else
      boundExtreme(Op, Known, Bounds);
    Known.add(Bounds);
    llvm::append_range(Context, Bounds);
  }
  return Context;
}
