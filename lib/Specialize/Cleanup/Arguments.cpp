//===- Arguments.cpp - Filtering and erasing ------------------------------===//
//
// Erasure is that of Leuschel and Sørensen, "Redundant Argument Filtering of
// Logic Programs": an argument goes if no clause looks at it, or if no caller
// does.
//
//===----------------------------------------------------------------------===//

#include "../Residual.h"
#include "clpc/IR/Substitution.h"

using namespace clpc;

/// Makes the variables of the msg of its calls the arguments of a predicate.
static bool filterStructure(Residual &Program) {
  TermArena &Arena = Program.Arena;
  DenseMap<const Definition *, const Term *> Common;
  Program.forEachRule([&](Definition &, ResidualRule &Rule) {
    Program.forEachCall(Rule, [&](Definition &Callee, const Term *Call) {
      const Term *&Pattern = Common[&Callee];
      Pattern = Pattern ? mostSpecificGeneralization(Arena, Pattern, Call)
                        : renameApart(Arena, Call);
    });
  });
  for (std::unique_ptr<Definition> &D : Program.Definitions) {
    const Term *Pattern = Common.lookup(D.get());
    bool Worthwhile =
        Pattern && !D->IsEntry &&
        !(isLinear(Pattern) &&
          llvm::all_of(Pattern->args(), std::mem_fn(&Term::isVariable)));
    std::vector<ResidualRule> Rules;
    for (size_t I = 0; Worthwhile && I < D->Rules.size(); ++I) {
      Substitution S;
      Substitution::Outcome How = S.unify(D->Rules[I].Head, Pattern);
      Worthwhile = How != Substitution::Outcome::Cyclic;
      if (How != Substitution::Outcome::Unified)
        continue;
      ResidualRule &New =
          Rules.emplace_back(ResidualRule{S.apply(Arena, Pattern), {}});
      for (const Term *Goal : D->Rules[I].Body)
        New.Body.push_back(S.apply(Arena, Goal));
    }
    if (Worthwhile)
      D->Rules = std::move(Rules);
    else
      Common.erase(D.get());
  }
  Program.rewriteCalls([&](Definition &D, const Term *Call) -> const Term * {
    const Term *Pattern = Common.lookup(&D);
    return Pattern ? substitute(Arena,
                                Arena.apply(D.Name,
                                            variablesOf(Pattern).getArrayRef()),
                                *match(Pattern, Call))
                   : nullptr;
  });
  return !Common.empty();
}

using Counts = DenseMap<const Term *, unsigned>;

/// Counts the variables of \p Root, except in the arguments that \p Skipped
/// has.
static void countVariables(Residual &Program, const Term *Root,
                           const ArgumentMarks *Skipped, Counts &Uses) {
  walk(Root, [&](const Term *T) {
    if (T->isVariable())
      ++Uses[T];
    const Definition *D = Skipped ? Program.find(T) : nullptr;
    for (unsigned I = 0; D && I < T->arity(); ++I)
      if (!Skipped->has(*D, I))
        countVariables(Program, T->arg(I), nullptr, Uses);
    return !D && !T->isGround();
  });
}

static bool erase(Residual &Program, const ArgumentMarks &Redundant) {
  bool Any = false;
  Program.rewriteCalls([&](Definition &D, const Term *Call) {
    TermList Args;
    for (auto [Index, Argument] : llvm::enumerate(Call->args()))
      if (!Redundant.has(D, Index))
        Args.push_back(Argument);
    Any |= Args.size() != Call->arity();
    return Args.size() == Call->arity() ? nullptr
                                        : Program.Arena.apply(D.Name, Args);
  });
  return Any;
}

static bool eraseUnread(Residual &Program) {
  ArgumentMarks Unread(Program);
  Unread.refine([&](Definition &D, const ResidualRule &Rule) {
    Counts Uses;
    countVariables(Program, Rule.Head, nullptr, Uses);
    for (const Term *Goal : Rule.Body)
      countVariables(Program, Goal, &Unread, Uses);
    for (auto [Index, Argument] : llvm::enumerate(Rule.Head->args()))
      if (Uses.lookup(Argument) != 1)
        Unread.clear(D, Index);
  });
  return erase(Program, Unread);
}

static bool eraseUnwanted(Residual &Program) {
  ArgumentMarks Unwanted(Program);
  Unwanted.refine([&](Definition &, const ResidualRule &Rule) {
    Counts Uses;
    countVariables(Program, Rule.Head, &Unwanted, Uses);
    for (const Term *Goal : Rule.Body)
      countVariables(Program, Goal, nullptr, Uses);
    Program.forEachCall(Rule, [&](Definition &Callee, const Term *Call) {
      for (auto [Index, Argument] : llvm::enumerate(Call->args()))
        if (Uses.lookup(Argument) != 1)
          Unwanted.clear(Callee, Index);
    });
  });
  return erase(Program, Unwanted);
}

bool clpc::filterArguments(Residual &Program) {
  bool Changed = filterStructure(Program);
  Changed |= eraseUnread(Program);
  return eraseUnwanted(Program) || Changed;
}
