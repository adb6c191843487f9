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
#include "clpc/IR/TermUtils.h"
#include "llvm/ADT/MapVector.h"
#include "llvm/ADT/SetVector.h"

namespace clpc {

struct Target;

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
  /// For the system and the kind of runtime that \p Source is compiled for.
  SupportCode(TermArena &Arena, StringRef Identity, const Program &Source);

  const Term *module() const { return Module; }
  /// Null for SWI-Prolog.
  const Target *target() const { return System; }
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
    /// Whether it is filled in at run time.
    bool Volatile = false;
    /// Those of the clauses that the compiler has added.
    llvm::SetVector<const Term *> Rows{};
  };

  Definition &definitionOf(const Term *Head);
  const Term *named(const Term *Clause);
  void declare(const Term *Goal);
  void removeDeadClauses();
  DenseSet<Functor::Key> findReachable();
  void emitDefinition(const Definition &D, std::vector<Item> &To);
  std::vector<Item> emitWhole();
  std::vector<Item> emitTables();

  const Term *flat(StringRef Name, ArrayRef<const Term *> Args);
  void overlay(StringRef Source, TermList &Directives, TermList &Hooks);
  const Term *ported(const Term *T, bool IsGoal);
  std::vector<Item> emitPorted();

  TermArena &Arena;
  const Term *Module;
  const Target *System = nullptr;
  /// The file of the shared runtime, if any, and the user's module.
  const Term *Shared = nullptr, *Home = nullptr;
  SmallVector<Part> Included;
  llvm::MapVector<Functor::Key, Definition> Definitions;
  SmallVector<Functor::Key> Roots;
};

} // namespace clpc

#endif // CLPC_RUNTIME_SUPPORTCODE_H
