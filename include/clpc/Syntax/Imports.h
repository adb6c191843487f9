//===- Imports.h - What a file takes from other files ---------------------===//

#ifndef CLPC_SYNTAX_IMPORTS_H
#define CLPC_SYNTAX_IMPORTS_H

#include "clpc/IR/Term.h"
#include <string>

namespace clpc {

/// One file that a directive loads.
struct Import {
  const Term *Spec;
  /// The second argument of `use_module/2` or the like; null for everything.
  const Term *Selection;
};

/// The files that \p Goal loads: none if it is no load directive.
SmallVector<Import, 1> importsOf(const Term *Goal);

/// For `library(a/b)`, the text `a/b`.
std::optional<std::string> libraryName(const Term *Spec);

/// The file that \p Spec names, relative to the file \p From, if it exists.
std::optional<std::string> findFile(const Term *Spec, StringRef From);
/// One path for all that name the same file.
std::string canonicalPath(StringRef Path);

/// The export list in the module header of \p Spec, a file named relative to
/// the file \p From. Null if the file is missing or is no module.
const Term *readExports(TermArena &Arena, const Term *Spec, StringRef From);

} // namespace clpc

#endif // CLPC_SYNTAX_IMPORTS_H
