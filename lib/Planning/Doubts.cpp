//===- Doubts.cpp - Calls that are not proved to end ----------------------===//

#include "Doubts.h"
#include "clpc/IR/Substitution.h"
#include "clpc/IR/TermUtils.h"
#include "clpc/Support/Budget.h"
#include <set>

using namespace clpc;
using Role = Builtin::Role;
using Pattern = std::pair<const Predicate *, ArgumentSet>;

/// Whether \p Each tests a number before it recurs.
static bool steers(const Predicate &P, const Path &Each) {
  bool Tests = anySubterm(Each.Head, std::mem_fn(&Term::isNumber));
  VariableSet Seen = variablesOf(Each.Head);
  for (const Step &S : Each.Steps) {
    if (P.isRecursiveCall(*S.What) && Tests)
      return true;
    bool Assigns = S->does(Role::Is) && S->Call->arg(0)->isVariable() &&
                   !Seen.contains(S->Call->arg(0));
    Tests |= !P.isRecursiveCall(*S.What) && S->mayRaise() && !Assigns;
    collectVariables(S->Call, Seen);
  }
  return false;
}

void Doubts::describe(const CallComponent &C) {
  ComponentTraits &Own = Traits.emplace_back();
  for (const Predicate *P : C.Members) {
    size_t Facts = 0;
    for (const Clause &Each : P->Clauses)
      Facts += Each.Head->isGround() ? termSize(Each.Head) / 2 : 0;
    Own.Data = std::max(Own.Data, Facts);
    forEachPath(*P, [&](const Path &Each) {
      Own.Steered |= C.Recursive && C.MayRaise && steers(*P, Each);
      Own.DescendsFirst |=
          Each.Steps.size() > 1 && P->isRecursiveCall(*Each.Steps[0].What);
    });
    forEachGoal(*P, [&](const Goal &G) {
      if (!G.Callee)
        return;
      const ComponentTraits &Other = Traits[G.Callee->Component->Index];
      Own.Steered |= Other.Steered;
      Own.DescendsFirst |= Other.DescendsFirst && !C.Recursive;
      Own.Data = std::max(Own.Data, Other.Data);
    });
  }
}

Doubts::Doubts(const ProgramModel &Model) : Arena(Model.arena()) {
  for (const CallComponent &C : Model.components())
    describe(C);
}

/// The first call on \p Each, if every call whose \p Free arguments are free
/// gets to it.
static std::optional<Pattern> firstCall(TermArena &Arena, const Path &Each,
                                        ArgumentSet Free) {
  VariableSet Unknown;
  for (auto [Index, Argument] : llvm::enumerate(Each.Head->args()))
    if (!hasArgument(Free, Index) &&
        !(Argument->isVariable() && Unknown.insert(Argument)))
      return std::nullopt;

  Substitution Bound;
  auto IsFree = [&](const Term *T) {
    return T->isVariable() && !Unknown.contains(T);
  };
  for (const Step &S : Each.Steps) {
    const Term *Call = Bound.apply(Arena, S->Call);
    if (S->Callee) {
      ArgumentSet Passed = 0;
      for (auto [Index, Argument] : llvm::enumerate(Call->args()))
        if (IsFree(Argument) && Unknown.insert(Argument))
          Passed |= argumentBit(Index);
      return Pattern(S->Callee, Passed);
    }
    if (S->does(Role::Is) && IsFree(Call->arg(0))) {
      Unknown.insert(Call->arg(0));
      continue;
    }
    if (!Call->is("=", 2))
      break;
    bool Right = !IsFree(Call->arg(0));
    const Term *Variable = Call->arg(Right), *Value = Call->arg(!Right);
    if (!IsFree(Variable) || variablesOf(Value).contains(Variable))
      break;
    Bound.bind(Variable, Value);
  }
  return std::nullopt;
}

/// As firstCall(), one step further: through a call whose other arguments are
/// terms of free variables, as in `copies(s(N), X, Xs)`.
static void addSecondCalls(TermArena &Arena, const Path &Each, ArgumentSet Free,
                           SmallVectorImpl<Pattern> &To) {
  constexpr size_t MaxClauses = 8;
  const Goal &First = *Each.Steps.front().What;
  if (!First.Callee || !First.Callee->isAnalysable() || First.Callee->Domain ||
      First.Callee->Clauses.size() > MaxClauses ||
      llvm::all_of(First.Call->args(), std::mem_fn(&Term::isVariable)))
    return;
  forEachPath(*First.Callee, [&](const Path &Inner) {
    if (Inner.Steps.empty() || !Inner.Steps.front()->Callee)
      return;
    const Term *Copy =
        renameApart(Arena, Arena.list(Inner.Head, Inner.Steps.front()->Call));
    Substitution Unifier;
    if (Unifier.unify(Copy->arg(0), First.Call) !=
        Substitution::Outcome::Unified)
      return;
    Goal Second = *Inner.Steps.front().What;
    Second.Call = Unifier.apply(Arena, Copy->arg(1));
    if (std::optional<Pattern> Next = firstCall(
            Arena, {Unifier.apply(Arena, Each.Head), {{&Second}}}, Free))
      To.push_back(*Next);
  });
}

bool Doubts::loops(const Predicate &P, ArgumentSet Free) {
  std::set<Pattern> Open, Done;
  Budget Work(2000);
  auto Visit = [&](auto &Recur, Pattern From) -> bool {
    if (Done.contains(From) || !From.first->isAnalysable() ||
        From.first->Domain)
      return false;
    if (!Open.insert(From).second)
      return true;
    for (const Clause &C : From.first->Clauses)
      for (const Path &Each : C.Paths) {
        if (Each.Steps.empty() || !Work.spend())
          continue;
        std::optional<Pattern> First = firstCall(Arena, Each, From.second);
        if (!First)
          continue;
        SmallVector<Pattern> Next{*First};
        addSecondCalls(Arena, Each, From.second, Next);
        if (llvm::any_of(Next, [&](Pattern To) { return Recur(Recur, To); }))
          return true;
      }
    Done.insert(From);
    return false;
  };
  return Visit(Visit, {&P, Free});
}

bool Doubts::hangsAtOnce(const Predicate &P, ArgumentSet Free) {
  std::set<Pattern> Seen;
  for (std::optional<Pattern> Next = Pattern(&P, Free); Next;) {
    const Predicate &Callee = *Next->first;
    if (!Seen.insert(*Next).second)
      return true;
    if (!Callee.isAnalysable() || Callee.Domain || Callee.Clauses.empty())
      break;
    const Clause &C = Callee.Clauses.front();
    const Term *First = C.Body;
    while (First->is(",", 2) || First->is(";", 2) || First->is("|", 2))
      First = First->arg(0);
    const Path &Each = C.Paths.front();
    if (Each.Steps.empty() || !Each.Steps[0]->Callee ||
        Each.Steps[0]->Call != First)
      break;
    Next = firstCall(Arena, Each, Next->second);
  }
  return false;
}

ArrayRef<ArgumentSet> Doubts::loopsIfFree(const Predicate &P) {
  auto [It, IsNew] = Patterns.try_emplace(&P);
  if (!IsNew)
    return It->second;
  // Freedom is monotone, so it can pose as the property that modes are
  // learnt for.
  Condition Least = Condition::learn(P.arity(), 0, {}, [&](const Mode &In) {
    return loops(P, In[Property::Rigid]);
  });
  for (const Mode &In : Least.modes())
    It->second.push_back(In[Property::Rigid]);
  return It->second;
}
