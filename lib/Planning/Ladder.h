//===- Ladder.h - A left recursion, turned upside down --------------------===//
//
// The left-corner transformation (Rosenkrantz and Lewis, "Deterministic Left
// Corner Parsing"; Moore, "Removing Left Recursion from Context-Free
// Grammars").
//
// The *corner* of a rule is its first call. Where corners form a cycle, a proof
// is a base rule with a chain of such rules above it. So it can be found from
// the bottom: take a base rule, then any rule whose corner is what has been
// proved, and stop at the predicate that was called. Proofs map one to one, and
// the goals of a proof run in the order that they had.
//
// A *slot* is an argument that every corner is passed unchanged, such as the
// input of a grammar. The base rule is given those, and the others meet the
// result only at the top. A corner outside the cycle that several rules share
// is put on the ladder too, so that it is solved once for them all.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_LIB_PLANNING_LADDER_H
#define CLPC_LIB_PLANNING_LADDER_H

#include "clpc/Model/Mode.h"
#include "clpc/Model/Model.h"
#include <map>

namespace clpc {

struct Ladder {
  /// A clause, or one alternative of a clause that is a disjunction.
  struct Rule {
    const Predicate *Of;
    const Term *Head;
    /// Null for a base rule.
    const Goal *Corner = nullptr;
    /// The conjuncts other than the corner.
    TermList Body{};
    /// For a base rule that only stands for a shared corner: that call.
    const Goal *Shared = nullptr;
    /// For a base rule: the call of Top that it serves.
    const Term *Entry = nullptr;
    SmallVector<const Path *, 1> Paths{};
  };

  const Predicate *Top;
  /// False if it has only shared corners.
  bool Recursive = false;
  std::vector<Rule> Rules;
  /// For each predicate on the ladder, the argument that each slot is in.
  std::map<const Predicate *, SmallVector<unsigned>> Slots;
  /// For each slot, whether a rule with a corner looks at it.
  SmallVector<bool> Carried;
  /// The arguments of Top that must be free, or a goal could tell that it is
  /// run before they are bound.
  ArgumentSet MustBeFree = 0;

  ArgumentSet slotsOf(const Predicate &P) const;

  std::deque<Goal> OwnGoals;
  std::deque<Path> OwnPaths;
};

class Ladders {
public:
  explicit Ladders(const ProgramModel &Model);

  /// Null if \p P has none.
  const Ladder *of(const Predicate &P);
  /// Whether a call of \p P can come to a left recursion.
  bool isBelow(const Predicate &P) const { return Reaches[P.Component->Index]; }

private:
  const std::vector<Ladder::Rule> &rulesOf(const Predicate &P);
  SmallVector<const Predicate *> cycleOf(const Predicate &P);
  std::unique_ptr<Ladder> build(const Predicate &Top, bool Shares);

  const ProgramModel &Model;
  std::vector<bool> Reaches;
  std::map<const Predicate *, std::vector<Ladder::Rule>> Rules;
  std::map<const Predicate *, std::unique_ptr<Ladder>> Built;
};

} // namespace clpc

#endif // CLPC_LIB_PLANNING_LADDER_H
