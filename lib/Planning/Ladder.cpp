//===- Ladder.cpp - A left recursion, turned upside down ------------------===//

#include "Ladder.h"
#include "Steadfast.h"
#include "llvm/ADT/Sequence.h"

using namespace clpc;
using Rule = Ladder::Rule;

/// The code for a cycle is quadratic in its length.
static constexpr size_t MaxMembers = 24;

ArgumentSet Ladder::slotsOf(const Predicate &P) const {
  ArgumentSet Result = 0;
  for (unsigned Argument : Slots.at(&P))
    Result |= argumentBit(Argument);
  return Result;
}

static bool mayClimb(const CallComponent &C) {
  return C.Analysable && C.Kind != Purity::Effect;
}

Ladders::Ladders(const ProgramModel &Model) : Model(Model) {
  for (const CallComponent &C : Model.components()) {
    Reaches.push_back(false);
    for (const Predicate *P : C.Members) {
      if (!mayClimb(C) || P->From != Predicate::Origin::User || Reaches.back())
        continue;
      Reaches.back() = C.Recursive && !cycleOf(*P).empty();
      forEachGoal(*P, [&](const Goal &G) {
        if (G.Callee && isBelow(*G.Callee))
          Reaches.back() = true;
      });
    }
  }
}

static void addAlternatives(const Term *Body, TermList &To) {
  for (; (Body->is(";", 2) || Body->is("|", 2)) && !Body->arg(0)->is("->", 2) &&
         !Body->arg(0)->is("*->", 2);
       Body = Body->arg(1))
    addAlternatives(Body->arg(0), To);
  To.push_back(Body);
}

static bool isOn(const Path &Each, const Goal *G) {
  return llvm::any_of(Each.Steps, [&](const Step &S) { return S.What == G; });
}

/// Whether the head takes tokens off a difference list before \p Call sees it.
static bool takesTokens(const Term *Head, const Term *Call) {
  TermList Tokens;
  return Head->arity() >= 2 && Call->arity() >= 2 && !sameNode(Head, Call) &&
         splitList(Head->arg(Head->arity() - 2), Tokens) ==
             Call->arg(Call->arity() - 2) &&
         !Tokens.empty();
}

/// Here any first call in the component is a corner, and is still in the body.
const std::vector<Rule> &Ladders::rulesOf(const Predicate &P) {
  auto [It, IsNew] = Rules.try_emplace(&P);
  if (!IsNew)
    return It->second;
  for (const Clause &C : P.Clauses) {
    TermList Alternatives;
    addAlternatives(C.Body, Alternatives);
    size_t First = It->second.size();
    for (const Term *Body : Alternatives) {
      Rule &R = It->second.emplace_back(Rule{&P, C.Head});
      if (C.Goals.empty())
        continue;
      R.Body = conjunctsOf(Body);
      const Term *const *Call = llvm::find_if(R.Body, [&](const Term *T) {
        return isControlConstruct(T) ||
               !Model.goalAt(T).does(Builtin::Role::Compare);
      });
      if (Call == R.Body.end() || isControlConstruct(*Call) || hasCut(C.Body))
        continue;
      if (const Goal &G = Model.goalAt(*Call);
          P.isRecursiveCall(G) && G.Callee->From == Predicate::Origin::User &&
          !takesTokens(C.Head, G.Call))
        R.Corner = &G;
    }
    // A path that has no corner counts for each alternative that has none.
    auto Own = llvm::MutableArrayRef(It->second).drop_front(First);
    for (const Path &Each : C.Paths) {
      Rule *Owner = llvm::find_if(
          Own, [&](const Rule &R) { return isOn(Each, R.Corner); });
      for (Rule &R : Own)
        if (Owner == Own.end() ? !R.Corner : &R == Owner)
          R.Paths.push_back(&Each);
    }
  }
  return It->second;
}

/// The predicates on the cycles of corners through \p P, which is first.
SmallVector<const Predicate *> Ladders::cycleOf(const Predicate &P) {
  llvm::SetVector<const Predicate *> Below, Above;
  Below.insert(&P);
  for (size_t I = 0; I < Below.size(); ++I) {
    if (Below.size() > 4 * MaxMembers)
      return {};
    for (const Rule &R : rulesOf(*Below[I]))
      if (R.Corner)
        Below.insert(R.Corner->Callee);
  }
  for (size_t Before = 1; std::exchange(Before, Above.size()) != Above.size();)
    for (const Predicate *Each : Below)
      for (const Rule &R : rulesOf(*Each))
        if (R.Corner &&
            (R.Corner->Callee == &P || Above.contains(R.Corner->Callee)))
          Above.insert(Each);
  SmallVector<const Predicate *> Cycle;
  llvm::copy_if(Below, std::back_inserter(Cycle),
                [&](auto *Each) { return Above.contains(Each); });
  return Cycle;
}

