//===- Generalization.cpp - Matching, msg and embedding -------------------===//

#include "clpc/IR/Generalization.h"

using namespace clpc;

const Term *clpc::substitute(TermArena &Arena, const Term *T,
                             const Bindings &Values) {
  if (Values.empty())
    return T;
  return rewrite(Arena, T, [&](const Term *Part) -> const Term * {
    if (!Part->isVariable())
      return Part->isGround() ? Part : nullptr;
    const Term *Value = Values.lookup(Part);
    return Value ? Value : Part;
  });
}

std::optional<Bindings> clpc::match(const Term *General, const Term *Specific) {
  Bindings Result;
  SmallVector<std::pair<const Term *, const Term *>, 16> Pending{
      {General, Specific}};
  while (!Pending.empty()) {
    auto [Pattern, Value] = Pending.pop_back_val();
    if (Pattern->isVariable()) {
      if (auto [It, IsNew] = Result.insert({Pattern, Value});
          !IsNew && !identical(It->second, Value))
        return std::nullopt;
    } else if (!sameNode(Pattern, Value)) {
      return std::nullopt;
    } else if (Pattern != Value || !Pattern->isGround()) {
      for (unsigned I = Pattern->arity(); I-- > 0;)
        Pending.emplace_back(Pattern->arg(I), Value->arg(I));
    }
  }
  return Result;
}

namespace {

class Generalizer {
public:
  explicit Generalizer(TermArena &Arena) : Arena(Arena) {}

  const Term *join(const Term *A, const Term *B) {
    SmallVector<std::pair<const Term *, TermList>> Spine;
    for (; A->arity() > 0 && sameNode(A, B) && (A != B || !A->isGround());
         A = A->args().back(), B = B->args().back()) {
      TermList Args;
      for (unsigned I = 0; I + 1 < A->arity(); ++I)
        Args.push_back(join(A->arg(I), B->arg(I)));
      Spine.emplace_back(A, std::move(Args));
    }
    const Term *Result =
        A->isGround() && sameNode(A, B) ? A : variableFor(A, B);
    for (auto &[Node, Args] : llvm::reverse(Spine)) {
      Args.push_back(Result);
      Result = Arena.withArgs(Node, Args);
    }
    return Result;
  }

private:
  const Term *variableFor(const Term *A, const Term *B) {
    for (auto [Left, Right, Variable] : Differences)
      if (identical(Left, A) && identical(Right, B))
        return Variable;
    const Term *Fresh = Arena.variable(A->isVariable()   ? A->text()
                                       : B->isVariable() ? B->text()
                                                         : "X");
    Differences.emplace_back(A, B, Fresh);
    return Fresh;
  }

  TermArena &Arena;
  SmallVector<std::tuple<const Term *, const Term *, const Term *>> Differences;
};

class Embedding {
public:
  bool holds(const Term *Small, const Term *Large) {
    if (Small == Large)
      return true;
    if (sizeOf(Small) > sizeOf(Large) ||
        (Large->isGround() && !Small->isGround()))
      return false;
    if (Large->arity() == 0)
      return couples(Small, Large);
    if (auto It = Known.find({Small, Large}); It != Known.end())
      return It->second;
    bool Result = couples(Small, Large) ||
                  llvm::any_of(Large->args(), [&](const Term *Part) {
                    return holds(Small, Part);
                  });
    return Known[{Small, Large}] = Result;
  }

private:
  bool couples(const Term *A, const Term *B) {
    if (A->isInteger() && B->isInteger())
      return sameNode(A, B) || abs(A->value()) <= abs(B->value());
    if (A->isVariable() || (A->isNumber() && !A->isInteger()))
      return A->kind() == B->kind() && !B->isInteger();
    return sameNode(A, B) &&
           llvm::all_of(llvm::zip(A->args(), B->args()), [&](auto Pair) {
             return holds(std::get<0>(Pair), std::get<1>(Pair));
           });
  }

  size_t sizeOf(const Term *T) {
    if (T->arity() == 0)
      return 1;
    size_t Size = Sizes.lookup(T);
    if (Size)
      return Size;
    for (const Term *Part : T->args())
      Size += sizeOf(Part);
    return Sizes[T] = Size + 1;
  }

  llvm::SmallDenseMap<std::pair<const Term *, const Term *>, bool, 32> Known;
  llvm::SmallDenseMap<const Term *, size_t, 32> Sizes;
};

} // namespace

const Term *clpc::mostSpecificGeneralization(TermArena &Arena, const Term *A,
                                             const Term *B) {
  return Generalizer(Arena).join(A, B);
}

bool clpc::isEmbedded(const Term *Small, const Term *Large) {
  return Embedding().holds(Small, Large);
}

bool clpc::fitsWithin(const Term *T, size_t Limit) {
  size_t Count = 0;
  walk(T, [&](const Term *) { return ++Count <= Limit; });
  return Count <= Limit;
}
