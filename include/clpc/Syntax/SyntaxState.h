//===- SyntaxState.h - How directives change the syntax -------------------===//

#ifndef CLPC_SYNTAX_SYNTAXSTATE_H
#define CLPC_SYNTAX_SYNTAXSTATE_H

#include "clpc/IR/Term.h"
#include "clpc/Syntax/Operators.h"
#include "llvm/ADT/StringSet.h"
#include <string>

namespace clpc {

/// The operators and flags in force at one point of a file. The reader and the
/// printer both pass it each directive, so they agree at every clause.
class SyntaxState {
public:
  /// Imports are looked for beside \p Path.
  explicit SyntaxState(StringRef Path = {}) : Path(Path) {}

  /// Takes note of what the directive \p Goal declares. It runs nothing.
  void observe(const Term *Goal);

  OperatorTable Operators;
  TextKind DoubleQuotes = TextKind::String;
  TextKind BackQuotes = TextKind::Codes;

private:
  void defineOperators(const Term *Declaration);
  void setFlag(const Term *Flag, const Term *Value);
  void observeFile(const Term *Spec, bool WithFlags);
  void importOperators(const Term *Spec, const Term *Imports);

  std::string Path;
  llvm::StringSet<> Observed;
};

} // namespace clpc

#endif // CLPC_SYNTAX_SYNTAXSTATE_H
