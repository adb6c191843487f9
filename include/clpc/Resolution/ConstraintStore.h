//===- ConstraintStore.h - Linear constraints over Q, and dif/2 -----------===//
//
// Equations are kept solved, so most never reach the simplex. As in
// library(clpq), a variable whose value is determined is bound to it, and a
// product of unknowns waits until it is linear.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_RESOLUTION_CONSTRAINTSTORE_H
#define CLPC_RESOLUTION_CONSTRAINTSTORE_H

#include "clpc/Domain/Linear.h"
#include "clpc/Resolution/Heap.h"
#include <map>

namespace clpc {

class ConstraintStore {
  struct State;

public:
  explicit ConstraintStore(Heap &Terms) : Terms(Terms) {}

  /// Restoring a snapshot takes back what was posted after it.
  using Snapshot = std::shared_ptr<State>;
  const Snapshot &snapshot() const { return Current; }
  void restore(const Snapshot &Earlier) { Current = Earlier; }

  /// Adds the argument of `{}/1`. These three return whether the store still
  /// has a solution.
  bool post(Cell Conjunction);
  bool postDifferent(Cell A, Cell B);
  /// Takes in the bindings made since the last call.
  bool wake() { return !Terms.Woken || propagate(); }

  /// The work done so far, in units of about one step of resolution.
  uint64_t effort() const { return Effort; }
  bool isEmpty() const {
    return !Current ||
           (Current->Variables.empty() && Current->Different.empty());
  }
  /// All linear constraints. Variable I is \p Variables[I], which grows by
  /// those that it lacks.
  Constraints linear(SmallVectorImpl<Cell> &Variables) const;
  /// Goals that say what the store does of the variables in \p About.
  TermList residue(Cell About, TermExporter &Export) const;

private:
  struct State {
    /// By serial number, which is also the index in a Linear.
    std::map<unsigned, Cell> Variables;
    /// No solved variable occurs anywhere else.
    std::map<unsigned, Linear> Solved;
    Constraints Inequalities;
    std::vector<Linear> NonZero;
    std::vector<Cell> NonLinear;
    std::vector<std::pair<Cell, Cell>> Different;
  };

  State &edit();
  std::optional<Linear> linearize(Cell Expression, unsigned Depth = 0);
  bool add(Cell Relation);
  void solveFor(unsigned Pivot, const Linear &Zero);
  bool addEquation(const Linear &Zero);
  bool checkInequalities();
  bool takeBindings();
  bool bindDetermined();
  bool checkDifferent();
  bool propagate();

  Heap &Terms;
  Snapshot Current;
  uint64_t Effort = 0;
  bool InequalitiesChanged = false;
};

} // namespace clpc

#endif // CLPC_RESOLUTION_CONSTRAINTSTORE_H
