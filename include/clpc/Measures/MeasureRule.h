//===- MeasureRule.h - Mesnard's selection rules --------------------------===//
//
// Mesnard, "Towards Automatic Control for CLP(X) Programs", section 5. The rule
// with delays takes the leftmost goal that is not recursive, whose measure is
// bounded, or that a selected goal calls in its own recursion. The rule with a
// history (figure 1) may also take an unbounded goal. It records the least
// value of its measure, and takes no step that would raise that.
//
// The paper posts relations in the clauses to keep measures falling. Here the
// relations of all pending goals are checked at each node, and a recursion goes
// no deeper than the bound or the minimum that it started with. The tree is
// finite if every recursion has a measure. Goals run from the left, and none
// waits, while a test, a cut or a side effect lies ahead.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_MEASURES_MEASURERULE_H
#define CLPC_MEASURES_MEASURERULE_H

#include "clpc/Measures/GoalSizes.h"
#include "clpc/Resolution/Engine.h"

namespace clpc {

class MeasureRule : public SelectionRule {
public:
  /// Decisions about the history are written to \p Trace.
  MeasureRule(MeasureTable &Table, bool KeepsHistory, raw_ostream &Trace)
      : Table(Table), KeepsHistory(KeepsHistory), Trace(Trace) {}

  Choice choose(Engine &E) override;

  /// Set once a goal has run without the guarantee that it ends.
  bool RanUnmeasured = false;

private:
  /// A recursion that was entered on the current branch.
  struct Descent {
    unsigned Depth;
    Cell Goal;
    /// Null if the goal had no measure.
    const MeasureTable::View *View;
    const Linear *Measure;
    /// The measure's maximum or, if the goal is in the history, its minimum.
    mpq_class Limit;
    bool InHistory;
  };
  struct Scene;

  const MeasureTable::Entry *entryOf(const Frame &Goal);
  const Descent *descentOf(const Frame &Goal, unsigned &Nesting);
  std::optional<Descent> enter(Engine &E, Scene &Now, const Frame &Goal,
                               bool InHistory);
  bool violatesHistory(Engine &E, const Frame &Goal);
  bool commit(Engine &E, const Frame &Goal, std::optional<Descent> New);

  MeasureTable &Table;
  bool KeepsHistory;
  raw_ostream &Trace;
  std::vector<Descent> Descents;
};

} // namespace clpc

#endif // CLPC_MEASURES_MEASURERULE_H
