//===- PlanText.cpp - Plans as Prolog facts -------------------------------===//

#include "Planner.h"

using namespace clpc;

template <typename Enum>
static StringRef nameOf(Enum Value, ArrayRef<StringRef> Names) {
  return Names[static_cast<size_t>(Value)];
}

static const Term *argumentNumbers(TermArena &Arena, ArgumentSet Set,
                                   unsigned Arity) {
  TermList Numbers;
  for (unsigned I = 0; I < Arity; ++I)
    if (hasArgument(Set, I))
      Numbers.push_back(Arena.number(I + 1));
  return Arena.list(Numbers);
}

static const Term *guardTerm(TermArena &Arena, const Predicate &P,
                             const Guard &G) {
  TermList Parts;
  for (const Mode &In : G.Modes) {
    TermList Levels;
    for (unsigned I = 0; I < P.arity(); ++I)
      Levels.push_back(Arena.atom(
          G.Positive && G.Positive->Guard == I ? "positive"
          : !G.Sets.empty() && hasArgument(G.Sets.front(), I)
              ? "free"
              : nameOf(In.level(I), {"any", "rigid", "ground", "number"})));
    Parts.push_back(Arena.list(Levels));
  }
  for (ArgumentSet Set : G.Sets)
    if (G.Is != Guard::InMode)
      Parts.push_back(argumentNumbers(Arena, Set, P.arity()));
  return Arena.apply(nameOf(G.Is, {"always", "mode", "order_is_seen", "driven",
                                   "free", "not_free", "open"}),
                     Parts);
}

static const Term *methodTerm(TermArena &Arena, const Route &R) {
  static constexpr StringRef Names[] = {
#define METHOD(Name, Text) Text,
#include "Methods.def"
  };
  const Term *How = Arena.atom(nameOf(R.How, Names));
  return R.Doubt ? Arena.apply("after_watching", How) : How;
}

Program clpc::printPlans(Planner &Plans, const ProgramModel &Model) {
  TermArena &Arena = Model.arena();
  Program Result;
  for (const Predicate &P : Model.predicates()) {
    if (P.From != Predicate::Origin::User)
      continue;
    size_t First = Result.Items.size();
    auto Add = [&](Door By, const Route &R) {
      Result.Items.emplace_back(
          Arena.apply(
              "plan",
              {makeIndicator(Arena, P.Name),
               Arena.atom(nameOf(By, {"entry", "in_order", "after_order",
                                      "collected", "control"})),
               guardTerm(Arena, P, R.When), methodTerm(Arena, R),
               Arena.atom(nameOf(R.Why, {"none", "ends", "loops", "descent",
                                         "depth_bound", "measures"})),
               Arena.atom(nameOf(R.Estimate, {"as_written", "linear",
                                              "polynomial", "exponential"}))}),
          First == Result.Items.size());
    };
    if (!Plans.takesControl(P)) {
      bool Ends = llvm::is_contained(Plans.endsGuard(P).Modes, Mode());
      Add(Door::Entry, {{},
                        Plans.hasDoor(P) ? Method::InOrder : Method::AsWritten,
                        Ends ? Evidence::Ends : Evidence::None});
    }
    for (Door By :
         {Door::Entry, Door::InOrder, Door::AfterOrder, Door::Control})
      for (const Route &R : Plans.of(P, By))
        Add(By, R);
  }
  return Result;
}
