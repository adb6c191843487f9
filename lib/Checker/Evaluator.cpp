//===- Evaluator.cpp - Choices, cuts and calls ----------------------------===//

#include "Evaluator.h"
#include "clpc/IR/Substitution.h"
#include "clpc/Syntax/Printer.h"
#include "clpc/Syntax/Reader.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace clpc;

static constexpr StringRef Models =
#include "models.pl.inc"
    ;

/// Past the first, a pattern's calls are no longer stepped into.
static constexpr size_t StepsToUnfold = 250, StepsPerPattern = 4000,
                        StepsInAll = 60'000;
static constexpr size_t MaxNodes = 3000, MaxBytes = size_t{32} << 20;

std::optional<TermList> clpc::argumentsFor(const CallPattern &P,
                                           const PendingCall &Call) {
  std::optional<Bindings> Values = match(P.Atom, Call.Atom);
  if (!Values || P.InLibrary != Call.InLibrary)
    return std::nullopt;
  TermList Args;
  for (const Term *Parameter : P.Parameters)
    Args.push_back(Values->lookup(Parameter));
  for (auto [Index, Argument] : llvm::enumerate(Args)) {
    auto Holds = [V = Argument](const Term *T) {
      return variablesOf(T).contains(V);
    };
    if (hasArgument(P.Free, Index) &&
        (!Argument->isVariable() || Call.Unknown.contains(Argument) ||
         llvm::count_if(Args, Holds) > 1))
      return std::nullopt;
  }
  return Args;
}

void Evaluator::giveUp(SMLoc Loc, const Twine &Why) {
  if (!Result.Obstacle)
    Result.Obstacle = {Loc, Why.str()};
}

/// A term may be evaluated wherever it stands, so all of \p R is looked at.
void Evaluator::noteArithmetic(const Rule &R) {
  auto InArguments = [&](const Term *Goal) {
    return llvm::any_of(Goal->args(),
                        [&](const Term *T) { return mayLeaveIntegers(T); });
  };
  Result.IsIntegral &= !InArguments(R.Head);
  walk(R.Body, [&](const Term *T) {
    Result.IsIntegral &= isControlConstruct(T) || !InArguments(T);
    return isControlConstruct(T);
  });
}

const Evaluator::Definition *Evaluator::definitionOf(const Term *Call,
                                                     bool InLibrary) {
  const Builtin *Info = Model.findBuiltin(Call->functor(), InLibrary);
  const Predicate *Own =
      InLibrary || Info ? nullptr : Model.find(Call->functor());
  if (!Own && !Info && !InLibrary)
    return nullptr;
  auto [It, IsNew] = Definitions.try_emplace({Call->functor().key(), !Own});
  Definition &D = It->second;
  if (IsNew && Own) {
    if (Own->Opaque || Own->Settled)
      giveUp(Own->Loc, toString(Own->Name) + " is opaque" +
                           (Own->Opaque ? ": " + Own->Opaque->Text : ""));
    forEachGoal(*Own, [&](const clpc::Goal &G) {
      if (!G.Info && !G.Callee && G.Call->isCallable() &&
          Model.findBuiltin(G.Call->functor()))
        giveUp(G.Source->loc(), toString(G.Call) + " may run other goals");
    });
    for (const Clause &C : Own->Clauses)
      D.Rules.push_back({C.Head, C.Body});
  } else if (IsNew) {
    static const std::string Text = (Models + listLibraryText()).str();
    if (Library.empty())
      for (const Term *C : readEmbedded(Text, Arena)) {
        Rule R = C->is(":-", 2) ? Rule{C->arg(0), C->arg(1)}
                                : Rule{C, Arena.atom("true")};
        Library[R.Head->functor().key()].push_back(R);
      }
    D = {Library.lookup(Call->functor().key()), /*InLibrary=*/true};
  }
  for (const Rule &R : IsNew ? ArrayRef(D.Rules) : ArrayRef<Rule>()) {
    noteArithmetic(R);
    D.CallsItself |=
        anySubterm(R.Body, [&](const Term *T) { return sameNode(T, Call); });
  }
  return Own || !D.Rules.empty() ? &D : nullptr;
}

bool Evaluator::unify(State &S, const Term *A, const Term *B) {
  Substitution Unifier;
  Substitution::Outcome How = Unifier.unify(A, B);
  Result.UsedOccursCheck |= How == Substitution::Outcome::Cyclic;
  if (How != Substitution::Outcome::Unified)
    return false;
  auto Apply = [&](const Term *&T) {
    T = T && !T->isGround() ? Unifier.apply(Arena, T) : T;
  };
  for (auto &[Actual, Excluded] : S.Unlike)
    if (Apply(Actual); subsumes(Excluded, Actual))
      return false;
  Apply(S.Unknown);
  llvm::for_each(S.Head, Apply);
  for (Event &E : S.Events)
    llvm::for_each(E.Terms, Apply);
  for (Goal &G : S.Goals)
    Apply(G.What);
  for (Needs &N : S.SinceChoice) {
    Apply(N.Values);
    llvm::for_each(N.Tests, Apply);
  }
  return true;
}

