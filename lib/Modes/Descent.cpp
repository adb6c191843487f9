//===- Descent.cpp - Proving that recursive calls run out -----------------===//

#include "clpc/Modes/ModeGraph.h"
#include "clpc/Support/Components.h"
#include <numeric>

using namespace clpc;

static constexpr uint64_t WorkPerProof = 10'000'000;

namespace {

class DescentProof {
public:
  DescentProof(const DescentInputs &Reads, const ModeGraph &Graph);

  bool ends(ArrayRef<unsigned> Active);

  struct Edge {
    unsigned From, To;
    const ModeGraph::Schedule *In;
    size_t Position;
  };
  std::vector<Edge> Edges;

private:
  /// A norm's view of the graph, made when first needed.
  struct Sized {
    RankGraph Graph;
    std::optional<RankSynthesis> Synthesis;
  };

  EdgeSet findStrict(ArrayRef<unsigned> Cycle);
  EdgeSet findStructural(ArrayRef<unsigned> Cycle);
  EdgeSet findLikely(const RankGraph &Sizes, ArrayRef<unsigned> Cycle);
  Sized *sizedBy(const Norm &N);
  SizeClause abstractEdge(const Edge &E, const Norm &N, const RankGraph &Nodes,
                          std::vector<Linear> &Call);

  const DescentInputs &Reads;
  const ModeGraph &Graph;
  std::map<const Norm *, Sized> ByNorm;
  Budget Work{WorkPerProof};
};

} // namespace

DescentProof::DescentProof(const DescentInputs &Reads, const ModeGraph &Graph)
    : Reads(Reads), Graph(Graph) {
  for (auto [From, Node] : llvm::enumerate(Graph.Nodes))
    for (const ModeGraph::Schedule &Each : Node.Paths)
      for (auto [Position, Call] : llvm::enumerate(Each.Calls))
        if (Call.Target)
          Edges.push_back(
              {static_cast<unsigned>(From), *Call.Target, &Each, Position});
}

SizeClause DescentProof::abstractEdge(const Edge &E, const Norm &N,
                                      const RankGraph &Nodes,
                                      std::vector<Linear> &Call) {
  const Term *Head = E.In->Source->Head;
  Instantiation State(Reads.Deps, Head, Graph.Nodes[E.From].In);
  SmallVector<Step> Before;
  for (const auto &Earlier : ArrayRef(E.In->Calls).take_front(E.Position)) {
    Before.push_back(Earlier.Made);
    State.recordSuccess(Earlier.Made);
  }
  Abstraction::ClauseBuilder Builder(Reads.Abstract, N, Reads.Universe, State);
  Builder.Result.Head = Builder.arguments(Head, Nodes.Nodes[E.From]);
  Builder.addSteps(Before);
  Call =
      Builder.arguments(E.In->Calls[E.Position].Made->Call, Nodes.Nodes[E.To]);
  return std::move(Builder.Result);
}

DescentProof::Sized *DescentProof::sizedBy(const Norm &N) {
  auto [It, IsNew] = ByNorm.try_emplace(&N);
  Sized &Result = It->second;
  if (!IsNew)
    return Result.Synthesis ? &Result : nullptr;
  for (const ModeGraph::Node &Node : Graph.Nodes)
    Result.Graph.Nodes.push_back(
        Reads.Abstract.dimensionsOf(*Node.Of, N, Trees::Rational, Node.In));
  for (const Edge &E : Edges) {
    RankEdge Sizes{E.From, E.To, 0, {}, {}, {}};
    SizeClause Clause = abstractEdge(E, N, Result.Graph, Sizes.Call);
    Sizes.VariableCount = Clause.Variables.size();
    Sizes.Head = Clause.Head;
    Reads.Known.prepare(Clause);
    if (!runWithin(Work,
                   [&] { Sizes.Context = Reads.Known.contextOf(Clause); }))
      return nullptr;
    Result.Graph.Edges.push_back(std::move(Sizes));
  }
  Result.Synthesis.emplace(Result.Graph);
  return &Result;
}

