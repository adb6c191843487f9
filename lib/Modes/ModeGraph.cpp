//===- ModeGraph.cpp - A recursion, unrolled by mode ----------------------===//

#include "clpc/Modes/ModeGraph.h"

using namespace clpc;

std::optional<ModeGraph> ModeGraph::build(const ModeGraphInputs &Reads,
                                          const Predicate &Entry,
                                          const Mode &In, Sharing Policy,
                                          Chooser Choose) {
  const size_t MaxNodes = 12 + 3 * Entry.Component->Members.size();
  ModeGraph Graph;
  auto NodeFor = [&](const Predicate &P, Mode M) -> unsigned {
    // A version can post a constraint early on what a solver keeps an integer.
    if (Policy == Sharing::Exact || !P.Component->UsesClpfd)
      M[Property::Exact] = M.numbers();
    M[Property::Exact] &= Reads.Shapes.numericArguments(P);
    auto Found = llvm::find_if(Graph.Nodes, [&](const Node &N) {
      return N.Of == &P &&
             (Policy == Sharing::Few ? M.implies(N.In) : M == N.In);
    });
    if (Found != Graph.Nodes.end())
      return Found - Graph.Nodes.begin();
    Graph.Nodes.push_back({&P, M, {}});
    return Graph.Nodes.size() - 1;
  };

  NodeFor(Entry, In);
  for (size_t Index = 0; Index < Graph.Nodes.size(); ++Index) {
    if (Index == MaxNodes)
      return std::nullopt;
    const Predicate &P = *Graph.Nodes[Index].Of;
    for (const Clause &C : P.Clauses)
      for (const Path &Each : C.Paths) {
        Schedule Order{&Each, {}};
        SmallVector<Step, 2> Left = Each.Steps;
        Instantiation State(Reads.Deps, Each.Head, Graph.Nodes[Index].In);
        while (!Left.empty()) {
          std::optional<size_t> Next = Choose(P, Left, State);
          if (!Next)
            return std::nullopt;
          Step S = Left[*Next];
          Left.erase(Left.begin() + *Next);
          Call Made{S, State.modeOf(S->Call), std::nullopt};
          if (P.isRecursiveCall(*S.What))
            Made.Target = NodeFor(*S->Callee, Made.In);
          Order.Calls.push_back(Made);
          if (!Left.empty())
            State.recordSuccess(S);
        }
        Graph.Nodes[Index].Paths.push_back(std::move(Order));
      }
  }
  return Graph;
}
