//===- Editing.h - Adding generated code to a program ---------------------===//

#ifndef CLPC_EDITING_EDITING_H
#define CLPC_EDITING_EDITING_H

#include "clpc/Model/Model.h"

namespace clpc {

/// Makes names that clash neither with the program nor with each other.
class NameMaker {
public:
  explicit NameMaker(const Program &Source, TermArena &Arena);

  /// \p Wanted, with a number added if need be, for a predicate of \p Arity.
  Symbol make(const Twine &Wanted, unsigned Arity);
  /// Whether the program has no atom or compound of this name.
  bool isFree(Symbol Name) const {
    return !Taken.contains(Functor{Name, AnyArity}.key());
  }
  /// Makes the names in \p Root count as the program's.
  void avoid(const Term *Root);

private:
  /// A name is avoided at every arity: a closure or a grammar rule adds to it.
  static constexpr unsigned AnyArity = ~0U - 2;

  TermArena &Arena;
  DenseSet<Functor::Key> Taken;
};

/// Collects changes to the predicates of a program, and applies them so that
/// comments and directives stay where they were.
class ProgramEditor {
public:
  explicit ProgramEditor(const ProgramModel &Model) : Model(Model) {}

  /// Puts \p Replacement, or nothing if that is null, for one of the user's
  /// clauses.
  void replace(const Clause &C, const Term *Replacement);
  /// Adds a paragraph before the first clause of \p P.
  void addBefore(const Predicate &P, std::vector<Item> Paragraph);
  /// Adds a paragraph after the last clause of \p P; for a predicate that is
  /// not the user's, to the shared code.
  void addAfter(const Predicate &P, std::vector<Item> Paragraph);
  /// Adds a paragraph to the shared code, which comes last unless a directive
  /// needs it sooner.
  void addShared(std::vector<Item> Paragraph);

  /// Declares \p NewName discontiguous if the clauses of \p P, which now have
  /// that name, are.
  void declareIfScattered(const Predicate &P, Functor NewName);

  Program finish();

private:
  const ProgramModel &Model;
  DenseMap<unsigned, const Term *> Replacements;
  DenseMap<unsigned, std::vector<Item>> Before, After;
  std::vector<Item> Shared;
};

/// A text that differs for programs that could be loaded side by side.
std::string identityOf(const ProgramModel &Model);

/// Items for \p Clauses.
std::vector<Item> itemsOf(ArrayRef<const Term *> Clauses);

} // namespace clpc

#endif // CLPC_EDITING_EDITING_H
