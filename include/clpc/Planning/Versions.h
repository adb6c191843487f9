//===- Versions.h - Code for one mode that never waits --------------------===//
//
// Where the original clauses are not known to end, a pure predicate may still
// have a version that does: its goals run in another order, or its recursion
// spends a depth budget computed at entry (Martin and King, "Generating
// Efficient, Terminating Logic Programs"). Both keep the answers.
//
// A goal that can raise an error never overtakes another, which might have
// failed on the offending value.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_PLANNING_VERSIONS_H
#define CLPC_PLANNING_VERSIONS_H

#include "clpc/Planning/Treatments.h"

namespace clpc {

struct Version {
  Mode In;
  ModeGraph Graph;
  /// Null if the recursion ends without a budget.
  const DepthFormula *Depth = nullptr;

  /// What the relation of a recursive call says of one of its CLP(FD)
  /// variables.
  struct Bound {
    const Term *Variable;
    bool IsLower;
    mpz_class Value;
  };
  /// To be posted before the call.
  std::map<const ModeGraph::Call *, SmallVector<Bound, 2>> Bounds{};
  /// Terms that a later recursive call needs to have a size, and the call
  /// before which to test that they are not atomic.
  std::map<const ModeGraph::Call *, TermList> Nonempty{};
  /// The calls that split a list for the next, and the argument in which that
  /// builds the front. The two can run as one, which stops at the first cell
  /// that differs.
  std::map<const ModeGraph::Call *, unsigned> Splits{};
  /// Whether its recursive calls are remembered, as several follow a choice and
  /// so meet the same subproblems.
  bool Remembers = false;

  /// Whether the mode is not enough, and a size must be tested too.
  bool isGuarded() const { return Depth && Depth->View->Guard; }
};

struct VersionsInputs {
  const Types &Shapes;
  Dependencies &Deps;
  DescentInputs Descent;
  Termination &Ends;
  DepthBounds &Depths;
  Treatments &Decided;
};

class Versions {
public:
  explicit Versions(const VersionsInputs &Reads) : Reads(Reads) {}

  /// For a predicate that gets control. No mode ends with the original clauses.
  ArrayRef<Version> of(const Predicate &P);
  /// A version that serves every call in the mode \p In.
  const Version *find(const Predicate &P, const Mode &In);

private:
  enum class Method : uint8_t { InOrder, Reordered, Budgeted };

  std::optional<Version> plan(const Predicate &P, const Mode &In, bool Guarded);
  std::optional<size_t> chooseNext(const Predicate &Caller, ArrayRef<Step> Left,
                                   const Instantiation &State, Method How,
                                   bool Guarded);
  std::optional<Version> sharpen(const Predicate &P, const Version &V);
  bool searchesBlindly(const ModeGraph &Graph, bool Guarded);

  VersionsInputs Reads;
  std::map<const Predicate *, std::vector<Version>> Planned;
};

} // namespace clpc

#endif // CLPC_PLANNING_VERSIONS_H
