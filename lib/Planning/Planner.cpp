//===- Planner.cpp - Choosing the method for each call --------------------===//

#include "Planner.h"
#include "clpc/Model/Hints.h"
#include "llvm/ADT/Sequence.h"

using namespace clpc;
using Origin = Predicate::Origin;

/// Beyond this, a call that keeps its order runs as written.
static constexpr unsigned InOrderLimit = 2048;

Planner::Planner(const PlannerInputs &Reads, Scope Allowed, bool ForAll)
    : Reads(Reads), OnlySchedule(Allowed == Scope::Schedule),
      MayRescue(Allowed == Scope::Rescue), Goals(Reads.Model, Reads.Ends),
      Prospects({Reads.Model, Reads.Shapes, Goals, Reads.Ends, Reads.Depths}),
      Inputs(Reads.Model, Goals), Unproved(Reads.Model), Found(Reads.Model),
      Ascents({Reads.Model, Reads.Shapes, Reads.Descent, Reads.Ends,
               Reads.Depths, Reads.ByMode, Unproved, Found}),
      Growths(estimateGrowth(Reads.Model)),
      CallerNorms(Reads.Model.components().size()) {
  // Callees first, or a long chain of calls would be analysed by recursion.
  for (const CallComponent &C : Reads.Model.components())
    if (ForAll)
      Prospects.of(*C.Members.front());
  bool AnyControl = false, AnyByName = false;
  for (const CallComponent &C : Reads.Model.components())
    for (const Predicate *P : C.Members) {
      AnyControl |= P->From == Origin::User && (!ForAll || takesControl(*P));
      AnyByName |= C.CallsByName || C.CallsUnseen || P->MayGainRules;
      if (P->From == Origin::User)
        forEachGoal(*P, [&](const Goal &G) { Callers[&G] = P; });
    }
  for (const Hint &H : readHints(Reads.Model.program()))
    if (const Predicate *P = Reads.Model.find(H.Of);
        P && H.Is == Hint::Modes && P->Exposed)
      Declared.insert(P);
  NeedsOrderGuards = AnyControl && AnyByName;
  if (ForAll)
    findCallerNorms();
}

void Planner::findCallerNorms() {
  for (const CallComponent &C : llvm::reverse(Reads.Model.components())) {
    if (Reads.Decided.of(*C.Members.front()).Kind != Treatment::Controlled)
      continue;
    for (const DepthView &View : Reads.Depths.viewsOf(C))
      if (View.By->needs() != Norm::Needs::Nothing)
        CallerNorms[C.Index].insert(View.By);
    for (const Predicate *P : C.Members)
      forEachGoal(*P, [&](const Goal &G) {
        if (G.Callee && !P->isRecursiveCall(G))
          CallerNorms[G.Callee->Component->Index].set_union(
              CallerNorms[C.Index]);
      });
  }
}

bool Planner::takesControl(const Predicate &P) {
  return Reads.Decided.of(P).Kind == Treatment::Controlled && !P.Exposed &&
         !Reads.Ends.of(P).isAlways();
}

bool Planner::helpsInOrder(const Predicate &P) {
  auto [It, IsNew] = HelpsInOrder.try_emplace(&P, false);
  if (!IsNew || P.From != Origin::User || !P.isAnalysable() || OnlySchedule)
    return It->second;
  bool Gains = !Reads.Decided.boundableInOrder(P).empty() || climbsInOrder(P);
  if (!P.Component->Recursive &&
      Reads.Decided.of(P).Kind == Treatment::Controlled)
    forEachGoal(P, [&](const Goal &G) {
      Gains |= G.Callee && helpsInOrder(*G.Callee);
    });
  return It->second = Gains;
}

Guard Planner::endsGuard(const Predicate &P, unsigned Limit) {
  return {Guard::InMode, SmallVector<Mode, 2>(Reads.Ends.of(P).modes()), Limit};
}

void Planner::addEndsRoute(const Predicate &P, unsigned Limit, Plan &To) {
  if (!Reads.Ends.of(P).isNever())
    To.push_back({endsGuard(P, Limit), Method::AsWritten, Evidence::Ends});
}

