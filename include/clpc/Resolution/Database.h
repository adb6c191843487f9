//===- Database.h - A program's clauses, ready to run ---------------------===//
//
// Beside the user's predicates it holds the built-in and library ones. Library
// code always calls library code, whatever the user defines.
//
// For an analysis it holds one module, which cannot change, and a small library
// that refuses whatever depends on SWI-Prolog's flags or version. To run a
// program for a person it is *full*: it has modules, updates and the rest of
// the library.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_RESOLUTION_DATABASE_H
#define CLPC_RESOLUTION_DATABASE_H

#include "clpc/IR/Program.h"
#include "clpc/Resolution/Heap.h"
#include "llvm/ADT/BitmaskEnum.h"

namespace clpc {

LLVM_ENABLE_BITMASK_ENUMS_IN_NAMESPACE();

/// The ways in which running a goal can be more than logic.
enum class Traits : uint8_t {
  None = 0,
  /// It depends on how far its arguments are bound, or commits to an answer.
  Tests = 1,
  HasEffects = 2,
  MayRaise = 4,
  /// It can remove choices that were made before it was reached.
  Cuts = 8,
  LLVM_MARK_AS_BITMASK_ENUM(Cuts)
};
constexpr bool hasAny(Traits Set, Traits Wanted) {
  return (Set & Wanted) != Traits::None;
}

/// `user` is 0.
using ModuleId = uint16_t;

struct StoredClause {
  struct BodyGoal {
    Cell Pattern;
    const Term *Source;
  };
  Cell Head;
  SmallVector<BodyGoal, 1> Body;
  /// The variable that each slot stands for.
  SmallVector<const Term *, 0> Variables;
  /// The clause as written. Null if it was asserted.
  const Term *Source;
  /// Its place among the clauses of its predicate.
  unsigned Number;
  bool InLibrary;
  /// Where its body runs, unless it is the library's.
  ModuleId Module = 0;

  SMLoc location() const;
};

/// The clauses that a call has yet to try.
class Candidates {
public:
  Candidates() = default;
  Candidates(ArrayRef<unsigned> Keyed, ArrayRef<unsigned> Open)
      : Keyed(Keyed), Open(Open) {}

  bool empty() const { return Keyed.empty() && Open.empty(); }
  unsigned take() {
    ArrayRef<unsigned> &Next =
        Open.empty() || (!Keyed.empty() && Keyed[0] < Open[0]) ? Keyed : Open;
    unsigned Number = Next.front();
    Next = Next.drop_front();
    return Number;
  }

private:
  ArrayRef<unsigned> Keyed, Open;
};

class ClauseTable;
struct Machine;
struct World;

struct Procedure {
  enum class Kind : uint8_t {
    Clauses,
    Native,
    Cut,
    /// Disjunction, with or without a condition.
    Or,
    IfThen,
    Not,
    Call,
    FindAll,
    Catch,
    // Only the engine and the library make goals of the other kinds.
    SoftCut,
    Collect,
    Deliver,
    /// The end of the goal of catch/3.
    Exit,
    /// Enumerates the clauses of a predicate.
    Inspect,
  };

  Kind Is = Kind::Clauses;
  /// With those of all that it calls.
  Traits Does = Traits::None;
  /// Whether the user's file cannot replace it.
  bool IsFixed = false;
  /// Why it cannot be run, if it cannot.
  StringRef Unsupported;
  bool (*Run)(Machine &, ArrayRef<Cell>) = nullptr;
  std::vector<StoredClause> Clauses;

  const Shape *Name = nullptr;
  ModuleId Module = 0;
  bool IsDynamic = false;
  /// A bit for each argument that is given the caller's module.
  uint32_t MetaArguments = 0;
  /// Takes the place of Clauses once those are inspected or changed.
  std::shared_ptr<ClauseTable> Table;

  /// Clauses by the key of their first argument; those without one; all.
  llvm::SmallDenseMap<uint64_t, SmallVector<unsigned, 2>, 4> Keyed;
  SmallVector<unsigned, 2> Open, All;

  Candidates candidatesFor(Cell Goal) const {
    Cell First = Keyed.empty() ? Cell() : Goal.arg(0).resolved();
    if (!First || First.isVariable())
      return {All, {}};
    auto It = Keyed.find(First.key().bits());
    if (It == Keyed.end())
      return {{}, Open};
    return {It->second, Open};
  }
};

class Database {
public:
  /// No directive of \p Source is run.
  Database(const Program &Source, TermArena &Arena);
  /// A file, and the module into which it is loaded.
  struct Unit {
    const Program *Source;
    StringRef Module;
  };
  /// A full database. \p Query will run in the module of the first unit.
  Database(ArrayRef<Unit> Units, const Term *Query, TermArena &Arena);
  Database(const Database &) = delete;

  TermArena &arena() const { return Shapes.Arena; }
  /// What the callable \p Goal runs. Null if nothing defines it.
  static const Procedure *find(Cell Goal, bool InLibrary) {
    const Shape *S = Goal.shape();
    return S->Library && (InLibrary || !S->User) ? S->Library : S->User;
  }
  const Procedure *find(Functor Name);
  const Procedure *find(Cell Goal, bool InLibrary, ModuleId In) const {
    return In ? findInModule(Goal, InLibrary, In) : find(Goal, InLibrary);
  }
  Traits traitsOf(Cell Goal, bool InLibrary, ModuleId In = 0) const;
  /// Whether \p Module is the program's, or one that it sees.
  bool sees(Cell Module) const;

  /// What the engine's built-ins keep beside the clauses.
  World &world() const { return *State; }

  ShapeTable Shapes;

private:
  friend class Consulter;
  const Procedure *findInModule(Cell Goal, bool InLibrary, ModuleId In) const;
  void spreadTraits();

  Heap Patterns{Shapes};
  std::shared_ptr<World> State;
  StringRef OwnModule = "user";
};

} // namespace clpc

#endif // CLPC_RESOLUTION_DATABASE_H
