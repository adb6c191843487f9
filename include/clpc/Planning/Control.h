//===- Control.h - What control promises ----------------------------------===//

#ifndef CLPC_PLANNING_CONTROL_H
#define CLPC_PLANNING_CONTROL_H

#include "clpc/Planning/Growth.h"
#include "clpc/Planning/Versions.h"

namespace clpc {

struct ControlInputs {
  const ProgramModel &Model;
  Termination &Ends;
  Treatments &Decided;
  Versions &ByMode;
};

class Control {
public:
  explicit Control(const ControlInputs &Reads) : Reads(Reads) {}

  /// Whether every query on the compiled predicate ends.
  bool alwaysTerminates(const Predicate &P);
  /// Whether a search can be finite and yet too large to wait for.
  bool mayExplode(const Predicate &P);
  /// When a call of the compiled predicate is sure to leave nothing waiting.
  Condition neverWaits(const Predicate &P);

  // As in Treatments.
  const Decision &of(const Predicate &P) { return Reads.Decided.of(P); }
  bool unifiesSingly(const Predicate &P) const {
    return Reads.Decided.unifiesSingly(P);
  }
  ArrayRef<Mode> boundableInOrder(const Predicate &P) {
    return Reads.Decided.boundableInOrder(P);
  }

private:
  ControlInputs Reads;
  std::vector<Growth> Growths;
};

} // namespace clpc

#endif // CLPC_PLANNING_CONTROL_H
