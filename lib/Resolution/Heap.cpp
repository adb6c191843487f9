//===- Heap.cpp - Memory, bindings and the trail --------------------------===//

#include "clpc/Resolution/Heap.h"
#include "Arithmetic.h"
#include "llvm/ADT/DenseSet.h"

using namespace clpc;

namespace {
/// Stops a traversal from visiting something twice, once it has gone on long
/// enough to suggest a cycle.
template <typename Key> class Revisits {
public:
  bool isFirst(Key K) {
    if (++Count < 4096)
      return true;
    return (Seen ? *Seen : Seen.emplace()).insert(K).second;
  }

private:
  size_t Count = 0;
  std::optional<DenseSet<Key>> Seen;
};

/// The corresponding subterms of two terms, from left to right.
class CellPairs {
public:
  CellPairs(Cell A, Cell B) : Pending{{A, B}} {}

  bool next(Cell &A, Cell &B) {
    while (!Pending.empty()) {
      auto [Left, Right] = Pending.pop_back_val();
      A = Left.resolved();
      B = Right.resolved();
      if (A != B)
        return true;
    }
    return false;
  }
  void descend(Cell A, Cell B) {
    if (Seen.isFirst({A.bits(), B.bits()}))
      for (unsigned I = A.shape()->Arity; I-- > 0;)
        Pending.emplace_back(A.arg(I), B.arg(I));
  }

private:
  SmallVector<std::pair<Cell, Cell>, 16> Pending;
  Revisits<std::pair<uint64_t, uint64_t>> Seen;
};
} // namespace

void Heap::nextBlock(size_t Count) {
  // Small heaps are many, and large ones should need few blocks.
  Count = std::max(Count, size_t{64} << std::min(BlocksUsed, 11U));
  if (BlocksUsed == Blocks.size())
    Blocks.push_back({nullptr, 0});
  size_t Before = bytesIn(BlocksUsed) / sizeof(Cell);
  Block &Next = Blocks[BlocksUsed++];
  if (Next.Count < Count) {
    Reserved += (Count - Next.Count) * sizeof(Cell);
    Next = {std::make_unique_for_overwrite<std::byte[]>(Count * sizeof(Cell)),
            Count};
  }
  Next.Before = Before;
  Top = Next.begin();
  End = Top + Next.Count;
}

void Heap::listMemory(std::vector<ArrayRef<Cell>> &Into) const {
  for (const Block &Each : ArrayRef(Blocks).take_front(BlocksUsed))
    Into.emplace_back(Each.begin(), Each.Count);
}

void Heap::undo(const Mark &M) {
  for (; Trail.size() > M.When; Trail.pop_back()) {
    if (Trail.back().getInt())
      Trail.back().getPointer()->Constrained = false;
    else
      Trail.back().getPointer()->BoundAt = Now;
  }
  Top = M.Top;
  BlocksUsed = M.BlocksUsed;
  End = BlocksUsed
            ? Blocks[BlocksUsed - 1].begin() + Blocks[BlocksUsed - 1].Count
            : nullptr;
  Serial = M.Serial;
  Woken = false;
}

Cell Heap::make(const Shape *S, ArrayRef<Cell> Args) {
  if (S->Kind != Term::Kind::Compound)
    return Cell::constant(S);
  Cell *Block = allocate(Args.size() + 1);
  Block[0] = Cell::constant(S);
  llvm::copy(Args, Block + 1);
  return Cell::compound(Block);
}

Cell Heap::list(ArrayRef<Cell> Elements, Cell Tail) {
  Cell Result = Tail ? Tail : Shapes.Nil;
  for (Cell Element : llvm::reverse(Elements))
    Result = make(Shapes.Cons, {Element, Result});
  return Result;
}

void Heap::constrain(Cell V) {
  if (V.record().Constrained)
    return;
  V.record().Constrained = true;
  Trail.push_back({&V.record(), true});
}

bool Heap::occurs(Cell V, Cell In) {
  bool Found = anyVariable(In, [&](Cell Other) { return Other == V; });
  MetCycle |= Found;
  return Found;
}

/// Of two variables, whether \p A should be bound to \p B.
static bool yieldsTo(const VariableRecord &A, const VariableRecord &B) {
  return A.Constrained != B.Constrained ? B.Constrained : A.Serial > B.Serial;
}

bool Heap::unifyDistinct(Cell A, Cell B) {
  if (!A.isCompound() && !B.isCompound() && !A.isVariable() && !B.isVariable())
    return false;
  for (CellPairs Pairs(A, B); Pairs.next(A, B);) {
    if (B.isVariable() && (!A.isVariable() || yieldsTo(B.record(), A.record())))
      std::swap(A, B);
    if (A.isVariable() ? !bind(A, B) : A.key() != B.key())
      return false;
    if (A.isCompound())
      Pairs.descend(A, B);
  }
  return true;
}

bool Heap::canUnify(Cell A, Cell B) {
  Mark Before = mark();
  bool WasWoken = Woken, Unified = unify(A, B);
  undo(Before);
  Woken = WasWoken;
  return Unified;
}

static int rankOf(Cell C) {
  if (C.isVariable() || C.isNumber())
    return C.isVariable() ? 0 : 1;
  return C.isCompound() ? 4 : C.isAtom() ? 3 : 2;
}

static int compareNodes(Cell A, Cell B) {
  if (int Difference = rankOf(A) - rankOf(B))
    return Difference;
  if (A.isVariable())
    return A.record().Serial < B.record().Serial ? -1 : 1;
  if (A.isNumber()) {
    if (int Order = compareValues(A, B))
      return Order;
    return A.isRational()   ? 1
           : B.isRational() ? -1
                            : A.text().compare(B.text());
  }
  if (A.shape()->Arity != B.shape()->Arity)
    return A.shape()->Arity < B.shape()->Arity ? -1 : 1;
  if (A.shape()->Name.isReserved() != B.shape()->Name.isReserved())
    return A.shape()->Name.isReserved() ? -1 : 1;
  return A.text().compare(B.text());
}

int Heap::compare(Cell A, Cell B) {
  for (CellPairs Pairs(A, B); Pairs.next(A, B);) {
    if (A.isCompound() && A.key() == B.key()) {
      Pairs.descend(A, B);
      continue;
    }
    AgeComparisons += A.isVariable() && B.isVariable();
    return compareNodes(A, B);
  }
  return 0;
}

bool clpc::anyVariable(Cell Root, function_ref<bool(Cell)> Test, Time When) {
  Revisits<uint64_t> Seen;
  for (SmallVector<Cell, 16> Pending{Root}; !Pending.empty();) {
    Cell Next = Pending.pop_back_val().resolved(When);
    if (Next.isVariable() && Test(Next))
      return true;
    if (Next.isOpenCompound() && Seen.isFirst(Next.bits()))
      llvm::append_range(Pending, llvm::reverse(Next.args()));
  }
  return false;
}

bool clpc::isGround(Cell Root) {
  return !anyVariable(Root, [](Cell) { return true; });
}

Cell clpc::splitList(Cell List, SmallVectorImpl<Cell> &Elements) {
  Cell Earlier;
  for (List = List.resolved(); List.is("[|]", 2);
       List = List.arg(1).resolved()) {
    if (List == Earlier)
      throw Fault{"a cyclic list is not supported"};
    Elements.push_back(List.arg(0).resolved());
    if (llvm::has_single_bit(Elements.size()))
      Earlier = List;
  }
  return List;
}
