//===- Components.cpp - Strongly connected components ---------------------===//

#include "clpc/Support/Components.h"
#include "llvm/ADT/SCCIterator.h"

using namespace clpc;

namespace {
struct Node {
  unsigned Index = 0;
  SmallVector<const Node *, 4> Successors;
};
} // namespace

template <> struct llvm::GraphTraits<const Node *> {
  using NodeRef = const Node *;
  using ChildIteratorType = const NodeRef *;
  static NodeRef getEntryNode(NodeRef N) { return N; }
  // NOLINTBEGIN(readability-identifier-naming): the names are LLVM's.
  static ChildIteratorType child_begin(NodeRef N) {
    return N->Successors.begin();
  }
  static ChildIteratorType child_end(NodeRef N) { return N->Successors.end(); }
  // NOLINTEND(readability-identifier-naming)
};

std::vector<Component> clpc::findComponents(const Digraph &Graph) {
  std::vector<Node> Nodes(Graph.size());
  // scc_iterator sees only what one entry node reaches.
  Node Root;
  for (unsigned I = 0; I < Graph.size(); ++I) {
    Nodes[I].Index = I;
    Root.Successors.push_back(&Nodes[I]);
    for (unsigned Successor : Graph[I])
      Nodes[I].Successors.push_back(&Nodes[Successor]);
  }
  std::vector<Component> Result;
  const Node *Entry = &Root;
  for (auto It = llvm::scc_begin(Entry); It->front() != Entry; ++It) {
    Component &Found = Result.emplace_back();
    Found.HasCycle = It.hasCycle();
    for (const Node *Member : *It)
      Found.Nodes.push_back(Member->Index);
    llvm::sort(Found.Nodes);
  }
  return Result;
}