/// Whether \p Part lies properly within \p Whole, where \p N counts it.
static bool isCountedPart(const Norm &N, const Term *Part, const Term *Whole) {
  bool Found = false;
  if (Part->isVariable() && !Whole->isVariable())
    N.measure(Whole,
              [&](const Term *V, const mpz_class &) { Found |= V == Part; });
  return Found;
}

/// The commonest case needs no arithmetic: each call passes a part of one rigid
/// argument on in the same place.
EdgeSet DescentProof::findStructural(ArrayRef<unsigned> Cycle) {
  const Norm &N = *Reads.Norms.all().front();
  Property Needed =
      N.needs() == Norm::Needs::Spine ? Property::Rigid : Property::Ground;
  ArgumentSet Shrinking = ~ArgumentSet{0};
  for (unsigned Index : Cycle) {
    const Edge &E = Edges[Index];
    const Term *Head = E.In->Source->Head;
    const Term *Call = E.In->Calls[E.Position].Made->Call;
    ArgumentSet Parts = 0;
    for (unsigned I = 0; I < std::min(Head->arity(), Call->arity()); ++I)
      if (isCountedPart(N, Call->arg(I), Head->arg(I)))
        Parts |= argumentBit(I);
    Shrinking &= Parts & Graph.Nodes[E.From].In[Needed];
  }
  return Shrinking ? EdgeSet(Cycle) : EdgeSet();
}

/// The search for a measure grows with the square of the nodes, and a test of
/// the likely one only with their number.
EdgeSet DescentProof::findLikely(const RankGraph &Sizes,
                                 ArrayRef<unsigned> Cycle) {
  RankFunction Guess;
  for (const ModeGraph::Node &Node : Graph.Nodes)
    Guess.push_back(Node.Likely ? Linear::variable(*Node.Likely) : Linear());
  EdgeSet Strict;
  if (llvm::any_of(Graph.Nodes,
                   [](auto &Node) { return Node.Likely.has_value(); }) &&
      checkRankFunction(Sizes, Guess, Cycle, {}))
    llvm::copy_if(Cycle, std::back_inserter(Strict), [&](unsigned E) {
      return checkRankFunction(Sizes, Guess, E, E);
    });
  return Strict;
}

EdgeSet DescentProof::findStrict(ArrayRef<unsigned> Cycle) {
  EdgeSet Strict = findStructural(Cycle);
  for (const Norm *N : Reads.Norms.all()) {
    Sized *View = Strict.empty() ? sizedBy(*N) : nullptr;
    if (!View)
      continue;
    bool Valid = false;
    runWithin(Work, [&] {
      Strict = findLikely(View->Graph, Cycle);
      Valid = !Strict.empty();
      if (Valid)
        return;
      RankFunction Witness;
      Strict = View->Synthesis->findStrict(Cycle, Witness);
      Valid = !Strict.empty() &&
              checkRankFunction(View->Graph, Witness, Cycle, Strict);
    });
    if (!Valid)
      Strict.clear();
  }
  return Strict;
}

bool DescentProof::ends(ArrayRef<unsigned> Active) {
  Digraph Calls(Graph.Nodes.size());
  for (unsigned Index : Active)
    Calls[Edges[Index].From].push_back(Edges[Index].To);
  for (const Component &C : findComponents(Calls)) {
    if (!C.HasCycle)
      continue;
    EdgeSet Cycle;
    llvm::copy_if(Active, std::back_inserter(Cycle), [&](unsigned Index) {
      return llvm::binary_search(C.Nodes, Edges[Index].From) &&
             llvm::binary_search(C.Nodes, Edges[Index].To);
    });
    EdgeSet Strict = findStrict(Cycle);
    llvm::erase_if(Cycle,
                   [&](unsigned E) { return llvm::is_contained(Strict, E); });
    if (Strict.empty() || !ends(Cycle))
      return false;
  }
  return true;
}

bool clpc::provesDescent(const DescentInputs &Reads, const ModeGraph &Graph) {
  DescentProof Proof(Reads, Graph);
  EdgeSet All(Proof.Edges.size());
  std::iota(All.begin(), All.end(), 0);
  return Proof.ends(All);
}
