//===- ClauseTable.cpp - The clauses of a predicate that changes ----------===//

#include "ClauseTable.h"

using namespace clpc;

static constexpr size_t MaxCells = size_t{1} << 26;

static size_t countCells(Cell Root) {
  size_t Count = 0;
  for (SmallVector<Cell, 16> Pending{Root}; !Pending.empty();) {
    Cell Next = Pending.pop_back_val().resolved();
    if (Next.isVariable() && Next.record().Constrained)
      throw Fault{"storing a constrained variable is not supported"};
    Count += Next.isCompound() ? Next.args().size() + 1 : 0;
    if (Count > MaxCells)
      throw Fault{"resource error: a clause is cyclic or too large"};
    llvm::append_range(Pending, Next.args());
  }
  return Count;
}

/// No part of the pattern is marked as ground. So each use copies it, and
/// nothing points into \p Cells once the clause is gone.
static Cell makePattern(Cell Root, std::vector<Cell> &Cells, unsigned &Slots) {
  Cells.resize(countCells(Root));
  Cell *Free = Cells.data();
  llvm::SmallDenseMap<uint64_t, unsigned, 8> Numbers;
  for (SmallVector<Cell *, 16> Holes{&Root}; !Holes.empty();) {
    Cell &Hole = *Holes.pop_back_val();
    Cell Old = Hole = Hole.resolved();
    if (Old.isVariable())
      Hole = Cell::slot(
          Numbers.try_emplace(Old.bits(), Numbers.size()).first->second);
    if (!Old.isCompound())
      continue;
    Hole = Cell::compound(Free);
    *Free++ = Old.key();
    for (Cell Argument : Old.args()) {
      *Free = Argument;
      Holes.push_back(Free++);
    }
  }
  Slots = Numbers.size();
  return Root;
}

ClauseTable::ClauseTable(const Procedure &Loaded, World &Outside)
    : Outside(Outside) {
  for (const StoredClause &C : Loaded.Clauses)
    insert(End++, {C, {}});
}

ClauseTable &ClauseTable::of(Procedure &P, World &Outside) {
  if (!P.Table)
    P.Table = std::make_shared<ClauseTable>(P, Outside);
  return *P.Table;
}

uint64_t ClauseTable::keyOf(Cell Head) {
  Cell First = Head.args().empty() ? Cell() : Head.arg(0);
  if (!First || First.isSlot() || First.resolved().isVariable())
    return NoKey;
  return First.resolved().key().bits();
}

size_t ClauseTable::bytesOf(const Entry &Each) {
  constexpr size_t TreeNodes = 128;
  return sizeof(Entry) + TreeNodes + Each.Cells.size() * sizeof(Cell);
}

void ClauseTable::insert(int64_t Place, Entry New) {
  Outside.AssertedBytes += bytesOf(New);
  ByKey.emplace(keyOf(New.Clause.Head), Place);
  Entries.emplace(Place, std::move(New));
}

void ClauseTable::add(Cell Clause, ModuleId Module, bool AtFront) {
  Entry New;
  unsigned Slots = 0;
  Cell Pattern = makePattern(Clause, New.Cells, Slots);
  StoredClause &C = New.Clause;
  C.Head = Pattern.arg(0);
  C.Variables.resize(Slots);
  C.Module = Module;
  SmallVector<Cell> Pending;
  if (!Pattern.arg(1).is("true", 0))
    Pending.push_back(Pattern.arg(1));
  while (!Pending.empty())
    if (Cell Goal = Pending.pop_back_val(); Goal.is(",", 2))
      Pending.append({Goal.arg(1), Goal.arg(0)});
    else
      C.Body.push_back({Goal, nullptr});
  Outside.IsUnpredictable |= !C.Body.empty();
  ++Outside.Changes;
  New.Born = ++Current;
  insert(AtFront ? --First : End++, std::move(New));
}

void ClauseTable::erase(int64_t Place) {
  auto It = Entries.find(Place);
  if (It == Entries.end() || It->second.Died != Never)
    return;
  ++Outside.Changes;
  Erased.emplace(It->second.Died = ++Current, Place);
  purge(Current - 1);
}

void ClauseTable::purge(Generation Since) {
  for (auto It = Erased.upper_bound(Since); It != Erased.end();) {
    auto Dead = Entries.find(It->second);
    auto Reader = Readers.lower_bound(Dead->second.Born);
    if (Reader != Readers.end() && *Reader < Dead->second.Died) {
      ++It;
      continue;
    }
    Outside.AssertedBytes -= bytesOf(Dead->second);
    ByKey.erase({keyOf(Dead->second.Clause.Head), Dead->first});
    Entries.erase(Dead);
    It = Erased.erase(It);
  }
}

void ClauseTable::listMemory(std::vector<ArrayRef<Cell>> &Into) const {
  for (const Entry &Each : llvm::make_second_range(Entries))
    Into.emplace_back(Each.Cells);
}

ClauseCursor::ClauseCursor(ClauseTable &Table, Cell Goal)
    : Table(Table), Began(Table.Readers.insert(Table.Current)),
      Key(ClauseTable::keyOf(Goal)), Place(Table.First - 1), End(Table.End) {
  pop();
}

ClauseCursor::~ClauseCursor() {
  ClauseTable::Generation Since = *Began;
  Table.Readers.erase(Began);
  Table.purge(Since);
}

void ClauseCursor::pop() {
  auto After = [&](uint64_t Wanted) {
    auto It = Table.ByKey.upper_bound({Wanted, Place});
    return It != Table.ByKey.end() && It->first == Wanted ? It->second : End;
  };
  for (Next = nullptr; !Next;) {
    auto It = Key == ClauseTable::NoKey
                  ? Table.Entries.upper_bound(Place)
                  : Table.Entries.find(
                        std::min(After(Key), After(ClauseTable::NoKey)));
    if (It == Table.Entries.end() || It->first >= End)
      return;
    Place = It->first;
    if (It->second.Died > *Began)
      Next = &It->second.Clause;
  }
}
