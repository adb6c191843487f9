//===- Database.h - A program's clauses, ready to run ---------------------===//
//
// Beside the user's predicates it holds the built-in and library ones. Library
// code always calls library code, whatever the user defines.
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

struct StoredClause {
  struct BodyGoal {
    Cell Pattern;
    const Term *Source;
  };
  Cell Head;
  SmallVector<BodyGoal, 1> Body;
  /// The variable that each slot stands for.
  SmallVector<const Term *, 0> Variables;
  /// The clause as written.
  const Term *Source;
  /// Its place among the clauses of its predicate.
  unsigned Number;
  bool InLibrary;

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

struct Machine;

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
    // The engine makes goals of the last three kinds itself.
    SoftCut,
    Collect,
    Deliver,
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
  Database(const Database &) = delete;

  TermArena &arena() const { return Shapes.Arena; }
  /// What the callable \p Goal runs. Null if nothing defines it.
  static const Procedure *find(Cell Goal, bool InLibrary) {
    const Shape *S = Goal.shape();
    return S->Library && (InLibrary || !S->User) ? S->Library : S->User;
  }
  const Procedure *find(Functor Name);
  Traits traitsOf(Cell Goal, bool InLibrary) const;
  /// Whether \p Module is the program's, or one that it sees.
  bool sees(Cell Module) const;

  ShapeTable Shapes;

private:
  Procedure &define(Shape *Name, bool InLibrary);
  void addBuiltins();
  void addClause(const Term *Source, bool InLibrary);
  void declare(const Term *Directive);
  void spreadTraits();

  Heap Patterns{Shapes};
  std::deque<Procedure> Procedures;
  StringRef OwnModule = "user";
};

} // namespace clpc

#endif // CLPC_RESOLUTION_DATABASE_H
