//===- Trust.h - What unseen code can do to a program ---------------------===//
//
// A goal is *understood* if it calls the user's clauses or has a line in
// claims.pl. Any other goal may call, or keep for later, whatever is named in
// what it is given, and data can flow to it from anywhere. So one such goal
// lets every term of the program *escape*. It may also read the predicates that
// it is given, unless its declaration in SWI-Prolog rules that out.
//
// A variable goal in a clause that we may edit lets nothing escape by itself,
// since generated code guards it at run time. Every term is then looked at as a
// goal that it could be.
//
// The results are on the model, where all passes ask: Predicate::Opaque and
// Exposed, isUndefined() and changedFlag().
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_LIB_MODEL_TRUST_H
#define CLPC_LIB_MODEL_TRUST_H

#include "Declarations.h"
#include "clpc/Model/Model.h"

namespace clpc {

class Trust {
public:
  /// \p ForeignGoals and \p ForeignHeads are those of directives, and of
  /// clauses for other modules.
  Trust(ProgramModel &Model, const ModelContext &Context,
        const Declarations &Declared, ArrayRef<const Goal *> ForeignGoals,
        ArrayRef<const Term *> ForeignHeads);

  /// Makes opaque the predicates whose clauses may be read or changed.
  void markRead();
  /// Exposes the predicates that may be called where we cannot redirect the
  /// call. It needs the components.
  void markCalled();

private:
  void forEachDatum(function_ref<void(const Term *)> Visit);
  void inspect(const Term *Call, const Builtin *Info, SMLoc Loc);
  void inspectUnclaimed(const Term *Call, SMLoc Loc);
  void inspectUpdate(const Term *Call, SMLoc Loc);
  void inspectDatum(const Term *T, SMLoc Loc);
  void noteFlag(const Term *Call);
  void read(const Term *Spec, SMLoc Loc);
  void escape(SMLoc Loc) { Escape = Escape ? Escape : Loc; }
  void exposeNamed(const Term *T, SMLoc Loc, StringRef Why);
  void fix(const Goal &G);
  ArrayRef<Predicate *> named(Symbol Name) const;

  ProgramModel &Model;
  const ModelContext &Context;
  const Declarations &Declared;
  ArrayRef<const Goal *> ForeignGoals;
  ArrayRef<const Term *> ForeignHeads;
  DenseMap<Functor::Key, SmallVector<Predicate *, 1>> ByName;
  /// The first place from which any term of the program may reach code that
  /// cannot be guarded.
  std::optional<SMLoc> Escape;
  /// The goals whose text stays as it is.
  DenseSet<const Goal *> Fixed;
  bool ReadsAll = false;
};

} // namespace clpc

#endif // CLPC_LIB_MODEL_TRUST_H
