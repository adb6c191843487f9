//===- Report.h - The JSON report -----------------------------------------===//

#ifndef CLPC_PASSES_REPORT_H
#define CLPC_PASSES_REPORT_H

#include "clpc/Analysis/Cycles.h"
#include "clpc/Transforms/Freeze.h"

namespace clpc {

/// What is known of each predicate of the input, as the output defines it.
class Report {
public:
  /// Starts with what holds of the program as written.
  explicit Report(Analyses &Input);

  /// Takes in what `freeze` promises of the program that \p A analyses.
  void recordFreeze(Analyses &A, const FreezeOptions &Options);

  void recordLoopChecks(Analyses &A, const Cycles &Plans);

  std::string toJson() const;

private:
  struct Entry {
    Functor Name;
    bool AlwaysTerminates = false;
    StringRef Control = "none", LoopCheck;
    std::string Why, EndsIf, NeverWaitsIf = "true";
    SmallVector<StringRef, 0> Rescues;
  };
  std::vector<Entry> Entries;
};

} // namespace clpc

#endif // CLPC_PASSES_REPORT_H
