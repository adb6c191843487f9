//===- ClauseTable.h - The clauses of a predicate that changes ------------===//
//
// A call sees the clauses as they were when it began. So a clause that is
// erased stays for as long as some cursor can still come to it.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_LIB_RESOLUTION_CLAUSETABLE_H
#define CLPC_LIB_RESOLUTION_CLAUSETABLE_H

#include "World.h"
#include <map>
#include <set>

namespace clpc {

class ClauseTable {
public:
  ClauseTable(const Procedure &Loaded, World &Outside);
  /// Makes it, if \p P has none yet.
  static ClauseTable &of(Procedure &P, World &Outside);

  /// Copies \p Clause, a term `Head :- Body` with no variable for a goal.
  void add(Cell Clause, ModuleId Module, bool AtFront);
  /// Does nothing if it is erased already.
  void erase(int64_t Place);
  void listMemory(std::vector<ArrayRef<Cell>> &Into) const;

private:
  friend class ClauseCursor;
  /// The number of changes to the table so far.
  using Generation = uint64_t;
  static constexpr Generation Never = ~Generation{0};
  /// That of a first argument which is a variable.
  static constexpr uint64_t NoKey = 0;

  struct Entry {
    StoredClause Clause{};
    /// What the patterns of an asserted clause point into.
    std::vector<Cell> Cells;
    Generation Born = 0, Died = Never;
  };
  static uint64_t keyOf(Cell Head);
  static size_t bytesOf(const Entry &Each);
  void insert(int64_t Place, Entry New);
  /// Frees the clauses erased after \p Since that no cursor can see.
  void purge(Generation Since);

  World &Outside;
  Generation Current = 0;
  int64_t First = 0, End = 0;
  std::map<int64_t, Entry> Entries;
  std::set<std::pair<uint64_t, int64_t>> ByKey;
  std::map<Generation, int64_t> Erased;
  std::multiset<Generation> Readers;
};

/// The clauses that a call has yet to try.
class ClauseCursor {
public:
  ClauseCursor(ClauseTable &Table, Cell Goal);
  ClauseCursor(const ClauseCursor &) = delete;
  ClauseCursor &operator=(const ClauseCursor &) = delete;
  ~ClauseCursor();

  bool empty() const { return !Next; }
  /// It stays valid for as long as the cursor does.
  const StoredClause &front() const { return *Next; }
  int64_t place() const { return Place; }
  void pop();

private:
  ClauseTable &Table;
  std::multiset<ClauseTable::Generation>::iterator Began;
  uint64_t Key;
  int64_t Place, End;
  const StoredClause *Next = nullptr;
};

} // namespace clpc

#endif // CLPC_LIB_RESOLUTION_CLAUSETABLE_H
