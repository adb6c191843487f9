//===- Shaping.cpp - Code that SWI-Prolog runs fast -----------------------===//

#include "Shaping.h"

using namespace clpc;

void clpc::findOutputs(Residual &Program, ArgumentMarks &Outputs) {
  Outputs.refine([&](Definition &D, const ResidualRule &Rule) {
    VariableSet Seen;
    for (auto [Index, Argument] : llvm::enumerate(Rule.Head->args()))
      if (!Outputs.has(D, Index))
        collectVariables(Argument, Seen);
    for (const Term *Goal : Rule.Body) {
      bool IsCall = Program.find(Goal);
      Program.forEachCall(
          {Rule.Head, {Goal}}, [&](Definition &Callee, const Term *Call) {
            for (auto [Index, Argument] : llvm::enumerate(Call->args())) {
              size_t Count = 0;
              walk(Call, [&, V = Argument](const Term *T) {
                return Count += T == V, true;
              });
              if (!IsCall || !Argument->isVariable() ||
                  Seen.contains(Argument) || Count > 1)
                Outputs.clear(Callee, Index);
            }
          });
      collectVariables(Goal, Seen);
    }
  });
}

/// The input that best tells the clauses of \p D apart.
static unsigned discriminator(const Definition &D,
                              const ArgumentMarks &Outputs) {
  unsigned Best = 0, BestScore = 0;
  for (unsigned I = 0; !D.Rules.empty() && I < D.Rules[0].Head->arity(); ++I) {
    bool Differs = false, AllBound = true;
    for (const ResidualRule &Rule : D.Rules) {
      const Term *Own = Rule.Head->arg(I), *First = D.Rules[0].Head->arg(I);
      AllBound &= !Own->isVariable();
      Differs |=
          !(Own->isVariable() && First->isVariable()) && !sameNode(Own, First);
    }
    if (unsigned Score = 2 * AllBound + Differs;
        Score > BestScore && !Outputs.has(D, I))
      std::tie(Best, BestScore) = std::pair(I, Score);
  }
  return Best;
}

/// `\=` is a call, and the negation of `=` is not.
static void inlineDifferences(TermArena &Arena, ResidualRule &Rule) {
  VariableSet Given = variablesOf(Rule.Head);
  auto IsGiven = [&](const Term *T) {
    return T->isAtomic() || Given.contains(T);
  };
  for (const Term *&Body : Rule.Body)
    Body = mapGoals(Arena, Body, [&](const Term *Goal, bool) {
      return Goal->is("\\=", 2) && llvm::all_of(Goal->args(), IsGiven)
                 ? Arena.apply("\\+", Arena.apply("=", Goal->args()))
                 : Goal;
    });
}

unsigned clpc::shapeForSpeed(Residual &Program) {
  ArgumentMarks Outputs(Program);
  findOutputs(Program, Outputs);
  DenseMap<const Definition *, unsigned> Leading;
  unsigned Saved = 0;
  for (std::unique_ptr<Definition> &D : Program.Definitions) {
    Saved += joinRules(Program, *D, Outputs);
    Leading[D.get()] = D->IsEntry ? 0 : discriminator(*D, Outputs);
  }
  Program.rewriteCalls([&](Definition &D, const Term *Call) -> const Term * {
    unsigned Index = Leading[&D];
    if (Index == 0)
      return nullptr;
    TermList Args(Call->args());
    std::rotate(Args.begin(), Args.begin() + Index, Args.begin() + Index + 1);
    return Program.Arena.withArgs(Call, Args);
  });
  for (std::unique_ptr<Definition> &D : Program.Definitions) {
    llvm::SmallBitVector Free;
    for (unsigned I = 0, First = Leading[D.get()];
         !D->Rules.empty() && I < D->Rules[0].Head->arity(); ++I)
      Free.push_back(Outputs.has(*D, I == 0 ? First : I - (I <= First)));
    Saved += factorRules(Program.K, D->Rules, Free);
    for (ResidualRule &Rule : D->Rules)
      inlineDifferences(Program.Arena, Rule);
  }
  return Saved;
}
