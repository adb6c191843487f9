//===- Rescues.h - The calls that a search at run time could end ----------===//
//
// A rescue costs every call that is not proved to end some time, and the file
// some text. So it is offered only where finitely many answers can hide in an
// infinite search: a generator that a later goal bounds, or choices in a
// recursion that has no measure. This decides only where to try, and so need
// not be exact.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_LIB_PLANNING_RESCUES_H
#define CLPC_LIB_PLANNING_RESCUES_H

#include "Conduct.h"
#include "clpc/Measures/DepthBounds.h"

namespace clpc {

struct Prospect {
  /// Whether a call can make choices for ever.
  bool Generates = false;
  /// Whether a later goal may bound such a call.
  bool Bounded = false;
  /// Whether it comes to a recursion in which nothing shrinks.
  bool Cycles = false;
  /// Whether its calls and answers are finitely many, so that its own rescue
  /// needs no help from a caller.
  bool Finite = false;

  bool isHopeful() const { return Bounded || Cycles; }
};

/// A recursion whose result may only grow.
struct Growing {
  unsigned Result;
  /// The arguments that every recursive call is given unchanged.
  ArgumentSet Passed;
};

/// A recursion that passes its result on until a base clause makes it one of
/// the numbers that have changed on the way.
struct Accumulating {
  unsigned Result;
  ArgumentSet Accumulators;
};

struct RescuesInputs {
  const ProgramModel &Model;
  const Types &Shapes;
  const Conducts &Goals;
  Termination &Ends;
  DepthBounds &Depths;
};

class Rescues {
public:
  explicit Rescues(const RescuesInputs &Reads);

  const Prospect &of(const Predicate &P) const;
  /// Whether \p G, which is not recursive, can make choices for ever.
  bool generates(const Goal &G) const;
  /// Whether \p Later could fail for some answers of \p G.
  bool mayBound(const Goal &G, const Goal &Later) const;
  std::optional<Growing> growthOf(const Predicate &P) const;
  std::optional<Accumulating> accumulationOf(const Predicate &P) const;

private:
  void describe(const Predicate &P, const Path &Each, bool HasMeasure,
                Prospect &Own) const;
  bool countsDown(const Predicate &P) const;

  RescuesInputs Reads;
  mutable std::vector<std::optional<Prospect>> ByComponent;
};

} // namespace clpc

#endif // CLPC_LIB_PLANNING_RESCUES_H