/// Where each predicate has argument \p Start of the top, if every corner is
/// passed it unchanged.
static std::optional<std::map<const Predicate *, unsigned>>
followArgument(const Ladder &L, unsigned Start) {
  std::map<const Predicate *, unsigned> Places{{L.Top, Start}};
  for (size_t Before = 0;
       std::exchange(Before, Places.size()) != Places.size();)
    for (const Rule &R : L.Rules) {
      if (!R.Corner || !Places.contains(R.Of))
        continue;
      ArrayRef<const Term *> Passed = R.Corner->Call->args();
      auto IsIt = [&](const Term *T) {
        return identical(T, R.Head->arg(Places[R.Of]));
      };
      unsigned Place =
          Places
              .try_emplace(R.Corner->Callee,
                           llvm::find_if(Passed, IsIt) - Passed.begin())
              .first->second;
      if (Place == Passed.size() || !IsIt(Passed[Place]))
        return std::nullopt;
    }
  return Places;
}

static void findSlots(Ladder &L) {
  for (const Rule &R : L.Rules) {
    L.Slots[R.Of];
    if (R.Corner)
      L.Slots[R.Corner->Callee];
  }
  for (unsigned Start = 0; Start < L.Top->arity(); ++Start) {
    auto Places = followArgument(L, Start);
    if (!Places || llvm::any_of(*Places, [&](auto &Place) {
          return llvm::is_contained(L.Slots[Place.first], Place.second);
        }))
      continue;
    for (auto [P, Place] : *Places)
      L.Slots[P].push_back(Place);
    L.Carried.push_back(llvm::any_of(L.Rules, [&](const Rule &R) {
      if (!R.Corner)
        return false;
      const Term *Slot = R.Head->arg((*Places)[R.Of]);
      return !Slot->isVariable() || occurrencesOf(Slot, R.Head) > 1 ||
             occurrencesOf(Slot, R.Corner->Call) > 1 ||
             llvm::any_of(R.Body, [&](const Term *T) {
               return occurrencesOf(Slot, T) > 0;
             });
    }));
  }
}

/// Whether, as written, the corner of \p R is passed nothing but its slots when
/// the other arguments of the head are free.
static bool isOpen(const Ladder &L, const Rule &R) {
  const Term *Call = R.Corner->Call;
  ArgumentSet Slots = L.slotsOf(*R.Corner->Callee);
  return llvm::all_of(llvm::seq(Call->arity()), [&](unsigned I) {
    return hasArgument(Slots, I) || (Call->arg(I)->isVariable() &&
                                     occurrencesOf(Call->arg(I), Call) == 1);
  });
}

/// The arguments of the head of \p R that can keep a call from its corner, or
/// that the corner sees.
static ArgumentSet steeringArguments(const Rule &R) {
  const Term *Call = R.Corner->Call;
  ArgumentSet Result = 0;
  for (auto [Index, Argument] : llvm::enumerate(R.Head->args()))
    if (!Argument->isVariable() || occurrencesOf(Argument, R.Head) > 1 ||
        occurrencesOf(Argument, Call) >
            (Index + 1 == R.Head->arity() &&
             Call->args().take_back() == ArrayRef(Argument)))
      Result |= argumentBit(Index);
  return Result;
}

/// A climb tries every base rule, and binds the top last. Plain logic cannot
/// tell. An error or a test can, unless that is all that the clauses would do.
static bool findFreeArguments(const ProgramModel &Model, Ladder &L) {
  const CallComponent &C = *L.Top->Component;
  if (C.Kind == Purity::Pure && !C.MayRaise)
    return true;
  ArgumentSet All = allArguments(L.Top->arity()), Last = All & ~(All >> 1);
  if (C.Kind != Purity::Pure)
    L.MustBeFree = Last && isSteadfast(Model, *L.Top) ? All & ~Last : All;
  for (const Rule &R : L.Rules) {
    if (!R.Corner)
      continue;
    if (!isOpen(L, R))
      return false;
    ArgumentSet Steering = steeringArguments(R) & ~L.slotsOf(*R.Of);
    if (R.Of == L.Top)
      L.MustBeFree |= Steering;
    else if (Steering >> (R.Of->arity() - 1))
      L.MustBeFree |= Last;
  }
  L.MustBeFree &= ~L.slotsOf(*L.Top);
  return true;
}

