//===- SupportCode.h - The Prolog that compiled files carry ---------------===//
//
// The support code lives in lib/Runtime/*.pl. A compiled file gets the part of
// it that it can reach, in a module of its own. There the user's predicates
// cannot replace it, and another compiled file cannot clash with it.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_RUNTIME_SUPPORTCODE_H
#define CLPC_RUNTIME_SUPPORTCODE_H

#include "clpc/IR/Program.h"
#include "llvm/ADT/MapVector.h"

namespace clpc {

class SupportCode {
public:
  enum class Part : uint8_t {
    Entry,
    Norms,
    Schedule,
    Bounds,
    Wait,
    Enumerate,
    Unfold,
    Clpfd,
    Clpq,
    Loops,
    Doubt,
    Search,
    Memory,
    Rules,
    Vigil,
    Retrace,
    Tables,
    Unknowns,
    Finish,
  };

  /// The module's name holds a hash of \p Identity.
  SupportCode(TermArena &Arena, StringRef Identity);

  const Term *module() const { return Module; }
  void include(Part Which);

  /// A goal by which code outside the module calls a support predicate.
  const Term *call(StringRef Name, ArrayRef<const Term *> Args);
  /// Keeps a predicate that only SWI-Prolog calls.
  void keep(StringRef Name, unsigned Arity);
  /// Adds a clause to one of the tables that the support code declares.
  void addRow(const Term *Clause);
  /// Whether code outside the module calls into it.
  bool isUsed() const { return !Roots.empty(); }

  /// The directives and clauses of the module. A clause that calls an empty
  /// table is left out, and so is all that only it would reach.
  std::vector<Item> emit();

private:
  struct Definition {
    Functor Name;
    std::vector<const Term *> Clauses;
    bool Tabled = false;
  };

  Definition &definitionOf(const Term *Head);
  void removeDeadClauses();
  DenseSet<Functor::Key> findReachable();

  TermArena &Arena;
  const Term *Module;
  SmallVector<Part> Included;
  llvm::MapVector<Functor::Key, Definition> Definitions;
  SmallVector<Functor::Key> Roots;
};

} // namespace clpc

#endif // CLPC_RUNTIME_SUPPORTCODE_H
