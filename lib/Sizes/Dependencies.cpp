//===- Dependencies.cpp - How properties spread through calls -------------===//

#include "clpc/Sizes/Dependencies.h"
#include "Arithmetic.h"
#include <numeric>

using namespace clpc;
using Role = Builtin::Role;

/// Past this size a function forgets a goal, which only weakens it.
static constexpr unsigned MaxNodes = 2000;

static TermList variableList(const Term *T) {
  return TermList(variablesOf(T).getArrayRef());
}

std::optional<TermList> Dependencies::supportOf(const Term *T,
                                                Property Which) const {
  if (T->isVariable())
    return TermList{T};
  if (Which == Property::Exact)
    return T->isRational() ? std::optional(TermList()) : std::nullopt;
  if (Which == Property::Ground || T->isGround())
    return variableList(T);
  TermList Support;
  Spine.measure(
      T, [&](const Term *V, const mpz_class &) { Support.push_back(V); });
  return Support;
}

using Implications = SmallVector<Implication, 2>;

/// A solver binds the last unknown of a linear equation, and a variable that
/// stands alone on one side of any equation.
static void addSolved(const Term *Equation, Implications &Result) {
  TermList All = variableList(Equation);
  for (const Term *Unknown : All) {
    if (!isSolvableFor(Equation, Unknown))
      continue;
    TermList Others = All;
    llvm::erase(Others, Unknown);
    Result.push_back({Others, {Unknown}});
  }
}

static void addExactness(const Goal &G, Implications &Result) {
  const Term *Call = G.Call;
  if (G.does(Role::FdRelation) || G.does(Role::QRelation)) {
    Result.push_back({{}, variableList(Call)});
  } else if (G.does(Role::Is) || G.does(Role::Compare)) {
    Result.push_back({{}, integerOperands(Call)});
    if (G.does(Role::Is) && Call->arg(0)->isVariable())
      if (std::optional<TermList> Inputs = exactnessInputs(Call->arg(1)))
        Result.push_back({*Inputs, {Call->arg(0)}});
  }
}

ArrayRef<Implication> Dependencies::ofBuiltin(const Goal &G, Property Which) {
  auto [It, IsNew] = Builtins.try_emplace({&G, Which});
  Implications &Result = It->second;
  if (!IsNew)
    return Result;
  const Term *Call = G.Call;
  for (auto [Argument, Spec] : llvm::zip(Call->args(), G.Info->Arguments)) {
    if (Which == Property::Exact ? Spec == 'i' && Argument->isVariable()
                                 : StringRef("gai").contains(Spec))
      Result.push_back({{}, variableList(Argument)});
    else if (Which == Property::Rigid && Spec == 'l')
      Result.push_back({{}, supportOf(Argument, Which).value_or(TermList())});
  }
  if (Which == Property::Ground && !G.Info->Sources.empty()) {
    VariableSet Parts;
    for (char Digit : G.Info->Sources)
      collectVariables(Call->arg(Digit - '1'), Parts);
    Result.push_back({TermList(Parts.getArrayRef()), variableList(Call)});
  }
  if (G.does(Role::Unify) || G.does(Role::Identical)) {
    std::optional<TermList> Left = supportOf(Call->arg(0), Which);
    std::optional<TermList> Right = supportOf(Call->arg(1), Which);
    if (Left && Right)
      Result.append({{*Left, *Right}, {*Right, *Left}});
  } else if (G.does(Role::Skips) || G.does(Role::Consumes)) {
    ArrayRef<const Term *> Lists = Call->args().take_back(2);
    if (Which != Property::Exact)
      Result.push_back(
          {*supportOf(Lists[0], Which), *supportOf(Lists[1], Which)});
  } else if (Which == Property::Exact) {
    addExactness(G, Result);
  } else if (Which == Property::Ground && G.does(Role::FdRelation)) {
    if (Call->is("#=", 2))
      addSolved(Call, Result);
  } else if (Which == Property::Ground && G.does(Role::QRelation)) {
    for (const Term *Part : conjunctsOf(Call->arg(0)))
      if (Part->is("=", 2) || Part->is("=:=", 2))
        addSolved(Part, Result);
  }
  return Result;
}

