//===- Driver.h - From an input file to the output files ------------------===//

#ifndef CLPC_PASSES_DRIVER_H
#define CLPC_PASSES_DRIVER_H

#include "clpc/Passes/Pipeline.h"

namespace clpc {

struct DriverOptions {
  /// `-` is the standard stream, and an empty path asks for nothing.
  std::string Input, Output = "-", ReportPath, DotPath;
  /// If set, every file of the project is compiled into this folder.
  std::string OutputFolder;
  PassList Passes;
  PassOptions OfPasses;
  Instrumentation Watch;
  bool Prove = false;
  unsigned Effort = 1;
  /// `swi`, `scryer`, `trealla` or `iso`.
  std::string Target = "swi";
  /// Whether the output loads its runtime, and carries none.
  bool SharedRuntime = false;
  /// If set, the paths of all files that were read go here, one to a line.
  std::string InputListPath{};
};

/// False after an error. Nothing is written until all has been compiled.
bool runCompiler(const DriverOptions &Options, Diagnostics &Diags);

} // namespace clpc

#endif // CLPC_PASSES_DRIVER_H
