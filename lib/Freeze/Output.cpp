//===- Output.cpp - The file that is being written ------------------------===//

#include "Output.h"
#include "clpc/IR/Generalization.h"

using namespace clpc;
using Origin = Predicate::Origin;

const Term *clpc::bodyFor(TermArena &Arena, const Term *Rule,
                          const Term *Call) {
  Rule = renameApart(Arena, Rule);
  return substitute(Arena, Rule->arg(1), *match(Rule->arg(0), Call));
}

Symbol Output::makeName(const Predicate &P, const Twine &Suffix,
                        unsigned Extra) {
  std::string Stem = P.Name.Name.str().ltrim('$').str();
  if (P.From == Origin::Instance)
    Stem = (P.Generic.Name.str() + "_" + P.Closure.Name.str()).str();
  // Another compiled file may use the same library predicate.
  if (P.From != Origin::User)
    Stem = (Support.module()->text() + "_" + Stem).str();
  return Names.make(Stem + "__" + Suffix, P.arity() + Extra);
}

bool Output::isFirstRequest(const Predicate &P, StringRef Piece, Symbol &Name,
                            unsigned Extra) {
  auto [It, IsNew] = Pieces.try_emplace({&P, Piece});
  if (IsNew)
    It->second = makeName(P, Piece, Extra);
  Name = It->second;
  return IsNew;
}

const Term *Output::goalTerm(const Predicate &P, Args Arguments) {
  Symbol Name = P.Name.Name;
  if (P.From != Origin::User)
    isFirstRequest(P, "goal", Name);
  return Arena.apply(Name, Arguments);
}

const Term *Output::builtin(StringRef Name, Args Arguments) {
  if (Support.target())
    return Support.call(Name, Arguments);
  const Term *Call = Arena.apply(Name, Arguments);
  if (!Model.find(Call->functor()))
    return Call;
  return Arena.apply(":", {Arena.atom("system"), Call});
}

void Output::addEntry(const Predicate &P, Symbol Name, Args Arguments,
                      const Term *Body) {
  std::vector<Item> Entry =
      itemsOf(makeClause(Arena, Arena.apply(Name, Arguments), Body));
  if (Name == P.Name.Name)
    Editor.addBefore(P, std::move(Entry));
  else
    Editor.addAfter(P, std::move(Entry));
}

void Output::addRow(const Term *Head, const Term *If) {
  // Inside the module, its own name is only noise.
  auto Unqualify = [&](const Term *T, bool) {
    return T->is(":", 2) ? T->arg(1) : T;
  };
  Support.addRow(If ? makeClause(Arena, Head, mapGoals(Arena, If, Unqualify))
                    : Head);
}

/// Peano numbers are long, and a clause can count many of their links at once.
static const Term *unwindingRow(TermArena &Arena, Symbol Link,
                                const Term *NormName) {
  constexpr unsigned Stride = 8;
  const Term *Inner = Arena.variable("Inner"), *Rest = Arena.variable("Rest"),
             *Outer = Inner;
  const Term *Before = Arena.variable("Count"),
             *Between = Arena.variable("Count"),
             *After = Arena.variable("Count");
  for (unsigned I = 0; I < Stride; ++I)
    Outer = Arena.apply(Link, Outer);
  return makeClause(
      Arena, Arena.apply("unwound", {Outer, NormName, Before, After, Rest}),
      makeConjunction(
          Arena,
          {Arena.atom("!"),
           Arena.apply("plus", {Before, Arena.number(Stride), Between}),
           Arena.apply("unwound", {Inner, NormName, Between, After, Rest})}));
}

const Term *Output::normName(const Norm &N) {
  const Term *Name = Arena.atom(&N == &Spine ? "spine" : N.name());
  if (llvm::is_contained(UsedNorms, &N))
    return Name;
  UsedNorms.push_back(&N);
  for (const Norm::Rule &R : N.rules()) {
    TermList Arguments = freshVariables(Arena, R.Name.Arity), Parts;
    for (auto [Factor, Argument] : llvm::zip(R.Coefficients, Arguments))
      if (Factor != 0)
        Parts.push_back(Arena.apply("-", {Arena.number(Factor), Argument}));
    if (R.Name.Name.isReserved())
      continue;
    if (R.Name.Arity == 1 && R.Coefficients.front() == 1)
      Support.addRow(unwindingRow(Arena, R.Name.Name, Name));
    Support.addRow(Arena.apply("weighs", {Arena.apply(R.Name.Name, Arguments),
                                          Name, Arena.list(Parts)}));
  }
  return Name;
}

const Term *Output::sizeGoal(const DepthView &View, const Predicate &P,
                             unsigned Argument, Args Arguments,
                             TermList &Goals) {
  if (View.Sizes->Members[P.Position].Dimensions[Argument] == Dimension::Value)
    return Arguments[Argument];
  const Term *Size = Arena.variable("Size" + Twine(Argument + 1));
  Goals.push_back(
      Support.call("size", {normName(*View.By), Arguments[Argument], Size}));
  return Size;
}
