//===- VariableNames.h - Naming the variables of a clause -----------------===//

#ifndef CLPC_LIB_SYNTAX_VARIABLENAMES_H
#define CLPC_LIB_SYNTAX_VARIABLENAMES_H

#include "clpc/IR/Term.h"
#include <string>

namespace clpc {

/// Gives each variable of a term a name of its own, as close as possible to
/// the one it has.
class VariableNames {
public:
  /// With \p MarkSingletons, just the variables that occur once begin with an
  /// underscore, so that SWI-Prolog has nothing to warn of.
  VariableNames(const Term *Root, bool MarkSingletons);

  StringRef operator[](const Term *Variable) const {
    return Names.find(Variable)->second;
  }

private:
  llvm::SmallDenseMap<const Term *, std::string, 8> Names;
};

} // namespace clpc

#endif // CLPC_LIB_SYNTAX_VARIABLENAMES_H
