//===- VariableNames.cpp - Naming the variables of a clause ---------------===//

#include "VariableNames.h"
#include "Characters.h"
#include "clpc/IR/TermUtils.h"
#include "llvm/ADT/MapVector.h"
#include "llvm/ADT/StringSet.h"

using namespace clpc;

using Occurrences = llvm::SmallMapVector<const Term *, unsigned, 8>;

static Occurrences countOccurrences(const Term *Root) {
  Occurrences Counts;
  walk(Root, [&](const Term *T) {
    if (T->isVariable())
      ++Counts[T];
    return !T->isGround();
  });
  return Counts;
}

/// The most occurrences on any one way through the branches of \p Body.
static Occurrences countOnOnePath(const Term *Body) {
  if (Body->is("{}", 1))
    return countOnOnePath(Body->arg(0));
  if (Body->arity() != 2 ||
      !llvm::is_contained({":-", "-->", "=>", ",", ";", "|", "->", "*->"},
                          Body->text()))
    return countOccurrences(Body);
  bool Branches = Body->is(";", 2) || Body->is("|", 2);
  Occurrences Counts;
  for (const Term *Part : operandsOf(Body, Body->text()))
    for (auto [Variable, Count] : countOnOnePath(Part)) {
      unsigned &Total = Counts[Variable];
      Total = Branches ? std::max(Total, Count) : Total + Count;
    }
  return Counts;
}

static std::string preferredName(StringRef Name, bool OccursOnce, bool Mark) {
  if (OccursOnce)
    return Mark && !Name.starts_with("_") ? "_" + Name.str() : Name.str();
  if (Name != "_" && !Mark)
    return Name.str();
  StringRef Bare = Name.ltrim('_'), Rest = Bare;
  if (!Bare.empty() && startsVariable(takeCodePoint(Rest)))
    return Bare.str();
  return Bare.empty() ? "V" : Name.str();
}

VariableNames::VariableNames(const Term *Root, bool MarkSingletons) {
  llvm::StringSet<> Taken;
  TermList Clashing;
  MarkSingletons =
      MarkSingletons && !anySubterm(Root, std::mem_fn(&Term::isQuotation));
  std::optional<Occurrences> OnOnePath;
  for (auto [Variable, Count] : countOccurrences(Root)) {
    StringRef Given = Variable->text();
    bool IsMarked = Count > 1 && Given.starts_with("_");
    if (IsMarked && !OnOnePath)
      OnOnePath = countOnOnePath(Root);
    std::string &Name = Names[Variable];
    // SWI-Prolog wants the mark on a variable that occurs once in each branch.
    Name = preferredName(
        Given, Count == 1 || (IsMarked && (*OnOnePath)[Variable] == 1),
        MarkSingletons);
    if (Name != "_" && !Taken.insert(Name).second)
      Clashing.push_back(Variable);
  }
  llvm::StringMap<unsigned> LastSuffix;
  for (const Term *Variable : Clashing) {
    std::string &Name = Names[Variable];
    std::string Stem = StringRef(Name).rtrim("0123456789").str();
    do
      Name = Stem + std::to_string(++LastSuffix[Stem]);
    while (!Taken.insert(Name).second);
  }
}
