//===- SmallCalls.cpp - Calls on which to look for a loop -----------------===//

#include "SmallCalls.h"
#include "RoundSearch.h"
#include "llvm/ADT/StringSet.h"
#include <random>

using namespace clpc;

static constexpr size_t MaxTerms = 20, MaxClauses = 8, MaxMixtures = 400;
static constexpr uint64_t StepsPerCall = 250;

TermList clpc::smallTerms(const Predicate &P, TermArena &Arena) {
  auto Number = [&](int Value) { return Arena.number(Value); };
  const Term *One = Arena.apply("s", Number(0));
  TermList Terms{Number(1),
                 Number(-1),
                 Arena.nil(),
                 Number(0),
                 Arena.list({Number(1), Number(0)}),
                 Number(2),
                 Number(5),
                 One,
                 Arena.list({One, Number(0)})};
  llvm::SetVector<const Predicate *> Near;
  Near.insert(&P);
  forEachGoal(P, [&](const Goal &G) {
    if (G.Callee)
      Near.insert(G.Callee);
  });
  auto Add = [&](const Term *T) {
    if (Terms.size() < MaxTerms && !anySubterm(T, isSymbolic) &&
        llvm::none_of(Terms,
                      [&](const Term *Old) { return identical(Old, T); }))
      Terms.push_back(T);
  };
  // The ground arguments of heads come first. Then the others, filled in.
  for (const Term *Filling :
       {static_cast<const Term *>(nullptr), Arena.nil(), Number(0)})
    for (const Predicate *Each : Near)
      for (const Clause &C : ArrayRef(Each->Clauses).take_front(MaxClauses))
        for (const Term *T : C.Head->args())
          if (T->isGround() || Filling)
            Add(rewrite(Arena, T, [&](const Term *Part) {
              return Part->isVariable() ? Filling : nullptr;
            }));
  return Terms;
}

std::vector<TermList>
clpc::choicesOfClass(const Predicate &P, ArgumentSet Ground, TermArena &Arena) {
  TermList Small = smallTerms(P, Arena),
           Free = freshVariables(Arena, P.arity());
  std::vector<TermList> Choices;
  for (unsigned I = 0; I < P.arity(); ++I) {
    TermList &Own = Choices.emplace_back();
    // An output that is bound, or shared, can keep a clause from its cut.
    if (!hasArgument(Ground, I))
      Own = {Free[I], Free.back()};
    Own.append(Small);
  }
  return Choices;
}

void clpc::forEachSmallCall(const Predicate &P, ArrayRef<TermList> Choices,
                            TermArena &Arena,
                            function_ref<bool(const Term *)> Visit) {
  llvm::StringSet<> Seen;
  auto Try = [&](function_ref<size_t(size_t)> Pick) {
    TermList Arguments;
    std::string Key;
    for (auto [Place, Own] : llvm::enumerate(Choices)) {
      Arguments.push_back(Own[Pick(Place) % Own.size()]);
      Key += static_cast<char>(llvm::find(Own, Arguments.back()) - Own.begin());
    }
    return Seen.insert(Key).second &&
           Visit(Arena.apply(P.Name.Name, Arguments));
  };
  auto Usual = [&](size_t Place, size_t Round) {
    return Choices[Place].front()->isVariable() ? 0 : Round;
  };
  for (size_t Round = 0; Round < MaxTerms; ++Round)
    if (Try([&](size_t Place) { return Usual(Place, Round); }))
      return;
  for (size_t Round = 1; Round <= MaxTerms; ++Round)
    for (size_t Odd = 0; Odd < Choices.size(); ++Odd)
      if (Try([&](size_t Place) { return Place == Odd ? Round : 0; }))
        return;
  // The standard fixes this engine's numbers, so each run tries the same calls.
  std::minstd_rand Random; // NOLINT(cert-msc32-c,cert-msc51-cpp)
  for (size_t Round = 0; Round < MaxMixtures; ++Round)
    if (Try([&](size_t Place) {
          return Random() % 2 ? Usual(Place, Random()) : Random();
        }))
      return;
}

std::optional<Witness> clpc::findRounds(const ProgramModel &Model,
                                        const QueryClass &Query,
                                        uint64_t Steps) {
  const Predicate *P = Model.find(Query.Name);
  if (!P || P->arity() > Predicate::MaxArity)
    return std::nullopt;
  TermArena &Arena = Model.arena();
  Budget Work(Steps);
  std::optional<Witness> Loop;
  forEachSmallCall(*P, choicesOfClass(*P, Query.Ground, Arena), Arena,
                   [&](const Term *Call) {
                     uint64_t Allowed = std::max(StepsPerCall, Steps / 100);
                     Budget Own(Allowed);
                     if (auto Found = findRoundsOf(Model, Call, nullptr, Own))
                       Loop = Found->first;
                     return Loop || !Work.spend(1 + Allowed - Own.left());
                   });
  return Loop;
}
