//===- Target.h - The Prolog system for which a file is meant -------------===//
//
// targets.pl describes each system but SWI-Prolog, which has no Target. A file
// has its target among the declarations that it inherits, so the files that it
// loads and the programs that are made of it have the same.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_LIB_SYNTAX_TARGET_H
#define CLPC_LIB_SYNTAX_TARGET_H

#include "clpc/IR/Program.h"
#include "clpc/Syntax/Operators.h"

namespace clpc {

struct Target {
  std::string Name;
  OperatorTable Operators;
  TextKind DoubleQuotes = TextKind::Codes;
  bool HasAttributes = false;
  /// For each library that is known, the name that SWI-Prolog has for it.
  llvm::StringMap<std::string> Libraries;
  /// For each `name/arity` that is tested, its library or nothing.
  llvm::StringMap<std::string> Tested;

  /// Whether the claims hold of \p Predicate in a file that loads \p Imports,
  /// which have SWI-Prolog's names.
  bool provides(Functor Predicate, ArrayRef<std::string> Imports) const;
};

/// Null for `swi`, and for a name that is not known.
const Target *findTarget(StringRef Name);
const Target *targetOf(const Program &Source);
/// What a file for \p System must inherit; null stands for SWI-Prolog.
std::vector<const Term *> declareTarget(const Target *System, TermArena &Arena);

/// The file from which compiled code loads its runtime. Null if it carries one.
const Term *sharedRuntimeOf(const Program &Source);
const Term *declareSharedRuntime(const Term *File, TermArena &Arena);

} // namespace clpc

#endif // CLPC_LIB_SYNTAX_TARGET_H
