//===- Systems.cpp - Systems with strict inequalities ---------------------===//

#include "clpc/Domain/Systems.h"
#include "clpc/Domain/Polyhedron.h"
#include "llvm/ADT/DenseMap.h"

using namespace clpc;

/// Variable 0 is a margin by which the strict constraints must hold.
static bool hasSolution(ArrayRef<Constraint> System, bool AllStrict) {
  Linear Margin = Linear::variable(0);
  DenseMap<unsigned, unsigned> Dense;
  Constraints Closed{Constraint::atLeast(Linear(1), Margin)};
  for (const Constraint &C : System) {
    Linear E = C.Expression.renumbered([&](unsigned Index) {
      return Dense.try_emplace(Index, Dense.size() + 1).first->second;
    });
    bool Strict = C.Is == Constraint::Positive ||
                  (AllStrict && C.Is == Constraint::NonNegative);
    Closed.push_back({Strict ? E - Margin : E, C.Is});
  }
  return System.empty() ||
         LinearProgram(Dense.size() + 1, Closed).maximum(Margin) > 0;
}

bool clpc::isSatisfiable(ArrayRef<Constraint> System) {
  return hasSolution(System, /*AllStrict=*/false);
}

bool clpc::hasInterior(ArrayRef<Constraint> System) {
  return hasSolution(System, /*AllStrict=*/true);
}

void clpc::dropWeakerBounds(Constraints &Inequalities) {
  Constraints Kept;
  for (Constraint &C : Inequalities) {
    if (C.isTrivial())
      continue;
    Linear &E = C.Expression;
    E = E * E.withoutConstant().integralFactor();
    auto Parallel = llvm::find_if(Kept, [&](const Constraint &Other) {
      return Other.Expression.terms() == E.terms();
    });
    if (Parallel == Kept.end())
      Kept.push_back(std::move(C));
    else if (int Order = cmp(E.constant(), Parallel->Expression.constant());
             Order < 0 || (Order == 0 && C.Is == Constraint::Positive))
      *Parallel = std::move(C);
  }
  Inequalities = std::move(Kept);
}

static void dropRedundant(Constraints &System) {
  std::erase_if(System, std::mem_fn(&Constraint::isTrivial));
  for (size_t I = System.size(); I-- > 0;) {
    Constraint Own = System[I];
    if (Own.Is == Constraint::Zero)
      continue;
    System[I] = {Own.Expression * -1, Own.Is == Constraint::Positive
                                          ? Constraint::NonNegative
                                          : Constraint::Positive};
    if (isSatisfiable(System))
      System[I] = std::move(Own);
    else
      System.erase(System.begin() + I);
  }
}

/// One step of Gaussian elimination or, failing that, of Fourier and Motzkin's.
static void eliminate(Constraints &System, unsigned Variable) {
  auto Factor = [&](const Constraint &C) {
    return C.Expression.coefficient(Variable);
  };
  auto Equation = llvm::find_if(System, [&](const Constraint &C) {
    return C.Is == Constraint::Zero && Factor(C) != 0;
  });
  if (Equation != System.end()) {
    Linear Pivot = Equation->Expression * (1 / Factor(*Equation));
    for (Constraint &C : System)
      C.Expression.add(Pivot, -Factor(C));
    std::erase_if(System, std::mem_fn(&Constraint::isTrivial));
    return;
  }
  Constraints Result;
  for (const Constraint &Lower : System) {
    if (Factor(Lower) == 0)
      Result.push_back(Lower);
    for (const Constraint &Upper : System)
      if (Factor(Lower) > 0 && Factor(Upper) < 0)
        Result.push_back({Lower.Expression * -Factor(Upper) +
                              Upper.Expression * Factor(Lower),
                          std::max(Lower.Is, Upper.Is)});
  }
  if (Result.size() > System.size())
    dropRedundant(Result);
  System = std::move(Result);
}

Constraints clpc::projectExactly(Constraints System, unsigned Count) {
  auto NextVictim = [&]() -> std::optional<unsigned> {
    for (bool Equations : {true, false})
      for (const Constraint &C : System)
        if ((C.Is == Constraint::Zero) == Equations &&
            !C.Expression.isConstant() &&
            C.Expression.terms().back().Variable >= Count)
          return C.Expression.terms().back().Variable;
    return std::nullopt;
  };
  while (std::optional<unsigned> Victim = NextVictim())
    eliminate(System, *Victim);
  dropRedundant(System);
  return System;
}
