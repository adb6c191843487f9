//===- Engine.h - SLD resolution ------------------------------------------===//
//
// The engine searches the SLD tree of a query depth first. A node of the tree
// is a list of goals, and a step takes one goal: a clause for it, a built-in,
// or a branch of a control construct. Three strategies can steer and watch the
// search. Without them it is Prolog's.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_RESOLUTION_ENGINE_H
#define CLPC_RESOLUTION_ENGINE_H

#include "clpc/Resolution/ConstraintStore.h"
#include "clpc/Resolution/Database.h"
#include <csignal>

namespace clpc {

class ClauseCursor;
class Engine;
struct Raised;

/// One goal, and the list of goals from it on. Lists share their ends.
struct Frame {
  Cell Goal;
  const Frame *Next;
  /// Null if nothing defines the goal.
  const Procedure *Runs;
  /// The goal in whose step this one arose, as a frame.
  const Frame *Parent;
  /// The nearest goal of the user's text.
  const Term *Source;
  /// How many choices survive a cut here.
  uint32_t CutTo;
  uint32_t Length;
  /// The depth of the first node that had it.
  uint32_t Born;
  /// Of all goals from here on. Known only if the engine has a strategy.
  Traits Ahead;
  bool InLibrary;
  /// Of a goal of the library, the module from which that was called.
  ModuleId Module = 0;
};

inline uint32_t lengthOf(const Frame *Goals) {
  return Goals ? Goals->Length : 0;
}

/// A node on the branch from the root to the current one.
struct Node {
  const Frame *Goals;
  /// The clause that led here; null after another kind of step.
  const StoredClause *Via;
  Time When;
};

class SelectionRule {
public:
  virtual ~SelectionRule() = default;
  struct Choice {
    enum Kind : uint8_t {
      Select,
      /// The node is a leaf whose goals all wait.
      Wait,
      /// The node is known to have no answer.
      Fail
    };
    Kind Is;
    /// Among the goals. No goal that tests or cuts may overtake another.
    unsigned Position = 0;
  };
  virtual Choice choose(Engine &E) = 0;
};

class LoopCheck {
public:
  virtual ~LoopCheck() = default;
  enum class Verdict : uint8_t { Continue, Prune, Stop };
  /// Called once for each node, the empty ones too.
  virtual Verdict check(Engine &E) = 0;
  /// Whether it can do without the nodes since the newest choice. If so, they
  /// are gone, and the next node is a child of that choice's.
  virtual bool forget() { return false; }

  /// After a verdict, the depth of the earlier node that was repeated.
  unsigned Repeated = 0;
  uint64_t Comparisons = 0;
};

enum class Leaf : uint8_t { Success, Failure, Waiting, Pruned, Loop };

class Observer {
public:
  virtual ~Observer() = default;
  virtual void enter(Engine &E) = 0;
  /// The node last entered has no children.
  virtual void leave(Engine &E, Leaf Kind) = 0;
};

struct EngineOptions {
  SelectionRule *Rule = nullptr;
  LoopCheck *Check = nullptr;
  SmallVector<Observer *, 2> Observers;
  uint64_t MaxSteps = UINT64_MAX;
  /// A step that wakes the solver can be far dearer than others.
  uint64_t MaxSolverEffort = UINT64_MAX;
  size_t MaxBytes = size_t{2} << 30;
  bool OccursCheck = false;
  /// Whether the `{}` goals that open a body are part of the clause's step.
  bool SolveGuards = false;
  /// Whether exported variables are named after those of the clauses.
  bool KeepNames = false;
  /// Takes what the program writes.
  raw_ostream *Output = &llvm::nulls();
  const volatile std::sig_atomic_t *Interrupted = nullptr;
  /// Whether memory is freed between choices too. A frame's Parent then skips
  /// the library's goals, and may be lost. A rule or an observer prevents it.
  bool CollectsGarbage = false;
};

class Engine {
public:
  enum class Outcome : uint8_t {
    Answer,
    /// An answer on the condition of goals that the rule will not select.
    Waiting,
    // The search ends with each of the others.
    Exhausted,
    Loop,
    Error,
    StepLimit,
    MemoryLimit,
    Interrupted,
  };

  /// An answer is an instance of \p Subject, which is \p Query unless given.
  Engine(Database &Code, const Term *Query, EngineOptions Options = {},
         const Term *Subject = nullptr);
  Engine(const Engine &) = delete;

  Outcome next();

  const Frame *goals() const { return Goals; }
  unsigned depth() const { return Depth; }
  /// Kept only if the engine has a strategy.
  ArrayRef<Node> branch() const { return Branch; }
  Cell subject() const { return Subject; }
  /// The variables of the query and the subject, in the order of occurrence.
  ArrayRef<std::pair<const Term *, Cell>> variables() const {
    return Variables;
  }
  /// Gives the query's free variables back as themselves. Of two that have
  /// become one the earlier stays, though a name without `_` goes first unless
  /// KeepNames.
  TermExporter exporter(Time When = Now) const;
  uint64_t steps() const { return Steps; }
  uint64_t prunedCount() const { return Pruned; }
  /// After an error: what went wrong, and where.
  const std::string &error() const { return ErrorText; }
  SMLoc errorLocation() const { return ErrorLoc; }

