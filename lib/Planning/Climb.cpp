//===- Climb.cpp - Code that climbs where the clauses descend -------------===//

#include "Climb.h"
#include "llvm/ADT/MapVector.h"

using namespace clpc;
using Role = Builtin::Role;
using Rule = Ladder::Rule;

namespace {

/// A path, as a node runs it.
struct Walk {
  /// The term that it starts from, and the steps in their new order.
  Path Order;
  Mode In;
  /// The variables of the start that are free.
  VariableSet Free;
  /// On a ladder: the rule whose head it proves.
  const Rule *Proves = nullptr;

  const Goal *corner() const { return Proves ? Proves->Corner : nullptr; }
};

/// The mode of the answers of each predicate on a ladder.
using AnswerModes = std::map<const Predicate *, Mode>;

class ClimbBuilder {
public:
  ClimbBuilder(const ClimbInputs &Reads, bool Limits)
      : Reads(Reads), Deps(Reads.Descent.Deps), Limits(Limits) {}

  std::optional<Climb> build(const ClimbRequest &Call, bool Proves);

private:
  Mode normalised(const Predicate &P, Mode In) const;
  std::vector<Walk> walksOf(const Ladder &L, const Mode &In,
                            AnswerModes &Answers);
  std::optional<Climb::Target> resolve(const Predicate &P, Mode In,
                                       ArgumentSet Free);
  bool findTargets(Climb::Node &N, ArrayRef<Walk> Walks);
  bool expand(unsigned Index);

  const ClimbInputs &Reads;
  Dependencies &Deps;
  bool Limits, Observed = false;
  Climb Result;
  /// Node I of the climb is Downs[I] here.
  ModeGraph Graph;
  SmallVector<unsigned> Downs;
  std::deque<Path> Starts;
  std::deque<Goal> Heads;
  /// The goals that built-ins are given, which stay as they are.
  DenseSet<const Term *> Given;
};

} // namespace

static Mode meet(Mode A, const Mode &B) {
  for (Property Which : AllProperties)
    A[Which] &= B[Which];
  return A;
}

Mode ClimbBuilder::normalised(const Predicate &P, Mode In) const {
  In[Property::Exact] = In.numbers() & Reads.Shapes.numericArguments(P);
  return In;
}

/// The variables of \p Head that stand only in the arguments \p Free.
static VariableSet freeIn(const Term *Head, ArgumentSet Free) {
  VariableSet Result = variablesOf(Head);
  for (auto [Index, Argument] : llvm::enumerate(Head->args()))
    if (!hasArgument(Free, Index))
      Result.set_subtract(variablesOf(Argument));
  return Result;
}

static std::vector<Walk> plainWalks(const Climb::Node &N) {
  std::vector<Walk> Walks;
  forEachPath(*N.Of, [&](const Path &Each) {
    Walks.push_back({Each, N.In, freeIn(Each.Head, N.Free)});
  });
  return Walks;
}

std::vector<Walk> ClimbBuilder::walksOf(const Ladder &L, const Mode &In,
                                        AnswerModes &Answers) {
  std::vector<Walk> Walks;
  for (const Rule &R : L.Rules)
    for (const Path *Each : R.Paths) {
      Path Order{R.Corner ? R.Corner->Call : R.Entry, Each->Steps,
                 Each->Succeeds};
      llvm::stable_sort(Order.Steps, [&](const Step &A, const Step &B) {
        return A.What == R.Corner && B.What != R.Corner;
      });
      Walks.push_back({Order, In, {}, &R});
    }

  // The greatest modes that every rule keeps.
  for (AnswerModes Before{{nullptr, {}}};
       std::exchange(Before, Answers) != Answers;)
    for (Walk &W : Walks) {
      if (const Goal *Corner = W.corner()) {
        if (!Answers.contains(Corner->Callee))
          continue;
        W.In = Answers[Corner->Callee];
      }
      Instantiation State(Deps, W.Order.Head, W.In);
      for (const Step &S : W.Order.Steps)
        State.recordSuccess(S);
      Mode Own = normalised(*W.Proves->Of, State.modeOf(W.Proves->Head));
      if (W.Order.Succeeds) {
        Mode &Known = Answers.try_emplace(W.Proves->Of, Own).first->second;
        Known = meet(Known, Own);
      }
    }
  for (Walk &W : Walks)
    if (W.corner())
      W.In = Answers[W.corner()->Callee];
  return Walks;
}

