//===- Entries.cpp - The tests at a predicate's entry ---------------------===//
//
// A full test walks a whole argument, which a call that looks at only a few
// cells cannot afford. So where it is safe, a large argument gets a head start:
// some steps of the original clauses run untested, and only then is the
// argument tested, as far as those steps have paid for.
//
//===----------------------------------------------------------------------===//

#include "Generator.h"

using namespace clpc;
using Origin = Predicate::Origin;

/// How much of an argument is tested before the first step.
static constexpr unsigned FirstLimit = 32;
/// Beyond this, a call that keeps its order runs as written.
static constexpr unsigned InOrderLimit = 2048;

static bool testsAsList(Analyses &A, const Predicate &P, const Mode &In,
                        unsigned Argument) {
  return In.level(Argument) == Level::Rigid && A.types().isList(P, Argument);
}

const Term *ControlGenerator::modeTest(const Predicate &P, const Mode &In,
                                       Args Arguments, const Term *Limit) {
  TermList Tests;
  for (auto [Index, Argument] : llvm::enumerate(Arguments)) {
    Level Needed = In.level(Index);
    StringRef Name = testsAsList(A, P, In, Index) ? "list"
                     : Needed == Level::Rigid     ? "rigid"
                                                  : "finite";
    if (Needed == Level::Any)
      continue;
    if (Needed == Level::Number)
      Tests.insert(Tests.begin(), builtin("rational", Argument));
    else if (Limit)
      Tests.push_back(
          Support.call((Name + "_within").str(), {Argument, Limit}));
    else if (Name == "list")
      Tests.push_back(builtin("is_list", Argument));
    else
      Tests.push_back(Support.call(Name, Argument));
  }
  return makeConjunction(Arena, Tests);
}

const Term *ControlGenerator::endsTest(const Predicate &P, Args Arguments,
                                       const Term *Limit) {
  TermList Tests;
  for (const Mode &In : A.termination().of(P).modes())
    Tests.push_back(modeTest(P, In, Arguments, Limit));
  return Tests.empty() ? Arena.atom("fail") : joinWith(Arena, ";", Tests);
}

SmallVector<ControlGenerator::Branch>
ControlGenerator::versionBranches(const Predicate &P, Args Arguments) {
  SmallVector<Branch> Branches;
  for (const Version &V : A.versions().of(P)) {
    const Term *Test = modeTest(P, V.In, Arguments);
    if (V.Depth && V.Depth->View->Guard) {
      TermList Tests = conjunctsOf(Test);
      const Term *Size =
          sizeGoal(*V.Depth->View, P, *V.Depth->View->Guard, Arguments, Tests);
      Tests.push_back(Arena.apply(">=", {Size, Arena.number(1)}));
      Test = makeConjunction(Arena, Tests);
    }
    Branches.emplace_back(Test, versionCall(V, Arguments));
  }
  return Branches;
}

const Term *ControlGenerator::chain(ArrayRef<Branch> Branches,
                                    const Term *Otherwise) {
  for (auto [Test, Action] : llvm::reverse(Branches)) {
    if (Test->is("true", 0))
      Otherwise = Action;
    else if (!Test->is("fail", 0))
      Otherwise = makeIfThenElse(Arena, Test, Action, Otherwise);
  }
  return Otherwise;
}

/// Whether the clauses can run in their order for a while, whatever the mode,
/// without looping or raising an error that waiting goals would be blamed for.
bool ControlGenerator::canStartUntested(const Predicate &P) {
  const CallComponent &C = *P.Component;
  bool Possible =
      C.Members.size() == 1 &&
      llvm::any_of(A.termination().of(P).modes(), [](const Mode &In) {
        return In[Property::Rigid] != In.numbers();
      });
  forEachPath(P, [&](const Path &Each) {
    for (const Step &S : Each.Steps) {
      if (!S->Callee)
        Possible &= S->Info && S->Info->Ends == "*";
      else if (&S != &Each.Steps.back() &&
               !A.termination().of(*S->Callee).isAlways())
        Possible &= C.Recursive && !C.MayRaise && !P.isRecursiveCall(*S.What);
    }
  });
  return Possible;
}

const Term *ControlGenerator::laterTiers(const Predicate &P, Args Arguments,
                                         SmallVector<Branch> Earlier) {
  if (NeedsOrderGuards)
    Earlier.emplace_back(Support.call("in_order", {}),
                         originalCall(P, Arguments));
  if (Options.Control == FreezeOptions::Scheme::Tiers)
    Earlier.append(versionBranches(P, Arguments));
  bool Complete = !Earlier.empty() && Earlier.back().first->is("true", 0);
  return chain(Earlier, Complete ? nullptr
                                 : Support.call("call_controlled",
                                                delayedGoal(P, Arguments)));
}

