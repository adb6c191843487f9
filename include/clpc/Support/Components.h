//===- Components.h - Strongly connected components -----------------------===//

#ifndef CLPC_SUPPORT_COMPONENTS_H
#define CLPC_SUPPORT_COMPONENTS_H

#include "clpc/Support/LLVM.h"
#include <vector>

namespace clpc {

/// A directed graph on 0..N-1: the successors of each node.
using Digraph = std::vector<SmallVector<unsigned, 4>>;

struct Component {
  /// In ascending order.
  SmallVector<unsigned, 2> Nodes;
  bool HasCycle = false;
};

/// The strongly connected components, each after all those that it reaches.
std::vector<Component> findComponents(const Digraph &Graph);

} // namespace clpc

#endif // CLPC_SUPPORT_COMPONENTS_H
