//===- ModeGraph.h - A recursion, unrolled by mode ------------------------===//
//
// Starting from one call, each mode in which a member of its component is
// reached gets a node, and each path of that member an order of its goals. If
// all other goals end, and the recursive calls cannot go on for ever, then the
// call ends.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_MODES_MODEGRAPH_H
#define CLPC_MODES_MODEGRAPH_H

#include "clpc/Measures/Ranking.h"
#include "clpc/Measures/Relations.h"
#include "clpc/Sizes/Abstraction.h"
#include "clpc/Sizes/NormSet.h"

namespace clpc {

struct ModeGraphInputs {
  const Types &Shapes;
  Dependencies &Deps;
};

struct ModeGraph {
  struct Call {
    Step Made;
    Mode In;
    /// The node reached, if the call is recursive.
    std::optional<unsigned> Target;
  };
  struct Schedule {
    const Path *Source;
    /// In the order in which they run.
    SmallVector<Call, 2> Calls;
  };
  struct Node {
    const Predicate *Of;
    Mode In;
    std::vector<Schedule> Paths;
    /// An argument whose size is tried as the measure before any search.
    std::optional<unsigned> Likely{};
  };

  /// The entry is first.
  std::vector<Node> Nodes;

  /// Picks the index of the next of some steps to run, or nothing if none can.
  using Chooser = function_ref<std::optional<size_t>(
      const Predicate &, ArrayRef<Step>, const Instantiation &)>;

  enum class Sharing : uint8_t {
    /// One for each mode: the most precise.
    Exact,
    /// A call reuses a node whose mode it implies: the least code.
    Few,
  };

  /// Nothing if \p Choose gets stuck or the nodes become too many.
  static std::optional<ModeGraph> build(const ModeGraphInputs &Reads,
                                        const Predicate &Entry, const Mode &In,
                                        Sharing Policy, Chooser Choose);
};

struct DescentInputs {
  const NormSet &Norms;
  Dependencies &Deps;
  Abstraction &Abstract;
  Relations &Known;
  Trees Universe;
};

/// Proves that a mode graph has no infinite chain of calls. A measure may use
/// only arguments whose size is fixed at the call, and only the relations of
/// goals that have run before it. Each round removes the calls on which some
/// norm gives a falling measure, until no cycle is left.
bool provesDescent(const DescentInputs &Reads, const ModeGraph &Graph);

} // namespace clpc

#endif // CLPC_MODES_MODEGRAPH_H
