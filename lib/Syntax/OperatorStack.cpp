//===- OperatorStack.cpp - Operator precedence without recursion ----------===//

#include "OperatorStack.h"

using namespace clpc;

void OperatorStack::pushOperand(Parsed Operand) {
  Operands.push_back({Operand, 0});
  HasOperand = true;
}

/// Finds another reading for an operator with nothing after it, such as the
/// minus in `- = X`.
void OperatorStack::demoteDanglingOperator(unsigned Priority) {
  if (HasOperand || Operators.empty() ||
      Priority <= Operators.back().Op.Priority)
    return;
  Pending &Last = Operators.back();
  if (Last.Kind == Fixity::Prefix) {
    pushOperand({Arena.atom(Last.Name, Last.Loc)});
    Operators.pop_back();
  } else if (Operator Op = Table.find(Last.Name.str(), Fixity::Postfix)) {
    Last.Kind = Fixity::Postfix;
    Last.Op = Op;
    HasOperand = true;
  }
}

bool OperatorStack::reduceUpTo(unsigned Priority) {
  while (!Operators.empty() && Operators.back().Op.Priority <= Priority) {
    Pending Top = Operators.pop_back_val();
    Operand Last = Operands.pop_back_val();
    TermList Args{Last.Read.Value};
    SMLoc Loc = Top.Loc;
    unsigned Depth = Last.Read.Depth + (Top.Kind != Fixity::Infix);
    bool Fits = Last.Priority <=
                (Top.Kind == Fixity::Postfix ? Top.Op.Left : Top.Op.Right);
    if (Top.Kind == Fixity::Infix) {
      Operand First = Operands.pop_back_val();
      Args.insert(Args.begin(), First.Read.Value);
      Depth = std::max(Depth, First.Read.Depth + 1);
      Fits = Fits && First.Priority <= Top.Op.Left;
      // A variable's place is that of its first occurrence.
      if (!First.Read.Value->isVariable())
        Loc = First.Read.Value->loc();
    }
    if (!Fits) {
      Diags.error(Top.Loc, "operator priority clash at '" + Top.Name.str() +
                               "'; add parentheses");
      return false;
    }
    const Term *Built =
        Arena.compound(Top.Name, Args, Loc, {.Written = Notation::Operator});
    Operands.push_back({{Built, Depth}, Top.Op.Priority});
  }
  return true;
}

OperatorStack::Offer OperatorStack::offerOperator(Symbol Name, SMLoc Loc,
                                                  bool MayBePrefix) {
  for (Fixity Kind : {Fixity::Prefix, Fixity::Infix, Fixity::Postfix}) {
    Operator Op = Table.find(Name.str(), Kind);
    if (!Op)
      continue;
    if (Kind == Fixity::Prefix) {
      if (HasOperand || !MayBePrefix)
        continue;
    } else {
      demoteDanglingOperator(Op.Left);
      if (!HasOperand)
        continue;
      if (!reduceUpTo(Op.Left))
        return Offer::Failed;
    }
    Operators.push_back({Name, Loc, Kind, Op});
    HasOperand = Kind == Fixity::Postfix;
    return Offer::Taken;
  }
  return Offer::NotAnOperator;
}

Parsed OperatorStack::finish(SMLoc End) {
  demoteDanglingOperator(OperatorTable::MaxPriority + 1);
  if (!HasOperand) {
    Diags.error(End, "expected a term");
    return {};
  }
  return reduceUpTo(OperatorTable::MaxPriority) ? Operands.back().Read
                                                : Parsed();
}
