//===- Natives.h - Built-in predicates written in C++ ---------------------===//

#ifndef CLPC_LIB_RESOLUTION_NATIVES_H
#define CLPC_LIB_RESOLUTION_NATIVES_H

#include "clpc/Resolution/ConstraintStore.h"
#include "clpc/Resolution/Database.h"

namespace clpc {

/// What a native predicate works on.
struct Machine {
  Heap &Terms;
  ConstraintStore &Store;
  raw_ostream &Output;

  bool unify(Cell A, Cell B) { return Terms.unify(A, B); }
  const Term *termOf(Cell C) { return TermExporter(Terms.Shapes.Arena)(C); }
  /// For a ground term.
  Cell cellOf(const Term *T) {
    return Terms.import(T, [&](const Term *) { return Terms.variable(); });
  }
};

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

std::string atomicText(Machine &M, Cell C);
/// The text of a string, or of a list of codes or characters.
std::string listText(Machine &M, Cell C);

/// Raises an instantiation or type error unless \p Holds.
void require(bool Holds, Cell Culprit, StringRef Expected);
SmallVector<Cell> requireList(Cell List);

} // namespace clpc

#endif // CLPC_LIB_RESOLUTION_NATIVES_H
