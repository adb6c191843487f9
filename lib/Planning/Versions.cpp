//===- Versions.cpp - Code for one mode that never waits ------------------===//

#include "clpc/Planning/Versions.h"
#include "Pruning.h"

using namespace clpc;
using Role = Builtin::Role;

/// Whether \p Left[Index] may run before the steps that precede it.
static bool mayOvertake(ArrayRef<Step> Left, size_t Index,
                        Instantiation State) {
  const Goal &G = *Left[Index].What;
  if (Index == 0 || !G.mayRaise())
    return true;
  if (!G.does(Role::FdRelation) && !G.does(Role::QRelation))
    return false;
  // A constraint can wait for numbers, but for nothing else.
  for (const Step &Overtaken : Left.take_front(Index))
    State.recordSuccess(Overtaken);
  return llvm::all_of(variablesOf(G.Call), [&](const Term *V) {
    return State.has(V, Property::Exact);
  });
}

std::optional<size_t> Versions::chooseNext(const Predicate &Caller,
                                           ArrayRef<Step> Left,
                                           const Instantiation &State,
                                           Method How, bool Guarded) {
  std::optional<size_t> Recursive;
  bool RecursiveIsBounded = false;
  for (auto [Index, S] : llvm::enumerate(Left)) {
    if (How == Method::InOrder && Index > 0)
      break;
    if (!mayOvertake(Left, Index, State))
      continue;
    Mode In = State.modeOf(S->Call);
    if (Caller.isRecursiveCall(*S.What)) {
      bool Bounded = Reads.Depths.formula(*S->Callee, In, Guarded);
      if (!Recursive || (Bounded && !RecursiveIsBounded)) {
        Recursive = Index;
        RecursiveIsBounded = Bounded;
      }
      continue;
    }
    // Under a budget, a goal that needs no input would only guess ahead.
    if (How == Method::Budgeted && Recursive && S->Callee &&
        Reads.Ends.of(*S->Callee).isAlways())
      continue;
    if (Reads.Ends.ends(*S.What, State) || (S->Callee && find(*S->Callee, In)))
      return Index;
  }
  return Recursive;
}

/// A budget alone lets two recursive calls try all pairs of their proofs, which
/// size constraints would prune.
bool Versions::searchesBlindly(const ModeGraph &Graph, bool Guarded) {
  for (const ModeGraph::Node &Node : Graph.Nodes)
    for (const ModeGraph::Schedule &Each : Node.Paths) {
      unsigned Recursive = 0, Unbounded = 0;
      for (const ModeGraph::Call &C : Each.Calls) {
        Recursive += C.Target.has_value();
        // CLP(FD) passes a bound on to a number that is not known yet.
        Mode In = C.In;
        In[Property::Ground] |= In[Property::Exact];
        Unbounded +=
            C.Target && !Reads.Depths.formula(*C.Made->Callee, In, Guarded);
      }
      if (Recursive > 1 && Unbounded > 0)
        return true;
    }
  return false;
}

std::optional<Version> Versions::plan(const Predicate &P, const Mode &In,
                                      bool Guarded) {
  // Without a bounded measure no order of the goals can end.
  const DepthFormula *Depth = Reads.Depths.formula(P, In, Guarded);
  ArrayRef<DepthView> Views = Reads.Depths.viewsOf(*P.Component);
  if (!Depth && !Views.empty() && Views.front().Rank->Levels.size() == 1)
    return std::nullopt;
  for (Method How : {Method::InOrder, Method::Reordered, Method::Budgeted}) {
    if (How == Method::Budgeted ? !Depth : Guarded)
      continue;
    std::optional<ModeGraph> Graph = ModeGraph::build(
        {Reads.Shapes, Reads.Deps}, P, In, ModeGraph::Sharing::Few,
        [&](const Predicate &Caller, ArrayRef<Step> Left,
            const Instantiation &State) {
          return chooseNext(Caller, Left, State, How, Guarded);
        });
    if (!Graph)
      continue;
    if (How != Method::Budgeted && provesDescent(Reads.Descent, *Graph))
      return Version{In, std::move(*Graph), nullptr};
    if (How == Method::Budgeted && !searchesBlindly(*Graph, Guarded))
      return Version{In, std::move(*Graph), Depth};
  }
  return std::nullopt;
}

/// A fact with a repeated variable compares whole terms. Trying it at every
/// level is quadratic, and an exact budget, which one more argument may give,
/// tries it once.
std::optional<Version> Versions::sharpen(const Predicate &P, const Version &V) {
  auto ComparesTerms = [](const Clause &C) {
    return C.Goals.empty() && !isLinear(C.Head);
  };
  if (!V.Depth || V.Depth->Exact || V.isGuarded() ||
      llvm::none_of(P.Clauses, ComparesTerms))
    return std::nullopt;
  for (unsigned I = 0; I < P.arity(); ++I) {
    Mode In = V.In.with(I, std::max(V.In.level(I), Level::Rigid));
    if (In == V.In || Reads.Ends.of(P).holdsFor(In))
      continue;
    std::optional<Version> Sharper = plan(P, In, /*Guarded=*/false);
    if (Sharper && Sharper->Depth && Sharper->Depth->Exact)
      return Sharper;
  }
  return std::nullopt;
}

ArrayRef<Version> Versions::of(const Predicate &P) {
  auto [It, IsNew] = Planned.try_emplace(&P);
  if (!IsNew || Reads.Decided.of(P).Kind != Treatment::Controlled ||
      Reads.Decided.unifiesSingly(P))
    return It->second;
  std::vector<Version> Found;
  Condition Covered = Reads.Ends.of(P);
  for (bool Guarded : {false, true}) {
    if (Guarded && llvm::none_of(Reads.Depths.viewsOf(*P.Component),
                                 [](const DepthView &V) { return V.Guard; }))
      break;
    std::map<Mode, Version> Plans;
    Covered = Condition::learn(P.arity(), Reads.Shapes.numericArguments(P),
                               Covered, [&](const Mode &In) {
                                 std::optional<Version> V =
                                     plan(P, In, Guarded);
                                 if (V)
                                   Plans.emplace(In, std::move(*V));
                                 return V.has_value();
                               });
    for (const Mode &In : Covered.modes())
      if (auto Plan = Plans.find(In); Plan != Plans.end()) {
        if (std::optional<Version> Sharper = sharpen(P, Plan->second))
          Found.push_back(std::move(*Sharper));
        Found.push_back(std::move(Plan->second));
      }
  }
  It->second = std::move(Found);
  for (Version &V : It->second)
    findPruning(V, Reads.Descent.Known, Reads.Ends);
  return It->second;
}

const Version *Versions::find(const Predicate &P, const Mode &In) {
  for (const Version &V : of(P))
    if (!V.isGuarded() && In.implies(V.In))
      return &V;
  return nullptr;
}
