//===- GoalResolver.h - Finding what each goal calls ----------------------===//

#ifndef CLPC_LIB_MODEL_GOALRESOLVER_H
#define CLPC_LIB_MODEL_GOALRESOLVER_H

#include "Declarations.h"
#include "llvm/ADT/MapVector.h"
#include <map>

namespace clpc {

/// Resolves goals, and adds to the model the library predicates and the
/// instances of higher-order predicates that they need.
class GoalResolver {
public:
  GoalResolver(ProgramModel &Model, const Declarations &Declared,
               const SourceUnit *Unit)
      : Model(Model), Arena(Model.Arena), Declared(Declared), Unit(Unit) {}

  /// Appends every goal of \p Body, and of the bodies inside those.
  /// \p In is the predicate whose body it is, if any.
  void collect(const Term *Body, Predicate *In,
               SmallVectorImpl<const Goal *> &Goals);

  Predicate &addPredicate(Functor Name, Predicate::Origin From, SMLoc Loc);

  /// The clause whose goals are being collected, if any.
  const Term *Enclosing = nullptr;

private:
  const Goal &resolve(const Term *Source, Predicate *In);
  const Predicate *externalPredicate(Functor Name, const SourceUnit &From);
  const Term *simplify(const Term *Source) const;

  const Term *lambdaBody(const Term *Lambda, unsigned Count) const;
  const Term *innerBody(const Term *Argument, char Spec) const;
  bool isAsClaimed(const Term *Call, const Builtin &Info) const;
  ArrayRef<Clause> libraryClauses(Functor Name);
  const Predicate *libraryPredicate(Functor Name);
  bool instantiate(Goal &G, ArrayRef<Clause> Clauses);

  ProgramModel &Model;
  TermArena &Arena;
  const Declarations &Declared;
  const SourceUnit *Unit;
  DenseMap<const Predicate *, const Predicate *> Externals;
  DenseMap<Functor::Key, std::vector<Clause>> LibrarySource;
  DenseMap<Functor::Key, const Predicate *> Library;
  DenseMap<Functor::Key, const Term *> Domains, Meanings;
  std::map<std::pair<Functor::Key, Functor::Key>, const Predicate *> Instances;
};

} // namespace clpc

#endif // CLPC_LIB_MODEL_GOALRESOLVER_H