const Term *ControlGenerator::headStart(const Predicate &P, Args Arguments) {
  Symbol Start = makeName(P, "start", 2), Steps = makeName(P, "steps", 2);
  auto Call = [&](Symbol Name, Args Own, const Term *Left, const Term *Limit) {
    return addArguments(Arena, Arena.apply(Name, Own), {Left, Limit});
  };
  const Term *Left = Arena.variable("Steps"), *Limit = Arena.variable("Limit");
  const Term *Fewer = Arena.variable("Fewer"), *More = Arena.variable("More");
  const Term *Wider = Arena.variable("Wider");

  TermList Large, Compound;
  for (auto [Index, Argument] : llvm::enumerate(Arguments)) {
    bool Tested = false, OnlyAsList = true;
    for (const Mode &In : A.termination().of(P).modes())
      if (In.level(Index) == Level::Rigid || In.level(Index) == Level::Ground) {
        Tested = true;
        OnlyAsList &= testsAsList(A, P, In, Index);
      }
    if (!Tested)
      continue;
    Large.push_back(Arena.apply(OnlyAsList ? "list" : "term", Argument));
    Compound.push_back(Arena.apply("compound", Argument));
  }
  SmallVector<Branch> Branches;
  if (P.Component->Recursive)
    Branches.emplace_back(
        makeConjunction(Arena, {builtin("succ", {Fewer, Left}),
                                joinWith(Arena, ";", Compound)}),
        Call(Steps, Arguments, Fewer, Limit));
  Branches.emplace_back(endsTest(P, Arguments, Limit),
                        originalCall(P, Arguments));
  Branches.emplace_back(
      Support.call("head_start", {Arena.list(Large), Limit, More, Wider}),
      Call(Steps, Arguments, More, Wider));
  const Term *Tests = laterTiers(P, Arguments, Branches);
  Editor.addAfter(P, itemsOf(makeClause(
                         Arena, Call(Start, Arguments, Left, Limit), Tests)));

  auto Recursion = [&](const Goal &G) {
    return P.isRecursiveCall(G) ? Call(Start, G.Call->args(), Left, Limit)
                                : nullptr;
  };
  TermList Clauses;
  for (const Clause &C : P.Clauses)
    Clauses.push_back(
        makeClause(Arena, Call(Steps, C.Head->args(), Left, Limit),
                   redirectBody(C.Body, Context::Tested, Recursion)));
  Editor.addAfter(P, itemsOf(Clauses));
  return Call(Start, Arguments, Arena.number(0), Arena.number(FirstLimit));
}

void ControlGenerator::addEntry(const Predicate &P, Symbol Name, Args Arguments,
                                const Term *Body) {
  std::vector<Item> Entry =
      itemsOf(makeClause(Arena, Arena.apply(Name, Arguments), Body));
  if (Name == P.Name.Name)
    Editor.addBefore(P, std::move(Entry));
  else
    Editor.addAfter(P, std::move(Entry));
}

const Term *ControlGenerator::testedCall(const Predicate &P, Args Arguments) {
  Symbol Name;
  bool IsFirst = isFirstRequest(P, "tested", Name);
  if (P.From == Origin::User && hasTiers(P))
    Name = P.Name.Name;
  if (IsFirst) {
    TermList Own = freshVariables(Arena, P.arity());
    const Term *Body = nullptr;
    if (Options.Control == FreezeOptions::Scheme::Delay)
      Body = laterTiers(P, Own, {});
    else if (canStartUntested(P))
      Body = headStart(P, Own);
    else
      Body = laterTiers(P, Own, {{endsTest(P, Own), originalCall(P, Own)}});
    addEntry(P, Name, Own, Body);
  }
  return Arena.apply(Name, Arguments);
}

/// Whether a call that keeps its order can end more often than the original.
bool ControlGenerator::hasInOrderEntry(const Predicate &P) {
  auto [It, IsNew] = InOrderEntries.try_emplace(&P, false);
  if (!IsNew || P.From != Origin::User || !P.isAnalysable() ||
      Options.Control == FreezeOptions::Scheme::Delay)
    return It->second;
  bool Gains = !A.control().boundableInOrder(P).empty();
  if (!P.Component->Recursive &&
      A.control().of(P).Kind == Treatment::Controlled)
    forEachGoal(P, [&](const Goal &G) {
      Gains |= G.Callee && hasInOrderEntry(*G.Callee);
    });
  return It->second = Gains;
}

const Term *ControlGenerator::inOrderCall(const Predicate &P, Args Arguments) {
  Symbol Name;
  bool IsFirst = isFirstRequest(P, "in_order", Name);
  if (!hasTiers(P))
    Name = P.Name.Name;
  if (IsFirst && !P.Component->Recursive) {
    Symbol Copy = Name == P.Name.Name ? makeName(P, "ordered") : Name;
    TermList Clauses, Own = freshVariables(Arena, P.arity());
    for (const Clause &C : P.Clauses)
      Clauses.push_back(makeClause(Arena, Arena.apply(Copy, C.Head->args()),
                                   redirectBody(C.Body, Context::InOrder)));
    Editor.addAfter(P, itemsOf(Clauses));
    if (Copy != Name)
      addEntry(P, Name, Own, Arena.apply(Copy, Own));
  } else if (IsFirst) {
    TermList Own = freshVariables(Arena, P.arity());
    const Term *Limit =
        canStartUntested(P) ? Arena.number(InOrderLimit) : nullptr;
    const Term *Original = originalCall(P, Own);
    SmallVector<Branch> Branches{{endsTest(P, Own, Limit), Original}};
    for (const Mode &In : A.control().boundableInOrder(P))
      Branches.emplace_back(
          modeTest(P, In, Own, Limit),
          boundedCall(P, *A.depthBounds().formula(P, In), Own));
    addEntry(P, Name, Own, chain(Branches, Original));
  }
  return Arena.apply(Name, Arguments);
}
