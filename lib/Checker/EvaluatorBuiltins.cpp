//===- EvaluatorBuiltins.cpp - Control constructs and built-ins -----------===//

#include "Evaluator.h"
#include "IR/Directory.h"
#include "llvm/ADT/StringSwitch.h"

using namespace clpc;
using Role = Builtin::Role;

/// Returns whether \p G is a control construct, and then has run it.
bool Evaluator::runControl(State &S, const Goal &G) {
  const Term *T = G.What;
  if (!isControlConstruct(T))
    return false;
  auto Local = [&](const Term *Condition) {
    return hasCut(Condition) ? Arena.apply("call", Condition) : Condition;
  };
  const Term *If = nullptr, *Then = T->arg(0), *Else = Arena.atom("fail");
  if (T->is("\\+", 1)) {
    If = T->arg(0);
    Then = Arena.atom("fail");
    Else = Arena.atom("true");
  } else if (T->is(";", 2) || T->is("|", 2)) {
    Else = T->arg(1);
  } else {
    Then = T;
  }
  bool Soft = !If && Then->is("*->", 2);
  if (!If && (Soft || Then->is("->", 2))) {
    If = Then->arg(0);
    Then = Then->arg(1);
  }
  choose(std::move(S), 2, [&](State Case, unsigned Branch, unsigned Own) {
    Choices[Own].MayBeCut |= Soft;
    if (Branch == 1 && If)
      noteUnseen(Case, If, G.InLibrary);
    push(Case, Branch == 0 ? Then : Else, G, G.CutTo);
    if (Branch == 0 && If && !Soft)
      push(Case, Arena.atom("!"), G, Own);
    if (Branch == 0 && If)
      push(Case, Local(If), G, Own);
    proceed(std::move(Case));
  });
  return true;
}

/// As runControl(), for the built-ins that run a goal.
bool Evaluator::runMeta(State &S, const Goal &G) {
  const Term *T = G.What;
  const Builtin *Info = Model.findBuiltin(T->functor(), G.InLibrary);
  if (!Info || T->arity() == 0)
    return false;
  auto Not = [&](const Term *Inner) {
    return Arena.apply("\\+", Arena.apply("call", Inner));
  };
  auto Instead = [&](const Term *Body) {
    push(S, Body, G, G.CutTo);
    proceed(std::move(S));
    return true;
  };
  const Term *First = T->arg(0);
  if (T->is("\\=", 2))
    return Instead(Arena.apply("\\+", Arena.apply("=", T->args())));
  if (T->is("not", 1))
    return Instead(Not(First));
  if (T->is("forall", 2))
    return Instead(
        Not(Arena.apply(",", {Arena.apply("call", First), Not(T->arg(1))})));
  if (T->is("once", 1) || T->is("ignore", 1))
    return Instead(
        makeIfThenElse(Arena, Arena.apply("call", First), Arena.atom("true"),
                       Arena.atom(T->is("once", 1) ? "fail" : "true")));
  if (T->text() == "phrase" && First->isCallable() &&
      !isControlConstruct(First) && !First->isCons() &&
      (Model.find({First->name(), First->arity() + 2}) ||
       (First->text() != "call" &&
        llvm::any_of(findBuiltins(First->text(), First->arity() + 2),
                     std::mem_fn(&Builtin::NeedsImport)))))
    return Instead(addArguments(
        Arena, First, {T->arg(1), T->arity() == 3 ? T->arg(2) : Arena.nil()}));

  bool Calls = T->text() == "call", Catches = T->is("catch", 3);
  if (!Calls && !Catches &&
      !llvm::is_contained({"findall", "bagof", "setof"}, T->text()) &&
      !T->is("aggregate_all", 3) && !T->is("aggregate", 3) &&
      !T->is("order_by", 2))
    return false;
  const Term *Inner = Calls || Catches ? First : T->arg(1);
  while (!Calls && Inner->is("^", 2))
    Inner = Inner->arg(1);
  if (Calls && Inner->isCallable())
    Inner = addArguments(Arena, Inner, T->args().drop_front());
  bool Known = true;
  // A variable here may be bound to a cut, or to `->` under a disjunction.
  walk(Inner, [&](const Term *Part) {
    return Known &= !Part->isVariable(), isControlConstruct(Part);
  });
  if (!Known) {
    if (!isFree(S, Inner))
      giveUp(G.Loc, "it calls a goal that is not known here");
    return true;
  }
  if (!Calls)
    doubt(S);
  choose(std::move(S), Calls ? 1 : 2,
         [&](State Case, unsigned Branch, unsigned Own) {
           Goal Like = G;
           Like.InLibrary = false;
           if (Branch == 0) {
             if (!Calls && !Catches)
               push(Case, Arena.atom("fail"), G, Own);
             push(Case, Calls ? Inner : Arena.apply("call", Inner), Like, Own);
           } else {
             forget(Case, T);
             collect(Case, T, Inner);
             if (Catches)
               push(Case, Arena.apply("call", T->arg(2)), Like, Own);
           }
           // Neither answers nor a cut decide whether the second branch runs.
           Case.SinceChoice.back().Values = nullptr;
           proceed(std::move(Case));
         });
  return true;
}

