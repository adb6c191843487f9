//===- Freeze.h - Compiling measures into control -------------------------===//
//
// A predicate that gets control tests its arguments once and takes the first
// tier that applies:
//
//  1. the original clauses, where they are proved to end;
//  2. a version for that mode, with goals reordered or a depth budget;
//  3. Mesnard's scheme: size constraints, and waiting until a measure is
//     bounded.
//
// Code that can see the order of answers reaches only tier 1, or a budget that
// keeps that order. docs/control.md states the promises.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_FREEZE_FREEZE_H
#define CLPC_FREEZE_FREEZE_H

#include "clpc/Analysis/Analyses.h"
#include "clpc/Support/Diagnostics.h"

namespace clpc {

struct FreezeOptions {
  enum class Scheme : uint8_t { Tiers, Delay };
  enum class Unbounded : uint8_t { Wait, Enumerate };

  Scheme Control = Scheme::Tiers;
  Unbounded OnUnbounded = Unbounded::Wait;
  /// Whether to define `clpc:unfold_waiting/1`.
  bool SecondLevel = false;
  /// Whether calls that cannot wait are rescued, as docs/rescue.md describes.
  bool Rescues = false;
};

Program freeze(Analyses &A, const FreezeOptions &Options, Diagnostics &Diags);

/// Makes a predicate of each run of goals that needs a rescue of its own, as
/// its clause cuts, collects or has side effects. Nothing if there is none. The
/// new names go to \p Parts, and must count as ModelContext::Parts.
std::optional<Program> outlineSearches(Analyses &A,
                                       SmallVectorImpl<Symbol> &Parts);

/// What holds of a predicate once it is compiled.
struct Promises {
  bool AlwaysTerminates;
  Condition NeverWaits;
};
Promises promisesOf(Analyses &A, const Predicate &P,
                    const FreezeOptions &Options);

} // namespace clpc

#endif // CLPC_FREEZE_FREEZE_H
