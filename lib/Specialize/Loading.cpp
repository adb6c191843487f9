//===- Loading.cpp - Arithmetic as SWI-Prolog loads it --------------------===//

#include "Loading.h"
#include "IR/Directory.h"

using namespace clpc;

/// Whether SWI-Prolog can compile the arithmetic of \p Body. It refuses an
/// unknown function, or a variable that nothing can have bound, while loading.
static bool isCompilable(const Term *Body, VariableSet &Seen,
                         bool &HasArithmetic) {
  if (Body->is(";", 2) || Body->is("|", 2) || Body->is("\\+", 1)) {
    VariableSet Before = Seen;
    return llvm::all_of(Body->args(), [&](const Term *Branch) {
      VariableSet Own = Before;
      bool Holds = isCompilable(Branch, Own, HasArithmetic);
      if (Body->arity() == 2)
        Seen.set_union(Own);
      return Holds;
    });
  }
  if (isControlConstruct(Body))
    return llvm::all_of(Body->is(",", 2) ? conjunctsOf(Body)
                                         : TermList(Body->args()),
                        [&](const Term *Part) {
                          return isCompilable(Part, Seen, HasArithmetic);
                        });
  ArrayRef<Builtin> Info = findBuiltins(Body->text(), Body->arity());
  bool Evaluates = Body->is("is", 2) ||
                   (!Info.empty() && Info[0].Does == Builtin::Role::Compare);
  HasArithmetic |= Evaluates;
  // Under the flag library(debug) drops these, inside meta-calls too.
  bool Holds = !anySubterm(Body, [](const Term *T) {
    return T->is("assertion", 1) || T->is("debug", 3) || T->is("debugging", 1);
  });
  for (const Term *Operand : Evaluates
                                 ? Body->args().drop_front(Body->is("is", 2))
                                 : ArrayRef<const Term *>())
    Holds &= !anySubterm(Operand, [&](const Term *T) {
      return T->isVariable() ? !Seen.contains(T)
                             : !T->isNumber() && !isArithmeticFunction(T);
    });
  collectVariables(Body, Seen);
  return Holds;
}

bool clpc::shouldCompileArithmetic(Residual &New) {
  bool HasArithmetic = false, Holds = true;
  New.forEachRule([&](Definition &, ResidualRule &Rule) {
    VariableSet Seen = variablesOf(Rule.Head);
    Holds &= isCompilable(makeConjunction(New.Arena, Rule.Body), Seen,
                          HasArithmetic);
  });
  return Holds && HasArithmetic;
}

static const Term *deferTypeErrors(Knowledge &K, const Term *Body) {
  TermArena &Arena = K.Arena;
  return mapGoals(Arena, Body, [&](const Term *Goal, bool) {
    const Builtin *Info = K.builtinFor(Goal);
    if (!Info)
      return Goal;
    TermList Goals, Arguments(Goal->args());
    auto Hide = [&](const Term *T) -> const Term * {
      if (T->isVariable() || T->isNumber() ||
          (T->isCallable() &&
           holds(SystemFact::Evaluable, T->text(), T->arity())))
        return nullptr;
      Goals.push_back(Arena.apply("=", {Arena.variable("Value"), T}));
      return Goals.back()->arg(0);
    };
    for (auto [Index, Argument] : llvm::enumerate(Arguments))
      if (Info->Does == Builtin::Role::Compare ||
          (Info->Does == Builtin::Role::Is && Index == 1))
        Argument = rewrite(Arena, Argument, Hide);
      else if (Info->Arguments[Index] == '0' && !Info->KeepsGoals)
        Argument = deferTypeErrors(K, Argument);
    Goals.push_back(Arena.withArgs(Goal, Arguments));
    return makeConjunction(Arena, Goals);
  });
}

void clpc::deferTypeErrors(Residual &New) {
  New.forEachRule([&](Definition &, ResidualRule &Rule) {
    for (const Term *&Goal : Rule.Body)
      Goal = ::deferTypeErrors(New.K, Goal);
  });
}
