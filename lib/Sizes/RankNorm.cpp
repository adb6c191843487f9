//===- RankNorm.cpp - Sizes from acyclic facts ----------------------------===//
//
// Two columns of a table of facts form a graph. While the union of such graphs
// has no cycle, a constant's height in it falls along every edge, so a
// recursion that follows edges has a measure. Any choice of heights is a norm:
// the choice decides only whether measures are found.
//
//===----------------------------------------------------------------------===//

#include "clpc/Sizes/Norm.h"
#include "clpc/Support/Budget.h"
#include "clpc/Support/Components.h"

using namespace clpc;

namespace {

class ConstantGraph {
public:
  /// Adds the edges between two columns of \p P, unless they close a cycle.
  bool tryColumns(const Predicate &P, unsigned From, unsigned To);
  std::optional<Norm> heights() const;

private:
  unsigned nodeOf(const Term *Constant);

  llvm::MapVector<Functor::Key, Functor> Constants;
  Digraph Edges;
  Budget Work{4'000'000};
};

} // namespace

unsigned ConstantGraph::nodeOf(const Term *Constant) {
  auto It = Constants.insert({Constant->functor().key(), Constant->functor()});
  Edges.resize(Constants.size());
  return It.first - Constants.begin();
}

bool ConstantGraph::tryColumns(const Predicate &P, unsigned From, unsigned To) {
  if (!Work.spend(P.Clauses.size() + Edges.size()))
    return false;
  SmallVector<unsigned> Sources;
  for (const Clause &C : P.Clauses) {
    const Term *Source = C.Head->arg(From), *Target = C.Head->arg(To);
    if (!Source->isAtomic() || !Target->isAtomic() ||
        Source->isNumber() != Target->isNumber())
      continue;
    unsigned Successor = nodeOf(Target);
    Sources.push_back(nodeOf(Source));
    Edges[Sources.back()].push_back(Successor);
  }
  if (Sources.empty() ||
      llvm::none_of(findComponents(Edges),
                    [](const Component &C) { return C.HasCycle; }))
    return true;
  for (unsigned Source : Sources)
    Edges[Source].pop_back();
  return false;
}

std::optional<Norm> ConstantGraph::heights() const {
  Norm Result("rank", Norm::Needs::Nothing);
  std::vector<unsigned> Height(Edges.size());
  for (const Component &C : findComponents(Edges)) {
    unsigned Node = C.Nodes.front();
    for (unsigned Successor : Edges[Node])
      Height[Node] = std::max(Height[Node], Height[Successor] + 1);
    if (Height[Node] > 0)
      Result.addRule({(Constants.begin() + Node)->second, Height[Node], {}});
  }
  if (Result.rules().empty())
    return std::nullopt;
  return Result;
}

std::optional<Norm> Norm::rank(const ProgramModel &Model) {
  std::vector<bool> UnderRecursion(Model.components().size());
  ConstantGraph Graph;
  for (const CallComponent &C : llvm::reverse(Model.components())) {
    if (!C.Analysable || (!C.Recursive && !UnderRecursion[C.Index]))
      continue;
    for (const Predicate *P : C.Members) {
      forEachGoal(*P, [&](const Goal &G) {
        if (G.Callee)
          UnderRecursion[G.Callee->Component->Index] = true;
      });
      for (unsigned A = 0; !C.Recursive && A < P->arity(); ++A)
        for (unsigned B = A + 1; B < P->arity(); ++B)
          if (!Graph.tryColumns(*P, A, B))
            Graph.tryColumns(*P, B, A);
    }
  }
  return Graph.heights();
}