bool Evaluator::isFree(const State &S, const Term *T) const {
  return T->isVariable() &&
         !anySubterm(S.Unknown, [&](const Term *V) { return V == T; });
}

/// From here on, the variables of \p T may be bound.
void Evaluator::forget(State &S, const Term *T) {
  S.Unknown = Arena.list(variablesOf(Arena.list(S.Unknown, T)).getArrayRef());
}

/// Notes a step that may not succeed, for reasons that no trace records.
void Evaluator::doubt(State &S) {
  S.SinceChoice.assign(S.SinceChoice.size(), {nullptr, {}});
}

void Evaluator::push(State &S, const Term *Body, const Goal &Like,
                     unsigned CutTo) {
  for (TermList Parts = conjunctsOf(Body); !Parts.empty();) {
    const Term *Part = Parts.pop_back_val();
    S.Goals.push_back({Part->isVariable() ? Arena.apply("call", Part) : Part,
                       CutTo, Like.InLibrary, Like.Parent, Like.Loc});
  }
}

/// Calls \p Then for each way in which none of \p Cuts can have happened.
void Evaluator::assumeNoCut(State S, const Term *Variables,
                            ArrayRef<Needs> Cuts,
                            function_ref<void(State)> Then) {
  if (Cuts.empty())
    return Then(std::move(S));
  const Needs &First = Cuts.front();
  auto Next = [&](State Case) {
    assumeNoCut(std::move(Case), Variables, Cuts.drop_front(), Then);
  };
  if (!areVariants(First.Values, Variables)) {
    if (First.Tests.empty())
      S.Unlike.emplace_back(Variables, renameApart(Arena, First.Values));
    return Next(std::move(S));
  }
  Bindings Back = *match(First.Values, Variables);
  if (Steps > StepsToUnfold && !First.Tests.empty())
    return Next(std::move(S));
  for (const Term *V : variablesOf(Arena.list(First.Tests)))
    if (!Back.count(V))
      return Next(std::move(S));
  for (const Term *Test : First.Tests)
    compare(S, substitute(Arena, Test, Back), /*Holds=*/false, Next);
}

/// Calls \p Take with the state for each branch, its number, and the choice's.
void Evaluator::choose(State S, unsigned Count,
                       function_ref<void(State, unsigned, unsigned)> Take) {
  unsigned Own = Choices.size();
  Choices.emplace_back();
  const Term *Variables = Arena.list(variablesOf(S.Unknown).getArrayRef());
  S.Unknown = Variables;
  for (unsigned Branch = 0; Branch < Count; ++Branch) {
    State Start = S;
    // Older choices cannot count on a branch that a cut may have removed.
    if (Choices[Own].MayBeCut)
      doubt(Start);
    assumeNoCut(
        std::move(Start), Variables, std::vector(Choices[Own].Cuts),
        [&](State Case) {
          Case.SinceChoice.push_back(
              {Branch + 1 < Count && !MayConstrain ? Variables : nullptr, {}});
          Take(std::move(Case), Branch, Own);
        });
  }
  Choices.pop_back();
}

void Evaluator::unfold(State S, const Goal &G, const Definition &Callee) {
  const Unfolded *Inside = &Stacks.emplace_back(Unfolded{G.What, G.Parent});
  choose(std::move(S), Callee.Rules.size(),
         [&](State Case, unsigned Branch, unsigned Own) {
           const Rule &R = Callee.Rules[Branch];
           const Term *Fresh = renameApart(Arena, Arena.list(R.Head, R.Body));
           push(Case, Fresh->arg(1),
                {nullptr, 0, Callee.InLibrary, Inside,
                 Callee.InLibrary ? G.Loc : R.Head->loc()},
                Own);
           if (unify(Case, G.What, Fresh->arg(0)))
             proceed(std::move(Case));
         });
}

bool Evaluator::shouldUnfold(const State &S, const Goal &G,
                             const Definition &Callee) {
  auto CountMatching = [&]() -> size_t {
    llvm::SaveAndRestore Probing(Result.UsedOccursCheck);
    return llvm::count_if(Callee.Rules, [&](const Rule &R) {
      State Probe{{}, {}, {}, nullptr, S.Unlike, {}};
      return unify(Probe, G.What, renameApart(Arena, R.Head));
    });
  };
  return Steps <= StepsToUnfold &&
         Ask.StepsInto({G.What, G.Parent, Choices.size(), Callee.Rules.size(),
                        Callee.CallsItself, CountMatching});
}

void Evaluator::call(State S, const Goal &G, const Definition &Callee) {
  if (shouldUnfold(S, G, Callee))
    return unfold(std::move(S), G, Callee);
  VariableSet Unknown = variablesOf(S.Unknown);
  PendingCall Pending{G.What, Callee.InLibrary, Unknown};
  unsigned Index = G.What->arity() > Predicate::MaxArity
                       ? ~0U
                       : Ask.PatternFor(Current, Pending);
  std::optional<TermList> Args = Index < Patterns->size()
                                     ? argumentsFor((*Patterns)[Index], Pending)
                                     : std::nullopt;
  if (!Args)
    return giveUp(G.Loc,
                  "no pattern covers a call of " + toString(G.What->functor()));
  S.Events.push_back({Event::Call, *Args, Index});
  Result.Calls.push_back({Current, S.Head, S.Events, G.Loc});
  forget(S, G.What);
  doubt(S);
  proceed(std::move(S));
}

