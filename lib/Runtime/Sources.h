//===- Sources.h - The text of the support code ---------------------------===//

#ifndef CLPC_LIB_RUNTIME_SOURCES_H
#define CLPC_LIB_RUNTIME_SOURCES_H

#include "clpc/Runtime/SupportCode.h"

namespace clpc {

/// Stands in the sources for the name of the module.
inline constexpr StringRef ModulePlaceholder = "clpc_runtime";

struct PartSource {
  /// Compiled files ask the shared runtime for a part by this name.
  StringRef Name;
  StringRef Text;
};

/// In the order of SupportCode::Part.
ArrayRef<PartSource> partSources();
/// What stands in for the built-ins that SWI-Prolog does not document, and the
/// goal that says whether it is needed.
StringRef documentedSource();
const Term *lacksBuiltins(TermArena &Arena);

/// What takes the place of common code on \p System, with the last word last.
SmallVector<StringRef> portableSources(const Target &System, bool Waits);

/// The name of the shared runtime's module, file and directive.
inline constexpr StringRef SharedRuntimeName = "clpc_runtime_1";
/// The text of that file.
std::string sharedRuntimeText();

/// The predicates that the directive \p Goal declares.
SmallVector<Functor> declaredBy(const Term *Goal);

} // namespace clpc

#endif // CLPC_LIB_RUNTIME_SOURCES_H