/// How many cells of an argument are tested before the first step.
unsigned Planner::firstLimit(const Predicate &P) {
  // A list is skipped several times as fast as a tree is measured.
  bool OnlyLists = llvm::all_of(Reads.Ends.of(P).modes(), [&](const Mode &In) {
    return llvm::all_of(llvm::seq(P.arity()), [&](unsigned I) {
      return In.level(I) == Level::Any || In.level(I) == Level::Number ||
             (In.level(I) == Level::Rigid && Reads.Shapes.isList(P, I));
    });
  });
  return Unproved.descendsFirst(P) ? 4096 : OnlyLists ? 1024 : 128;
}

/// Whether control would only run the user's clauses, if the numbers that steer
/// them are known and nothing else is.
bool Planner::isDriven(const Predicate &P) {
  ArgumentSet Drivers = Reads.Decided.of(P).Drivers;
  Mode In;
  for (Property Which : AllProperties)
    In[Which] = Drivers;
  return Drivers && !Reads.Depths.formula(P, In) &&
         !Reads.Depths.formula(P, In, /*Guarded=*/true) &&
         !Reads.ByMode.find(P, In);
}

Plan Planner::planEntry(const Predicate &P) {
  if (P.From != Origin::User || !takesControl(P))
    return {};
  Plan Result;
  addSolveRoute(P, Result);
  if (!OnlySchedule)
    addEndsRoute(P, firstLimit(P), Result);
  if (NeedsOrderGuards)
    Result.push_back({{Guard::OrderIsSeen},
                      hasDoor(P) ? Method::InOrder : Method::AsWritten});

  Route Later{{}, Method::Control};
  for (const Route &R : of(P, Door::Control))
    Later.Estimate = std::max(Later.Estimate, R.Estimate);
  if (OnlySchedule) {
    Result.push_back(Later);
    return Result;
  }

  if (isDriven(P))
    Result.push_back(
        {{.Is = Guard::Driven, .Sets = {Reads.Decided.of(P).Drivers}},
         Method::AsWritten});
  ArrayRef<ArgumentSet> Looping = Unproved.loopsIfFree(P);
  // What keeps the order needs no doubt, and no evidence.
  if (Looping.empty() || !P.Component->Total)
    llvm::append_range(Result, climbRoutes(P, /*OnlyInOrder=*/true));
  if (!Looping.empty()) {
    Route &Known = Result.emplace_back(Later);
    Known.When = {.Is = Guard::Free,
                  .Sets = SmallVector<ArgumentSet, 2>(Looping)};
    Known.Why = Evidence::Loops;
    // An error may end even a search that has an infinite branch.
    if (!P.Component->Total)
      Known.Doubt = Outlook::Endless;
  }
  if (!llvm::is_contained(Looping, 0))
    Result.emplace_back(Later).Doubt = Outlook::Open;
  return Result;
}

/// Whether one of the climbs \p Routes takes every call in the mode \p In.
static bool covers(const Plan &Routes, const Mode &In) {
  return llvm::any_of(Routes, [&](const Route &R) {
    return R.Ascent && R.When.Sets.empty() && !R.When.Positive &&
           In.implies(R.When.Modes.front());
  });
}

static bool isLimited(const Climb &Code) {
  return llvm::any_of(Code.Nodes,
                      [](const Climb::Node &N) { return N.Limit.has_value(); });
}

Plan Planner::climbRoutes(const Predicate &P, bool OnlyInOrder) {
  Plan Result;
  if (OnlySchedule || Reads.Decided.unifiesSingly(P))
    return Result;
  ArrayRef<ClimbStart> Starts = Ascents.of(P);
  for (const ClimbStart &Start : Starts) {
    bool Needless = llvm::any_of(Starts, [&](const ClimbStart &Other) {
      return Start.Free && !Other.Free && Other.In == Start.In &&
             Other.Code->Detours <= Start.Code->Detours &&
             (!OnlyInOrder || Other.Code->KeepsOrder);
    });
    if (Needless || (OnlyInOrder && !Start.Code->KeepsOrder))
      continue;
    Route &R = Result.emplace_back(
        Route{{Guard::InMode, {Start.In}},
              Method::Climb,
              isLimited(*Start.Code) ? Evidence::DepthBound : Evidence::Descent,
              Cost::Linear});
    R.Ascent = Start.Code;
    if (const auto &Limit = Start.Code->Nodes.front().Limit;
        Limit && Limit->Depth->View->Guard)
      R.When.Positive = Limit->Depth->View;
    if (Start.Free)
      R.When.Sets = {Start.Free};
    R.When.Apart = P.Component->Kind != Purity::Pure;
  }
  return Result;
}

