//===- Measures.h - Valid measures ----------------------------------------===//
//
// A measure is *valid* if it falls from each head to each recursive call in
// every proof (Mesnard, definition 4), so it may rely on the relations of all
// goals in the body, whatever their order. It bounds the depth of the recursion
// in a proof: a search that goes deeper can be cut off and lose no answer.
//
// Where no one measure falls on all recursive calls, they are divided into
// levels. A level's measures fall on its own calls and do not rise on those of
// later levels.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_MEASURES_MEASURES_H
#define CLPC_MEASURES_MEASURES_H

#include "clpc/Measures/Ranking.h"
#include "clpc/Measures/Relations.h"

namespace clpc {

struct Ranking {
  struct RecursiveCall {
    const SizeClause *In;
    const SizeCall *Call;
    unsigned Level = 0;
  };

  /// Node I is member I, and edge I is Calls[I].
  RankGraph Graph;
  std::vector<RecursiveCall> Calls;
  /// The measures of each level. Each has passed checkRankFunction().
  std::vector<std::vector<RankFunction>> Levels;

  /// Where there are no levels: a call on which no measure falls, or null if
  /// the budget ran out.
  const SizeCall *Obstacle = nullptr;

  bool exists() const { return !Levels.empty(); }
};

class Measures {
public:
  explicit Measures(Relations &Known) : Known(Known) {}

  /// For a recursive component.
  const Ranking &of(const SizeComponent &C);

private:
  void buildGraph(const SizeComponent &C, Ranking &Result);
  void findLevels(const SizeComponent &C, Ranking &Result);

  Relations &Known;
  std::map<const SizeComponent *, Ranking> Rankings;
};

/// The arguments of \p P whose values bound \p F above, whatever the relation.
uint64_t boundingArguments(const Linear &F, const SizePredicate &P);

/// Whether \p F is bounded above where \p Relation holds and the arguments in
/// \p Fixed have fixed values. Call it under runWithin().
bool isBoundedGiven(const Linear &F, const Constraints &Relation,
                    unsigned Arity, uint64_t Fixed);

} // namespace clpc

#endif // CLPC_MEASURES_MEASURES_H
