//===- TermUtils.cpp - Walking, taking apart and building terms -----------===//

#include "clpc/IR/TermUtils.h"
#include "clpc/IR/Builtins.h"

using namespace clpc;

void clpc::walk(const Term *Root, function_ref<bool(const Term *)> Visit) {
  SmallVector<const Term *, 32> Pending{Root};
  while (!Pending.empty()) {
    const Term *Next = Pending.pop_back_val();
    if (Visit(Next))
      llvm::append_range(Pending, llvm::reverse(Next->args()));
  }
}

bool clpc::anySubterm(const Term *Root, function_ref<bool(const Term *)> Test) {
  bool Found = false;
  walk(Root, [&](const Term *T) {
    Found = Found || Test(T);
    return !Found;
  });
  return Found;
}

void clpc::collectVariables(const Term *Root, VariableSet &Into) {
  walk(Root, [&](const Term *T) {
    if (T->isVariable())
      Into.insert(T);
    return !T->isGround();
  });
}

VariableSet clpc::variablesOf(const Term *Root) {
  VariableSet Result;
  collectVariables(Root, Result);
  return Result;
}

bool clpc::isLinear(const Term *Root) {
  VariableSet Seen;
  return Root->isGround() || !anySubterm(Root, [&](const Term *T) {
           return T->isVariable() && !Seen.insert(T);
         });
}

size_t clpc::occurrencesOf(const Term *Variable, const Term *In) {
  size_t Count = 0;
  walk(In, [&](const Term *T) {
    Count += T == Variable;
    return !T->isGround();
  });
  return Count;
}

size_t clpc::termSize(const Term *Root) {
  size_t Size = 0;
  walk(Root, [&](const Term *) { return ++Size; });
  return Size;
}

const Term *clpc::rewrite(TermArena &Arena, const Term *Root,
                          function_ref<const Term *(const Term *)> Replace) {
  struct Frame {
    const Term *Node;
    size_t FirstArg;
  };
  SmallVector<Frame, 16> Open;
  SmallVector<const Term *, 32> Done;
  auto Enter = [&](const Term *T) {
    if (const Term *Replacement = Replace(T))
      Done.push_back(Replacement);
    else
      Open.push_back({T, Done.size()});
  };
  Enter(Root);
  while (!Open.empty()) {
    auto [Node, FirstArg] = Open.back();
    if (size_t Next = Done.size() - FirstArg; Next < Node->arity()) {
      Enter(Node->arg(Next));
      continue;
    }
    const Term *Copy =
        Arena.withArgs(Node, ArrayRef(Done).drop_front(FirstArg));
    Open.pop_back();
    Done.truncate(FirstArg);
    Done.push_back(Copy);
  }
  return Done.front();
}

const Term *clpc::renameApart(TermArena &Arena, const Term *Root) {
  llvm::SmallDenseMap<const Term *, const Term *, 16> Fresh;
  return rewrite(Arena, Root, [&](const Term *T) -> const Term * {
    if (!T->isVariable())
      return T->isGround() ? T : nullptr;
    const Term *&Copy = Fresh[T];
    if (!Copy)
      Copy = Arena.variable(T->text(), T->loc());
    return Copy;
  });
}

bool clpc::sameNode(const Term *A, const Term *B) {
  return A == B || (!A->isVariable() && A->kind() == B->kind() &&
                    A->functor() == B->functor());
}

/// Compares two terms, leaving pairs of variables to \p Agree.
static bool compare(const Term *A, const Term *B,
                    function_ref<bool(const Term *, const Term *)> Agree) {
  SmallVector<std::pair<const Term *, const Term *>, 16> Pending{{A, B}};
  while (!Pending.empty()) {
    auto [X, Y] = Pending.pop_back_val();
    if (X == Y && X->isGround())
      continue;
    if (X->isVariable() && Y->isVariable() ? !Agree(X, Y) : !sameNode(X, Y))
      return false;
    for (unsigned I = X->arity(); I-- > 0;)
      Pending.emplace_back(X->arg(I), Y->arg(I));
  }
  return true;
}

bool clpc::identical(const Term *A, const Term *B) {
  return compare(A, B, [](const Term *X, const Term *Y) { return X == Y; });
}

