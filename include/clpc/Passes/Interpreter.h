//===- Interpreter.h - Running a query and explaining it ------------------===//

#ifndef CLPC_PASSES_INTERPRETER_H
#define CLPC_PASSES_INTERPRETER_H

#include "clpc/Passes/Compilation.h"
#include "clpc/Resolution/SimilarityCheck.h"

namespace clpc {

class Project;

struct InterpreterOptions {
  enum class Rule : uint8_t { Left, Delay, History };

  std::string Goal;
  /// `none`, `periodic`, a name that Similarity reads, or empty for the rule's
  /// default.
  std::string LoopCheck;
  Checkpoints Pairs;
  Rule Selection = Rule::Left;
  /// Whether to run the abstraction to sizes in place of the program.
  bool Abstract = false;
  bool OccursCheck = false, Trace = false, Stats = false;
  /// Where to write the tree, if anywhere.
  std::string DotPath;
  uint64_t MaxSteps = UINT64_MAX, MaxAnswers = UINT64_MAX, MaxMegabytes = 2048;
  const volatile std::sig_atomic_t *Interrupted = nullptr;
  /// The files from which the program was flattened, to keep their modules.
  const Project *Files = nullptr;
};

enum class RunStatus : uint8_t {
  Done = 0,
  Error = 1,
  Loop = 2,
  Limit = 3,
  Interrupted = 130
};

/// Writes a line for each answer to \p Answers, and all else to \p Log.
RunStatus interpret(Compilation &C, const InterpreterOptions &Options,
                    raw_ostream &Answers, raw_ostream &Log);

} // namespace clpc

#endif // CLPC_PASSES_INTERPRETER_H
