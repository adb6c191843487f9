//===- PeriodicCheck.h - Skordev's check for periodic loops ---------------===//
//
// Skordev, "On the Detection of Some Periodic Loops During the Execution of
// Prolog Programs". Of the goals at a checkpoint, those that no step has
// reached since are *passive*. If the others reappear, up to renaming, at the
// front of a list that is no shorter, then the same steps follow for ever.
//
// The paper treats one descent of a pure program. Its argument shows that the
// tree is infinite, but a cut or an error in a later round could still end the
// search. Where one could, a goal is passive only if no branch at all has
// reached it: then the whole search repeats itself.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_RESOLUTION_PERIODICCHECK_H
#define CLPC_RESOLUTION_PERIODICCHECK_H

#include "clpc/Resolution/Engine.h"

namespace clpc {

class PeriodicCheck : public LoopCheck {
public:
  Verdict check(Engine &E) override;
  bool forget() override { return AfterGap = true; }

  /// The paper's p: how many goals of the first node stay passive on \p Nodes.
  static uint32_t countPassive(ArrayRef<Node> Nodes);
  /// Whether the first of \p Nodes is cyclic, with the last one period later.
  static bool isCyclic(ArrayRef<Node> Nodes, uint32_t Passive, uint64_t Work);

  /// Lets the search go on while each round brings an answer.
  bool WhileAnswering = false;

  /// The rest describe the loop that stopped the search.
  unsigned Period = 0;
  /// How many goals repeat, at the front of the node at depth Repeated.
  unsigned Active = 0;
  /// Set if a branch beside the loop could still raise an error.
  bool ErrorMayEndIt = false;

private:
  struct Checkpoint {
    uint32_t Depth, NextDepth;
    /// How many of its goals no branch has reached.
    uint32_t Untouched;
    /// Changes are of what the goals do not show.
    uint64_t Answers, Changes;
  };
  void describe(ArrayRef<Node> Nodes);

  /// Those on the current branch.
  SmallVector<Checkpoint> Checkpoints;
  /// For each node on the branch, what stays passive once it takes a step.
  std::vector<uint32_t> PassiveAfter;
  uint64_t Answers = 0;
  bool AfterGap = false;
};

} // namespace clpc

#endif // CLPC_RESOLUTION_PERIODICCHECK_H
