//===- CheckDriver.h - The job of --check ---------------------------------===//

#ifndef CLPC_LIB_LINT_CHECKDRIVER_H
#define CLPC_LIB_LINT_CHECKDRIVER_H

#include "clpc/Support/Diagnostics.h"

namespace clpc {

struct CheckOptions {
  enum class Format : uint8_t { Text, Sarif };

  /// Files, and folders whose Prolog files are checked.
  std::vector<std::string> Inputs;
  std::string Output = "-";
  Format As = Format::Text;
  StringRef Version;
};

/// Its value is the exit status.
enum class CheckResult : uint8_t { Clean, Errors, Warnings };

/// Findings go to the output. \p Diags hears only of a failure to write that.
CheckResult runCheck(const CheckOptions &Options, Diagnostics &Diags);

} // namespace clpc

#endif // CLPC_LIB_LINT_CHECKDRIVER_H
