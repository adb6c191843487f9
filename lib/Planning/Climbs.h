//===- Climbs.h - The calls that get a climb ------------------------------===//

#ifndef CLPC_LIB_PLANNING_CLIMBS_H
#define CLPC_LIB_PLANNING_CLIMBS_H

#include "Climb.h"

namespace clpc {

struct ClimbStart {
  Mode In;
  ArgumentSet Free;
  const Climb *Code;
};

class Climbs {
public:
  explicit Climbs(const ClimbInputs &Reads) : Reads(Reads) {}

  /// For one mode, the faster climb or the one that keeps the order is first.
  ArrayRef<ClimbStart> of(const Predicate &P);

private:
  const Climb *proved(const ClimbRequest &Call);
  void addStarts(ClimbRequest Call, std::vector<ClimbStart> &To);

  ClimbInputs Reads;
  std::map<ClimbRequest, std::optional<Climb>> Tried;
  std::map<const Predicate *, std::vector<ClimbStart>> Starts;
  /// The modes in which other climbs call each predicate. The rules of a
  /// grammar are many, and these are all that they need.
  std::map<const Predicate *, Condition> Reached;
  /// Each attempt looks at all that a predicate calls, so they are rationed.
  Budget NodesToProve{20'000};
};

} // namespace clpc

#endif // CLPC_LIB_PLANNING_CLIMBS_H
