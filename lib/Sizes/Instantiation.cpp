//===- Instantiation.cpp - What is known inside a clause ------------------===//

#include "clpc/Sizes/Dependencies.h"

using namespace clpc;

Instantiation::Instantiation(Dependencies &Deps, const Term *Head,
                             const Mode &HeadMode)
    : Deps(&Deps) {
  for (Property Which : AllProperties)
    learnArguments(Head, HeadMode[Which], Which);
}

bool Instantiation::learn(const Term *Variable, Property Which) {
  if (Which == Property::Ground)
    learn(Variable, Property::Rigid);
  return Known[static_cast<unsigned>(Which)].insert(Variable).second;
}

bool Instantiation::learnArguments(const Term *Call, ArgumentSet Arguments,
                                   Property Which) {
  bool Changed = false;
  for (unsigned I = 0; I < std::min(Call->arity(), Predicate::MaxArity); ++I)
    if (hasArgument(Arguments, I))
      if (std::optional<TermList> Support =
              Deps->supportOf(Call->arg(I), Which))
        for (const Term *Variable : *Support)
          Changed |= learn(Variable, Which);
  return Changed;
}

bool Instantiation::termHas(const Term *T, Property Which) const {
  if (T->isVariable())
    return has(T, Which);
  std::optional<TermList> Support = Deps->supportOf(T, Which);
  return Support &&
         llvm::all_of(*Support, [&](const Term *V) { return has(V, Which); });
}

static ArgumentSet argumentsWith(const Instantiation &State, const Term *Call,
                                 Property Which) {
  ArgumentSet Result = 0;
  for (unsigned I = 0; I < std::min(Call->arity(), Predicate::MaxArity); ++I)
    if (State.termHas(Call->arg(I), Which))
      Result |= argumentBit(I);
  return Result;
}

Mode Instantiation::modeOf(const Term *Call) const {
  Mode Result;
  for (Property Which : AllProperties)
    Result[Which] = argumentsWith(*this, Call, Which);
  return Result;
}

bool Instantiation::propagate(const Goal &G, Property Which) {
  if (G.Callee) {
    ArgumentSet Given = argumentsWith(*this, G.Call, Which);
    return learnArguments(
        G.Call, Deps->afterSuccess(*G.Callee, Which, Given) & ~Given, Which);
  }
  bool Changed = false;
  for (const Implication &I : Deps->ofBuiltin(G, Which))
    if (llvm::all_of(I.If, [&](const Term *V) { return has(V, Which); }))
      for (const Term *Variable : I.Then)
        Changed |= learn(Variable, Which);
  return Changed;
}

void Instantiation::recordSuccess(const Step &S) {
  if (!S->Callee && !S->Info)
    return;
  Succeeded.push_back(S.What);
  // What one goal binds can complete the answer of an earlier one.
  for (Property Which : {Property::Ground, Property::Rigid, Property::Exact})
    for (bool Changed = true; Changed;) {
      Changed = false;
      for (const Goal *G : llvm::reverse(Succeeded))
        Changed |= propagate(*G, Which);
    }
}
