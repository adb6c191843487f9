//===- PeriodicCheck.cpp - Skordev's check for periodic loops -------------===//

#include "clpc/Resolution/PeriodicCheck.h"
#include "Matcher.h"
#include "World.h"

using namespace clpc;

/// A loop that an error could end is reported only once it has lasted so long.
static constexpr uint32_t Probation = 987;
/// From this depth on, less is spent on each comparison.
static constexpr uint32_t LongBranch = 8192;

uint32_t PeriodicCheck::countPassive(ArrayRef<Node> Nodes) {
  uint32_t Passive = lengthOf(Nodes.front().Goals);
  for (const Node &N : Nodes.drop_back())
    Passive = std::min(Passive, lengthOf(N.Goals) - 1);
  return Passive;
}

bool PeriodicCheck::isCyclic(ArrayRef<Node> Nodes, uint32_t Passive,
                             uint64_t Work) {
  const Frame *Old = Nodes.front().Goals, *New = Nodes.back().Goals;
  if (lengthOf(New) < lengthOf(Old) || Old->Runs != New->Runs)
    return false;
  Matcher Renaming(Nodes.front().When, Nodes.back().When, true, Work);
  for (; lengthOf(Old) > Passive; Old = Old->Next, New = New->Next)
    if (!Renaming.match(*Old, *New))
      return false;
  return true;
}

/// A loop may be seen only after several rounds. Finds the first.
void PeriodicCheck::describe(ArrayRef<Node> Nodes) {
  for (Period = 1;; ++Period) {
    if ((Nodes.size() - 1) % Period)
      continue;
    ArrayRef<Node> Round = Nodes.take_front(Period + 1);
    uint32_t Passive = countPassive(Round);
    Active = lengthOf(Round.front().Goals) - Passive;
    if (Round.size() == Nodes.size() ||
        isCyclic(Round, Passive, 4096 * Nodes.size()))
      return;
  }
}

LoopCheck::Verdict PeriodicCheck::check(Engine &E) {
  uint32_t Depth = E.depth(), Length = lengthOf(E.goals());
  while (!Checkpoints.empty() && Checkpoints.back().Depth >= Depth)
    Checkpoints.pop_back();
  PassiveAfter.resize(Depth);
  if (Length == 0) {
    ++Answers;
    for (Checkpoint &C : Checkpoints)
      C.Untouched = 0;
    return Verdict::Continue;
  }

  const World &Outside = E.Code.world();
  uint64_t Changes = E.Terms.AgeComparisons + Outside.Changes;
  bool Continues = !std::exchange(AfterGap, false) && Depth > 0;
  if (Continues) {
    const Checkpoint &Last = Checkpoints.back();
    ArrayRef<Node> Nodes = E.branch().drop_front(Last.Depth);
    Traits Ahead = E.goals()->Ahead;
    bool Strict = hasAny(Ahead, Traits::Cuts) || Outside.IsUnpredictable ||
                  (Outside.MayChange && hasAny(Ahead, Traits::HasEffects)) ||
                  (hasAny(Ahead, Traits::MayRaise) && Last.Depth < Probation);
    uint32_t Passive = Strict ? Last.Untouched : PassiveAfter.back();
    // Large goals are compared rarely, which still finds every period.
    uint64_t Work = uint64_t{Depth < LongBranch ? 256U : 8U}
                    << llvm::countr_zero(Nodes.size() - 1);
    bool Answered = Last.Answers != Answers;
    // A branch that ran out of goals will meet more of them in the next round.
    bool RunsOn = Answered && Length > lengthOf(Nodes.front().Goals);
    ++Comparisons;
    if (Last.Changes == Changes && !(WhileAnswering && Answered) &&
        !(Strict && RunsOn) && isCyclic(Nodes, Passive, Work)) {
      Repeated = Last.Depth;
      ErrorMayEndIt = (Passive != Last.Untouched || RunsOn) &&
                      hasAny(Ahead, Traits::MayRaise);
      describe(Nodes);
      return Verdict::Stop;
    }
  }

  for (Checkpoint &C : llvm::reverse(Checkpoints))
    C.Untouched = std::min(C.Untouched, Length - 1);
  if (Continues && Depth < Checkpoints.back().NextDepth) {
    PassiveAfter.push_back(std::min(PassiveAfter.back(), Length - 1));
    return Verdict::Continue;
  }
  // Every other Fibonacci number: 0, 1, 3, 8, 21 and so on.
  uint32_t Next =
      Depth ? std::min<uint64_t>(3ULL * Depth - Checkpoints.back().Depth, Now)
            : 1;
  Checkpoints.push_back({Depth, Next, Length - 1, Answers, Changes});
  PassiveAfter.push_back(Length - 1);
  return Verdict::Continue;
}
