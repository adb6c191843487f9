//===- Termination.cpp - When a call ends left to right -------------------===//

#include "clpc/Modes/Termination.h"
#include "clpc/Proof/Prover.h"
#include "llvm/ADT/StringExtras.h"

using namespace clpc;
using Role = Builtin::Role;

bool Termination::ends(const Goal &G, const Instantiation &State) {
  if (G.Callee)
    return of(*G.Callee).holdsFor(State.modeOf(G.Call));
  // No promise is made of code that adds rules to the program.
  if (!G.Info || (G.does(Role::Update) && G.Call->arg(0)->is(":-", 2)))
    return false;
  if (G.Info->Ends == "*")
    return true;
  Mode In = State.modeOf(G.Call);
  if (G.does(Role::Length) && In.level(1) >= Level::Ground)
    return true;
  if (G.does(Role::Between))
    return In.level(1) == Level::Number || In.level(2) >= Level::Ground;
  if (StringRef Inputs = G.Info->Ends; Inputs.consume_front("g"))
    return llvm::all_of(Inputs, [&](char Digit) {
      return In.level(Digit - '1') >= Level::Ground;
    });
  return llvm::any_of(G.Info->Ends, [&](char Digit) {
    return llvm::isDigit(Digit) && In.level(Digit - '1') >= Level::Rigid;
  });
}

bool Termination::endsAnyway(const Goal &G) {
  return ends(G, Instantiation(Reads.Deps, Reads.Model.arena().nil(), Mode()));
}

bool Termination::prove(const Predicate &P, const Mode &In) {
  std::optional<ModeGraph> Graph = ModeGraph::build(
      {Reads.Shapes, Reads.Deps}, P, In, ModeGraph::Sharing::Exact,
      [&](const Predicate &Caller, ArrayRef<Step> Left,
          const Instantiation &State) -> std::optional<size_t> {
        const Goal &First = *Left.front().What;
        if (Caller.isRecursiveCall(First) || ends(First, State))
          return 0;
        return std::nullopt;
      });
  return Graph && provesDescent(Reads.Descent, *Graph);
}

/// The clauses that a call of \p P can reach, counted up to \p Limit or so.
static size_t reachableClauses(const Predicate &P, size_t Limit) {
  llvm::SetVector<const Predicate *> Reached;
  Reached.insert(&P);
  size_t Count = 0;
  for (size_t I = 0; I < Reached.size(); ++I) {
    if ((Count += Reached[I]->Clauses.size()) > Limit)
      break;
    forEachGoal(*Reached[I], [&](const Goal &G) {
      if (G.Callee)
        Reached.insert(G.Callee);
    });
  }
  return Count;
}

const Condition &Termination::of(const Predicate &P) {
  auto [It, IsNew] = Conditions.try_emplace(&P);
  if (!IsNew || !P.isAnalysable())
    return It->second;
  bool OnlyFacts =
      llvm::all_of(P.Clauses, [](auto &C) { return C.Goals.empty(); });
  if (OnlyFacts || (!P.Component->Recursive && prove(P, Mode())))
    return It->second = Condition::always();
  Condition Known =
      Condition::learn(P.arity(), Reads.Shapes.numericArguments(P), {},
                       [&](const Mode &In) { return prove(P, In); });
  constexpr size_t MaxClausesToProve = 120;
  size_t Size = reachableClauses(P, MaxClausesToProve);
  // A small caller may pass only what its callees' cuts stop.
  constexpr size_t MaxClausesOfCaller = 12;
  if (P.From != Predicate::Origin::User ||
      (P.Component->Recursive
           ? Size > MaxClausesToProve
           : Size > MaxClausesOfCaller || P.Component->Kind != Purity::Test))
    return It->second = Known;
  std::map<ArgumentSet, bool> Proved;
  auto Proves = [&](const Mode &In) {
    auto [Entry, IsFirst] = Proved.try_emplace(In[Property::Ground]);
    // A caller's constraint may keep a clause from its cut. The prover then
    // assumes only that the same unification goes on failing, which it does.
    if (IsFirst && ClausesToProve.spend(10 + Size))
      Entry->second = endsInPractice(Reads.Model, Reads.Norms.spine(),
                                     {P.Name, Entry->first},
                                     /*TryWeights=*/Known.isNever());
    return Entry->second;
  };
  if (!P.Component->Recursive)
    return It->second = Proves(Mode()) ? Condition::always() : Known;
  return It->second = Condition::learn(P.arity(), 0, Known, Proves);
}
