//===- Consulter.h - Filling a database from files ------------------------===//

#ifndef CLPC_LIB_RESOLUTION_CONSULTER_H
#define CLPC_LIB_RESOLUTION_CONSULTER_H

#include "World.h"
#include "llvm/ADT/MapVector.h"
#include "llvm/ADT/SetVector.h"

namespace clpc {

class Consulter {
public:
  explicit Consulter(Database &Code)
      : Code(Code), Outside(Code.world()), Arena(Code.arena()) {}

  /// Adds the library too.
  void load(ArrayRef<Database::Unit> Units);
  /// Notes whether \p Text names a predicate that changes the world.
  void noteUpdates(const Term *Text);

private:
  /// The user's module \p From, or some of it, is visible in \p Into.
  struct Link {
    ModuleId From, Into;
    const Term *Selection;
    bool Reexports;
  };

  Procedure &defineInLibrary(Shape *Name);
  void addBuiltins();
  void addLibrary(StringRef Text);
  void addNonterminals();

  /// Takes the modules off \p T, and sets \p In to the innermost.
  const Term *unqualified(const Term *T, ModuleId &In);
  /// Null if SWI-Prolog would refuse the clause.
  Procedure *addClause(const Term *Source, bool InLibrary);
  void store(Procedure &P, const Term *Source, const Term *Head,
             const Term *Body, ModuleId In, bool InLibrary);
  std::pair<const Term *, const Term *> withMatching(const Term *Rule,
                                                     const Term *Head);
  void endMatchingRules();
  void loadUnit();

  void forEachNamed(const Term *Specs, ModuleId In,
                    function_ref<void(Shape *, ModuleId, const Term *)> Visit);
  void declare(const Term *Directive);
  void declareImports(const Term *Directive);
  bool import(const Link &L);

  Database &Code;
  World &Outside;
  TermArena &Arena;
  const Program *File = nullptr;
  ModuleId Module = 0;
  /// The module of each file, by its canonical path.
  llvm::StringMap<ModuleId> Homes;
  DenseMap<unsigned, llvm::SmallSetVector<Shape *, 8>> Exports;
  std::vector<Link> Links;
  /// The file with a predicate's clauses. Null if several may have some.
  DenseMap<const Procedure *, const Program *> Owners;
  /// The first rule of each predicate that has `=>` rules.
  llvm::MapVector<Procedure *, const Term *> Matching;
};

} // namespace clpc

#endif // CLPC_LIB_RESOLUTION_CONSULTER_H
