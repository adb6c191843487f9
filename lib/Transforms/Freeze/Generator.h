//===- Generator.h - The parts of generated control -----------------------===//

#ifndef CLPC_LIB_TRANSFORMS_FREEZE_GENERATOR_H
#define CLPC_LIB_TRANSFORMS_FREEZE_GENERATOR_H

#include "Analysis/Control/Doubts.h"
#include "clpc/Runtime/SupportCode.h"
#include "clpc/Transforms/Editing.h"
#include "clpc/Transforms/Freeze.h"
#include "llvm/ADT/StringMap.h"

namespace clpc {

/// Writes each piece of code the first time that a call of it is asked for.
/// Each group of members below has a file of its own.
class ControlGenerator {
public:
  ControlGenerator(Analyses &A, const FreezeOptions &Options);

  Program run();

private:
  using Args = ArrayRef<const Term *>;
  /// A test, and what to do if it is the first to succeed.
  using Branch = std::pair<const Term *, const Term *>;

  // Freeze.cpp: the whole.
  void finishSupport();
  /// Whether the user's name for \p P leads to all three tiers.
  bool hasTiers(const Predicate &P);
  Symbol makeName(const Predicate &P, const Twine &Suffix, unsigned Extra = 0);
  const Term *builtin(StringRef Name, Args Arguments);
  bool isFirstRequest(const Predicate &P, StringRef Piece, Symbol &Name,
                      unsigned Extra = 0);

  // Calls.cpp: redirecting the goals of a clause.
  enum class Context : uint8_t {
    /// The call is proved to end as it is.
    Proved,
    /// The call must not wait, and its answers keep their order.
    InOrder,
  };
  using Override = function_ref<const Term *(const Goal &)>;
  Symbol originalName(const Predicate &P);
  const Term *originalCall(const Predicate &P, Args Arguments);
  const Term *redirect(const Goal &G, Context Where, Override Special = {});
  const Term *redirectBody(const Term *Body, Context Where,
                           Override Special = {});
  const Term *redirectInner(const Goal &G, Context Where);
  bool needsOrderGuard(const Goal &G);
  void rewriteClauses(const Predicate &P);

  // Entries.cpp: the tests at entry.
  const Term *modeTest(const Predicate &P, const Mode &In, Args Arguments,
                       const Term *Limit = nullptr);
  const Term *endsTest(const Predicate &P, Args Arguments,
                       const Term *Limit = nullptr);
  SmallVector<Branch> versionBranches(const Predicate &P, Args Arguments);
  const Term *chain(ArrayRef<Branch> Branches, const Term *Otherwise);
  const Term *firstLimit(const Predicate &P);
  const Term *loopsTest(const Predicate &P, Args Arguments);
  const Term *drivenTest(const Predicate &P, Args Arguments);
  void addTestedEntry(const Predicate &P);
  const Term *laterTiers(const Predicate &P, Args Arguments);
  bool hasInOrderEntry(const Predicate &P);
  const Term *inOrderCall(const Predicate &P, Args Arguments);
  void addEntry(const Predicate &P, Symbol Name, Args Arguments,
                const Term *Body);

  // WatchedCode.cpp: the user's clauses, under the benefit of the doubt.
  enum class Outlook : uint8_t {
    Open,
    /// Only an error can end the call.
    Endless,
    /// What takes over has the same answers in the same order.
    Bounded,
  };
  const Term *watchedGoal(const Predicate &P, Args Arguments);
  const Term *watchedCall(const Predicate &Caller, const Goal &G,
                          const Term *Fuel, const Term *Level);
  const Term *listCheck(const Term *List);
  const Term *matchOf(const Predicate &P);
  const Term *doubtedCall(const Predicate &P, Args Arguments, const Term *Rest,
                          Outlook Expected);

  // VersionCode.cpp: tier 2, and budgets that keep the order.
  const Term *sizeGoal(const DepthView &View, const Predicate &P,
                       unsigned Argument, Args Arguments, TermList &Goals);
  const Term *budgetedCall(const Predicate &P, const DepthFormula &Depth,
                           Symbol Name, Args Arguments);
  const Term *spend(const DepthFormula &Depth, const Goal &G, Symbol Name,
                    const Term *Budget);
  const Term *versionCall(const Version &V, Args Arguments);
  TermList versionClauses(const Version &V, const ModeGraph::Node &Node,
                          ArrayRef<Symbol> Names);
  const Term *boundedCall(const Predicate &P, const DepthFormula &Depth,
                          Args Arguments);

  // DelayTables.cpp: tier 3.
  const Term *delayedGoal(const Predicate &P, Args Arguments);
  void addTables(const Predicate &P);
  const Term *shownGoal(const Predicate &P, Args Arguments);
  void addRow(const Term *Head, const Term *If);
  void addSteps(const Predicate &P);
  const Term *goalItem(const Path &Each, const Step &S);
  const Term *readiness(const Goal &G);

  // ViewTables.cpp: tier 3's size constraints.
  const Term *normName(const Norm &N);
  const Term *viewsOf(const Predicate &P, Args Arguments);
  const Term *viewTerm(const Predicate &P, const DepthView &View,
                       Args Arguments);
  const Term *builtinViews(const Path &Each, const Step &S);

  Analyses &A;
  TermArena &Arena;
  const FreezeOptions &Options;
  SupportCode Support;
  NameMaker Names;
  ProgramEditor Editor;
  Doubts Unproved;

  std::map<std::pair<const Predicate *, StringRef>, Symbol> Pieces;
  std::map<const Predicate *, bool> InOrderEntries;
  std::map<const Version *, Symbol> VersionNames;
  llvm::StringMap<Symbol> VersionsByText;
  std::map<std::tuple<const RankFunction *, bool, const Predicate *>, Symbol>
      BoundedNames;
  SmallVector<const Norm *> UsedNorms;
  /// For each component, the norms in which its callers measure.
  std::vector<llvm::SmallSetVector<const Norm *, 2>> CallerNorms;
  bool NeedsOrderGuards = false;
  bool UsesScheduler = false;
  bool UsesLists = false;
  bool UsesDoubt = false;
};

} // namespace clpc

#endif // CLPC_LIB_TRANSFORMS_FREEZE_GENERATOR_H
