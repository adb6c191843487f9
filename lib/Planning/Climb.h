//===- Climb.h - Code that climbs where the clauses descend ---------------===//
//
// From one call, each predicate that does not end as written gets a node for
// its mode. A node is a ladder, or else a copy of the clauses that leads to
// ladders.
//
// It ends if the calls between the nodes and the steps up each ladder run out,
// which is proved as for any recursion. A step up is an edge from the corner to
// the head, so its measure is typically the input that is left.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_LIB_PLANNING_CLIMB_H
#define CLPC_LIB_PLANNING_CLIMB_H

#include "ClimbLimit.h"
#include "Doubts.h"
#include "clpc/Planning/Versions.h"

namespace clpc {

struct Climb {
  /// What a goal calls if it does not end as written.
  struct Target {
    unsigned Node = 0;
    /// If set, it is this instead.
    const Version *Code = nullptr;
  };
  struct Node {
    const Predicate *Of;
    Mode In;
    /// The arguments that are distinct free variables in every call.
    ArgumentSet Free;
    /// Null for a copy of the clauses.
    const Ladder *Rungs;
    std::optional<ClimbLimit> Limit;
    DenseMap<const Goal *, Target> Targets{};
  };
  static constexpr size_t MaxNodes = 120;

  /// The entry is first.
  std::deque<Node> Nodes;
  /// Whether the user's clauses hang at once wherever this climbs. It then does
  /// all that they do, in their order, before it does anything else.
  bool KeepsOrder = true;
  /// The nodes that take a step as written, since an argument may be bound.
  unsigned Detours = 0;
};

struct ClimbInputs {
  const ProgramModel &Model;
  const Types &Shapes;
  DescentInputs Descent;
  Termination &Ends;
  DepthBounds &Depths;
  Versions &ByMode;
  Doubts &Unproved;
  Ladders &Found;
};

/// A call that a climb is to serve.
struct ClimbRequest {
  const Predicate *Of;
  Mode In;
  ArgumentSet Free;
  /// Whether a ladder gets a limit where it can.
  bool Limits;

  auto operator<=>(const ClimbRequest &) const = default;
};

/// Nothing if it would not climb, or a goal of it may not end. Unless \p
/// Proves, its own recursion is taken on trust.
std::optional<Climb> buildClimb(const ClimbInputs &Reads,
                                const ClimbRequest &Call, bool Proves);

} // namespace clpc

#endif // CLPC_LIB_PLANNING_CLIMB_H
