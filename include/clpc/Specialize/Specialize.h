//===- Specialize.h - Partial deduction -----------------------------------===//
//
// For every instance of each goal, the result has the same answers in the same
// order, with the same side effects and errors. It may end where the original
// does not. Two rules keep that:
//
//  - only the leftmost goal of a clause is unfolded into several clauses;
//  - no binding and no failure moves to the left of a goal that can test, cut,
//    raise an error or have an effect.
//
// docs/specialize.md describes the strategies.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_SPECIALIZE_SPECIALIZE_H
#define CLPC_SPECIALIZE_SPECIALIZE_H

#include "clpc/Analysis/Analyses.h"
#include "clpc/Support/Diagnostics.h"
#include "clpc/Support/TreeDrawing.h"

namespace clpc {

struct SpecializeOptions {
  /// When unfolding stops.
  enum class Unfolding : uint8_t {
    Embedding,
    Martens,
    MartensExtended,
    OverSize1,
    OverSize2,
    OverSize3,
    Variant,
    Instance,
    General,
    Unifying,
    Mesnard,
  };
  /// How the goals that remain become finitely many predicates.
  enum class Generalization : uint8_t { Conjunctive, Msg, MsgClosed };
  /// Removes branches, and so may drop repeated answers.
  enum class SoundCheck : uint8_t { None, Evr, Eir };

  Unfolding Unfold = Unfolding::Embedding;
  Generalization Generalize = Generalization::Conjunctive;
  SoundCheck Check = SoundCheck::None;
  /// OverSizeCheck's bound.
  unsigned Depth = 1;
};

/// With no goals, every call of every predicate keeps working.
/// Nothing after an error. The trees are added to \p Drawing, if that is given.
std::optional<Program> specialize(Analyses &A, ArrayRef<const Term *> Goals,
                                  const SpecializeOptions &Options,
                                  Diagnostics &Diags, TreeDrawing *Drawing);

} // namespace clpc

#endif // CLPC_SPECIALIZE_SPECIALIZE_H