void Evaluator::compare(State S, const Term *Test, bool Holds,
                        function_ref<void(State)> Then) {
  StringRef Name = Test->text();
  const Term *A = Test->arg(0), *B = Test->arg(1);
  bool Less = Name == "<" || Name == "=<" || Name == "=\\=",
       Greater = Name == ">" || Name == ">=" || Name == "=\\=";
  bool Equal = Name == "=<" || Name == ">=" || Name == "=:=";
  Less = Less == Holds, Greater = Greater == Holds, Equal = Equal == Holds;
  auto Case = [&](Event::Kind Is, const Term *Left, const Term *Right) {
    State Next = S;
    Next.Events.push_back({Is, {Left, Right}});
    Then(std::move(Next));
  };
  if (Less)
    Case(Equal ? Event::AtMost : Event::Less, A, B);
  if (Greater)
    Case(Equal ? Event::AtMost : Event::Less, B, A);
  if (Equal && !Less && !Greater)
    Case(Event::Equal, A, B);
}

/// Whether the type test \p Name holds of a term that is no variable.
static std::optional<bool> holdsOf(StringRef Name, const Term *T) {
  return llvm::StringSwitch<std::optional<bool>>(Name)
      .Case("var", false)
      .Case("nonvar", true)
      .Case("atom", T->isAtom() && !T->isNil())
      .Case("atomic", T->isAtomic())
      .Case("number", T->isNumber())
      .Case("integer", T->isInteger())
      .Case("compound", T->isCompound())
      .Default(std::nullopt);
}

void Evaluator::runBuiltin(State S, const Goal &G, const Builtin &Info) {
  const Term *T = G.What;
  auto HasFree = [&](const Term *Expression) {
    return anySubterm(Expression, [&](const Term *V) { return isFree(S, V); });
  };
  if (Info.Does == Role::Fail || T->is("throw", 1) || T->text() == "halt")
    return;
  if (Info.Does == Role::Unify || T->is("==", 2)) {
    if (T->text() != "=" && !identical(T->arg(0), T->arg(1)))
      doubt(S);
    return unify(S, T->arg(0), T->arg(1)) ? proceed(std::move(S)) : void();
  }
  if (Info.Does == Role::Compare) {
    for (Needs &N : S.SinceChoice)
      if (N.Values)
        N.Tests.push_back(T);
    return HasFree(T) ? void()
                      : compare(std::move(S), T, /*Holds=*/true,
                                [&](State Case) { proceed(std::move(Case)); });
  }
  if (Info.Does == Role::Is) {
    if (HasFree(T->arg(1)) ||
        !(T->arg(0)->isVariable() || T->arg(0)->isNumber()))
      return;
    return evaluate(std::move(S), T);
  }
  // Only SWI-Prolog denies that [] is an atom.
  bool Differs = T->is("atom", 1) && T->arg(0)->isNil() && Model.changedFlag();
  if (T->arity() == 1 && holdsOf(T->text(), T) && !Differs &&
      (!T->arg(0)->isVariable() || isFree(S, T->arg(0)))) {
    bool Holds = T->arg(0)->isVariable() ? T->text() == "var"
                                         : *holdsOf(T->text(), T->arg(0));
    return Holds ? proceed(std::move(S)) : void();
  }
  if (T->is("\\==", 2) && identical(T->arg(0), T->arg(1)))
    return;
  if (T->is("var", 1))
    S.Events.push_back({Event::Unbound, {T->arg(0)}});
  runClaimed(std::move(S), G, Info);
}

/// The bounds of a quotient or a residue depend on the sign of the divisor.
void Evaluator::evaluate(State S, const Term *Call) {
  doubt(S);
  forget(S, Call);
  const Term *Expression = Call->arg(1);
  Result.IsIntegral &= !anySubterm(Expression, [](const Term *T) {
    return T->isCallable() &&
           !holds(SystemFact::Evaluable, T->text(), T->arity());
  });
  S.Events.insert(S.Events.end(), {{Event::Assigned, TermList(Call->args())},
                                   {Event::Equal, TermList(Call->args())},
                                   {Event::Atomic, {Call->arg(0)}}});
  if (!Expression->is("mod", 2) || !Expression->arg(1)->isVariable() ||
      Steps > 200)
    return proceed(std::move(S));
  compare(std::move(S),
          Arena.apply("=\\=", {Expression->arg(1), Arena.number(0)}),
          /*Holds=*/true, [&](State Case) { proceed(std::move(Case)); });
}
