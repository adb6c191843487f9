//===- EvaluatorLibrary.cpp - What the claims and the models say ----------===//

#include "Evaluator.h"
#include "Syntax/Format.h"
#include "clpc/Syntax/Printer.h"
#include "llvm/ADT/Sequence.h"
#include "llvm/ADT/StringSwitch.h"

using namespace clpc;
using Role = Builtin::Role;

/// Whether \p P is member/2 or memberchk/2 under another name.
static bool isMembership(const Predicate &P, TermArena &Arena) {
  if (P.Opaque || P.Clauses.size() != 2)
    return false;
  const Term *X = Arena.variable(), *Head = Arena.variable(),
             *Tail = Arena.variable();
  auto Call = [&](const Term *List) {
    return Arena.apply(P.Name.Name, {X, List});
  };
  auto Is = [&](const Clause &C, const Term *Own, const Term *Body) {
    return areVariants(Arena.list({C.Head, C.Body}), Arena.list({Own, Body}));
  };
  const Term *First = Call(Arena.list(X, Tail));
  return (Is(P.Clauses[0], First, Arena.atom("true")) ||
          Is(P.Clauses[0], First, Arena.atom("!"))) &&
         Is(P.Clauses[1], Call(Arena.list(Head, Tail)), Call(Tail));
}

/// \p Test has failed.
void Evaluator::noteUnseen(State &S, const Term *Test, bool InLibrary) {
  if (Test->is("call", 1))
    return noteUnseen(S, Test->arg(0), /*InLibrary=*/false);
  if (Test->arity() != 2)
    return;
  const Predicate *Own = Model.find(Test->functor());
  if (Model.findBuiltin(Test->functor(), InLibrary)
          ? Test->text() == "member" || Test->text() == "memberchk"
          : !InLibrary && Own && isMembership(*Own, Arena))
    S.Events.push_back({Event::Unseen, TermList(Test->args())});
}

/// \p Call, which has run \p Inner for all its answers, has succeeded.
void Evaluator::collect(State &S, const Term *Call, const Term *Inner) {
  if (Call->arity() != 3 || Call->is("catch", 3)) {
    S.Events.push_back({Event::Spoilt, {Call}});
    return;
  }
  const Term *Found = Call->arg(2);
  if (Call->is("aggregate_all", 3) && Call->arg(0)->is("count", 0)) {
    S.Events.insert(S.Events.end(), {{Event::AtMost, {Arena.number(0), Found}},
                                     {Event::Atomic, {Found}}});
    return;
  }
  S.Events.push_back(
      {Event::Spoilt, {Call->text() == "findall" ? Found : Call}});
  if (Call->text().starts_with("aggregate"))
    return;
  S.Events.push_back({Event::List, {Found}});

  // Each element of one list gives at most one answer.
  TermList Goals = conjunctsOf(Inner);
  auto IsTest = [&](const Term *T) {
    const Builtin *Info = Model.findBuiltin(T->functor());
    return T->is("\\+", 1) ||
           (T->isCallable() && Info &&
            (Info->Does == Role::Compare || Info->Does == Role::Is ||
             Info->Does == Role::Unify ||
             Info->Runs == Builtin::Timing::Lasts ||
             Info->Runs == Builtin::Timing::Checks));
  };
  if (Call->text() == "findall" && Goals.front()->is("member", 2) &&
      Model.findBuiltin(Goals.front()->functor()) &&
      llvm::all_of(llvm::drop_begin(Goals), IsTest))
    S.Events.push_back({Event::Shorter, {Goals.front()->arg(1), Found}});
}

