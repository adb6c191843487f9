//===- Treatments.h - Which predicates can get control --------------------===//

#ifndef CLPC_PLANNING_TREATMENTS_H
#define CLPC_PLANNING_TREATMENTS_H

#include "clpc/Measures/DepthBounds.h"
#include "clpc/Modes/Termination.h"

namespace clpc {

enum class Treatment : uint8_t {
  /// Every call ends as it is.
  Finite,
  /// Pure, and it has measures, as has all that it calls. A call may wait.
  Controlled,
  /// Its goals stay in order, and none of them waits.
  Kept,
};

struct Decision {
  Treatment Kind = Treatment::Kept;
  /// Why it is kept, and what the user could do about that.
  Reason Why;
  std::string Advice;
  /// Numbers that steer the recursion. When they are known a call never waits,
  /// as it may well end: no proof is known for the Collatz problem either.
  ArgumentSet Drivers = 0;
  /// Arguments that have measures only as long as they are exact numbers.
  ArgumentSet MustBeExact = 0;
  /// Whether it, or something it calls, can run unproved for those reasons.
  bool MayRunUnproved = false;
};

struct TreatmentsInputs {
  const ProgramModel &Model;
  const Types &Shapes;
  const NormSet &Norms;
  Abstraction &Abstract;
  Measures &Ranks;
  Termination &Ends;
  DepthBounds &Depths;
};

class Treatments {
public:
  explicit Treatments(const TreatmentsInputs &Reads) : Reads(Reads) {}

  const Decision &of(const Predicate &P);
  /// Whether \p P must unify one variable at a time once its goals move.
  /// library(clpq) loses constraints when one unification aliases several.
  bool unifiesSingly(const Predicate &P) const;
  /// The modes in which the original clauses need not end, but can be given a
  /// depth budget without a change in their order.
  ArrayRef<Mode> boundableInOrder(const Predicate &P);

private:
  Decision decide(const CallComponent &C);
  void explainNoMeasure(const CallComponent &C, Decision &Result);
  void findDrivers(const Predicate &P, Decision &Result);

  TreatmentsInputs Reads;
  std::map<const Predicate *, Decision> Decisions;
  std::map<const Predicate *, SmallVector<Mode>> Boundable;
};

} // namespace clpc

#endif // CLPC_PLANNING_TREATMENTS_H
