//===- DeclaredModes.h - The calls that a file says it supports -----------===//

#ifndef CLPC_LIB_LINT_DECLAREDMODES_H
#define CLPC_LIB_LINT_DECLAREDMODES_H

#include "clpc/Model/Mode.h"
#include "clpc/Model/Model.h"

namespace clpc {

struct DeclaredMode {
  const Predicate *Of;
  SMLoc Loc;
  /// For each argument, terms that the declaration allows.
  std::vector<TermList> Choices;
  /// Whether endless answers break it too.
  bool PromisesEnd = false;
  /// Set if it covers every call that is ground in these arguments.
  std::optional<ArgumentSet> Ground{};
};

/// From PlDoc, `:- clpc(mode(...))` and `%query:`. One with a type that is not
/// known here has no choices.
std::vector<DeclaredMode> findDeclaredModes(const ProgramModel &Model);

} // namespace clpc

#endif // CLPC_LIB_LINT_DECLAREDMODES_H
