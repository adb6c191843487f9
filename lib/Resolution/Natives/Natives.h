//===- Natives.h - Built-in predicates written in C++ -----------*- C++ -*-===//

#ifndef CLPC_LIB_RESOLUTION_NATIVES_NATIVES_H
#define CLPC_LIB_RESOLUTION_NATIVES_NATIVES_H

#include "Resolution/Errors.h"
#include "Resolution/World.h"
#include "clpc/Resolution/ConstraintStore.h"

namespace clpc {

/// What a native predicate works on.
struct Machine {
  Heap &Terms;
  ConstraintStore &Store;
  raw_ostream &Output;
  Database &Code;
  /// The caller's.
  ModuleId Module;
  /// How many are open.
  size_t Choices;

  World &world() const { return Code.world(); }
  Cell atom(StringRef Name) const { return Terms.Shapes.atom(Name); }
  bool unify(Cell A, Cell B) { return Terms.unify(A, B); }
  /// The term is never freed.
  const Term *termOf(Cell C) { return TermExporter(Terms.Shapes.Arena)(C); }
  /// Writes to the current output.
  void emit(StringRef Text);
};

/// Whether SWI-Prolog compiles the arguments of \p Goal as parts of its body.
inline bool joinsGoals(Cell Goal) {
  return Goal.is(",", 2) || Goal.is(";", 2) || Goal.is("->", 2) ||
         Goal.is("*->", 2) || Goal.is("\\+", 1);
}

/// It has one answer at most. Its arguments are resolved.
struct Native {
  StringRef Name;
  unsigned Arity;
  bool (*Run)(Machine &, ArrayRef<Cell>);
  bool MayRaise = true;
};

ArrayRef<Native> termNatives();
ArrayRef<Native> textNatives();
ArrayRef<Native> outputNatives();

// Only a full database has these. They hide the others of the same name.
ArrayRef<Native> stringNatives();
ArrayRef<Native> characterNatives();
ArrayRef<Native> structureNatives();
ArrayRef<Native> databaseNatives();
ArrayRef<Native> streamNatives();

} // namespace clpc

#endif // CLPC_LIB_RESOLUTION_NATIVES_NATIVES_H
