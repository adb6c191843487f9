//===- Followers.cpp - Folds that can neither fail nor raise --------------===//

#include "Followers.h"

using namespace clpc;

/// Whether the head of \p Rule matches every call with the right cell, and each
/// goal gives values to free variables alone.
static bool isTotal(const Follower &F, const ResidualRule &Rule,
                    KindAnalysis &Analysis) {
  VariableSet Given;
  auto IsNew = [&](const Term *T) {
    return T->isVariable() && Given.insert(T);
  };
  for (auto [Index, Argument] : llvm::enumerate(Rule.Head->args()))
    if (Index == F.List ? !llvm::all_of(Argument->args(), IsNew)
                        : Index != F.Out && !IsNew(Argument))
      return false;
  size_t Calls = 0;
  for (auto [Index, Goal] : llvm::enumerate(Rule.Body)) {
    if (Goal->is("is", 2) && IsNew(Goal->arg(0)) &&
        Analysis.before(Rule, Index).isIntegral(Goal->arg(1)))
      continue;
    const Term *Cell = Rule.Head->arg(F.List);
    if (!sameNode(Goal, Rule.Head) || Cell->isNil() ||
        Goal->arg(F.List) != Cell->arg(1) || ++Calls > 1)
      return false;
    for (auto [Place, Argument] : llvm::enumerate(Goal->args()))
      if (Place != F.Out)
        collectVariables(Argument, Given);
    if (!IsNew(Goal->arg(F.Out)))
      return false;
  }
  return Calls == Rule.Head->arg(F.List)->isCons();
}

std::optional<Follower> Follower::of(Residual &Program, KindAnalysis &Analysis,
                                     const Definition &D) {
  constexpr unsigned MaxArity = 7;
  unsigned Arity = D.Rules.size() == 2 ? D.Rules[0].Head->arity() : 0;
  for (unsigned List = 0; List < Arity && Arity <= MaxArity; ++List) {
    bool NilFirst = D.Rules[0].Head->arg(List)->isNil();
    Follower F{D.Rules[!NilFirst], D.Rules[NilFirst], List};
    if (!F.Base.Head->arg(List)->isNil() || !F.Step.Head->arg(List)->isCons())
      continue;
    bool Computes = F.Base.Body.size() + F.Step.Body.size() > 1;
    Kinds Here = Analysis.before(F.Step, 0), AtEnd = Analysis.before(F.Base, 0);
    for (unsigned I = 0; I < Arity; ++I)
      F.Needs.push_back(
          (I == List ? Kinds::List : 0) |
          (Computes ? (Here.of(F.Step.Head->arg(I)) |
                       (I == List ? 0 : AtEnd.of(F.Base.Head->arg(I)))) &
                          (I == List ? Kinds::OfIntegers : Kinds::Integer)
                    : 0));
    for (F.Out = Arity; F.Out-- > 0;) {
      if (F.Out != List && isTotal(F, F.Base, Analysis) &&
          isTotal(F, F.Step, Analysis)) {
        F.Base = renamed(Program.Arena, F.Base);
        F.Step = renamed(Program.Arena, F.Step);
        return F;
      }
    }
  }
  return std::nullopt;
}

TermList Follower::asAppend(TermArena &Arena, const Term *Call) const {
  const Term *Made = Step.Head->arg(Out);
  if (!Base.Body.empty() || Step.Body.size() != 1 || !Made->isCons() ||
      Made->arg(0) != Step.Head->arg(List)->arg(0) ||
      Made->arg(1) != Step.Body[0]->arg(Out))
    return {};
  Bindings Values;
  for (unsigned I = 0; I < Call->arity(); ++I) {
    if (I == List || I == Out)
      continue;
    if (Step.Head->arg(I) != Step.Body[0]->arg(I))
      return {};
    Values[Base.Head->arg(I)] = Call->arg(I);
  }
  if (!llvm::all_of(variablesOf(Base.Head->arg(Out)),
                    [&](const Term *V) { return Values.count(V); }))
    return {};
  return {Call->arg(List), substitute(Arena, Base.Head->arg(Out), Values),
          Call->arg(Out)};
}
