//===- Budget.h - Deterministic limits on work ----------------------------===//

#ifndef CLPC_SUPPORT_BUDGET_H
#define CLPC_SUPPORT_BUDGET_H

#include <cstdint>

namespace clpc {

/// Counts abstract steps rather than time, so that an analysis gives up at the
/// same point on every machine.
class Budget {
public:
  explicit Budget(uint64_t Steps) : Left(Steps) {}

  /// Returns false once more has been asked for than there was.
  bool spend(uint64_t Steps = 1) {
    Exhausted = Exhausted || Steps > Left;
    Left = Exhausted ? 0 : Left - Steps;
    return !Exhausted;
  }

  uint64_t left() const { return Left; }
  bool exhausted() const { return Exhausted; }

private:
  uint64_t Left;
  bool Exhausted = false;
};

} // namespace clpc

#endif // CLPC_SUPPORT_BUDGET_H
