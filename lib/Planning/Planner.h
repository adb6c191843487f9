//===- Planner.h - Choosing the method for each call ----------------------===//
//
// A full test of a mode walks a whole argument, which a call that looks at only
// a few cells cannot afford. So a guard at an entry gives up on a large
// argument. The call then runs watched, and is tested as far as its own steps
// have paid for.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_LIB_PLANNING_PLANNER_H
#define CLPC_LIB_PLANNING_PLANNER_H

#include "Climbs.h"
#include "Plan.h"
#include "Rescues.h"
#include "Unknowns.h"
#include "clpc/Planning/Growth.h"
#include "llvm/ADT/SetVector.h"

namespace clpc {

struct PlannerInputs {
  const ProgramModel &Model;
  const Types &Shapes;
  DescentInputs Descent;
  Termination &Ends;
  DepthBounds &Depths;
  Treatments &Decided;
  Versions &ByMode;
};

class Planner {
public:
  enum class Scope : uint8_t {
    /// All control is left to the scheduler.
    Schedule,
    Tiers,
    /// Also, calls that cannot wait are rescued, and unknowns are solved for.
    Rescue,
  };
  /// Unless \p ForAll, it analyses only what it is asked about, and its plans
  /// are only to be described.
  Planner(const PlannerInputs &Reads, Scope Allowed, bool ForAll = true);

  /// Empty if calls that come that way run the clauses as they stand.
  const Plan &of(const Predicate &P, Door By);
  /// Whether the user's name for \p P can lead to control.
  bool takesControl(const Predicate &P);
  /// Whether a call that keeps its order can end more often than the original.
  bool helpsInOrder(const Predicate &P);
  /// Whether such a call is rescued if it loops.
  bool isRescued(const Predicate &P);
  /// Whether a call is solved if it raises an instantiation error.
  bool isSolved(const Predicate &P);
  /// Whether Door::InOrder leads to more than the user's clauses.
  bool hasDoor(const Predicate &P) {
    return helpsInOrder(P) || isRescued(P) || isSolved(P);
  }
  /// Whether \p G needs that door even where its caller runs as written.
  bool needsDoor(const Goal &G);
  /// Whether \p G, which is not recursive, is watched along with its caller.
  bool isWatchedAlong(const Goal &G);
  /// Whether a call that would wait is first searched in every order.
  bool isFinished(const Predicate &P);
  RescuePlan rescueOf(const Predicate &P);
  /// The size of the facts and integers that a call of \p P can reach.
  size_t dataOf(const Predicate &P) const {
    return Unproved.dataSize(P) + Goals.of(P).Magnitude;
  }
  const Conducts &conducts() const { return Goals; }
  const Rescues &prospects() const { return Prospects; }
  const Unknowns &unknowns() const { return Inputs; }
  /// Whether a call of \p P in the mode \p In has a method that ends.
  bool hasMethod(const Predicate &P, const Mode &In);
  /// Whether code that we do not write may call a name that takes control.
  bool needsOrderGuards() const { return NeedsOrderGuards; }
  /// The calls that are proved to end as written.
  Guard endsGuard(const Predicate &P, unsigned Limit = 0);
  WatchPlan watchOf(const Predicate &P);
  /// The sizes that the scheduler keeps for a call. A view has no ranking if it
  /// is there for its relation alone.
  SmallVector<DepthView> scheduledViews(const Predicate &P);

private:
  Plan planEntry(const Predicate &P);
  Plan planInOrder(const Predicate &P);
  Plan planControl(const Predicate &P);
  Plan planAfterOrder(const Predicate &P);
  Plan planCollected(const Predicate &P);
  Plan planWake(const Predicate &P);
  Plan versionRoutes(const Predicate &P);
  Plan climbRoutes(const Predicate &P, bool OnlyInOrder);
  Plan budgetRoutes(const Predicate &P);
  bool climbsInOrder(const Predicate &P);
  void addEndsRoute(const Predicate &P, unsigned Limit, Plan &To);
  unsigned firstLimit(const Predicate &P);
  bool isDriven(const Predicate &P);
  void findCallerNorms();
  void addSolveRoute(const Predicate &P, Plan &To);
  void addRescueRoute(const Predicate &P, Plan &To);
  bool budgetSuffices(const Predicate &P, const Mode &In);

  PlannerInputs Reads;
  bool OnlySchedule, MayRescue, NeedsOrderGuards = false;
  Conducts Goals;
  Rescues Prospects;
  Unknowns Inputs;
  /// Those whose modes the user has declared, and which end in them.
  DenseSet<const Predicate *> Declared;
  /// The clause of each of the user's goals.
  DenseMap<const Goal *, const Predicate *> Callers;
  Doubts Unproved;
  Ladders Found;
  Climbs Ascents;
  std::vector<Growth> Growths;
  std::map<std::pair<const Predicate *, Door>, Plan> Plans;
  std::map<const Predicate *, bool> HelpsInOrder;
  /// For each component, the norms in which its callers measure.
  std::vector<llvm::SmallSetVector<const Norm *, 2>> CallerNorms;
};

/// One fact for each route of the user's predicates. See docs/passes.md.
Program printPlans(Planner &Plans, const ProgramModel &Model);

} // namespace clpc

#endif // CLPC_LIB_PLANNING_PLANNER_H
