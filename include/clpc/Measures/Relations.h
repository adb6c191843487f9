//===- Relations.h - Interargument relations ------------------------------===//
//
// A relation is a convex polyhedron that holds the sizes of every answer of a
// predicate (Mesnard, section 3). Each component is solved bottom-up: a few
// exact rounds, then widening until nothing grows, then one descending round.
// Any set that the clauses map into itself is sound, and so is the whole space,
// which is the result when the budget runs out.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_MEASURES_RELATIONS_H
#define CLPC_MEASURES_RELATIONS_H

#include "clpc/Sizes/SizeProgram.h"
#include "clpc/Support/Budget.h"
#include <map>

namespace clpc {

class Relations {
public:
  /// All work is also charged to \p Shared, if that is given.
  explicit Relations(Budget *Shared = nullptr) : Shared(Shared) {}

  /// Variable I is argument I. The signs of sizes are included.
  const Constraints &of(const SizePredicate &P);
  /// The relation without the signs, which go without saying.
  Constraints beyondSigns(const SizePredicate &P);
  bool ranOutOfBudget(const SizeComponent &C);

  /// Makes sure that the relations of all that \p C calls are known, as they
  /// must be before contextOf() is called under runWithin().
  void prepare(const SizeClause &C);
  /// All that holds of the variables of \p C when its body has succeeded.
  Constraints contextOf(const SizeClause &C);

private:
  struct Solution {
    std::vector<Constraints> Members;
    bool OutOfBudget = false;
  };
  const Solution &solve(const SizeComponent &C);
  void iterate(const SizeComponent &C, Solution &Current);

  Budget *Shared;
  std::map<const SizeComponent *, Solution> Solutions;
};

} // namespace clpc

#endif // CLPC_MEASURES_RELATIONS_H
