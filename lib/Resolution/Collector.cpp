//===- Collector.cpp - Freeing memory between choices ---------------------===//
//
// What was built before the newest choice is needed on backtracking, and stays.
// Of the rest, what the goals can still reach is moved to new blocks. As cells
// never change, old data points to newer only through a variable that was
// bound since the choice, and the trail has those.
//
//===----------------------------------------------------------------------===//

#include "ClauseTable.h"
#include "clpc/Resolution/Engine.h"

using namespace clpc;

/// Less garbage than this is not worth collecting.
static constexpr size_t SmallestHarvest = size_t{32} << 20;

namespace clpc {

class Collector {
public:
  Collector(Heap &Terms, const Heap::Mark &Floor);

  bool isDoomed(const void *Address) const;
  Cell keep(Cell Root);
  /// Keeps what old variables are bound to. Call it last.
  void finish();

private:
  Cell moveVariable(Cell Old);

  Heap &Terms;
  Heap::Mark Floor;
  std::vector<Heap::Block> Doomed;
  /// In the order of their addresses.
  std::vector<ArrayRef<Cell>> Ranges;
  std::vector<VariableRecord *> Survivors;
};

} // namespace clpc

Collector::Collector(Heap &Terms, const Heap::Mark &Floor)
    : Terms(Terms), Floor(Floor) {
  if (Floor.BlocksUsed) {
    const Heap::Block &Shared = Terms.Blocks[Floor.BlocksUsed - 1];
    Ranges.emplace_back(Floor.Top, Shared.begin() + Shared.Count);
  }
  for (Heap::Block &Each : llvm::drop_begin(Terms.Blocks, Floor.BlocksUsed)) {
    Ranges.emplace_back(Each.begin(), Each.Count);
    Terms.Reserved -= Each.Count * sizeof(Cell);
    Doomed.push_back(std::move(Each));
  }
  std::ranges::sort(Ranges, {}, &ArrayRef<Cell>::begin);
  Terms.Blocks.resize(Terms.BlocksUsed = Floor.BlocksUsed);
  Terms.nextBlock(0);
}

bool Collector::isDoomed(const void *Address) const {
  const auto *Word = static_cast<const Cell *>(Address);
  auto It = std::ranges::upper_bound(Ranges, Word, {}, &ArrayRef<Cell>::end);
  return It != Ranges.end() && !std::less()(Word, It->begin());
}

/// The old record is left bound to the new one.
Cell Collector::moveVariable(Cell Old) {
  VariableRecord &Record = Old.record();
  Survivors.push_back(Terms.create(Record));
  Record.BoundAt = 0;
  return Record.Value = Cell::variable(Survivors.back());
}

Cell Collector::keep(Cell Root) {
  for (SmallVector<Cell *, 64> Holes{&Root}; !Holes.empty();) {
    Cell &Hole = *Holes.pop_back_val();
    while (Hole.isVariable() && isDoomed(&Hole.record()))
      Hole = Hole.record().BoundAt == Now ? moveVariable(Hole)
                                          : Hole.record().Value;
    if (!Hole.isCompound() || !isDoomed(Hole.pointer<Cell>()))
      continue;
    // Once a compound has moved, its copy stands in place of its functor.
    Cell *Old = Hole.pointer<Cell>();
    if (!Old->isCompound()) {
      size_t Count = Hole.args().size() + 1;
      Cell *New = Terms.allocate(Count);
      std::copy_n(Old, Count, New);
      *Old = Cell::compound(New, !Hole.isOpenCompound());
      while (--Count > 0)
        Holes.push_back(New + Count);
    }
    Hole = *Old;
  }
  return Root;
}

void Collector::finish() {
  Time Kept = Floor.When;
  for (Heap::Change Each : llvm::drop_begin(Terms.Trail, Floor.When)) {
    VariableRecord *Record = Each.getPointer();
    if (isDoomed(Record))
      continue;
    if (!Each.getInt()) {
      Record->Value = keep(Record->Value);
      Record->BoundAt = Kept;
    }
    Terms.Trail[Kept++] = Each;
  }
  Terms.Trail.resize(Kept);
  // The numbers would run out otherwise. Their order is that of the terms.
  llvm::sort(Survivors, [](const VariableRecord *A, const VariableRecord *B) {
    return A->Serial < B->Serial;
  });
  Terms.Serial = Floor.Serial;
  for (VariableRecord *Each : Survivors)
    Each->Serial = Terms.Serial++;
}

void Engine::collectGarbage() {
  Heap::Mark Floor = Choices.empty() ? Start : Choices.back().Mark;
  size_t Worth = std::min(SmallestHarvest, Options.MaxBytes / 8);
  if (Terms.bytesSince(Floor) < std::max(Worth, 2 * LiveBytes) ||
      !Store.isEmpty() || (Options.Check && !Options.Check->forget()))
    return;
  Depth = (Choices.empty() ? 0 : Choices.back().Depth) + 1;
  Via = nullptr;
  Collector Moving(Terms, Floor);
  const Frame *LastCaller = nullptr, *Stub = Root;
  for (const Frame **Link = &Goals; *Link && Moving.isDoomed(*Link);) {
    Frame *Copy = Terms.create(**Link);
    Copy->Goal = Moving.keep(Copy->Goal);
    Copy->Born = Depth;
    // An error in the library is reported by the name of the user's goal.
    if (!Copy->InLibrary) {
      Copy->Parent = Root;
    } else if (Moving.isDoomed(Copy->Parent)) {
      if (std::exchange(LastCaller, Copy->Parent) != Copy->Parent) {
        Frame Caller = *Root;
        Caller.Goal = Cell::constant(LastCaller->Runs->Name);
        Caller.Runs = LastCaller->Runs;
        Caller.Source = LastCaller->Source;
        Stub = Terms.create(Caller);
      }
      Copy->Parent = Stub;
    }
    *Link = Copy;
    Link = &Copy->Next;
  }
  Moving.finish();
  LiveBytes = Terms.bytesSince(Floor);
}

void Engine::sweepValues() {
  const World &Outside = Code.world();
  size_t Worth = std::min(SmallestHarvest, Options.MaxBytes / 8);
  // The constraint store may hold the only cell of a value.
  if (Code.Shapes.sweepableBytes() <
          2 * LiveValueBytes +
              std::max(Worth, Terms.bytesUsed() / 2 + Outside.AssertedBytes) ||
      !Store.isEmpty())
    return;
  std::vector<ArrayRef<Cell>> Memory;
  Terms.listMemory(Memory);
  for (const Bag &Open : Bags) {
    Open.Copies.listMemory(Memory);
    Memory.emplace_back(Open.Items);
  }
  for (const Procedure &P : Outside.Procedures)
    if (P.Table)
      P.Table->listMemory(Memory);
  Code.Shapes.sweep(Memory);
  LiveValueBytes = Code.Shapes.sweepableBytes();
}
