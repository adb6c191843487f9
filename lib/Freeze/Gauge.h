//===- Gauge.h - The limit of a climb, as arguments and goals -------------===//

#ifndef CLPC_LIB_FREEZE_GAUGE_H
#define CLPC_LIB_FREEZE_GAUGE_H

#include "Output.h"
#include "Planning/Climb.h"

namespace clpc {

/// The extra arguments by which a climb knows when to stop.
class Gauge {
public:
  Gauge(Output &Out, DepthBounds &Depths, const Climb::Node &N)
      : Out(Out), Arena(Out.Arena), Depths(Depths), P(*N.Of), Limit(N.Limit) {}

  /// Distinct variables: the known size, the sizes so far, and the steps left.
  TermList variables() const;
  /// The same where the size so far is the known one.
  TermList atTop() const;
  /// Each appends the goals that give the arguments after a rule.
  TermList start(const Ladder::Rule &Base, TermList &Goals);
  TermList step(const Ladder::Rule &Up, Args Old, TermList &Before,
                TermList &After);

private:
  size_t sizeCount() const {
    return std::max<size_t>(1, Limit->Tracked.size());
  }
  const Term *sizeOf(unsigned Argument, const Term *Call, TermList &Goals) {
    return Out.sizeGoal(*Limit->Depth->View, P, Argument, Call->args(), Goals);
  }

  Output &Out;
  TermArena &Arena;
  DepthBounds &Depths;
  const Predicate &P;
  const std::optional<ClimbLimit> &Limit;
};

} // namespace clpc

#endif // CLPC_LIB_FREEZE_GAUGE_H
