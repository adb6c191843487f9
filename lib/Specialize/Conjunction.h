//===- Conjunction.h - Goals that are specialised together ----------------===//

#ifndef CLPC_LIB_SPECIALIZE_CONJUNCTION_H
#define CLPC_LIB_SPECIALIZE_CONJUNCTION_H

#include "clpc/IR/Generalization.h"

namespace clpc {

/// Each variable of the goals is an input, an output or hidden. The last two
/// kinds are free at the call, and nothing else sees a hidden one.
struct Conjunction {
  enum class Role : uint8_t { Input, Output, Hidden };

  TermList Goals;
  /// In the order of their first occurrence.
  llvm::SmallMapVector<const Term *, Role, 8> Roles;

  /// \p Goals where \p Unknown may be bound already and \p Shared occur
  /// elsewhere too.
  static Conjunction within(ArrayRef<const Term *> Goals,
                            const VariableSet &Unknown,
                            const VariableSet &Shared);
  /// The variables whose role is at most \p Limit.
  TermList variablesUpTo(Role Limit) const;
  Conjunction slice(size_t Begin, size_t End) const;

  /// The bindings under which code for this one serves for \p Call.
  std::optional<Bindings> cover(TermArena &Arena,
                                const Conjunction &Call) const;
  /// The most specific one that covers both, which call the same predicates.
  Conjunction generalize(TermArena &Arena, const Conjunction &Other) const;
  /// Whether each goal is embedded in that of \p Larger, counted from \p
  /// Offset.
  bool isEmbeddedAt(const Conjunction &Larger, size_t Offset) const;
  /// The length of the shortest front that shares no free variable with the
  /// rest.
  size_t firstBlock() const;
};

} // namespace clpc

#endif // CLPC_LIB_SPECIALIZE_CONJUNCTION_H
