//===- Pipeline.h - The registry of passes, and running them --------------===//

#ifndef CLPC_PASSES_PIPELINE_H
#define CLPC_PASSES_PIPELINE_H

#include "clpc/Passes/Compilation.h"

namespace clpc {

struct Pass {
  StringRef Name;
  StringRef Help;
  /// Whether it can work on the IR as well as on Prolog.
  bool AcceptsIR;
  /// Reports its own errors.
  void (*Run)(Compilation &);
};

ArrayRef<Pass> allPasses();

using PassList = SmallVector<const Pass *>;

/// Looks up names that commas separate. Nothing after an error.
std::optional<PassList> parsePasses(StringRef Names, Diagnostics &Diags);

struct Instrumentation {
  PassList PrintBefore, PrintAfter;
  bool PrintAfterAll = false;
  bool VerifyEach = false;
  bool TimePasses = false;
  std::function<void(const Pass &)> BeforeEach{};
};

/// Dumps and timings go to \p Log. False after an error.
bool runPipeline(Compilation &C, ArrayRef<const Pass *> Passes,
                 const Instrumentation &Watch, raw_ostream &Log);

} // namespace clpc

#endif // CLPC_PASSES_PIPELINE_H
