//===- Calls.cpp - Redirecting the goals of a clause ----------------------===//

#include "Calls.h"

using namespace clpc;
using Origin = Predicate::Origin;

/// The name under which the clauses of a user's predicate end up.
Symbol CallWriter::originalName(const Predicate &P) {
  Symbol Name = P.Name.Name;
  if (!P.Opaque && (Plans.takesControl(P) || Plans.hasDoor(P)))
    Out.isFirstRequest(P, "original", Name);
  return Name;
}

const Term *CallWriter::originalCall(const Predicate &P, Args Arguments) {
  switch (P.From) {
  case Origin::User:
    return Arena.apply(originalName(P), Arguments);
  case Origin::Library:
    if (Out.Support.target())
      return P.sourceCall(Arena, Arguments);
    Out.UsesLists = true;
    return Arena.apply(":",
                       {Arena.atom("lists"), P.sourceCall(Arena, Arguments)});
  case Origin::Instance: {
    const Predicate *Target =
        Model.find({P.Closure.Name, P.Closure.Arity + P.ClosureExtra});
    return P.sourceCall(Arena, Arguments,
                        Target ? originalName(*Target) : P.Closure.Name);
  }
  case Origin::External:
    // Once its own file is compiled, a call by its name could wait.
    if (Decided.of(P).Kind == Treatment::Controlled)
      break;
    return P.Qualifier
               ? Arena.apply(":", {P.Qualifier, P.sourceCall(Arena, Arguments)})
               : P.sourceCall(Arena, Arguments);
  case Origin::Helper:
    break;
  }
  Symbol Name;
  if (Out.isFirstRequest(P, "original", Name)) {
    TermList Clauses;
    for (const Clause &C : P.Clauses)
      Clauses.push_back(makeClause(Arena, Arena.apply(Name, C.Head->args()),
                                   redirectBody(C.Body, Context::Proved)));
    Out.Editor.addAfter(P, itemsOf(Clauses));
  }
  return Arena.apply(Name, Arguments);
}

const Term *CallWriter::orderedCall(const Predicate &P, Args Arguments) {
  if (P.Component->Recursive || !Plans.helpsInOrder(P) ||
      Decided.of(P).Kind == Treatment::Kept)
    return originalCall(P, Arguments);
  Symbol Name;
  if (Out.isFirstRequest(P, "ordered", Name)) {
    TermList Clauses;
    for (const Clause &C : P.Clauses)
      Clauses.push_back(makeClause(Arena, Arena.apply(Name, C.Head->args()),
                                   redirectBody(C.Body, Context::InOrder)));
    Out.Editor.addAfter(P, itemsOf(Clauses));
  }
  return Arena.apply(Name, Arguments);
}

/// Whether \p G may call one of the user's names from code that we do not
/// write. The clauses that we do write guard their own goals.
bool CallWriter::needsOrderGuard(const Goal &G) {
  if (const Predicate *P = G.Callee)
    return (P->From != Origin::User || P->Opaque) &&
           (P->Component->CallsByName || P->Component->CallsUnseen ||
            P->MayGainRules);
  bool Found = !G.Info;
  for (const Term *Inner : G.Inner)
    mapGoals(Arena, Inner, [&](const Term *T, bool) {
      Found |= needsOrderGuard(Model.goalAt(T));
      return T;
    });
  return Found;
}

/// Whether \p G asks for all answers of goals that have no way to end it early.
bool CallWriter::collectsAll(const Goal &G) const {
  if (!llvm::is_contained({"findall", "bagof", "setof", "aggregate_all"},
                          G.Call->text()))
    return false;
  TermList Parts = conjunctsOf(G.Inner.front());
  return llvm::all_of(Parts, [&](const Term *T) {
    if (isControlConstruct(T))
      return false;
    const Goal &Part = Model.goalAt(T);
    if (const Predicate *P = Part.Callee)
      return P->Component->Kind == Purity::Pure &&
             (P->Component->Total || Parts.size() == 1);
    return Part.Info && !Part.mayRaise();
  });
}