/// Whether the bound of the between/3 goal \p Call may be `inf`. It is not if
/// arithmetic has found it to be at most some integer.
bool Evaluator::mayBeEndless(const State &S, const Term *Call) const {
  const Term *Bound = Call->arg(1);
  if (!Bound->isVariable())
    return Bound->isAtom();
  return !isFree(S, Bound) && llvm::none_of(S.Events, [&](const Event &E) {
    return E.Is >= Event::Less &&
           (E.Terms[0] == Bound ||
            (E.Is == Event::Equal && E.Terms[1] == Bound));
  });
}

void Evaluator::proceed(State S) {
  while (!Result.Obstacle && !S.Goals.empty()) {
    Goal G = S.Goals.back();
    S.Goals.pop_back();
    if (++Steps > StepsPerPattern || ++AllSteps > StepsInAll ||
        Arena.bytesUsed() - BytesAtStart > MaxBytes ||
        !fitsWithin(G.What, MaxNodes)) {
      Result.OutOfBudget = true;
      return giveUp(G.Loc, "symbolic evaluation ran out of budget");
    }
    if (G.What->is("true", 0))
      continue;
    if (G.What->is("!", 0)) {
      for (unsigned I = G.CutTo; I < Choices.size(); ++I) {
        Choices[I].MayBeCut = true;
        if (S.SinceChoice[I].Values)
          Choices[I].Cuts.push_back(
              std::exchange(S.SinceChoice[I], {nullptr, {}}));
      }
      continue;
    }
    if (!G.What->isCallable() || runControl(S, G) || runPrimitive(S, G) ||
        runMeta(S, G) || runLambda(S, G) || runStored(S, G))
      return;
    if (G.What->is("between", 3) && !G.InLibrary &&
        Model.findBuiltin(G.What->functor()) && mayBeEndless(S, G.What))
      return giveUp(G.Loc, "the upper bound of between/3 may be inf");
    if (const Definition *Callee = definitionOf(G.What, G.InLibrary))
      return call(std::move(S), G, *Callee);
    if (const Builtin *Info = Model.findBuiltin(G.What->functor(), G.InLibrary))
      return runBuiltin(std::move(S), G, *Info);
    if (Model.isProvided(G.What->functor()))
      return giveUp(G.Loc, "nothing is known of how " +
                               toString(G.What->functor()) + " ends");
    if (!Model.isUndefined(G.What->functor()))
      return giveUp(G.Loc,
                    toString(G.What->functor()) + " may be defined elsewhere");
    if (!llvm::is_contained(Result.Undefined, G.What->functor()))
      Result.Undefined.push_back(G.What->functor());
    return;
  }
  if (!Result.Obstacle)
    Result.Answers[Current].push_back(
        {Current, std::move(S.Head), std::move(S.Events), {}});
}

Evaluation Evaluator::run(const std::vector<CallPattern> &Given) {
  // A constraint can make a unification fail, so then no branch is sure to cut.
  for (const Predicate &P : Model.predicates())
    forEachGoal(P, [&](const clpc::Goal &G) {
      MayConstrain |= G.Info && isConstraint(*G.Info);
    });
  Patterns = &Given;
  for (Current = 0; Current < Given.size() && !Result.Obstacle; ++Current) {
    CallPattern P = Given[Current];
    Result.Answers.emplace_back();
    Steps = 0;
    TermList Unknown;
    for (auto [Index, Parameter] : llvm::enumerate(P.Parameters))
      if (!hasArgument(P.Free, Index))
        Unknown.push_back(Parameter);
    State Start{P.Parameters, {}, {}, Arena.list(Unknown), {}, {}};
    Goal First{P.Atom, 0, P.InLibrary, nullptr, {}};
    if (const Definition *Own = definitionOf(P.Atom, P.InLibrary)) {
      unfold(std::move(Start), First, *Own);
    } else {
      Start.Goals.push_back(First);
      proceed(std::move(Start));
    }
  }
  if (!Result.IsIntegral && !Result.Obstacle)
    findInexact(Result);
  return std::move(Result);
}

Evaluation clpc::evaluateAgain(const ProgramModel &Model,
                               const Certificate &Proof) {
  size_t Met = 0, Left = 0;
  auto StepsInto = [&](const MetCall &) {
    size_t Index = Met++;
    return Proof.Unfolds && Index < Proof.Entered.size() &&
           Proof.Entered[Index];
  };
  auto PatternFor = [&](unsigned, const PendingCall &) {
    return Left < Proof.Choices.size() ? Proof.Choices[Left++] : ~0U;
  };
  return Evaluator(Model, {StepsInto, PatternFor}).run(Proof.Patterns);
}