bool clpc::areVariants(const Term *A, const Term *B) {
  llvm::SmallDenseMap<const Term *, const Term *, 16> Forward, Backward;
  return compare(A, B, [&](const Term *X, const Term *Y) {
    return Forward.try_emplace(X, Y).first->second == Y &&
           Backward.try_emplace(Y, X).first->second == X;
  });
}

TermList clpc::operandsOf(const Term *Root, StringRef Name) {
  TermList Result;
  walk(Root, [&](const Term *T) {
    if (T->is(Name, 2))
      return true;
    Result.push_back(T);
    return false;
  });
  return Result;
}

const Term *clpc::splitList(const Term *List, TermList &Elements) {
  for (; List->isCons(); List = List->arg(1))
    Elements.push_back(List->arg(0));
  return List;
}

TermList clpc::elementsOrSelf(const Term *List) {
  TermList Elements;
  return splitList(List, Elements)->isNil() ? Elements : TermList{List};
}

const Term *clpc::joinWith(TermArena &Arena, StringRef Name,
                           ArrayRef<const Term *> Operands) {
  Symbol Operator = Arena.symbol(Name);
  const Term *Result = Operands.back();
  for (const Term *Operand : llvm::reverse(Operands.drop_back()))
    Result = Arena.compound(Operator, {Operand, Result});
  return Result;
}

const Term *clpc::makeConjunction(TermArena &Arena,
                                  ArrayRef<const Term *> Goals) {
  return Goals.empty() ? Arena.atom("true") : joinWith(Arena, ",", Goals);
}

const Term *clpc::makeClause(TermArena &Arena, const Term *Head,
                             const Term *Body) {
  if (Body->is("true", 0))
    return Head;
  return Arena.compound(Arena.symbol(":-"), {Head, Body}, Head->loc());
}

const Term *clpc::makeIfThenElse(TermArena &Arena, const Term *Condition,
                                 const Term *Then, const Term *Else) {
  return Arena.apply(";", {Arena.apply("->", {Condition, Then}), Else});
}

const Term *clpc::makeIndicator(TermArena &Arena, Functor F) {
  return Arena.apply("/", {Arena.atom(F.Name), Arena.number(F.Arity)});
}

const Term *clpc::addArguments(TermArena &Arena, const Term *Callable,
                               ArrayRef<const Term *> Extra) {
  TermList Args(Callable->args());
  llvm::append_range(Args, Extra);
  return Arena.apply(Callable->name(), Args, Callable->loc());
}

static const Term *addGoals(TermArena &Arena, const Term *First,
                            const Term *Rest) {
  TermList Goals = conjunctsOf(First);
  Goals.push_back(Rest);
  return makeConjunction(Arena, Goals);
}

const Term *
clpc::mapGoals(TermArena &Arena, const Term *Body,
               function_ref<const Term *(const Term *, bool)> Replace,
               bool IsLast) {
  SmallVector<std::pair<const Term *, const Term *>> Spine;
  for (; isControlConstruct(Body) && Body->arity() == 2; Body = Body->arg(1)) {
    bool IsBranch = Body->is(";", 2) || Body->is("|", 2);
    Spine.emplace_back(
        Body, mapGoals(Arena, Body->arg(0), Replace, IsLast && IsBranch));
  }
  const Term *Result =
      isControlConstruct(Body)
          ? Arena.withArgs(Body, mapGoals(Arena, Body->arg(0), Replace, false))
          : Replace(Body, IsLast);
  for (auto [Node, Left] : llvm::reverse(Spine))
    Result = Node->is(",", 2) && Left != Node->arg(0) && Left->is(",", 2)
                 ? addGoals(Arena, Left, Result)
                 : Arena.withArgs(Node, {Left, Result});
  return Result;
}

TermList clpc::freshVariables(TermArena &Arena, unsigned Count) {
  TermList Result;
  for (unsigned I = 0; I < Count; ++I) {
    std::string Name(1, static_cast<char>('A' + I % 26));
    if (I >= 26)
      Name += std::to_string(I / 26);
    Result.push_back(Arena.variable(Name));
  }
  return Result;
}
