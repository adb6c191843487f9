//===- PlannerRescue.cpp - Planning the searches at run time --------------===//

#include "Closures.h"
#include "Planner.h"
#include "Syntax/Target.h"
#include "llvm/ADT/Sequence.h"

using namespace clpc;
using Origin = Predicate::Origin;

bool Planner::isRescued(const Predicate &P) {
  // Only SWI-Prolog can wrap a dynamic predicate, and not every system survives
  // an exception that passes through findall/3.
  if ((P.Opaque || Goals.of(P).ObservesRecursion) &&
      targetOf(Reads.Model.program()))
    return false;
  return MayRescue && P.From == Origin::User && Prospects.of(P).isHopeful() &&
         !Goals.of(P).MustAct && !Declared.contains(&P) &&
         !Reads.Ends.of(P).isAlways() && !Reads.Decided.unifiesSingly(P);
}

bool Planner::isSolved(const Predicate &P) {
  return MayRescue && P.From == Origin::User && !Inputs.of(P).empty() &&
         !Declared.contains(&P) && !Reads.Decided.unifiesSingly(P);
}

bool Planner::isFinished(const Predicate &P) {
  // The scheduler does as much as a search can for a single last call.
  unsigned Recursions = 0;
  forEachGoal(P, [&](const Goal &G) { Recursions += P.isRecursiveCall(G); });
  if (OnlySchedule || Reads.Decided.unifiesSingly(P) ||
      Goals.of(P).Is != Conduct::Logic::Pure ||
      (!Prospects.of(P).isHopeful() && !isSolved(P) && Recursions < 2))
    return false;
  // Where any one argument will do, a call that waits knows nothing.
  return llvm::any_of(llvm::seq(P.arity()), [&](unsigned I) {
    Mode In = Mode().with(I, Level::Number);
    return !Reads.Ends.of(P).holdsFor(In) && !Reads.ByMode.find(P, In);
  });
}

bool Planner::hasMethod(const Predicate &P, const Mode &In) {
  return llvm::any_of(
      climbRoutes(P, /*OnlyInOrder=*/false),
      [&](const Route &R) { return In.implies(R.When.Modes.front()); });
}

bool Planner::needsDoor(const Goal &G) {
  const Predicate *Caller = Callers.lookup(&G);
  if (!Caller || !G.Callee || G.Callee->Dynamic || Caller->isRecursiveCall(G))
    return false;
  const Predicate &P = *G.Callee;
  bool Acts = Goals.of(*Caller).MayAct;
  if (isSolved(P) && (Acts || Goals.siteOf(G).Observed) &&
      llvm::any_of(Inputs.of(P), [&](ArgumentSet Open) {
        return llvm::none_of(llvm::enumerate(G.Call->args()), [&](auto Each) {
          return hasArgument(Open, Each.index()) && Each.value()->isGround();
        });
      }))
    return true;
  // The clauses of a caller that has control run only where they end.
  if (!isRescued(P) || Reads.Ends.endsAnyway(G) ||
      Reads.Decided.of(*Caller).Kind != Treatment::Kept)
    return false;
  return Goals.isBlind(G) || Prospects.of(P).Finite || !isRescued(*Caller);
}

bool Planner::isWatchedAlong(const Goal &G) {
  return MayRescue && Prospects.generates(G) &&
         !(G.Callee && G.Callee->From == Origin::User &&
           hasMethod(*G.Callee, Goals.siteOf(G).AtBest));
}

void Planner::addSolveRoute(const Predicate &P, Plan &To) {
  if (isSolved(P))
    To.push_back(
        {{.Is = Guard::Open, .Sets = SmallVector<ArgumentSet, 2>(Inputs.of(P))},
         Method::Solve,
         Evidence::None,
         Cost::Exponential});
}

void Planner::addRescueRoute(const Predicate &P, Plan &To) {
  To.push_back(
      isRescued(P)
          ? Route{{}, Method::Rescue, Evidence::None, Cost::Exponential}
          : Route{.When = {},
                  .How = Method::AsWritten,
                  .Through = Door::InOrder});
}

/// A budget ends the recursion, but not the other goals of its clauses.
bool Planner::budgetSuffices(const Predicate &P, const Mode &In) {
  return !isRescued(P) ||
         ModeGraph::build(
             {Reads.Shapes, Reads.Descent.Deps}, P, In,
             ModeGraph::Sharing::Exact,
             [&](const Predicate &Caller, ArrayRef<Step> Left,
                 const Instantiation &State) -> std::optional<size_t> {
               const Goal &First = *Left.front().What;
               if (Caller.isRecursiveCall(First) ||
                   Reads.Ends.ends(First, State))
                 return 0;
               return std::nullopt;
             });
}

RescuePlan Planner::rescueOf(const Predicate &P) {
  using Match = WatchPlan::Match;
  using World = RescuePlan::World;
  const CallComponent &C = *P.Component;
  const Conduct &Own = Goals.of(P);
  bool Plain = Own.Is == Conduct::Logic::Pure && !C.Constrains;
  bool Cycles = Prospects.of(P).Cycles;

  bool OnlyFacts = true;
  for (const Predicate *Member : C.Members)
    forEachGoal(*Member, [&](const Goal &G) {
      OnlyFacts &=
          Member->isRecursiveCall(G) || Goals.kindOf(G) == GoalKind::Facts;
    });
  bool Places = Prospects.of(P).Finite;
  return {Own.ObservesRecursion ? Match::None
          : Plain               ? Match::General
                                : Match::Variant,
          Own.MayAct         ? World::Effects
          : Own.ReadsDynamic ? World::Changing
                             : World::Fixed,
          /*Searches=*/!Places,
          /*Tables=*/Cycles,
          dataOf(P),
          Places && OnlyFacts && Plain && C.Members.size() == 1 && !P.Dynamic &&
                  !targetOf(Reads.Model.program())
              ? findClosure(P)
              : std::nullopt};
}
