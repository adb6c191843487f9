//===- ConstraintProgram.cpp - The IR as a program that runs --------------===//

#include "clpc/Resolution/LinearTerms.h"
#include "clpc/Sizes/SizeText.h"

using namespace clpc;

Program clpc::toConstraintProgram(const SizeListing &Listing,
                                  TermArena &Arena) {
  Program Result;
  if (Listing.Sections.empty())
    return Result;
  DenseMap<const SizePredicate *, Symbol> Names;
  for (const SizeListing::Entry &E : Listing.Sections.front().Entries)
    Names[E.Sizes] = E.Name;
  for (const SizeListing::Entry &E : Listing.Sections.front().Entries) {
    Result.Items.push_back(Item::directive(
        Arena, Arena.apply("discontiguous",
                           makeIndicator(Arena, {E.Name, E.Sizes->arity()}))));
    for (const SizeClause &C : E.Sizes->Clauses) {
      TermList Variables, Guards, Body;
      for (const SizeClause::Variable &V : C.Variables) {
        Variables.push_back(Arena.variable(V.Name));
        if (!V.Signed)
          Guards.push_back(
              Arena.apply(">=", {Variables.back(), Arena.number(0)}));
      }
      for (const Constraint &Guard : C.Guards)
        Guards.push_back(constraintToTerm(Arena, Guard, Variables));
      auto Call = [&](const SizePredicate &P, ArrayRef<Linear> Sizes) {
        TermList Args = freshVariables(Arena, Sizes.size());
        for (auto [Argument, Size] : llvm::zip(Args, Sizes))
          Guards.push_back(Arena.apply(
              "=", {Argument, linearToTerm(Arena, Size, Variables)}));
        return Arena.apply(Names[&P], Args,
                           C.Origin ? C.Origin->Head->loc() : SMLoc());
      };
      const Term *Head = Call(*E.Sizes, C.Head);
      for (const SizeCall &Each : C.Calls)
        Body.push_back(Call(*Each.Callee, Each.Args));
      if (!Guards.empty())
        Body.insert(Body.begin(),
                    Arena.apply("{}", makeConjunction(Arena, Guards)));
      Result.Items.emplace_back(
          makeClause(Arena, Head, makeConjunction(Arena, Body)));
    }
  }
  return Result;
}