/// A climb that has a limit is left out: a budget ends those calls in order.
bool Planner::climbsInOrder(const Predicate &P) {
  return P.Component->Recursive &&
         llvm::any_of(climbRoutes(P, false),
                      [](const Route &R) { return !isLimited(*R.Ascent); });
}

Plan Planner::budgetRoutes(const Predicate &P) {
  // The branches that a budget cuts off have no answers, but they may raise an
  // error or wake a goal. So the user's clauses go first.
  Plan Result;
  Plan Earlier =
      P.Component->Recursive ? climbRoutes(P, /*OnlyInOrder=*/true) : Plan();
  for (const Mode &In : Reads.Decided.boundableInOrder(P))
    if (!covers(Earlier, In) && budgetSuffices(P, In))
      Result.push_back({{Guard::InMode, {In}, InOrderLimit},
                        Method::BudgetInOrder,
                        Evidence::DepthBound,
                        Cost::Exponential,
                        Outlook::Bounded,
                        nullptr,
                        Reads.Depths.formula(P, In)});
  addRescueRoute(P, Result);
  return Result;
}

Plan Planner::planInOrder(const Predicate &P) {
  Plan Result;
  if (!hasDoor(P))
    return Result;
  addSolveRoute(P, Result);
  bool Recurs = P.Component->Recursive && helpsInOrder(P);
  if (Recurs || isRescued(P))
    addEndsRoute(P, InOrderLimit, Result);
  if (!Recurs) {
    addRescueRoute(P, Result);
    return Result;
  }
  llvm::append_range(Result, climbRoutes(P, /*OnlyInOrder=*/true));
  if (!of(P, Door::AfterOrder).empty()) {
    ArrayRef<ArgumentSet> Looping = Unproved.loopsIfFree(P);
    Guard When{.Is = Looping.empty() ? Guard::Always : Guard::Free,
               .Sets = SmallVector<ArgumentSet, 2>(Looping)};
    Result.push_back({.When = When,
                      .How = Method::Control,
                      .Estimate = Cost::Linear,
                      .Doubt = Outlook::Ordered,
                      .Through = Door::AfterOrder});
    if (Looping.empty() || llvm::is_contained(Looping, 0))
      return Result;
  }
  llvm::append_range(Result, budgetRoutes(P));
  return Result;
}

Plan Planner::planAfterOrder(const Predicate &P) {
  if (!climbsInOrder(P) || !climbRoutes(P, /*OnlyInOrder=*/true).empty())
    return {};
  Plan Result;
  addEndsRoute(P, 0, Result);
  llvm::append_range(Result, climbRoutes(P, /*OnlyInOrder=*/false));
  llvm::append_range(Result, budgetRoutes(P));
  return Result;
}

Plan Planner::versionRoutes(const Predicate &P) {
  Growth Overlaps = Growths[P.Component->Index];
  Plan Result = climbRoutes(P, /*OnlyInOrder=*/false);
  for (const Version &V : Reads.ByMode.of(P)) {
    if (covers(Result, V.In))
      continue;
    // An inexact budget tries every depth up to its bound.
    Cost Estimate =
        Overlaps >= Growth::Exponential ? Cost::Exponential
        : Overlaps == Growth::Polynomial || (V.Depth && !V.Depth->Exact)
            ? Cost::Polynomial
            : Cost::Linear;
    Result.push_back(
        {{Guard::InMode, {V.In}, 0, V.isGuarded() ? V.Depth->View : nullptr},
         Method::Version,
         V.Depth ? Evidence::DepthBound : Evidence::Descent,
         Estimate,
         std::nullopt,
         &V});
  }
  return Result;
}

static Route scheduledRoute() {
  return {{}, Method::Schedule, Evidence::Measures, Cost::Exponential};
}

