//===- ClimbLimit.cpp - Stopping a climb at a known size ------------------===//

#include "ClimbLimit.h"
#include "llvm/ADT/Sequence.h"
#include <set>

using namespace clpc;
using Role = Builtin::Role;
using Calls = std::set<std::pair<const Predicate *, Mode>>;

static constexpr uint64_t WorkPerLimit = 2'000'000;

/// Whether some known argument tells the clauses apart.
static bool isIndexed(const Predicate &P, const Mode &In) {
  return P.Clauses.size() < 2 ||
         llvm::any_of(
             llvm::seq(P.arity()),
             [&](unsigned I) {
               DenseSet<Functor::Key> Names;
               std::set<mpq_class> Numbers;
               return In.level(I) != Level::Any &&
                      llvm::all_of(P.Clauses, [&](const Clause &C) {
                        const Term *Key = C.Head->arg(I);
                        return Key->isRational()
                                   ? Numbers.insert(Key->value()).second
                                   : Key->isCallable() &&
                                         Names.insert(Key->functor().key())
                                             .second;
                      });
             });
}

/// An estimate of whether \p Steps have one answer at most. It decides only
/// which method is cheaper.
static bool leavesNoChoice(ArrayRef<Step> Steps, Instantiation State,
                           Dependencies &Deps, Calls &Seen) {
  constexpr size_t MaxCalls = 40;
  for (const Step &S : Steps) {
    Mode In = State.modeOf(S->Call);
    if (S->does(Role::Between) || S->does(Role::Labeling) ||
        Seen.size() > MaxCalls)
      return false;
    if (const Predicate *P = S->Callee; P && Seen.emplace(P, In).second)
      if (!isIndexed(*P, In) || !llvm::all_of(P->Clauses, [&](const Clause &C) {
            return C.Paths.size() == 1 &&
                   leavesNoChoice(C.Paths.front().Steps, {Deps, C.Head, In},
                                  Deps, Seen);
          }))
        return false;
    State.recordSuccess(S);
  }
  return true;
}

/// Argument \p Index of the head, as a sum of the corner's arguments in \p
/// From.
static std::optional<Linear> fromCorner(const RankEdge &E, unsigned Index,
                                        ArgumentSet From) {
  std::vector<Linear> Outputs(E.Call.size());
  for (auto [I, Output] : llvm::enumerate(Outputs))
    if (hasArgument(From, I))
      Output = E.Call[I];
  Outputs.push_back(E.Head[Index]);
  for (const Constraint &C :
       Polyhedron::image(Outputs, E.VariableCount, E.Context).constraints()) {
    mpq_class Own = C.Expression.coefficient(E.Call.size());
    if (C.Is != Constraint::Zero || Own == 0)
      continue;
    Linear Solved = C.Expression * (-1 / Own), Sum(Solved.constant());
    for (const Linear::Monomial &M : Solved.terms())
      if (M.Variable < E.Call.size() && hasArgument(From, M.Variable))
        Sum.addTerm(M.Variable, M.Coefficient);
    if (Sum.integralFactor().get_num() == 1)
      return Sum;
  }
  return std::nullopt;
}

static void track(const RankEdge &E, ArgumentSet Sized, ClimbLimit &Limit) {
  llvm::SmallSetVector<unsigned, 4> Needed;
  Needed.insert(Limit.Argument);
  for (size_t I = 0; I < Needed.size(); ++I) { // NOLINT: the set grows.
    std::optional<Linear> Sum =
        fromCorner(E, Needed[I], argumentBit(Needed[I]));
    if (!Sum && !(Sum = fromCorner(E, Needed[I], Sized)))
      return Limit.Tracked.clear();
    Limit.Tracked.emplace_back(Needed[I], *Sum);
    for (const Linear::Monomial &M : Sum->terms())
      Needed.insert(M.Variable);
  }
}

/// Whether \p V takes the known result apart without a choice.
static bool isDirect(const Version &V, Dependencies &Deps) {
  Calls Seen;
  return !V.Depth &&
         llvm::all_of(V.Graph.Nodes, [&](const ModeGraph::Node &Node) {
           return llvm::all_of(
               Node.Paths, [&](const ModeGraph::Schedule &Each) {
                 SmallVector<Step> Before;
                 for (const ModeGraph::Call &C : Each.Calls)
                   if (!C.Target)
                     Before.push_back(C.Made);
                 return leavesNoChoice(
                     Before, {Deps, Each.Source->Head, Node.In}, Deps, Seen);
               });
         });
}

