//===- Resultant.h - A clause in the making -------------------------------===//

#ifndef CLPC_LIB_SPECIALIZE_RESULTANT_H
#define CLPC_LIB_SPECIALIZE_RESULTANT_H

#include "clpc/Resolution/PartialRun.h"

namespace clpc {

/// A goal as it stood when it was unfolded.
struct Ancestor {
  const Term *Goal;
  const Ancestor *Parent;
};

struct Literal {
  const Term *Goal;
  const Ancestor *Parent = nullptr;
  /// The goal as it was when no step was found for it.
  const Term *Tried = nullptr;
};

struct Resultant {
  using PurityTest = function_ref<bool(const Term *)>;

  /// A goal's surroundings.
  struct Place {
    size_t Index;
    /// The first goal that follows all impure ones before Index. Bindings move
    /// no further left.
    size_t Fence;
    bool HasFence;
    Scope Variables;
  };

  const Term *Head;
  /// The parts of the head that a caller may have bound.
  const Term *Inputs;
  /// The goals that the tree started from, with the bindings since.
  const Term *Origin;
  std::vector<Literal> Body;
  /// Set for a body inside a control construct. Its head only lists the
  /// variables that it shares, and can take no binding.
  bool Sealed = false;

  Place placeOf(size_t Index, PurityTest IsPure) const;
  /// Puts \p Step for the goal at \p At. Bindings of pinned variables become
  /// unifications at the fence.
  Resultant after(TermArena &Arena, const Place &At, const Resolvent &Step,
                  const Ancestor *Parent) const;
  /// What is left if the goal at \p At fails: nothing, unless it has a fence.
  std::optional<Resultant> failing(TermArena &Arena, const Place &At) const;

  /// Whether every call matches the head.
  bool matchesAll() const;
  TermList goals() const;
};

} // namespace clpc

#endif // CLPC_LIB_SPECIALIZE_RESULTANT_H
