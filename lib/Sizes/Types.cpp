//===- Types.cpp - The shapes of a program's data -------------------------===//

#include "clpc/Sizes/Types.h"
#include "clpc/Support/Components.h"
#include "llvm/ADT/Sequence.h"

using namespace clpc;
using Role = Builtin::Role;

namespace {

class TypeGraph {
public:
  struct Case {
    Functor Name;
    SmallVector<unsigned, 2> Arguments;
  };
  struct Node {
    unsigned Parent;
    bool Numeric = false;
    llvm::SmallMapVector<Functor::Key, Case, 1> Cases;
  };

  unsigned fresh() {
    Nodes.push_back({static_cast<unsigned>(Nodes.size()), false, {}});
    return Nodes.size() - 1;
  }
  unsigned find(unsigned Type);
  /// Records that \p T stands at a place of the type \p Type.
  void place(const Term *T, unsigned Type);
  void placeGoal(const Goal &G, ArrayRef<unsigned> FirstArgument);

  std::vector<Node> Nodes;
  /// For the clause at hand.
  DenseMap<const Term *, unsigned> Variables;

private:
  void merge(unsigned A, unsigned B);
};

} // namespace

unsigned TypeGraph::find(unsigned Type) {
  while (Nodes[Type].Parent != Type)
    Type = Nodes[Type].Parent = Nodes[Nodes[Type].Parent].Parent;
  return Type;
}

void TypeGraph::merge(unsigned A, unsigned B) {
  SmallVector<std::pair<unsigned, unsigned>> Pending{{A, B}};
  while (!Pending.empty()) {
    auto [Left, Right] = Pending.pop_back_val();
    unsigned Kept = find(Left), Gone = find(Right);
    if (Kept == Gone)
      continue;
    if (Nodes[Kept].Cases.size() < Nodes[Gone].Cases.size())
      std::swap(Kept, Gone);
    Nodes[Gone].Parent = Kept;
    Nodes[Kept].Numeric |= Nodes[Gone].Numeric;
    for (auto &[Key, Moved] : Nodes[Gone].Cases.takeVector())
      if (auto [It, IsNew] = Nodes[Kept].Cases.insert({Key, Moved}); !IsNew)
        for (auto [X, Y] : llvm::zip(It->second.Arguments, Moved.Arguments))
          Pending.emplace_back(X, Y);
  }
}

void TypeGraph::place(const Term *T, unsigned Type) {
  while (T->arity() > 0) {
    Type = find(Type);
    if (!Nodes[Type].Cases.contains(T->functor().key())) {
      Case New{T->functor(), {}};
      for (unsigned I = 0; I < T->arity(); ++I)
        New.Arguments.push_back(T->isCons() && I == 1 ? Type : fresh());
      Nodes[Type].Cases.insert({T->functor().key(), New});
    }
    auto Arguments = Nodes[Type].Cases[T->functor().key()].Arguments;
    for (unsigned I = 0; I + 1 < T->arity(); ++I)
      place(T->arg(I), Arguments[I]);
    Type = Arguments.back();
    T = T->args().back();
  }
  if (T->isVariable())
    merge(Variables.try_emplace(T, Type).first->second, Type);
}

void TypeGraph::placeGoal(const Goal &G, ArrayRef<unsigned> FirstArgument) {
  auto MarkNumeric = [&](const Term *T) {
    for (const Term *Variable : variablesOf(T)) {
      unsigned Type = fresh();
      Nodes[Type].Numeric = true;
      place(Variable, Type);
    }
  };
  if (G.Callee) {
    for (auto [Index, Argument] : llvm::enumerate(G.Call->args()))
      place(Argument, FirstArgument[G.Callee->Index] + Index);
  } else if (G.does(Role::Unify) || G.does(Role::Identical)) {
    unsigned Shared = fresh();
    place(G.Call->arg(0), Shared);
    place(G.Call->arg(1), Shared);
  } else if (G.does(Role::Length)) {
    MarkNumeric(G.Call->arg(1));
  } else if (G.Info && llvm::is_contained({Role::Is, Role::Compare, Role::Succ,
                                           Role::Plus, Role::Between,
                                           Role::FdRelation, Role::QRelation},
                                          G.Info->Does)) {
    MarkNumeric(G.Call);
  }
}

