//===- RankCheck.cpp - Checking that a function falls ---------------------===//

#include "clpc/Checker/RankGraph.h"
#include "clpc/Domain/Polyhedron.h"

using namespace clpc;

bool clpc::checkRankFunction(const RankGraph &Graph,
                             const RankFunction &Function,
                             ArrayRef<unsigned> Active,
                             ArrayRef<unsigned> Strict) {
  if (Function.size() != Graph.Nodes.size())
    return false;
  for (auto [F, Node] : llvm::zip(Function, Graph.Nodes))
    for (const Linear::Monomial &M : F.terms())
      if (M.Variable >= Node.size() || Node[M.Variable] == Dimension::Ignored)
        return false;
  return llvm::all_of(Active, [&](unsigned Index) {
    const RankEdge &E = Graph.Edges[Index];
    LinearProgram Context(E.VariableCount, E.Context);
    Linear Before = Function[E.From].substitute(E.Head);
    Linear Fall = Before - Function[E.To].substitute(E.Call);
    if (!llvm::is_contained(Strict, Index))
      return Context.entailsNonNegative(Fall);
    return Context.entailsNonNegative(Fall - 1) &&
           Context.entailsNonNegative(Before - 1);
  });
}