BoolFunction Dependencies::ofPath(const Path &P, Property Which) {
  unsigned Arity = P.Head->arity();
  llvm::SmallDenseMap<const Term *, unsigned, 16> Numbers;
  unsigned Next = Arity;
  bool Overflowed = false;
  auto Fresh = [&] {
    Overflowed |= Next == BoolFunction::MaxVariables;
    return Overflowed ? 0 : Next++;
  };
  auto AllOf = [&](const TermList &Variables) {
    SmallVector<unsigned> Indices;
    for (const Term *V : Variables) {
      auto [It, IsNew] = Numbers.try_emplace(V);
      if (IsNew)
        It->second = Fresh();
      Indices.push_back(It->second);
    }
    return BoolFunction::all(Indices);
  };
  auto OfTerm = [&](const Term *T) {
    std::optional<TermList> Support = supportOf(T, Which);
    return Support ? AllOf(*Support) : BoolFunction::variable(Fresh());
  };

  BoolFunction Result;
  auto Conjoin = [&](const BoolFunction &Part) {
    if (BoolFunction Both = Result & Part; Both.nodeCount() <= MaxNodes)
      Result = Both;
  };
  // An argument that is a new variable can share its number.
  for (auto [Index, Argument] : llvm::enumerate(P.Head->args()))
    if (!Argument->isVariable() || !Numbers.try_emplace(Argument, Index).second)
      Conjoin(BoolFunction::variable(Index).iff(OfTerm(Argument)));
  for (const Step &S : P.Steps) {
    if (S->does(Role::Fail))
      return BoolFunction(false);
    if (S->Info) {
      for (const Implication &I : ofBuiltin(*S.What, Which))
        Conjoin(AllOf(I.If).implies(AllOf(I.Then)));
    } else if (S->Callee && S->Callee->isAnalysable()) {
      SmallVector<BoolFunction> Arguments;
      for (const Term *Argument : S->Call->args())
        Arguments.push_back(OfTerm(Argument));
      Conjoin(functionOf(*S->Callee, Which).compose(Arguments));
    }
  }
  SmallVector<unsigned> Locals(Next - Arity);
  std::iota(Locals.begin(), Locals.end(), Arity);
  return Overflowed ? BoolFunction(true) : Result.exists(Locals);
}

void Dependencies::solve(const CallComponent &C, Property Which) {
  for (const Predicate *P : C.Members)
    Functions[{P, Which}] = BoolFunction(false);
  // Each round but the last adds a model, so only a limit keeps them few.
  unsigned RoundsLeft = 50 + 2 * C.Members.size();
  for (bool Changed = true; Changed;) {
    Changed = false;
    for (const Predicate *P : C.Members) {
      BoolFunction &Current = Functions[{P, Which}];
      BoolFunction Grown = RoundsLeft ? Current : BoolFunction(true);
      forEachPath(*P, [&](const Path &Each) {
        if (Each.Succeeds && Grown != BoolFunction(true))
          Grown = Grown | ofPath(Each, Which);
        if (Grown.nodeCount() > MaxNodes)
          Grown = BoolFunction(true);
      });
      Changed |= C.Recursive && Grown != Current;
      Current = Grown;
    }
    RoundsLeft -= RoundsLeft > 0;
  }
}

const BoolFunction &Dependencies::functionOf(const Predicate &P,
                                             Property Which) {
  if (!Functions.contains({&P, Which}))
    solve(*P.Component, Which);
  return Functions[{&P, Which}];
}

ArgumentSet Dependencies::afterSuccess(const Predicate &P, Property Which,
                                       ArgumentSet Given) {
  if (!P.isAnalysable())
    return Given;
  auto [It, IsNew] = Successes.try_emplace({&P, Which, Given}, Given);
  if (!IsNew)
    return It->second;
  BoolFunction Success = functionOf(P, Which);
  for (unsigned I = 0; I < P.arity(); ++I)
    if (hasArgument(Given, I))
      Success = Success & BoolFunction::variable(I);
  for (unsigned I = 0; I < P.arity(); ++I)
    if (Success.entails(BoolFunction::variable(I)))
      It->second |= argumentBit(I);
  return It->second;
}
