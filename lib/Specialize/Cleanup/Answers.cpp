//===- Answers.cpp - Most specific answers --------------------------------===//
//
// Marriott, Naish and Lassez, "Most Specific Logic Programs". The msg of all
// answers of a predicate is found bottom-up. A pure call then takes the
// constants and equalities of that at once. Compounds would cost time to build.
//
//===----------------------------------------------------------------------===//

#include "../Residual.h"
#include "clpc/IR/Substitution.h"

using namespace clpc;
using Patterns = DenseMap<const Definition *, const Term *>;
using Outcome = Substitution::Outcome;

static constexpr size_t MaxPatternNodes = 200;

/// Null if the rule has no answer yet.
static const Term *answerOf(Residual &Program, const ResidualRule &Rule,
                            const Patterns &Known) {
  Substitution S;
  for (const Term *Goal : Rule.Body) {
    const Definition *Callee = Program.find(Goal);
    if (Goal->is("fail", 0) || (Callee && !Known.contains(Callee)))
      return nullptr;
    Outcome How =
        Callee ? S.unify(Goal, renameApart(Program.Arena, Known.lookup(Callee)))
        : Goal->is("=", 2) ? S.unify(Goal->arg(0), Goal->arg(1))
                           : Outcome::Unified;
    if (How != Outcome::Unified)
      return How == Outcome::Clash ? nullptr : Rule.Head;
  }
  const Term *Answer = S.apply(Program.Arena, Rule.Head);
  return fitsWithin(Answer, MaxPatternNodes) ? Answer : Rule.Head;
}

static Patterns findPatterns(Residual &Program) {
  Patterns Known;
  for (bool Changed = true; std::exchange(Changed, false);)
    for (std::unique_ptr<Definition> &D : llvm::reverse(Program.Definitions))
      for (const ResidualRule &Rule : D->Rules) {
        const Term *New = answerOf(Program, Rule, Known),
                   *Old = Known.lookup(D.get());
        if (!New || (Old && subsumes(Old, New)))
          continue;
        Known[D.get()] =
            Old ? mostSpecificGeneralization(Program.Arena, Old, New) : New;
        Changed = true;
      }
  return Known;
}

static const Term *flattened(TermArena &Arena, const Term *Pattern) {
  TermList Args(renameApart(Arena, Pattern)->args());
  for (const Term *&Argument : Args)
    if (Argument->isCompound())
      Argument = Arena.variable();
  return Arena.withArgs(Pattern, Args);
}

bool clpc::propagateAnswers(Residual &Program) {
  TermArena &Arena = Program.Arena;
  Patterns Known = findPatterns(Program);
  Program.findPure();
  bool Changed = false;
  // Returns whether the rule fails without a trace.
  auto Refine = [&](ResidualRule &Rule) {
    for (size_t I = 0; I < Rule.Body.size() && Program.isPure(Rule.Body[I]);
         ++I) {
      const Term *Goal = Rule.Body[I];
      const Definition *Callee = Program.find(Goal);
      if (Goal->is("fail", 0) || (Callee && !Known.contains(Callee)))
        return true;
      Substitution S;
      Outcome How = Callee ? S.unify(Goal, flattened(Arena, Known[Callee]))
                           : Outcome::Cyclic;
      if (How == Outcome::Clash)
        return true;
      if (How == Outcome::Cyclic || areVariants(S.apply(Arena, Goal), Goal))
        continue;
      Rule.Head = S.apply(Arena, Rule.Head);
      for (const Term *&Each : Rule.Body)
        Each = S.apply(Arena, Each);
      Changed = true;
    }
    return false;
  };
  for (std::unique_ptr<Definition> &D : Program.Definitions) {
    std::vector<ResidualRule> Kept;
    for (ResidualRule &Rule : D->Rules)
      if (!Refine(Rule))
        Kept.push_back(std::move(Rule));
    Changed |= Kept.size() != D->Rules.size();
    D->Rules = std::move(Kept);
  }
  Program.rewriteCalls([&](Definition &D, const Term *) {
    return D.Rules.empty() ? Arena.atom("fail") : nullptr;
  });
  return Changed;
}
