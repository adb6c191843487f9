//===- Obstacles.cpp - What rules specialising out ------------------------===//

#include "Obstacles.h"
#include "IR/Directory.h"
#include "clpc/Syntax/Printer.h"

using namespace clpc;
using Role = Builtin::Role;

bool clpc::hasLambda(const Term *Root) {
  return anySubterm(Root, [](const Term *T) {
    return T->isCompound() && T->text() == ">>" && T->arity() >= 2 &&
           (T->arg(0)->isCons() || T->arg(0)->isNil() || T->arg(0)->is("/", 2));
  });
}

bool clpc::isFixedBody(const Term *Body) {
  bool Fixed = true;
  walk(Body, [&](const Term *T) {
    Fixed &= T->isCallable();
    return isControlConstruct(T);
  });
  return Fixed;
}

/// Whether a binding can wake what \p Info leaves, to an effect or an error.
static bool seesBindings(const Knowledge &K, const Builtin &Info) {
  return Info.Constrains && Info.Does != Role::Dif &&
         !(Info.Does == Role::QRelation &&
           K.Options.Unfold == SpecializeOptions::Unfolding::Mesnard);
}

static std::optional<Reason> obstacleIn(const Knowledge &K, const Term *Call,
                                        const Builtin *Info) {
  if (Info ? !seesBindings(K, *Info)
           : K.A.model().isUndefined(Call->functor()) ||
                 llvm::all_of(Call->args(), std::mem_fn(&Term::isAtomic)))
    return std::nullopt;
  return Reason{Call->loc(),
                "it calls " + toString(Call->functor()) +
                    (Info ? ", which sees when and how variables are bound"
                          : ", which may change or constrain its arguments")};
}

/// A part of \p Data that would be an obstacle if it were called.
static std::optional<Reason> obstacleInData(const Knowledge &K,
                                            const Term *Data) {
  std::optional<Reason> Found;
  walk(Data, [&](const Term *T) {
    if (!T->isCallable() || Found)
      return false;
    const Builtin *Info = K.builtinFor(T);
    if (holds(SystemFact::ChangesTerms, T->text()) ||
        (Info && seesBindings(K, *Info)))
      Found = {T->loc(), "it may come to call " + toString(T->functor())};
    return true;
  });
  return Found;
}

static bool hasOnlyNumbers(const Term *Call) {
  return llvm::all_of(Call->args(), [](const Term *T) {
    return T->isVariable() || T->isRational();
  });
}

std::optional<Reason> clpc::findObstacle(Knowledge &K, const Term *Goal) {
  const ProgramModel &Model = K.A.model();
  const Predicate &Root = *Model.find(Goal->functor());
  if (Model.changedFlag() || Root.Opaque)
    return Root.Opaque ? Root.Opaque : Model.changedFlag();
  if (hasLambda(Goal) || K.hasLambdas(Root))
    return Reason{Root.Loc, "a lambda must stay in the clause that has it"};
  if (!K.isUnfoldable(Goal))
    return Reason{Root.Loc,
                  Root.Settled ? "it has a loop check" : "it is too large"};

  std::optional<Reason> Found, UnlessNumeric;
  bool RunsData = false, Numeric = hasOnlyNumbers(Goal);
  llvm::SetVector<const Predicate *> Reached;
  Reached.insert(&Root);
  for (size_t I = 0; I < Reached.size() && !Found; ++I) {
    RunsData |= Reached[I]->MayGainRules;
    for (const Clause &C : Reached[I]->Clauses)
      Numeric &= hasOnlyNumbers(C.Head);
    forEachGoal(*Reached[I], [&](const clpc::Goal &G) {
      Numeric &=
          G.does(Role::QRelation) || (G.Callee && hasOnlyNumbers(G.Call));
      if (G.Callee)
        Reached.insert(G.Callee);
      else if (G.does(Role::QRelation))
        UnlessNumeric = obstacleIn(K, G.Call, G.Info);
      else if (G.isUnknownMetaCall() || hasLambda(G.Call))
        RunsData = true;
      else if (!Found)
        Found = obstacleIn(K, G.Call, G.Info);
    });
  }
  // Where only numbers are bound, a binding that wakes `{}` can only fail.
  if (!Found && !Numeric)
    Found = UnlessNumeric;
  if (Found || !RunsData)
    return Found;
  Found = obstacleInData(K, Goal);
  // With a focus, the file has been looked at before.
  return Found || K.Focus ? Found : findObstacleInFile(K);
}

std::optional<Reason> clpc::findObstacleInFile(const Knowledge &K) {
  std::optional<Reason> Found;
  for (const Item &I : K.A.model().program().Items)
    if (I.Content && !Found)
      Found = obstacleInData(K, I.Content);
  return Found;
}

std::optional<Reason> clpc::findObstacle(Residual &New) {
  std::optional<Reason> Found;
  New.forEachRule([&](Definition &, ResidualRule &Rule) {
    for (const Term *Body : Rule.Body)
      mapGoals(New.Arena, Body, [&](const Term *Goal, bool) {
        if (!Found && Goal->isCallable() && !New.find(Goal) &&
            !Goal->is("{}", 1) && !New.K.A.model().find(Goal->functor()) &&
            !findKnownPredicates(Goal->text(), Goal->arity()).empty())
          Found = obstacleIn(New.K, Goal, New.K.builtinFor(Goal));
        return Goal;
      });
  });
  return Found;
}

std::optional<Reason> clpc::findUnknownGoal(Residual &New) {
  auto RunsData = [&](const Term *T) {
    if (const Builtin *Info = New.K.builtinFor(T))
      for (auto [Index, Argument] : llvm::enumerate(T->args()))
        if (Info->isGoalArgument(Index) && !isFixedBody(Argument))
          return true;
    const Predicate *P =
        T->isCallable() ? New.K.A.model().find(T->functor()) : nullptr;
    return P && P->Component->CallsByName;
  };
  std::optional<Reason> Found;
  New.forEachRule([&](Definition &, ResidualRule &Rule) {
    for (const Term *Goal : Rule.Body)
      if (!isFixedBody(Goal) || anySubterm(Goal, RunsData))
        Found = {Goal->loc(), "it runs a goal that is not known"};
  });
  return Found;
}
