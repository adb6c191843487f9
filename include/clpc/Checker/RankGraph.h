//===- RankGraph.h - What it takes for a function to fall -----------------===//
//
// A graph of recursive calls has one affine function for each node. An edge is
// *strict* if the function falls by at least 1 along it and is at least 1 at
// its start, and *weak* if the function does not rise.
//
// The functions here run under runWithin().
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_CHECKER_RANKGRAPH_H
#define CLPC_CHECKER_RANKGRAPH_H

#include "clpc/Sizes/SizeProgram.h"

namespace clpc {

/// A recursive call, and all that is known when it is made.
struct RankEdge {
  unsigned From, To;
  unsigned VariableCount;
  Constraints Context;
  std::vector<Linear> Head, Call;
};

struct RankGraph {
  /// A function may not depend on an ignored dimension.
  std::vector<SmallVector<Dimension>> Nodes;
  std::vector<RankEdge> Edges;
};

/// For each node, a function of its arguments.
using RankFunction = std::vector<Linear>;

/// Indices of edges.
using EdgeSet = SmallVector<unsigned, 8>;

/// Whether some argument falls without end on every infinite path of \p Active.
bool satisfiesSizeChange(const RankGraph &Graph, ArrayRef<unsigned> Active);

/// Checks a function against the edges themselves, by entailment. It shares no
/// code with the synthesis.
bool checkRankFunction(const RankGraph &Graph, const RankFunction &Function,
                       ArrayRef<unsigned> Active, ArrayRef<unsigned> Strict);

} // namespace clpc

#endif // CLPC_CHECKER_RANKGRAPH_H
