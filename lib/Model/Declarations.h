//===- Declarations.h - What the directives of a file say -----------------===//

#ifndef CLPC_LIB_MODEL_DECLARATIONS_H
#define CLPC_LIB_MODEL_DECLARATIONS_H

#include "clpc/Model/Model.h"

namespace clpc {

/// Finds the predicates in a declaration's list, conjunction or options.
void forEachSpecified(const Term *Specs, function_ref<void(Functor)> Visit);

struct Declarations {
  Declarations(const Program &Source, TermArena &Arena);

  /// The file's module, if it has one.
  const Term *Module = nullptr;
  /// Predicates that a declaration makes opaque, in the order declared.
  std::vector<std::pair<Functor, Reason>> Opaque;
  SmallVector<Functor> Dynamic;
  /// Set if no clause of the file can be taken at its word.
  std::optional<Reason> AllOpaque;
  /// For each item, whether it may not be loaded, or not into this module.
  std::vector<bool> Conditional;

  SmallVector<Builtin::Home> Solvers;
  /// What the user's other modules export.
  DenseSet<Functor::Key> Imported;
  /// Whether a file that we cannot see into may replace library predicates.
  bool LibraryMayBeReplaced = false;
  std::vector<std::string> Libraries;
  /// Parts of declarations that name predicates for SWI-Prolog to call.
  TermList Callbacks;
  /// The names, in their own files, of predicates that are imported with `as`.
  SmallVector<Symbol> Renamed;
  /// The `set_prolog_flag/2` directives.
  TermList Flags;

private:
  void read(const Term *Directive, const Program &Source, TermArena &Arena);
  void readRenamings(const Term *Selection);
  void readTableModes(const Term *Specs);
  void readImport(const Term *Spec, const Program &Source, TermArena &Arena);
};

} // namespace clpc

#endif // CLPC_LIB_MODEL_DECLARATIONS_H
