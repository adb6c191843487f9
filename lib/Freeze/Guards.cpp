//===- Guards.cpp - The guards of a plan, as goals ------------------------===//

#include "Guards.h"

using namespace clpc;

const Term *GuardWriter::modeTest(const Predicate &P, const Mode &In,
                                  Args Arguments, const Term *Limit) {
  TermList Tests;
  for (auto [Index, Argument] : llvm::enumerate(Arguments)) {
    Level Needed = In.level(Index);
    StringRef Name = Needed != Level::Rigid    ? "finite"
                     : Shapes.isList(P, Index) ? "list"
                                               : "rigid";
    if (Needed == Level::Any)
      continue;
    if (Needed == Level::Number)
      Tests.insert(Tests.begin(), Out.builtin("rational", Argument));
    else if (Limit)
      Tests.push_back(
          Out.Support.call((Name + "_within").str(), {Argument, Limit}));
    else if (Name == "list")
      Tests.push_back(Out.builtin("is_list", Argument));
    else
      Tests.push_back(Out.Support.call(Name, Argument));
  }
  return makeConjunction(Arena, Tests);
}

const Term *GuardWriter::freeTest(ArgumentSet Free, Args Arguments) {
  TermList Tests, Earlier;
  for (auto [Index, Argument] : llvm::enumerate(Arguments)) {
    if (!hasArgument(Free, Index))
      continue;
    Tests.append({Arena.apply("var", Argument),
                  Arena.apply("\\+", Out.builtin("attvar", Argument))});
    for (const Term *Other : Earlier)
      Tests.push_back(Arena.apply("\\==", {Argument, Other}));
    Earlier.push_back(Argument);
  }
  return makeConjunction(Arena, Tests);
}

const Term *GuardWriter::openTest(const Predicate &P, ArgumentSet Open,
                                  Args Arguments) {
  TermList Tests;
  for (auto [Index, Argument] : llvm::enumerate(Arguments))
    if (hasArgument(Open, Index))
      Tests.push_back(hasArgument(Shapes.numericArguments(P), Index)
                          ? Arena.apply("var", Argument)
                          : Out.Support.call("is_open", Argument));
  return makeConjunction(Arena, Tests);
}

const Term *GuardWriter::test(const Predicate &P, const Guard &When,
                              Args Arguments, const Term *Limit) {
  TermList Parts;
  auto AnyPart = [&] {
    return Parts.empty() ? Arena.atom("fail") : joinWith(Arena, ";", Parts);
  };
  switch (When.Is) {
  case Guard::Always:
    return Arena.atom("true");
  case Guard::OrderIsSeen:
    return Out.Support.call("in_order", {});
  case Guard::Driven:
    for (auto [Index, Argument] : llvm::enumerate(Arguments))
      Parts.push_back(Arena.apply(
          hasArgument(When.Sets.front(), Index) ? "number" : "var", Argument));
    return makeConjunction(Arena, Parts);
  case Guard::Free:
  case Guard::NotFree:
    for (ArgumentSet Free : When.Sets)
      Parts.push_back(freeTest(Free, Arguments));
    return When.Is == Guard::Free ? AnyPart() : Arena.apply("\\+", AnyPart());
  case Guard::Open:
    for (ArgumentSet Open : When.Sets)
      Parts.push_back(openTest(P, Open, Arguments));
    return AnyPart();
  case Guard::InMode:
    break;
  }

  if (!Limit && When.Limit)
    Limit = Arena.number(When.Limit);
  for (const Mode &In : When.Modes)
    Parts.push_back(modeTest(P, In, Arguments, Limit));
  if (When.Sets.empty() && !When.Positive)
    return AnyPart();

  // The cheap tests go first.
  ArgumentSet Free = When.Sets.empty() ? 0 : When.Sets.front();
  TermList Tests, Sides[2];
  for (const Term *Test : {freeTest(Free, Arguments), AnyPart()})
    if (!Test->is("true", 0))
      Tests.append(conjunctsOf(Test));
  for (auto [Index, Argument] : llvm::enumerate(Arguments))
    Sides[hasArgument(Free, Index)].push_back(Argument);
  if (When.Apart && !Sides[0].empty() && !Sides[1].empty())
    Tests.push_back(Out.Support.call(
        "apart", {Arena.list(Sides[1]), Arena.list(Sides[0])}));
  if (When.Positive) {
    const Term *Size = Out.sizeGoal(*When.Positive, P, *When.Positive->Guard,
                                    Arguments, Tests);
    Tests.push_back(Arena.apply(">=", {Size, Arena.number(1)}));
  }
  return makeConjunction(Arena, Tests);
}

const Term *clpc::chain(TermArena &Arena, ArrayRef<Branch> Branches,
                        const Term *Otherwise) {
  for (auto [Test, Action] : llvm::reverse(Branches)) {
    if (Test->is("true", 0))
      Otherwise = Action;
    else if (!Test->is("fail", 0))
      Otherwise = makeIfThenElse(Arena, Test, Action, Otherwise);
  }
  return Otherwise;
}
