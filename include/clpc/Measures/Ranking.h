//===- Ranking.h - Linear functions that fall along edges -----------------===//
//
// By LP duality the conditions of Checker/RankGraph.h hold throughout an edge's
// polyhedron just if they hold at its generators, where they are linear in the
// unknown coefficients. So the valid functions form a polyhedron too, whose
// vertices are the extreme ones (Sohn and Van Gelder, "Termination Detection in
// Logic Programs Using Argument Sizes"; Mesnard, section 4).
//
// Everything here except the constructors runs under runWithin().
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_MEASURES_RANKING_H
#define CLPC_MEASURES_RANKING_H

#include "clpc/Checker/RankGraph.h"
#include "clpc/Domain/Polyhedron.h"

namespace clpc {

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

} // namespace clpc

#endif // CLPC_MEASURES_RANKING_H
