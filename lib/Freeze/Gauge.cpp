//===- Gauge.cpp - The limit of a climb, as arguments and goals -----------===//

#include "Gauge.h"
#include "Budgets.h"
#include "clpc/Resolution/LinearTerms.h"

using namespace clpc;
using Rule = Ladder::Rule;

TermList Gauge::variables() const {
  if (!Limit)
    return {};
  TermList Result{Arena.variable("Known")};
  for (size_t I = 0; I < sizeCount(); ++I)
    Result.push_back(Arena.variable("Size"));
  if (!Limit->Rises)
    Result.push_back(Arena.variable("Depth"));
  return Result;
}

TermList Gauge::atTop() const {
  TermList Result = variables();
  if (Limit)
    Result[1] = Result[0];
  return Result;
}

TermList Gauge::start(const Rule &Base, TermList &Goals) {
  if (!Limit)
    return {};
  TermList Result{sizeOf(Limit->Argument, Base.Entry, Goals),
                  sizeOf(Limit->Argument, Base.Head, Goals)};
  for (const auto &[Argument, Sum] :
       ArrayRef(Limit->Tracked).drop_front(!Limit->Tracked.empty()))
    Result.push_back(sizeOf(Argument, Base.Head, Goals));
  if (!Limit->Rises)
    Result.push_back(BudgetWriter(Out, Depths, *Limit->Depth)
                         .compute(P, Base.Entry->args(), Goals));
  return Result;
}

TermList Gauge::step(const Rule &Up, Args Old, TermList &Before,
                     TermList &After) {
  if (!Limit)
    return {};
  TermList New = variables(), Sizes(P.arity());
  New[0] = Old[0];
  if (!Limit->Rises)
    Before.append({Arena.apply(">", {Old.back(), Arena.number(0)}),
                   Out.builtin("succ", {New.back(), Old.back()})});
  for (auto [Index, Each] : llvm::enumerate(Limit->Tracked))
    Sizes[Each.first] = Old[Index + 1];
  for (auto [Index, Each] : llvm::enumerate(Limit->Tracked)) {
    const Term *Sum = linearToTerm(Arena, Each.second, Sizes);
    if (Sum->isCompound())
      Before.push_back(Arena.apply("is", {New[Index + 1], Sum}));
    else
      New[Index + 1] = Sum;
  }
  if (Limit->Tracked.empty())
    New[1] = sizeOf(Limit->Argument, Up.Head, After);
  (Limit->Tracked.empty() ? After : Before)
      .push_back(Arena.apply("=<", {New[1], New[0]}));
  return New;
}
