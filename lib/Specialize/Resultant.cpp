//===- Resultant.cpp - A clause in the making -----------------------------===//

#include "Resultant.h"

using namespace clpc;

Resultant::Place Resultant::placeOf(size_t Index, PurityTest IsPure) const {
  Place At{Index, Index, Sealed, {}};
  while (At.Fence > 0 && IsPure(Body[At.Fence - 1].Goal))
    --At.Fence;
  At.HasFence |= At.Fence > 0;
  Scope &S = At.Variables;
  collectVariables(Inputs, S.Unknown);
  for (const Literal &L : ArrayRef(Body).take_front(At.Fence))
    collectVariables(L.Goal, S.Unknown);
  if (At.HasFence)
    S.Pinned = S.Unknown;
  if (Sealed)
    collectVariables(Head, S.Pinned);
  for (const Literal &L : ArrayRef(Body).slice(At.Fence, Index - At.Fence))
    collectVariables(L.Goal, S.Unknown);
  return At;
}

Resultant Resultant::after(TermArena &Arena, const Place &At,
                           const Resolvent &Step,
                           const Ancestor *Parent) const {
  Bindings Movable;
  std::vector<Literal> Unifications;
  for (auto [Variable, Value] : Step.Values)
    if (At.Variables.Pinned.contains(Variable))
      Unifications.push_back({Arena.apply("=", {Variable, Value})});
    else
      Movable[Variable] = Value;
  Resultant Result{substitute(Arena, Head, Movable),
                   substitute(Arena, Inputs, Movable),
                   substitute(Arena, Origin, Movable),
                   {Body.begin(), Body.begin() + At.Fence},
                   Sealed};
  for (size_t I = At.Fence; I < Body.size(); ++I) {
    Literal L = Body[I];
    // Unifications that were put here earlier stay first, and keep their left
    // sides.
    bool IsKept = I < At.Index && L.Goal->is("=", 2) &&
                  At.Variables.Pinned.contains(L.Goal->arg(0));
    if (!IsKept)
      llvm::move(std::exchange(Unifications, {}),
                 std::back_inserter(Result.Body));
    if (I != At.Index) {
      L.Goal = substitute(Arena, L.Goal, IsKept ? Movable : Step.Values);
      L.Tried = I < At.Index ? L.Tried : nullptr;
      Result.Body.push_back(L);
      continue;
    }
    for (const Term *Part : Step.Body)
      for (const Term *Goal : conjunctsOf(Part))
        if (!Goal->is("true", 0))
          Result.Body.push_back(
              {Goal->isVariable() ? Arena.apply("call", Goal) : Goal, Parent});
  }
  return Result;
}

std::optional<Resultant> Resultant::failing(TermArena &Arena,
                                            const Place &At) const {
  if (At.Fence == 0)
    return std::nullopt;
  Resultant Result = *this;
  Result.Body.resize(At.Fence);
  const Term *Fail = Arena.atom("fail");
  Result.Body.push_back({Fail, nullptr, Fail});
  return Result;
}

bool Resultant::matchesAll() const {
  TermList Given;
  splitList(Inputs, Given);
  return llvm::all_of(Given, std::mem_fn(&Term::isVariable)) &&
         isLinear(Inputs);
}

TermList Resultant::goals() const {
  TermList Result;
  for (const Literal &L : Body)
    Result.push_back(L.Goal);
  return Result;
}
