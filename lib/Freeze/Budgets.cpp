//===- Budgets.cpp - Goals that compute and spend a depth budget ----------===//

#include "Budgets.h"
#include "clpc/Resolution/LinearTerms.h"

using namespace clpc;

/// An exact budget goes first, where it picks the clause before any other
/// argument is unified.
const Term *BudgetWriter::withBudget(Symbol Name, Args Arguments,
                                     const Term *Budget) {
  TermList All(Arguments);
  All.insert(Depth.Exact ? All.begin() : All.end(), Budget);
  return Arena.apply(Name, All);
}

const Term *BudgetWriter::compute(const Predicate &P, Args Arguments,
                                  TermList &Goals) {
  TermList Sizes(P.arity());
  bool Integral = Depth.Bound.constant().get_den() == 1;
  for (const Linear::Monomial &M : Depth.Bound.terms()) {
    Sizes[M.Variable] =
        Out.sizeGoal(*Depth.View, P, M.Variable, Arguments, Goals);
    Integral &= M.Coefficient.get_den() == 1 &&
                Sizes[M.Variable] != Arguments[M.Variable];
  }
  const Term *Budget = linearToTerm(Arena, Depth.Bound, Sizes);
  if (!Integral || Budget->isCompound()) {
    const Term *Value = Integral ? Budget : Arena.apply("floor", Budget);
    // Elsewhere than in SWI-Prolog, control computes with integers alone.
    if (mpq_class Factor = Depth.Bound.integralFactor().get_num();
        !Integral && Out.Support.target())
      Value =
          Arena.apply("div", {linearToTerm(Arena, Depth.Bound * Factor, Sizes),
                              Arena.number(Factor)});
    Budget = Arena.variable("Depth");
    Goals.push_back(Arena.apply("is", {Budget, Value}));
  }
  return Budget;
}

const Term *BudgetWriter::start(const Predicate &P, Symbol Name,
                                Args Arguments) {
  TermList Goals;
  const Term *Budget = compute(P, Arguments, Goals);
  Goals.push_back(withBudget(Name, Arguments, Budget));
  return makeConjunction(Arena, Goals);
}

const Term *BudgetWriter::spend(const Goal &G, Symbol Name,
                                const Term *Budget) {
  const Term *Left = Arena.variable("Depth");
  const Term *Cost = Arena.number(Depths.decrement(Depth, G));
  return makeConjunction(
      Arena, {Arena.apply(">", {Budget, Arena.number(0)}),
              Arena.apply("is", {Left, Arena.apply("-", {Budget, Cost})}),
              withBudget(Name, G.Call->args(), Left)});
}