/// The input of a grammar is 2 from the end, and what is left of it 1.
static std::optional<unsigned> knownFromEnd(const Predicate &P, const Mode &In,
                                            unsigned Place) {
  return P.arity() >= Place && In.level(P.arity() - Place) != Level::Any
             ? std::optional(P.arity() - Place)
             : std::nullopt;
}

std::optional<Climb::Target> ClimbBuilder::resolve(const Predicate &P, Mode In,
                                                   ArgumentSet Free) {
  const Ladder *L = Reads.Found.of(P);
  bool Detour = L && (L->MustBeFree & ~Free);
  std::optional<ClimbLimit> Limit;
  if (AnswerModes Answers; L && !Detour && Limits && L->Recursive) {
    walksOf(*L, In, Answers);
    Limit = findLimit(*L, In, Answers[&P], Reads.ByMode.find(P, In),
                      /*MayGuard=*/Result.Nodes.empty(), Reads.Depths, Deps);
  }

  // With nothing to start from, a climb would make every answer there is.
  bool Blind = L && !Limit && !(In[Property::Rigid] & L->slotsOf(P));
  bool Reaches = P.From == Predicate::Origin::User && Reads.Found.isBelow(P);
  if (const Version *Code =
          Blind || !Reaches ? Reads.ByMode.find(P, In) : nullptr) {
    Result.KeepsOrder = false;
    return Climb::Target{0, Code};
  }
  if (!Reaches || Result.Nodes.size() == Climb::MaxNodes)
    return std::nullopt;

  In = normalised(P, In);
  if (Detour)
    L = nullptr;
  if (L) {
    Result.KeepsOrder &= Reads.Unproved.hangsAtOnce(P, Free);
    Free = 0;
    for (Property Which : AllProperties)
      In[Which] &= Limit ? ~ArgumentSet{0} : L->slotsOf(P);
  }
  for (auto [Index, N] : llvm::enumerate(Result.Nodes))
    if (N.Of == &P && N.Rungs == L && N.Free == Free && In.implies(N.In))
      return Climb::Target{static_cast<unsigned>(Index)};
  Result.Detours += Detour;
  Result.Nodes.push_back({&P, In, Free, L, std::move(Limit)});
  Downs.push_back(Graph.Nodes.size());
  Graph.Nodes.push_back({&P, In, {}, knownFromEnd(P, In, 2)});
  return Climb::Target{static_cast<unsigned>(Result.Nodes.size() - 1)};
}

/// Whether \p G is arithmetic on what may be unknown. The scheduler would put
/// that off.
static bool lacksInput(const Goal &G, const Instantiation &State) {
  return (G.does(Role::Is) || G.does(Role::Compare)) &&
         !State.termHas(G.does(Role::Is) ? G.Call->arg(1) : G.Call,
                        Property::Ground);
}