/// library(yall) runs a copy of a lambda. Once it is loaded, it may instead
/// compile one, whose variables are then new.
bool Evaluator::runLambda(State &S, const Goal &G) {
  const Term *T = G.What;
  if (T->text() != ">>" || T->arity() < 2 || Model.find(T->functor()) ||
      !Model.isClosed())
    return false;
  bool Shares = T->arg(0)->is("/", 2);
  TermList Own;
  ArrayRef<const Term *> Given = T->args().drop_front(2);
  if (!splitList(Shares ? T->arg(0)->arg(1) : T->arg(0), Own)->isNil() ||
      Own.size() > Given.size())
    return false;
  // Variables that `/` shares may hold others, which are then shared too.
  VariableSet Shared = Shares ? variablesOf(T->arg(0)->arg(0)) : VariableSet();
  Bindings Copies;
  for (const Term *V : variablesOf(Arena.list(T->args().take_front(2)))) {
    if (Shared.contains(V))
      continue;
    const Term *Copy = Copies[V] = Arena.variable(V->text());
    if (isFree(S, V))
      continue;
    forget(S, Copy);
    S.Events.push_back({Event::Linked, {Arena.list({V, Copy})}});
    if (!Model.compilesLambdas())
      S.Events.push_back({Event::Copy, {V, Copy}});
  }
  TermList Call{substitute(Arena, T->arg(1), Copies)};
  Call.append(Given.begin() + Own.size(), Given.end());
  Goal Like = G;
  Like.InLibrary = false;
  push(S, Arena.apply("call", Call), Like, G.CutTo);
  push(S,
       Arena.apply("=", {substitute(Arena, Arena.list(Own), Copies),
                         Arena.list(Given.take_front(Own.size()))}),
       Like, G.CutTo);
  doubt(S);
  proceed(std::move(S));
  return true;
}

/// A call sees the facts that there were when it began, so it ends.
bool Evaluator::runStored(State &S, const Goal &G) {
  const Term *T = G.What;
  const Builtin *Info = Model.findBuiltin(T->functor(), G.InLibrary);
  bool Updates = Info && Info->Does == Role::Update && T->arity() == 1 &&
                 T->text() != "abolish";
  const Term *Fact = Updates ? T->arg(0) : T;
  const Predicate *P =
      Fact->isCallable() && (Updates || (!Info && !G.InLibrary))
          ? Model.find(Fact->functor())
          : nullptr;
  if (!P || !P->OnlyDynamic || P->MayGainRules ||
      llvm::any_of(P->Clauses,
                   [](const Clause &C) { return !C.Goals.empty(); }))
    return false;
  if (!llvm::is_contained(Result.Dynamic, P->Name))
    Result.Dynamic.push_back(P->Name);
  if (!Updates || T->text() == "retract") {
    Result.IsIntegral = false;
    S.Events.push_back({Event::Spoilt, {Fact}});
    forget(S, T);
  }
  doubt(S);
  proceed(std::move(S));
  return true;
}

/// The goals with which models.pl says what it knows.
bool Evaluator::runPrimitive(State &S, const Goal &G) {
  const Term *T = G.What;
  if (!G.InLibrary || !T->text().starts_with("$"))
    return false;
  auto Is = llvm::StringSwitch<std::optional<Event::Kind>>(T->text())
                .Case("$list", Event::List)
                .Case("$part", Event::Part)
                .Case("$arguments", Event::Arguments)
                .Case("$made_of", Event::MadeOf)
                .Case("$sublist", Event::Sublist)
                .Case("$joins", Event::Joins)
                .Case("$length", Event::Length)
                .Default(std::nullopt);
  if (T->is("$claimed", 1)) {
    succeed(S, T->arg(0),
            *Model.findBuiltin(T->arg(0)->functor(), /*InLibrary=*/true));
  } else if (Is) {
    S.Events.push_back({*Is, TermList(T->args())});
    if (*Is != Event::Length && *Is != Event::Joins)
      S.Events.push_back({Event::Linked, {Arena.list(T->args())}});
    forget(S, T);
  } else if (!T->is("$maybe", 0)) {
    return false;
  }
  doubt(S);
  proceed(std::move(S));
  return true;
}