  /// Whether \p Test holds once \p Goal has been unified with the head of some
  /// clause. Nothing stays bound.
  bool anyResolvent(const Frame &Goal,
                    function_ref<bool(const StoredClause &)> Test);

  Database &Code;
  Heap Terms;
  ConstraintStore Store{Terms};

private:
  struct ChoicePoint {
    enum Kind : uint8_t { Clauses, Branch, Dead };
    Kind Is;
    uint32_t Position, Depth, OpenBags;
    /// The node whose goal has more clauses, or else the other branch. A
    /// catch/3 has a dead choice, with its exit here.
    const Frame *Goals;
    Candidates Left;
    Heap::Mark Mark;
    ConstraintStore::Snapshot Store;
    /// In place of Left, if the clauses are in a table.
    std::shared_ptr<ClauseCursor> Cursor{};
  };
  /// Where the name of a goal is looked up.
  struct Home {
    bool InLibrary;
    ModuleId Module;
  };
  /// The answers that a findall/3 has found so far.
  struct Bag {
    explicit Bag(ShapeTable &Shapes) : Copies(Shapes) {}
    Heap Copies;
    SmallVector<Cell> Items;
  };

  Outcome run(bool Alive);
  std::optional<Outcome> checkLimits();
  std::optional<Leaf> visit();
  void report(Leaf Kind);
  bool step();
  bool backtrack();
  const Frame &selected() const;
  void pushChoice(ChoicePoint::Kind Is, const Frame *To, Candidates Left = {});
  /// Moves to the child whose goals, from the selected one on, are \p Rest.
  void advance(const Frame *Rest, const StoredClause *By = nullptr);
  const Frame *withGoalsBefore(const Frame *Rest);
  const Frame *push(Cell Goal, const Frame *Next, const Frame &Parent,
                    uint32_t CutTo, Home Where, const Term *Source = nullptr);
  const Frame *pushBody(Cell Body, const Frame *Next, const Frame &Parent,
                        uint32_t CutTo, Home Where);

  bool runUndefined(const Frame &Goal);
  bool tryClauses(const Frame &Goal, Candidates &Left);
  bool tryTable(const Frame &Goal, const std::shared_ptr<ClauseCursor> &Left);
  void dropChoice();
  Cell qualified(const Frame &Goal);
  bool resolve(const Frame &Goal, const StoredClause &C, uint32_t CutTo);
  bool inspect(const Frame &Goal, const StoredClause &C, int64_t Place);
  bool enterClause(const StoredClause &C, Cell Goal, size_t &Guards);
  bool unifyPattern(Cell Pattern, Cell Actual);
  bool unifyCompound(Cell Pattern, Cell Actual);
  Cell instantiate(Cell Pattern);
  Cell instantiateCompound(Cell Pattern);
  void recordNames(const StoredClause &C);

  bool runNative(const Frame &Goal);
  bool runControl(const Frame &Goal);
  void runCondition(const Frame &Goal, Cell If, Cell Then, Cell Else,
                    bool Soft);
  void runCall(const Frame &Goal);
  bool runInspection(const Frame &Goal);

  const Frame &culprit() const;
  void noteError(Functor Culprit, SMLoc Loc, StringRef Text);
  /// False if no catch/3 takes it.
  bool recover(const Raised &Exception);

  void collectGarbage();
  void sweepValues();

  EngineOptions Options;
  bool HasStrategy, Started = false;
  Cell Subject;
  SmallVector<std::pair<const Term *, Cell>> Variables;
  const Frame *Goals = nullptr;
  const StoredClause *Via = nullptr;
  uint32_t Depth = 0, Position = 0;
  std::vector<Node> Branch;
  std::vector<ChoicePoint> Choices;
  std::deque<Bag> Bags;
  /// The values of the slots of the clause being tried.
  SmallVector<Cell, 32> Slots;
  /// By serial number, the variable of a clause that each was made for.
  std::vector<const Term *> Origins;
  uint64_t Steps = 0, NextLimitCheck = 0, Pruned = 0;
  size_t AtomicBytesAtStart = 0;
  /// Before the first step.
  Heap::Mark Start;
  const Frame *Root = nullptr;
  /// The bytes that survived the last collection, and the last sweep.
  size_t LiveBytes = 0, LiveValueBytes = 0;
  std::string ErrorText;
  SMLoc ErrorLoc;
};

} // namespace clpc

#endif // CLPC_RESOLUTION_ENGINE_H
