//===- Matcher.h - Comparing a goal with an earlier one -------------------===//

#ifndef CLPC_LIB_RESOLUTION_MATCHER_H
#define CLPC_LIB_RESOLUTION_MATCHER_H

#include "clpc/Resolution/Engine.h"
#include "clpc/Support/Budget.h"
#include "llvm/ADT/DenseSet.h"

namespace clpc {

/// Builds a substitution that maps terms as they stood at one time to terms as
/// they stand at a later one. It refuses constrained variables, of which a term
/// does not say all, and it gives up when its work runs out.
class Matcher {
public:
  Matcher(Time Earlier, Time Later, bool RenamingOnly, uint64_t Work)
      : Earlier(Earlier), Later(Later), RenamingOnly(RenamingOnly), Work(Work) {
  }

  /// After a failure, only undo() makes the matcher usable again.
  bool match(Cell Old, Cell New);
  bool match(const Frame &Old, const Frame &New) {
    return Old.Runs == New.Runs && Old.Module == New.Module &&
           match(Old.Goal, New.Goal);
  }

  size_t mark() const { return Bound.size(); }
  void undo(size_t Mark);
  bool gaveUp() const { return Work.exhausted(); }

private:
  bool bind(Cell Variable, Cell Value);
  bool identical(Cell A, Cell B);

  Time Earlier, Later;
  bool RenamingOnly;
  Budget Work;
  llvm::SmallDenseMap<uint64_t, Cell, 8> Images;
  llvm::SmallDenseSet<uint64_t, 8> Taken;
  SmallVector<Cell, 8> Bound;
};

} // namespace clpc

#endif // CLPC_LIB_RESOLUTION_MATCHER_H
