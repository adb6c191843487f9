//===- Ranking.h - Linear functions that fall along edges -----------------===//
//
// A graph of recursive calls has one affine function for each node. An edge is
// *strict* if the function falls by at least 1 along it and is at least 1 at
// its start, and *weak* if the function does not rise.
//
// By LP duality these conditions hold throughout an edge's polyhedron just if
// they hold at its generators, where they are linear in the unknown
// coefficients. So the valid functions form a polyhedron too, whose vertices
// are the extreme ones (Sohn and Van Gelder, "Termination Detection in Logic
// Programs Using Argument Sizes"; Mesnard, section 4).
//
// Everything here except the constructors runs under runWithin().
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_ANALYSIS_RANKING_H
#define CLPC_ANALYSIS_RANKING_H

#include "clpc/Analysis/SizeProgram.h"
#include "clpc/Domain/Polyhedron.h"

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

class RankSynthesis {
public:
  explicit RankSynthesis(const RankGraph &Graph);

  /// As many of \p Active as one function can make strict while the rest are
  /// weak, and such a function. Empty if there is none.
  EdgeSet findStrict(ArrayRef<unsigned> Active, RankFunction &Witness);

  /// The extreme functions for which \p Strict are strict and the rest of
  /// \p Active weak. Unless \p Signed, no coefficient is negative.
  std::vector<RankFunction> extremes(ArrayRef<unsigned> Active,
                                     ArrayRef<unsigned> Strict, bool Signed);

private:
  const std::vector<Generator> &generatorsOf(unsigned Edge);
  Constraints conditions(unsigned Edge, bool Strict);
  RankFunction functionAt(ArrayRef<mpq_class> Point) const;

  const RankGraph &Graph;
  /// The unknowns of a node: its constant, then one for each counted dimension.
  std::vector<unsigned> FirstUnknown;
  std::vector<SmallVector<unsigned>> Counted;
  unsigned UnknownCount = 0;
  std::vector<std::optional<std::vector<Generator>>> Generators;
};

/// The factor that makes all numbers of \p Function integers.
mpq_class commonFactor(const RankFunction &Function);

/// Whether some argument falls without end on every infinite path of \p Active.
bool satisfiesSizeChange(const RankGraph &Graph, ArrayRef<unsigned> Active);

/// Checks a function against the edges themselves, by entailment. It shares no
/// code with the synthesis.
bool checkRankFunction(const RankGraph &Graph, const RankFunction &Function,
                       ArrayRef<unsigned> Active, ArrayRef<unsigned> Strict);

} // namespace clpc

#endif // CLPC_ANALYSIS_RANKING_H
