//===- Copying.cpp - Between terms and cells ------------------------------===//

#include "clpc/Resolution/Heap.h"

using namespace clpc;

Cell Heap::import(const Term *T, function_ref<Cell(const Term *)> ForVariable) {
  Cell Result, *Hole = &Result;
  for (; T->isCompound(); T = T->args().back()) {
    Cell *Block = allocate(T->arity() + 1);
    Block[0] = Cell::constant(Shapes.get(T->kind(), T->name(), T->arity()));
    *Hole = Cell::compound(Block, T->isGround());
    if (T->arity() == 0)
      return Result;
    for (unsigned I = 0; I + 1 < T->arity(); ++I)
      Block[I + 1] = import(T->arg(I), ForVariable);
    Hole = Block + T->arity();
  }
  *Hole = T->isVariable() ? ForVariable(T) : Shapes.constant(T);
  return Result;
}

/// Rebuilds \p Root from its leaves up. \p Done keeps shared parts shared, and
/// has an empty result for a compound that is still open.
template <typename Result, typename BuildFn, typename CycleFn>
static Result fold(Cell Root, Time When, DenseMap<uint64_t, Result> &Done,
                   BuildFn Build, CycleFn OnCycle) {
  SmallVector<std::pair<Cell, size_t>, 16> Open;
  SmallVector<Result, 32> Built;
  auto Enter = [&](Cell C) {
    C = C.resolved(When);
    auto [It, IsNew] = Done.try_emplace(C.bits());
    if (IsNew)
      Open.emplace_back(C, Built.size());
    else
      Built.push_back(It->second ? It->second : OnCycle());
  };
  for (Enter(Root); !Open.empty();) {
    auto [Node, First] = Open.back();
    if (size_t Next = Built.size() - First; Next < Node.args().size()) {
      Enter(Node.arg(Next));
      continue;
    }
    Result Whole = Build(Node, ArrayRef(Built).drop_front(First));
    Open.pop_back();
    Built.truncate(First);
    Built.push_back(Done[Node.bits()] = Whole);
  }
  return Built.front();
}

Cell Heap::copy(Cell C) {
  if (C = C.resolved(); !C.isVariable() && !C.isCompound())
    return C;
  DenseMap<uint64_t, Cell> Done;
  return fold(
      C, Now, Done,
      [&](Cell Node, ArrayRef<Cell> Args) {
        if (Node.isVariable() && Node.record().Constrained)
          throw Fault{"copying a constrained variable is not supported"};
        return Node.isVariable()   ? variable()
               : Node.isCompound() ? make(Node.shape(), Args)
                                   : Node;
      },
      []() -> Cell { throw Fault{"copying a cyclic term is not supported"}; });
}

void TermExporter::name(Cell C, const Term *Variable) {
  if (C = C.resolved(When); C.isVariable())
    Done.try_emplace(C.bits(), Variable);
}

const Term *TermExporter::operator()(Cell C) {
  auto Build = [&](Cell Node, ArrayRef<const Term *> Args) {
    if (Node.isVariable())
      return Arena.variable(NameOf ? NameOf(Node.record()) : "_");
    if (Node.isRational())
      return Arena.number(exactValue(Node));
    if (Node.isCompound())
      return Arena.compound(Node.shape()->Name, Args);
    return Node.isAtom()     ? Arena.atom(Node.shape()->Name)
           : Node.isNumber() ? Arena.floatingPoint(Node.text())
                             : Arena.string(Node.text());
  };
  return fold(C, When, Done, Build, [&] {
    MetCycle = true;
    return Arena.atom("...");
  });
}
