//===- Templates.h - Predicates that only call an argument ----------------===//
//
// Such a predicate cannot tell its closure from the goals that it stands for,
// so a copy may have those in its place.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_LIB_SPECIALIZE_CLOSURES_TEMPLATES_H
#define CLPC_LIB_SPECIALIZE_CLOSURES_TEMPLATES_H

#include "../Residual.h"

namespace clpc {

class Templates {
public:
  explicit Templates(const ProgramModel &Model);

  /// Whether \p Call does nothing with its argument \p Index but call it.
  bool onlyCalls(const Term *Call, unsigned Index);

  /// For a predicate of which that holds. Each body is one goal.
  ArrayRef<ResidualRule> rulesOf(Functor Name) { return Rules[Name.key()]; }

private:
  using Place = std::pair<Functor::Key, unsigned>;

  bool isAvailable(Functor Name, unsigned Index);
  bool inspect(Functor Name, unsigned Index, DenseSet<Place> &Open,
               bool &Calls);

  const ProgramModel &Model;
  DenseMap<Functor::Key, std::vector<ResidualRule>> Rules;
  DenseMap<Functor::Key, const Term *> MetaDeclarations;
  DenseMap<Place, bool> Verdicts;
};

/// Whether \p Goal is \p Variable, or `call/N` on it.
bool isCallOf(const Term *Goal, const Term *Variable);

} // namespace clpc

#endif // CLPC_LIB_SPECIALIZE_CLOSURES_TEMPLATES_H
