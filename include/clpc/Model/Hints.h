//===- Hints.h - The directive by which a user steers clpc ----------------===//

#ifndef CLPC_MODEL_HINTS_H
#define CLPC_MODEL_HINTS_H

#include "clpc/IR/Program.h"
#include "clpc/Model/Mode.h"
#include "clpc/Support/Diagnostics.h"

namespace clpc {

/// What one `:- clpc(Hint).` says.
struct Hint {
  enum Kind : uint8_t { Exclude, Modes, Norm, Allow };
  Kind Is;
  Functor Of;
  SMLoc Loc;
  /// For a mode, the arguments that are ground.
  ArgumentSet Ground = 0;
  StringRef NormName{};
  /// The warning that is allowed. Empty for all.
  StringRef WarningName{};
};

/// Those that are well formed. The others are reported to \p Diags, if given.
std::vector<Hint> readHints(const Program &P, Diagnostics *Diags = nullptr);

/// The ground arguments of a mode such as `app(i, o, o)`. Nothing after an
/// error, which goes to \p Diags, if given.
std::optional<ArgumentSet> readMode(const Term *Call, Diagnostics *Diags);

/// Takes out the hints, and the import of library(clpc): compiled code needs
/// neither.
void removeHints(Program &P);

} // namespace clpc

#endif // CLPC_MODEL_HINTS_H