Plan Planner::planControl(const Predicate &P) {
  if (!takesControl(P))
    return {};
  Plan Result = OnlySchedule ? Plan() : versionRoutes(P);
  if (Result.empty() || Result.back().When.Positive ||
      !Result.back().When.Sets.empty() ||
      !Result.back().When.Modes.front().isEmpty())
    Result.push_back(scheduledRoute());
  return Result;
}

Plan Planner::planCollected(const Predicate &P) {
  Plan Result;
  if (OnlySchedule || P.From != Origin::User ||
      P.Component->Kind != Purity::Pure || Reads.Ends.of(P).isAlways())
    return Result;
  for (ArgumentSet Looping : Unproved.loopsIfFree(P))
    for (Route R : versionRoutes(P)) {
      ArgumentSet Free =
          Looping | (R.When.Sets.empty() ? 0 : R.When.Sets.front());
      if (Free & R.When.Modes.front()[Property::Rigid])
        continue;
      R.When.Sets.assign(Free ? 1 : 0, Free);
      if (!P.Component->Total)
        R.Doubt = Outlook::Endless;
      Result.push_back(R);
    }
  if (!Result.empty())
    Result.push_back({{}, hasDoor(P) ? Method::InOrder : Method::AsWritten});
  return Result;
}

Plan Planner::planWake(const Predicate &P) {
  Plan Result;
  if (OnlySchedule || Reads.Decided.of(P).Kind != Treatment::Controlled ||
      Reads.Decided.unifiesSingly(P))
    return Result;
  addEndsRoute(P, 0, Result);
  llvm::append_range(Result, versionRoutes(P));
  if (!P.Component->Recursive || P.Domain)
    return Result;
  if (ArrayRef<ArgumentSet> Looping = Unproved.loopsIfFree(P);
      !llvm::is_contained(Looping, 0)) {
    Route &Doubted = Result.emplace_back(scheduledRoute());
    Doubted.When = {.Is = Looping.empty() ? Guard::Always : Guard::NotFree,
                    .Sets = SmallVector<ArgumentSet, 2>(Looping)};
    Doubted.Doubt = Outlook::Open;
  }
  return Result;
}

const Plan &Planner::of(const Predicate &P, Door By) {
  auto [It, IsNew] = Plans.try_emplace({&P, By});
  if (IsNew)
    It->second = By == Door::Entry        ? planEntry(P)
                 : By == Door::InOrder    ? planInOrder(P)
                 : By == Door::AfterOrder ? planAfterOrder(P)
                 : By == Door::Collected  ? planCollected(P)
                 : By == Door::Control    ? planControl(P)
                                          : planWake(P);
  return It->second;
}

WatchPlan Planner::watchOf(const Predicate &P) {
  using Match = WatchPlan::Match;
  const CallComponent &C = *P.Component;
  bool AllWatched = true;
  if (Reads.Decided.of(P).Kind != Treatment::Controlled)
    for (const Predicate *Member : C.Members)
      forEachGoal(*Member, [&](const Goal &G) {
        AllWatched &= Member->isRecursiveCall(G) || Reads.Ends.endsAnyway(G);
      });
  return {!AllWatched                               ? Match::None
          : C.Kind == Purity::Pure && !C.Constrains ? Match::General
                                                    : Match::Variant,
          Unproved.isSteeredByNumbers(P), Unproved.dataSize(P)};
}

SmallVector<DepthView> Planner::scheduledViews(const Predicate &P) {
  const CallComponent &C = *P.Component;
  SmallVector<DepthView> Views;
  if (Reads.Decided.of(P).Kind == Treatment::Controlled)
    llvm::append_range(Views, Reads.Depths.viewsOf(C));
  // A caller's measure may be bounded only through this relation.
  for (const Norm *N : CallerNorms[C.Index])
    for (const SizePredicate *Sizes :
         {&Reads.Descent.Abstract.plainView(P, *N),
          &Reads.Descent.Abstract.numericView(P, *N)})
      if (!Reads.Descent.Known.beyondSigns(*Sizes).empty() &&
          llvm::none_of(Views, [&](const DepthView &V) {
            return V.Sizes == Sizes->Component;
          }))
        Views.push_back({N, Sizes->Component, nullptr, {}});
  return Views;
}
