//===- Entries.cpp - The tests at a predicate's entry ---------------------===//
//
// A full test walks a whole argument, which a call that looks at only a few
// cells cannot afford. So a test here gives up on a large argument. The call
// then runs watched, and is tested as far as its own steps have paid for.
//
//===----------------------------------------------------------------------===//

#include "Generator.h"
#include "llvm/ADT/Sequence.h"

using namespace clpc;
using Origin = Predicate::Origin;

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

/// How many cells of an argument are tested before the first step.
const Term *ControlGenerator::firstLimit(const Predicate &P) {
  // A list is skipped several times as fast as a tree is measured.
  bool OnlyLists =
      llvm::all_of(A.termination().of(P).modes(), [&](const Mode &In) {
        return llvm::all_of(llvm::seq(P.arity()), [&](unsigned I) {
          return In.level(I) == Level::Any || In.level(I) == Level::Number ||
                 testsAsList(A, P, In, I);
        });
      });
  return Arena.number(Unproved.descendsFirst(P) ? 4096
                      : OnlyLists               ? 1024
                                                : 128);
}

/// A test under which the clauses have an infinite branch.
const Term *ControlGenerator::loopsTest(const Predicate &P, Args Arguments) {
  TermList Alternatives;
  for (ArgumentSet Free : Unproved.loopsIfFree(P)) {
    TermList Tests, Earlier;
    for (auto [Index, Argument] : llvm::enumerate(Arguments)) {
      if (!hasArgument(Free, Index))
        continue;
      Tests.append({Arena.apply("var", Argument),
                    Arena.apply("\\+", builtin("attvar", Argument))});
      for (const Term *Other : Earlier)
        Tests.push_back(Arena.apply("\\==", {Argument, Other}));
      Earlier.push_back(Argument);
    }
    Alternatives.push_back(makeConjunction(Arena, Tests));
  }
  return Alternatives.empty() ? Arena.atom("fail")
                              : joinWith(Arena, ";", Alternatives);
}

/// Tiers 2 and 3, as one goal.
const Term *ControlGenerator::laterTiers(const Predicate &P, Args Arguments) {
  SmallVector<Branch> Branches;
  TermList Own = freshVariables(Arena, P.arity());
  if (Options.Control == FreezeOptions::Scheme::Tiers)
    Branches = versionBranches(P, Own);
  if (Branches.empty())
    return Support.call("call_controlled", delayedGoal(P, Arguments));
  const Term *Otherwise =
      Branches.back().first->is("true", 0)
          ? nullptr
          : Support.call("call_controlled", delayedGoal(P, Own));
  Symbol Name = makeName(P, "controlled");
  addEntry(P, Name, Own, chain(Branches, Otherwise));
  return Arena.apply(Name, Arguments);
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

/// A test under which control would only run the user's clauses: the numbers
/// that steer them are known, and nothing else is.
const Term *ControlGenerator::drivenTest(const Predicate &P, Args Arguments) {
  ArgumentSet Drivers = A.control().of(P).Drivers;
  Mode In;
  TermList Tests;
  for (auto [Index, Argument] : llvm::enumerate(Arguments)) {
    bool Drives = hasArgument(Drivers, Index);
    In = Drives ? In.with(Index, Level::Number) : In;
    Tests.push_back(Arena.apply(Drives ? "number" : "var", Argument));
  }
  bool Bounded = !Drivers || A.depthBounds().formula(P, In) ||
                 A.depthBounds().formula(P, In, /*Guarded=*/true) ||
                 A.versions().find(P, In);
  return Bounded ? Arena.atom("fail") : makeConjunction(Arena, Tests);
}

void ControlGenerator::addTestedEntry(const Predicate &P) {
  TermList Own = freshVariables(Arena, P.arity());
  bool Tiers = Options.Control == FreezeOptions::Scheme::Tiers;
  SmallVector<Branch> Branches;
  if (Tiers)
    Branches.emplace_back(endsTest(P, Own, firstLimit(P)),
                          originalCall(P, Own));
  if (NeedsOrderGuards)
    Branches.emplace_back(Support.call("in_order", {}),
                          hasInOrderEntry(P) ? inOrderCall(P, Own)
                                             : originalCall(P, Own));
  const Term *Otherwise = laterTiers(P, Own);
  if (Tiers) {
    Branches.emplace_back(drivenTest(P, Own), originalCall(P, Own));
    // An error may end even a search that has an infinite branch.
    const Term *Loops = loopsTest(P, Own);
    if (!Loops->is("fail", 0))
      Branches.emplace_back(
          Loops, P.Component->Total
                     ? Otherwise
                     : doubtedCall(P, Own, Otherwise, Outlook::Endless));
    if (!Loops->is("true", 0))
      Otherwise = doubtedCall(P, Own, Otherwise, Outlook::Open);
  }
  addEntry(P, P.Name.Name, Own, chain(Branches, Otherwise));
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
    const Term *Limit = Arena.number(InOrderLimit);
    const Term *Original = originalCall(P, Own);
    SmallVector<Branch> Branches{{endsTest(P, Own, Limit), Original}};
    for (const Mode &In : A.control().boundableInOrder(P)) {
      // The branches that a budget cuts off have no answers, but they may
      // raise an error or wake a goal. So the user's clauses go first.
      Symbol Bounded = makeName(P, "budgeted");
      addEntry(P, Bounded, Own,
               boundedCall(P, *A.depthBounds().formula(P, In), Own));
      Branches.emplace_back(
          modeTest(P, In, Own, Limit),
          doubtedCall(P, Own, Arena.apply(Bounded, Own), Outlook::Bounded));
    }
    addEntry(P, Name, Own, chain(Branches, Original));
  }
  return Arena.apply(Name, Arguments);
}
