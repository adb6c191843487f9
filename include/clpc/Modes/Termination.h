//===- Termination.h - When a call ends left to right ---------------------===//

#ifndef CLPC_MODES_TERMINATION_H
#define CLPC_MODES_TERMINATION_H

#include "clpc/Modes/ModeGraph.h"
#include "clpc/Support/Budget.h"

namespace clpc {

struct TerminationInputs {
  const ProgramModel &Model;
  const Types &Shapes;
  const NormSet &Norms;
  Dependencies &Deps;
  DescentInputs Descent;
};

/// For each predicate, the modes in which the original clauses give all their
/// answers, or raise an error, in finite time.
class Termination {
public:
  explicit Termination(const TerminationInputs &Reads) : Reads(Reads) {}

  const Condition &of(const Predicate &P);
  /// Whether \p G ends in \p State. The goals inside a built-in do not count:
  /// they have paths of their own.
  bool ends(const Goal &G, const Instantiation &State);
  /// Whether it ends with no more known than its own text shows.
  bool endsAnyway(const Goal &G);

private:
  bool prove(const Predicate &P, const Mode &In);

  TerminationInputs Reads;
  std::map<const Predicate *, Condition> Conditions;
  /// The prover looks at all that a predicate calls, so its uses are rationed.
  Budget ClausesToProve{3500};
};

/// Says \p C as a programmer would: "argument 1 or 3 is a proper list".
std::string describe(const Condition &C, const Predicate &P,
                     const Types &Shapes);

} // namespace clpc

#endif // CLPC_MODES_TERMINATION_H