bool ClimbBuilder::findTargets(Climb::Node &N, ArrayRef<Walk> Walks) {
  struct Known {
    Mode In;
    ArgumentSet Free;
    bool Observed;
  };
  llvm::MapVector<const Goal *, Known> Calls;
  for (const Walk &W : Walks) {
    Instantiation State(Deps, W.Order.Head, W.In);
    VariableSet Touched = variablesOf(W.Order.Head);
    Touched.set_subtract(W.Free);
    for (const Step &S : W.Order.Steps) {
      if (!S->Callee) {
        if (!Reads.Ends.ends(*S.What, State) ||
            (N.Limit && lacksInput(*S.What, State)))
          return false;
      } else if (S.What != W.corner()) {
        Known Here{State.modeOf(S->Call), 0, S.Observed};
        for (auto [Index, Argument] : llvm::enumerate(S->Call->args()))
          if (Argument->isVariable() && !Touched.contains(Argument) &&
              occurrencesOf(Argument, S->Call) == 1)
            Here.Free |= argumentBit(Index);
        Known &All = Calls.insert({S.What, Here}).first->second;
        All = {meet(All.In, Here.In), All.Free & Here.Free,
               All.Observed || Here.Observed};
      }
      for (const Term *Inner : S->Inner)
        walk(Inner, [&](const Term *T) {
          Given.insert(T);
          return isControlConstruct(T);
        });
      collectVariables(S->Call, Touched);
      State.recordSuccess(S);
    }
  }

  for (const auto &[G, Call] : Calls) {
    if (Reads.Ends.of(*G->Callee).holdsFor(Call.In))
      continue;
    std::optional<Climb::Target> To = resolve(*G->Callee, Call.In, Call.Free);
    if (!To || Given.contains(G->Source))
      return false;
    N.Targets[G] = *To;
    Observed |= Call.Observed;
  }
  return true;
}

bool ClimbBuilder::expand(unsigned Index) {
  Climb::Node &N = Result.Nodes[Index];
  AnswerModes Answers;
  std::vector<Walk> Walks =
      N.Rungs ? walksOf(*N.Rungs, N.In, Answers) : plainWalks(N);
  if (!findTargets(N, Walks))
    return false;

  std::map<const Predicate *, unsigned> Ups;
  for (const Walk &W : Walks)
    for (const Predicate *P : {W.Proves ? W.Proves->Of : nullptr,
                               W.corner() ? W.corner()->Callee : nullptr})
      if (P && Ups.try_emplace(P, Graph.Nodes.size()).second)
        Graph.Nodes.push_back(
            {P, Answers[P], {}, knownFromEnd(*P, Answers[P], 1)});

  for (const Walk &W : Walks) {
    ModeGraph::Schedule Order{&Starts.emplace_back(W.Order), {}};
    for (const Step &S : W.Order.Steps) {
      ModeGraph::Call &Made =
          Order.Calls.emplace_back(ModeGraph::Call{S, {}, std::nullopt});
      if (auto To = N.Targets.find(S.What);
          To != N.Targets.end() && !To->second.Code)
        Made.Target = Downs[To->second.Node];
    }
    // A limit ends the steps up by itself.
    if (W.Proves && W.Order.Succeeds && !(N.Limit && W.corner())) {
      const Term *Head = W.Proves->Head;
      Order.Calls.push_back(
          {{&Heads.emplace_back(Goal{Head, Head, W.Proves->Of, nullptr, {}})},
           {},
           Ups[W.Proves->Of]});
    }
    Graph.Nodes[W.corner() ? Ups[W.corner()->Callee] : Downs[Index]]
        .Paths.push_back(std::move(Order));
  }
  return true;
}

std::optional<Climb> ClimbBuilder::build(const ClimbRequest &Call,
                                         bool Proves) {
  std::optional<Climb::Target> Entry = resolve(*Call.Of, Call.In, Call.Free);
  if (!Entry || Entry->Code)
    return std::nullopt;
  for (unsigned Index = 0; Index < Result.Nodes.size(); ++Index)
    if (!expand(Index))
      return std::nullopt;
  bool Climbs = llvm::any_of(Result.Nodes, [&](const Climb::Node &N) {
    return N.Rungs && N.Rungs->Recursive && (N.Limit || !Limits);
  });
  if (!Climbs || (Observed && !Result.KeepsOrder) ||
      (Proves && !provesDescent(Reads.Descent, Graph)))
    return std::nullopt;
  return std::move(Result);
}

std::optional<Climb> clpc::buildClimb(const ClimbInputs &Reads,
                                      const ClimbRequest &Call, bool Proves) {
  return ClimbBuilder(Reads, Call.Limits).build(Call, Proves);
}
