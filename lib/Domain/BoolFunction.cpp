//===- BoolFunction.cpp - Boolean functions, as BuDDy's BDDs --------------===//

#include "clpc/Domain/BoolFunction.h"

// BuDDy's header hides its C interface from C++ behind macros. The C handles
// are plain ints, which keeps BuDDy out of our own header.
#include <bdd.h>
#undef bdd_init
#undef bdd_ithvar

using namespace clpc;

/// In all functions together, and in a partial result of compose().
static constexpr int MaxLiveNodes = 1 << 20, MaxComposedNodes = 4000;
static bool Overflowed = false;

static void startBuDDy() {
  [[maybe_unused]] static const bool Started = [] {
    bdd_init(/*nodes=*/4096, /*cache=*/1024);
    // The default handler prints on standard output.
    bdd_gbc_hook(nullptr);
    bdd_error_hook([]([[maybe_unused]] int Code) {
      assert((Code == BDD_NODENUM || Code == BDD_MEMORY) && "misuse of BuDDy");
      Overflowed = true;
    });
    bdd_setmaxnodenum(MaxLiveNodes);
    bdd_setmaxincrease(MaxLiveNodes);
    bdd_setcacheratio(4);
    bdd_setvarnum(BoolFunction::MaxVariables);
    return true;
  }();
}

BoolFunction::BoolFunction(bool Value) : Root(Value ? 1 : 0) { startBuDDy(); }
BoolFunction::BoolFunction(const BoolFunction &Other)
    : Root(bdd_addref(Other.Root)) {}
BoolFunction &BoolFunction::operator=(BoolFunction Other) {
  std::swap(Root, Other.Root);
  return *this;
}
BoolFunction::~BoolFunction() { bdd_delref(Root); }

BoolFunction BoolFunction::adopt(int Node) {
  BoolFunction Result;
  if (std::exchange(Overflowed, false))
    bdd_clear_error();
  else
    Result.Root = bdd_addref(Node);
  return Result;
}

BoolFunction BoolFunction::variable(unsigned Index) {
  assert(Index < MaxVariables && "too many variables");
  startBuDDy();
  return adopt(bdd_ithvar(static_cast<int>(Index)));
}

BoolFunction BoolFunction::all(ArrayRef<unsigned> Indices) {
  BoolFunction Result;
  for (unsigned Index : Indices)
    Result = Result & variable(Index);
  return Result;
}

BoolFunction BoolFunction::operator&(const BoolFunction &Other) const {
  return adopt(bdd_apply(Root, Other.Root, bddop_and));
}

BoolFunction BoolFunction::operator|(const BoolFunction &Other) const {
  return adopt(bdd_apply(Root, Other.Root, bddop_or));
}

BoolFunction BoolFunction::implies(const BoolFunction &Other) const {
  return adopt(bdd_apply(Root, Other.Root, bddop_imp));
}

BoolFunction BoolFunction::iff(const BoolFunction &Other) const {
  return adopt(bdd_apply(Root, Other.Root, bddop_biimp));
}

BoolFunction BoolFunction::exists(ArrayRef<unsigned> Indices) const {
  return adopt(bdd_exist(Root, all(Indices).Root));
}

BoolFunction BoolFunction::compose(ArrayRef<BoolFunction> Values) const {
  // bdd_veccompose can overrun BuDDy's reference stack, so walk the nodes.
  llvm::SmallDenseMap<int, BoolFunction, 16> Done;
  bool TooLarge = false;
  auto Visit = [&](auto &Recur, int Node) -> BoolFunction {
    if (Node < 2 || TooLarge)
      return BoolFunction(Node != 0);
    if (auto It = Done.find(Node); It != Done.end())
      return It->second;
    BoolFunction High = Recur(Recur, bdd_high(Node));
    BoolFunction Low = Recur(Recur, bdd_low(Node));
    BoolFunction Result =
        adopt(bdd_ite(Values[bdd_var(Node)].Root, High.Root, Low.Root));
    TooLarge |= Result.nodeCount() > MaxComposedNodes;
    return Done[Node] = TooLarge ? BoolFunction(true) : Result;
  };
  BoolFunction Result = Visit(Visit, Root);
  return TooLarge ? BoolFunction(true) : Result;
}

bool BoolFunction::entails(const BoolFunction &Other) const {
  return adopt(bdd_apply(Root, Other.Root, bddop_diff)) == BoolFunction(false);
}

unsigned BoolFunction::nodeCount() const { return bdd_nodecount(Root); }