void Evaluator::succeed(State &S, const Term *Call, const Builtin &Info) {
  bool BindsNothing =
      Call->arity() == 0 || Info.Runs == Builtin::Timing::Lasts ||
      Info.Runs == Builtin::Timing::Checks ||
      llvm::is_contained({"var", "write", "writeln", "writeq", "print", "tab"},
                         Call->text()) ||
      (Info.Format && Call->arity() < 3);
  bool Shares = !Info.Sources.empty() || !Info.Alike.empty() ||
                llvm::is_contained({"functor", "arg", "succ", "plus",
                                    "atom_length", "string_length", "numlist",
                                    "copy_term", "compare", "empty_assoc"},
                                   Call->text());
  Result.IsIntegral &= BindsNothing || Shares;
  if (Shares)
    S.Events.push_back({Event::Linked, {Arena.list(Call->args())}});
  for (auto [Index, Spec, Argument] :
       llvm::enumerate(Info.Arguments, Call->args())) {
    if (Spec == 'g' || Spec == 'a' || Spec == 'i' || Spec == 'l')
      S.Events.push_back({Spec == 'g'   ? Event::Ground
                          : Spec == 'l' ? Event::List
                                        : Event::Atomic,
                          {Argument}});
    bool IsCodes = Index == 1 &&
                   (Call->is("atom_codes", 2) || Call->is("string_codes", 2));
    if (!BindsNothing && !Shares && Spec != 'i' && !IsCodes)
      S.Events.push_back({Event::Spoilt, {Argument}});
  }
  TermList Sources;
  for (char Digit : Info.Sources)
    Sources.push_back(Call->arg(Digit - '1'));
  if (!Sources.empty())
    S.Events.push_back({Event::MadeOf, {Arena.list(Sources), Call}});
  if (Call->is("integer", 1))
    S.Events.push_back({Event::Equal, {Call->arg(0), Call->arg(0)}});
  if (Call->is("succ", 2))
    S.Events.insert(
        S.Events.end(),
        {{Event::Equal,
          {Arena.apply("+", {Call->arg(0), Arena.number(1)}), Call->arg(1)}},
         {Event::AtMost, {Arena.number(0), Call->arg(0)}}});
  if (Call->is("plus", 3))
    S.Events.push_back(
        {Event::Equal,
         {Arena.apply("+", Call->args().take_front(2)), Call->arg(2)}});
  if (!BindsNothing)
    forget(S, Call);
}

/// A call that ends only on a list or a ground term first walks that, in
/// clauses whose end must then be proved.
void Evaluator::runClaimed(State S, const Goal &G, const Builtin &Info) {
  const Term *T = G.What;
  bool RunsGoals = llvm::any_of(llvm::seq(T->arity()), [&](unsigned I) {
    return Info.isGoalArgument(I);
  });
  StringRef Ends = T->is("print", 1) && !Model.mayPortray() ? "*" : Info.Ends;
  if (Ends == "?" || RunsGoals || Info.Does == Role::Update ||
      (isConstraint(Info) && !MayConstrain) || T->text() == "set_prolog_flag" ||
      (Info.Format &&
       !isPlainFormat(T->arg(Info.Format - 1), Model.mayPortray())))
    return giveUp(G.Loc, "nothing is known of how " + toString(T->functor()) +
                             " ends");
  if (Ends == "*") {
    succeed(S, T, Info);
    doubt(S);
    return proceed(std::move(S));
  }

  Goal Like = G;
  Like.InLibrary = true;
  push(S, Arena.apply("$claimed", T), Like, G.CutTo);
  if (Info.Does == Role::Skips || Info.Does == Role::Consumes) {
    const Term *Taken = Arena.variable("Taken");
    if (Info.Does == Role::Consumes)
      Taken = Arena.list(Arena.variable(), Taken);
    forget(S, Taken);
    push(S,
         Arena.apply("append",
                     {Taken, T->args().back(), T->arg(T->arity() - 2)}),
         Like, G.CutTo);
  }
  bool Ground = Ends.consume_front("g");
  TermList Inputs;
  for (char Digit : Ends)
    Inputs.push_back(T->arg(Digit - '1'));
  push(S,
       Arena.apply("\\+", Ground ? Arena.apply("$finite", Arena.list(Inputs))
                                 : Arena.apply("$spine", Inputs)),
       Like, G.CutTo);
  proceed(std::move(S));
}
