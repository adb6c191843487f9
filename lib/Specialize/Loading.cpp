//===- Loading.cpp - Arithmetic as SWI-Prolog loads it --------------------===//

#include "Loading.h"
#include "IR/Directory.h"
#include "Obstacles.h"
#include "clpc/Syntax/Dcg.h"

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

Item clpc::optimiseFlag(TermArena &Arena, bool Value) {
  return Item::directive(
      Arena,
      Arena.apply("set_prolog_flag", {Arena.atom("optimise"),
                                      Arena.atom(Value ? "true" : "false")}));
}

/// The value that the flag should have at \p I, if it matters.
static std::optional<bool> flagFor(const Item &I, const ProgramModel &Model) {
  if (const Term *Goal = I.directiveGoal())
    return llvm::is_contained({"discontiguous", "dynamic", "op", "table",
                               "meta_predicate", "multifile"},
                              Goal->text())
               ? std::nullopt
               : std::optional(false);
  const Term *Whole = I.Content->is("-->", 2)
                          ? translateGrammarRule(Model.arena(), I.Content)
                          : I.Content;
  if (!Whole || Whole->is("=>", 2) || Whole->is(":", 2) ||
      Whole->is("end_of_file", 0))
    return false;
  if (!Whole->is(":-", 2))
    return std::nullopt;
  const Predicate *P = Model.find(Whole->arg(0)->functor());
  VariableSet Seen = variablesOf(Whole->arg(0));
  bool HasArithmetic = false;
  if ((P && P->Opaque && !P->OnlyMeta) || Whole->arg(0)->is(":", 2) ||
      hasLambda(Whole) || !isCompilable(Whole->arg(1), Seen, HasArithmetic))
    return false;
  return HasArithmetic ? std::optional(true) : std::nullopt;
}

void clpc::compileArithmetic(Program &Code, const ProgramModel &Model) {
  std::vector<Item> Items;
  bool IsSet = false;
  // Where the flag may change: after the last item that cares, and if possible
  // before the comment of a paragraph.
  size_t Place = 0;
  auto Change = [&] {
    Item Flag = optimiseFlag(Model.arena(), IsSet = !IsSet);
    Flag.BlankLineBefore = Place > 0;
    if (Place < Items.size())
      Items[Place].BlankLineBefore = true;
    Items.insert(Items.begin() + Place, Flag);
  };
  for (const Item &I : Code.Items) {
    if (I.BlankLineBefore && (Items.empty() || Items.back().Content))
      Place = Items.size();
    Items.push_back(I);
    if (std::optional<bool> Wanted =
            I.Content ? flagFor(I, Model) : std::nullopt) {
      if (*Wanted != IsSet)
        Change();
      Place = Items.size();
    }
  }
  if (Place = Items.size(); IsSet)
    Change();
  Code.Items = std::move(Items);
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