/// Takes the corner out of the body, and returns the variables of the
/// comparisons before it. Those will run later, so they must be in slots.
static VariableSet removeCorner(Rule &R) {
  auto *Place = llvm::find(R.Body, R.Corner->Source);
  VariableSet Tested;
  for (const Term *Test : llvm::make_range(R.Body.begin(), Place))
    collectVariables(Test, Tested);
  R.Body.erase(Place);
  return Tested;
}

static Rule sharedRule(TermArena &Arena, Ladder &L, const Predicate &Callee) {
  const Term *Call =
      Arena.apply(Callee.Name.Name, freshVariables(Arena, Callee.arity()));
  const Goal &G =
      L.OwnGoals.emplace_back(Goal{Call, Call, &Callee, nullptr, {}});
  return {.Of = &Callee,
          .Head = Call,
          .Shared = &G,
          .Paths = {&L.OwnPaths.emplace_back(Path{Call, {{&G}}})}};
}

/// Whether each cut removes only base rules, and those that it did as written.
static bool cutsStayLocal(const Ladder &L) {
  bool Cuts = false;
  for (const Rule &R : L.Rules) {
    Cuts |= llvm::any_of(R.Body, hasCut);
    if (Cuts && (R.Corner || L.Slots.size() > 1))
      return false;
  }
  return true;
}

std::unique_ptr<Ladder> Ladders::build(const Predicate &Top, bool Shares) {
  TermArena &Arena = Model.arena();
  auto L = std::make_unique<Ladder>();
  L->Top = &Top;
  SmallVector<const Predicate *> Members = cycleOf(Top);
  L->Recursive = !Members.empty();
  if (Members.empty())
    Members.push_back(&Top);
  if (Members.size() > MaxMembers)
    return nullptr;

  std::map<const Predicate *, unsigned> Uses;
  for (const Predicate *P : Members)
    for (const Rule &R : rulesOf(*P))
      if (R.Corner)
        ++Uses[R.Corner->Callee];
  llvm::SetVector<const Predicate *> Shared;
  for (const Predicate *P : Members)
    for (Rule R : rulesOf(*P)) {
      const Predicate *Callee = R.Corner ? R.Corner->Callee : nullptr;
      if (Callee && !llvm::is_contained(Members, Callee)) {
        if (!Shares || Uses[Callee] == 1)
          R.Corner = nullptr;
        else if (Shared.insert(Callee))
          L->Rules.push_back(sharedRule(Arena, *L, *Callee));
      }
      L->Rules.push_back(std::move(R));
    }
  if (Shares ? Shared.empty() : !L->Recursive)
    return nullptr;

  std::vector<VariableSet> Tested;
  for (Rule &R : L->Rules)
    Tested.push_back(R.Corner ? removeCorner(R) : VariableSet());
  findSlots(*L);
  for (auto [R, Early] : llvm::zip(L->Rules, Tested)) {
    TermList Entry = freshVariables(Arena, Top.arity());
    for (auto [Own, Outer] : llvm::zip(L->Slots[R.Of], L->Slots[&Top])) {
      Entry[Outer] = R.Head->arg(Own);
      Early.set_subtract(variablesOf(Entry[Outer]));
    }
    R.Entry = Arena.apply(Top.Name.Name, Entry);
    if (!Early.empty())
      return nullptr;
  }
  return cutsStayLocal(*L) && findFreeArguments(Model, *L) ? std::move(L)
                                                           : nullptr;
}

const Ladder *Ladders::of(const Predicate &P) {
  auto [It, IsNew] = Built.try_emplace(&P);
  if (!IsNew || !isBelow(P) || !P.Component->Recursive)
    return It->second.get();
  It->second = build(P, /*Shares=*/false);
  // Sharing must not keep an argument from the base rules.
  if (std::unique_ptr<Ladder> Wider = build(P, /*Shares=*/true);
      Wider && !Wider->Carried.empty() &&
      (!It->second || Wider->Carried.size() == It->second->Carried.size()))
    It->second = std::move(Wider);
  return It->second.get();
}
