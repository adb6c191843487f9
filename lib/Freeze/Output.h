//===- Output.h - The file that is being written --------------------------===//

#ifndef CLPC_LIB_FREEZE_OUTPUT_H
#define CLPC_LIB_FREEZE_OUTPUT_H

#include "clpc/Editing/Editing.h"
#include "clpc/Measures/DepthBounds.h"
#include "clpc/Runtime/SupportCode.h"

namespace clpc {

using Args = ArrayRef<const Term *>;

/// The body of \p Rule, for a \p Call that is an instance of its head.
const Term *bodyFor(TermArena &Arena, const Term *Rule, const Term *Call);

/// The names, clauses and tables that generated control has so far.
class Output {
public:
  Output(const ProgramModel &Model, const Norm &Spine, StringRef Identity)
      : Arena(Model.arena()), Support(Arena, Identity, Model.program()),
        Editor(Model), Names(Model.program(), Arena), Model(Model),
        Spine(Spine) {}

  /// A new name for a piece of \p P that has \p Extra more arguments.
  Symbol makeName(const Predicate &P, const Twine &Suffix, unsigned Extra = 0);
  /// Sets \p Name to that of a piece which is written once. Whoever is told
  /// that it is the first to ask must write it.
  bool isFirstRequest(const Predicate &P, StringRef Piece, Symbol &Name,
                      unsigned Extra = 0);
  /// The term by which the runtime's tables know a call of \p P.
  const Term *goalTerm(const Predicate &P, Args Arguments);
  /// A call of a built-in that the user's file may have redefined, and that
  /// another system may lack.
  const Term *builtin(StringRef Name, Args Arguments);
  /// Adds a predicate of one clause beside \p P.
  void addEntry(const Predicate &P, Symbol Name, Args Arguments,
                const Term *Body);
  /// Adds a clause to a table of the support code. \p If may be null.
  void addRow(const Term *Head, const Term *If);
  /// The runtime's name for \p N, whose rules it is given.
  const Term *normName(const Norm &N);
  /// The size or value of an argument, with any goal that computes it appended.
  const Term *sizeGoal(const DepthView &View, const Predicate &P,
                       unsigned Argument, Args Arguments, TermList &Goals);

  TermArena &Arena;
  SupportCode Support;
  ProgramEditor Editor;
  NameMaker Names;
  bool UsesScheduler = false, UsesLists = false, UsesDoubt = false,
       UsesMemory = false, UsesRules = false;

private:
  const ProgramModel &Model;
  const Norm &Spine;
  std::map<std::pair<const Predicate *, StringRef>, Symbol> Pieces;
  SmallVector<const Norm *> UsedNorms;
};

} // namespace clpc

#endif // CLPC_LIB_FREEZE_OUTPUT_H
