//===- Builtins.cpp - What is known of predefined predicates --------------===//

#include "clpc/IR/Builtins.h"
#include "SortedTable.h"
#include "clpc/IR/TermUtils.h"
#include "llvm/ADT/StringExtras.h"

using namespace clpc;
using Role = Builtin::Role;
using Home = Builtin::Home;
using Timing = Builtin::Timing;

static constexpr Builtin Claims[] = {
#include "claims.inc"
};

ArrayRef<Builtin> clpc::findBuiltins(StringRef Name, unsigned Arity) {
  return rowsWithKey(ArrayRef(Claims), Name, Arity, [](const Builtin &B) {
    return TableKey(B.Name, B.Arguments.size());
  });
}

bool Builtin::isGoalArgument(unsigned Index) const {
  char Spec = Arguments[Index];
  return llvm::isDigit(Spec) || Spec == '^' || Spec == '/';
}

bool Builtin::mayRaise() const {
  return !llvm::is_contained({Role::True, Role::Fail, Role::Unify, Role::Dif},
                             Does);
}

bool clpc::isControlConstruct(const Term *Goal) {
  return Goal->is(",", 2) || Goal->is(";", 2) || Goal->is("|", 2) ||
         Goal->is("->", 2) || Goal->is("*->", 2) || Goal->is("\\+", 1);
}

bool clpc::isVolatileExpression(const Term *Expression) {
  return anySubterm(Expression, [](const Term *T) {
    return T->is("random", 1) || T->is("random_float", 0) ||
           T->is("cputime", 0) || T->is("realtime", 0);
  });
}

StringRef clpc::listLibraryText() {
  return
#include "lists.pl.inc"
      ;
}

bool clpc::hasCut(const Term *Body) {
  bool Found = false;
  walk(Body, [&](const Term *T) {
    Found |= T->is("!", 0);
    return isControlConstruct(T) && T->arity() == 2;
  });
  return Found;
}

bool clpc::isArithmeticFunction(const Term *T) {
  constexpr StringRef Names[] = {
      "pi e",
      "- + \\ abs sign sqrt sin cos tan atan exp log float integer truncate "
      "round floor ceiling",
      "+ - * / // ** ^ >> << /\\ \\/ xor mod rem div gcd min max rdiv"};
  return T->isCallable() && T->arity() <= 2 &&
         T->isCompound() == (T->arity() > 0) &&
         llvm::is_contained(llvm::split(Names[T->arity()], ' '), T->text());
}