static Digraph containment(TypeGraph &Graph) {
  Digraph Contains(Graph.Nodes.size());
  for (auto [Type, Node] : llvm::enumerate(Graph.Nodes))
    for (auto &[Key, Case] : Node.Cases)
      for (unsigned Argument : Case.Arguments)
        Contains[Type].push_back(Graph.find(Argument));

  return Contains;
}

/// For each type, whether its terms can be of any depth.
static std::vector<bool> findDeep(const Digraph &Contains) {
  std::vector<bool> Deep(Contains.size());
  for (const Component &C : findComponents(Contains))
    for (unsigned Type : C.Nodes)
      Deep[Type] =
          C.HasCycle || llvm::any_of(Contains[Type],
                                     [&](unsigned Part) { return Deep[Part]; });
  return Deep;
}

static std::vector<Types::RecursiveFunctor>
findRecursive(TypeGraph &Graph, const Digraph &Contains) {
  llvm::MapVector<Functor::Key, Types::RecursiveFunctor> Found;
  for (const Component &Cycle : findComponents(Contains))
    for (unsigned Type : Cycle.Nodes)
      for (auto &[Key, Case] : Graph.Nodes[Type].Cases)
        for (auto [Index, Argument] : llvm::enumerate(Case.Arguments)) {
          if (!llvm::binary_search(Cycle.Nodes, Graph.find(Argument)))
            continue;
          Types::RecursiveFunctor &Entry = Found[Key];
          Entry.Name = Case.Name;
          auto *Place = llvm::lower_bound(Entry.Arguments, Index);
          if (Place == Entry.Arguments.end() || *Place != Index)
            Entry.Arguments.insert(Place, Index);
        }
  auto Functors = llvm::make_second_range(Found);
  return {Functors.begin(), Functors.end()};
}

Types::Types(const ProgramModel &Model) {
  TypeGraph Graph;
  std::vector<unsigned> FirstArgument;
  for (const Predicate &P : Model.predicates()) {
    FirstArgument.push_back(Graph.Nodes.size());
    for (unsigned I = 0; I < P.arity(); ++I)
      Graph.fresh();
  }
  for (const Predicate &P : Model.predicates()) {
    if (!P.isAnalysable())
      continue;
    for (const Clause &C : P.Clauses) {
      Graph.Variables.clear();
      for (auto [Index, Argument] : llvm::enumerate(C.Head->args()))
        Graph.place(Argument, FirstArgument[P.Index] + Index);
      for (const Goal *G : C.Goals)
        Graph.placeGoal(*G, FirstArgument);
    }
  }

  Digraph Contains = containment(Graph);
  Recursive = findRecursive(Graph, Contains);
  std::vector<bool> Deep = findDeep(Contains);
  for (const Predicate &P : Model.predicates()) {
    BoundedDepth.push_back(llvm::none_of(llvm::seq(P.arity()), [&](unsigned I) {
      return Deep[Graph.find(FirstArgument[P.Index] + I)];
    }));
    uint64_t Lists = 0, Numbers = 0;
    for (unsigned I = 0; I < std::min(P.arity(), Predicate::MaxArity); ++I) {
      const auto &Node = Graph.Nodes[Graph.find(FirstArgument[P.Index] + I)];
      Lists |= uint64_t{Node.Cases.size() == 1 &&
                        Node.Cases.front().second.Name.Name.str() == "[|]"}
               << I;
      // An argument that a head takes apart is no number, whatever its type.
      bool TakenApart = Node.Numeric && llvm::any_of(P.Clauses, [&](auto &C) {
                          return C.Head->arg(I)->isCompound();
                        });
      Numbers |= uint64_t{Node.Numeric && !TakenApart} << I;
    }
    ListArguments.push_back(Lists);
    NumericArguments.push_back(Numbers);
  }
}
