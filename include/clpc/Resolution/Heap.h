//===- Heap.h - Memory, bindings and the trail ----------------------------===//
//
// Memory is given back on backtracking, and by a Collector. No operation on
// terms built at run time recurses, and each ends on cyclic terms.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_RESOLUTION_HEAP_H
#define CLPC_RESOLUTION_HEAP_H

#include "clpc/Resolution/Cell.h"
#include "llvm/ADT/PointerIntPair.h"
#include "llvm/ADT/STLFunctionalExtras.h"
#include <functional>
#include <memory>
#include <vector>

namespace clpc {

class Heap {
public:
  explicit Heap(ShapeTable &Shapes) : Shapes(Shapes) {}

  struct Mark {
    Cell *Top = nullptr;
    uint32_t BlocksUsed = 0, Serial = 0;
    Time When = 0;
  };
  Mark mark() const { return {Top, BlocksUsed, Serial, time()}; }
  /// Takes back all that was built and bound since \p M.
  void undo(const Mark &M);
  Time time() const { return Trail.size(); }
  uint32_t variableCount() const { return Serial; }
  size_t bytesUsed() const { return Reserved + Trail.size() * sizeof(Change); }
  /// To within a block.
  size_t bytesSince(const Mark &M) const {
    return bytesIn(BlocksUsed) - bytesIn(M.BlocksUsed);
  }
  /// Appends the memory in use. Not every word of it is a cell.
  void listMemory(std::vector<ArrayRef<Cell>> &Into) const;

  Cell *allocate(size_t Count) {
    if (Count > static_cast<size_t>(End - Top))
      nextBlock(Count);
    return std::exchange(Top, Top + Count);
  }
  template <typename T> T *create(const T &Value) {
    return new (allocate((sizeof(T) + 7) / 8)) T(Value);
  }
  Cell variable() {
    return Cell::variable(create(VariableRecord{{}, Now, Serial++, false}));
  }
  /// A constant, if \p S is no compound.
  Cell make(const Shape *S, ArrayRef<Cell> Args);
  Cell make(StringRef Name, ArrayRef<Cell> Args) {
    return make(Shapes.callable(Name, Args.size()), Args);
  }
  Cell list(ArrayRef<Cell> Elements, Cell Tail = {});
  /// \p T, with what \p ForVariable returns for each of its variables.
  Cell import(const Term *T, function_ref<Cell(const Term *)> ForVariable);
  /// A copy of \p C, which may be of another heap, with fresh variables.
  Cell copy(Cell C);

  /// Binds the free variable \p V. False if the occurs check forbids that.
  bool bind(Cell V, Cell Value) {
    if (OccursCheck && Value.isOpenCompound() && occurs(V, Value))
      return false;
    VariableRecord &Record = V.record();
    Record.Value = Value;
    Record.BoundAt = time();
    Trail.push_back({&Record, false});
    Woken |= Record.Constrained;
    return true;
  }
  bool unify(Cell A, Cell B) {
    A = A.resolved();
    B = B.resolved();
    return A == B || unifyDistinct(A, B);
  }
  /// Whether they unify. Nothing stays bound.
  bool canUnify(Cell A, Cell B);
  /// The standard order of terms: negative, zero or positive.
  int compare(Cell A, Cell B);
  /// Makes a binding of the free variable \p V set Woken.
  void constrain(Cell V);

  ShapeTable &Shapes;
  bool OccursCheck = false;
  /// Set when the occurs check has made a unification fail.
  bool MetCycle = false;
  bool Woken = false;
  /// How often the age of two variables has decided their order.
  uint64_t AgeComparisons = 0;

private:
  friend class Collector;
  using Change = llvm::PointerIntPair<VariableRecord *, 1, bool>;
  struct Block {
    std::unique_ptr<std::byte[]> Bytes;
    size_t Count;
    /// The cells in the blocks before it.
    size_t Before = 0;
    Cell *begin() const { return reinterpret_cast<Cell *>(Bytes.get()); }
  };

  size_t bytesIn(uint32_t Used) const {
    return Used ? (Blocks[Used - 1].Before + Blocks[Used - 1].Count) *
                      sizeof(Cell)
                : 0;
  }
  void nextBlock(size_t Count);
  bool occurs(Cell V, Cell In);
  bool unifyDistinct(Cell A, Cell B);

  std::vector<Block> Blocks;
  uint32_t BlocksUsed = 0, Serial = 0;
  size_t Reserved = 0;
  Cell *Top = nullptr, *End = nullptr;
  /// A change that is flagged made its variable constrained.
  std::vector<Change> Trail;
};

/// Whether \p Test holds of a variable that was free in \p Root at \p When.
/// Variables are met from left to right, and may be met more than once.
bool anyVariable(Cell Root, function_ref<bool(Cell)> Test, Time When = Now);
bool isGround(Cell Root);
/// Appends the elements of a list and returns what follows them.
Cell splitList(Cell List, SmallVectorImpl<Cell> &Elements);

/// Turns cells back into terms. Its calls agree on the variables.
class TermExporter {
public:
  explicit TermExporter(TermArena &Arena, Time When = Now)
      : Arena(Arena), When(When) {}

  const Term *operator()(Cell C);
  /// Makes \p Variable stand for \p C, if that is free and has no term yet.
  void name(Cell C, const Term *Variable);

  /// Suggests a name for any other variable.
  std::function<std::string(const VariableRecord &)> NameOf;
  /// Set if a term was cyclic, and `...` stands for its repetition.
  bool MetCycle = false;

private:
  TermArena &Arena;
  Time When;
  DenseMap<uint64_t, const Term *> Done;
};

} // namespace clpc

#endif // CLPC_RESOLUTION_HEAP_H