/// A climb with a choice makes every smaller answer on its way. That still
/// beats a budget, which makes the larger ones too.
static bool beats(const Ladder &L, const Mode &Answer, const Version *Rival,
                  Dependencies &Deps) {
  if (!Rival || Rival->Depth)
    return true;
  auto IsUp = std::mem_fn(&Ladder::Rule::Corner);
  const Ladder::Rule &Up = *llvm::find_if(L.Rules, IsUp);
  SmallVector<Step, 2> Rest = Up.Paths.front()->Steps;
  llvm::erase_if(Rest, [&](const Step &S) { return S.What == Up.Corner; });
  Calls Seen;
  return llvm::count_if(L.Rules, IsUp) == 1 && Up.Paths.size() == 1 &&
         leavesNoChoice(Rest, {Deps, Up.Corner->Call, Answer}, Deps, Seen) &&
         !isDirect(*Rival, Deps);
}

/// The least that argument \p Index rises on any edge, if it falls on none.
static std::optional<mpq_class> leastRise(ArrayRef<RankEdge> Edges,
                                          unsigned Index) {
  std::optional<mpq_class> Least;
  for (const RankEdge &E : Edges) {
    std::optional<mpq_class> Rise = LinearProgram(E.VariableCount, E.Context)
                                        .minimum(E.Head[Index] - E.Call[Index]);
    if (!Rise || *Rise < 0)
      return std::nullopt;
    Least = std::min(Least.value_or(*Rise), *Rise);
  }
  return Least;
}

std::optional<ClimbLimit> clpc::findLimit(const Ladder &L, const Mode &In,
                                          const Mode &Answer,
                                          const Version *Rival, bool MayGuard,
                                          DepthBounds &Depths,
                                          Dependencies &Deps) {
  const Predicate &P = *L.Top;
  if (P.Component->Kind != Purity::Pure || P.Component->Members.size() > 1)
    return std::nullopt;
  const DepthFormula *Depth = Depths.formula(P, In);
  if (!Depth && MayGuard)
    Depth = Depths.formula(P, In, /*Guarded=*/true);
  // Only a slot is sure to meet the guard all the way up.
  if (Depth && Depth->View->Guard &&
      !hasArgument(L.slotsOf(P), *Depth->View->Guard))
    return std::nullopt;
  auto IsCorner = [&](const Ranking::RecursiveCall &Site) {
    return llvm::any_of(L.Rules, [&](const Ladder::Rule &R) {
      return R.Corner == Site.Call->Origin;
    });
  };
  if (!Depth || Depth->View->By->needs() == Norm::Needs::Nothing ||
      !llvm::all_of(Depth->View->Rank->Calls, IsCorner) ||
      !beats(L, Answer, Rival, Deps))
    return std::nullopt;

  const SizePredicate &Sizes = Depth->View->Sizes->Members.front();
  auto Measurable = [&](const Mode &M) {
    Property Needed = Depth->View->By->needs() == Norm::Needs::Spine
                          ? Property::Rigid
                          : Property::Ground;
    return (M[Needed] & Sizes.argumentsOf(Dimension::Size)) |
           (M.numbers() & Sizes.argumentsOf(Dimension::Value));
  };
  ArrayRef<RankEdge> Edges = Depth->View->Rank->Graph.Edges;
  std::optional<ClimbLimit> Best;
  Budget Work(WorkPerLimit);
  bool Finished = runWithin(Work, [&] {
    for (unsigned I = 0; I < P.arity() && !(Best && Best->Rises); ++I)
      if (hasArgument(Measurable(In) & Measurable(Answer) & ~L.slotsOf(P), I))
        if (std::optional<mpq_class> Rise = leastRise(Edges, I))
          Best = {Depth, I, *Rise >= 1, {}};
    if (!Best)
      return;
    // Only a real proof is sure to obey the relation of the numbers.
    Best->Rises &= !Sizes.argumentsOf(Dimension::Value);
    if (!Best->isOnValue() && Edges.size() == 1)
      track(Edges.front(),
            Measurable(Answer) & Sizes.argumentsOf(Dimension::Size), *Best);
  });
  return Finished ? Best : std::nullopt;
}
