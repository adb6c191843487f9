//===- Conduct.h - What a goal can sense and do ---------------------------===//
//
// Purity is a property of a whole predicate. Conduct is finer: it says of each
// goal when else it could run, and of a predicate whether some of its clauses
// are free of side effects, so that a call which meets no others can be run
// again.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_LIB_PLANNING_CONDUCT_H
#define CLPC_LIB_PLANNING_CONDUCT_H

#include "clpc/Modes/Termination.h"

namespace clpc {

/// The items of lib/Runtime/rescue/rules.pl.
enum class GoalKind : uint8_t {
  Call,
  Facts,
  Unify,
  Cut,
  Arithmetic,
  Relation,
  Constraint,
  Guarded,
  Test,
  Check,
  Other,
  Raise,
  Effect,
};

/// What holds of a component and of all that it calls.
struct Conduct {
  enum class Logic : uint8_t {
    Pure,
    /// It can tell what is bound only by failing or cutting.
    Tests,
    Senses,
  };
  Logic Is = Logic::Pure;
  /// Whether some clause has side effects, and whether every way through has.
  bool MayAct = false, MustAct = false;
  bool ReadsDynamic = false;
  /// Whether it may compute with numbers that are no integers.
  bool Rounds = false;
  /// Whether a cut or a condition sees the answers of a recursive call.
  bool ObservesRecursion = false;
  /// The largest integer in its rules, up to a limit.
  size_t Magnitude = 0;
};

/// Where a goal stands in its clause.
struct Site {
  /// Whether a cut, a condition or a meta-call sees its answers.
  bool Observed = false;
  /// Its arguments, if every variable that has occurred before were known.
  Mode AtBest{};
};

class Conducts {
public:
  Conducts(const ProgramModel &Model, Termination &Ends);

  const Conduct &of(const Predicate &P) const {
    return ByComponent[P.Component->Index];
  }
  Site siteOf(const Goal &G) const { return Sites.lookup(&G); }
  GoalKind kindOf(const Goal &G) const;
  /// Whether no goal of \p Body has side effects.
  bool isQuiet(const Term *Body) const;
  /// Whether no goal on \p Each is sure to have them.
  bool isQuiet(const Path &Each) const;
  /// Whether \p Body, once it has failed, fails however much more is bound.
  bool failsForGood(const Term *Body) const;
  /// Whether \p G may not end even if all that has occurred before is known.
  bool isBlind(const Goal &G) const;

  /// Whether \p P is dynamic, and its rules can be watched where they are.
  static bool hasStoredRules(const Predicate &P);

private:
  void findSites(const Term *Body, bool Observed, VariableSet &Seen);
  GoalKind kindOfCall(const Goal &G) const;
  void describe(const CallComponent &C);
  void describeGoal(const Predicate &Caller, const Goal &G);

  const ProgramModel &Model;
  Termination &Ends;
  std::vector<Conduct> ByComponent;
  DenseMap<const Goal *, Site> Sites;
};

} // namespace clpc

#endif // CLPC_LIB_PLANNING_CONDUCT_H