/// Redirects the goals that a built-in is given.
const Term *CallWriter::redirectInner(const Goal &G, Context Where) {
  if (Where == Context::InOrder && collectsAll(G))
    Where = Context::Collected;
  TermList Arguments(G.Call->args());
  const Term *const *Inner = G.Inner.begin();
  for (auto [Index, Argument] : llvm::enumerate(Arguments)) {
    if (!G.Info->isGoalArgument(Index))
      continue;
    const Term *Old = *Inner++;
    const Term *New = mapGoals(Arena, Old, [&](const Term *T, bool) {
      return redirect(Model.goalAt(T), Where);
    });
    char Spec = G.Info->Arguments[Index];
    if (New == Old)
      continue;
    const Term *Written = Spec == '0' || Spec == '^' ? Old
                          : Argument->is(">>", 2)    ? Argument->arg(1)
                                                     : Argument;
    // A closure is the new goal less the arguments that the built-in adds.
    if (Written != Old)
      New = Arena.apply(New->name(),
                        New->args().drop_back(Old->arity() - Written->arity()));
    Argument = rewrite(Arena, Argument, [&](const Term *T) {
      return T == Written ? New : nullptr;
    });
  }
  const Term *Call = Arena.withArgs(G.Call, Arguments);
  return Call == G.Call ? G.Source : Call;
}

const Term *CallWriter::redirect(const Goal &G, Context Where,
                                 Override Special) {
  if (const Term *Replacement = Special ? Special(G) : nullptr)
    return Replacement;
  if (!G.Callee)
    return G.Inner.empty() || G.Info->KeepsGoals ? G.Source
                                                 : redirectInner(G, Where);

  const Predicate &P = *G.Callee;
  Args Arguments = G.Call->args();
  // A mode that the goal's own text shows needs no test.
  if (Ends.endsAnyway(G))
    Where = Context::Proved;
  const Term *Call = nullptr;
  if (Where == Context::Collected && !Plans.of(P, Door::Collected).empty())
    Call = Routed(
        P, {.When = {}, .How = Method::Control, .Through = Door::Collected},
        Arguments);
  else if ((Where != Context::Proved && Plans.helpsInOrder(P)) ||
           Plans.needsDoor(G))
    Call = Routed(P, {{}, Method::InOrder}, Arguments);
  else if (P.From == Origin::Library && Model.findBuiltin(P.Name))
    return G.Source;
  else
    Call = originalCall(P, Arguments);

  if (identical(Call, P.sourceCall(Arena, Arguments)))
    return G.Source;
  // phrase/2,3 stays, because it checks that it is given lists.
  if (G.Source->text() == "phrase" && !Call->is(":", 2)) {
    TermList Outer(G.Source->args());
    Outer[0] = Arena.apply(Call->name(), Call->args().drop_back(2));
    return Arena.withArgs(G.Source, Outer);
  }
  return Arena.apply(Call->name(), Call->args(), G.Source->loc());
}

const Term *CallWriter::redirectBody(const Term *Body, Context Where,
                                     Override Special) {
  if (Body->is("true", 0))
    return Body;
  return mapGoals(Arena, Body, [&](const Term *T, bool) {
    const Goal &G = Model.goalAt(T);
    const Term *Call = redirect(G, Where, Special);
    if (!Plans.needsOrderGuards() || !needsOrderGuard(G))
      return Call;
    const Term *Before = Arena.variable("Order");
    return makeConjunction(Arena, {Out.Support.call("keep_order", Before), Call,
                                   Out.Support.call("restore_order", Before)});
  });
}

void CallWriter::rewriteClauses(const Predicate &P) {
  Symbol Name = originalName(P);
  Context Where = Decided.of(P).Kind == Treatment::Kept ? Context::InOrder
                                                        : Context::Proved;
  auto Recursion = [&](const Goal &G) {
    bool Renamed = P.isRecursiveCall(G) && G.Callee->From == Origin::User;
    return Renamed ? redirect(G, Context::Proved) : nullptr;
  };
  for (const Clause &C : P.Clauses) {
    const Term *Body = redirectBody(C.Body, Where, Recursion);
    if (Body != C.Body || Name != P.Name.Name)
      Out.Editor.replace(
          C, makeClause(Arena, Arena.apply(Name, C.Head->args(), C.Head->loc()),
                        Body));
  }

  if (Name != P.Name.Name)
    Out.Editor.declareIfScattered(P, {Name, P.arity()});
}
