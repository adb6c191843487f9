//===- Purity.cpp - What a component's calls can observe ------------------===//

#include "Purity.h"
#include "IR/Directory.h"
#include "clpc/Syntax/Printer.h"

using namespace clpc;
using Role = Builtin::Role;

static void raise(CallComponent &C, Purity Kind, SMLoc Loc, const Twine &Why) {
  if (C.Kind == Purity::Pure && Kind != Purity::Pure)
    C.Impurity = {Loc, Why.str()};
  C.Kind = std::max(C.Kind, Kind);
}

static void describeBuiltin(CallComponent &C, const Goal &G) {
  const Builtin &B = *G.Info;
  SMLoc Loc = G.Source->loc();
  C.MayRaise |= B.mayRaise();
  C.Total &= B.Total;
  C.Constrains |= B.Constrains;
  C.Aliases |= B.Does == Role::Unify;
  C.UsesLibrary |= B.From >= Builtin::Home::Library;
  C.UsesClpfd |= B.From == Builtin::Home::Clpfd;
  if (B.Does == Role::Cut)
    raise(C, B.Kind, Loc, "it has a cut");
  else if (B.Kind != Purity::Pure)
    raise(C, B.Kind, Loc,
          "it calls " + toString(G.Call->functor()) +
              (B.Kind == Purity::Test ? ", which depends on the order of goals"
                                      : ", which has side effects"));
  else if (B.mayRaise() && isVolatileExpression(G.Call))
    raise(C, Purity::Effect, Loc, "it evaluates a changing function");
  else if (B.Does == Role::Between && G.Call->arg(1)->isAtom())
    raise(C, Purity::Test, Loc, "it counts without end on purpose");
}

static void describeGoal(CallComponent &C, const Goal &G) {
  SMLoc Loc = G.Source->loc();
  if (G.Info) {
    describeBuiltin(C, G);
  } else if (G.Callee) {
    const CallComponent &Other = *G.Callee->Component;
    C.MayRaise |= Other.MayRaise;
    C.Aliases |= Other.Aliases;
    C.UsesLibrary |= Other.UsesLibrary;
    C.UsesClpfd |= Other.UsesClpfd;
    C.CallsByName |= Other.CallsByName;
    C.CallsUnseen |= Other.CallsUnseen;
    C.Constrains |= Other.Constrains;
    // phrase/2,3 checks its lists.
    C.Total &= Other.Total && G.Source->text() != "phrase";
    if (Other.Kind > C.Kind)
      raise(C, Other.Kind, Loc,
            "it calls " + toString(G.Callee->Name) +
                (G.Callee->Opaque ? ", which is opaque" : ", which is impure"));
  } else if (G.isUnknownMetaCall()) {
    C.CallsByName = true;
    C.Total = false;
    raise(C, Purity::Effect, Loc, "it calls a goal that is not known here");
  } else {
    ArrayRef<KnownPredicate> Known =
        findKnownPredicates(G.Call->text(), G.Call->arity());
    C.CallsUnseen = true;
    C.Total = false;
    raise(C, Purity::Effect, Loc,
          "it calls " + toString(G.Call->functor()) +
              (Known.empty() ? ", which is not defined here"
                             : ", which may do anything"));
  }
}

void clpc::describeComponent(CallComponent &C) {
  for (const Predicate *P : C.Members) {
    C.UsesLibrary |= P->From != Predicate::Origin::User;
    C.Total &=
        !P->Opaque && !(P->From == Predicate::Origin::Library && P->Domain);
    for (const std::optional<Reason> &Why : {P->Opaque, P->TooLarge})
      if (Why) {
        C.Analysable = false;
        raise(C, Purity::Effect, Why->Loc, Why->Text);
      }
    for (const Clause &Each : P->Clauses) {
      C.Aliases = C.Aliases || !isLinear(Each.Head);
      if (Each.Goals.empty())
        continue;
      walk(Each.Body, [&](const Term *T) {
        if (T->is("\\+", 1))
          raise(C, Purity::Test, T->loc(), "it has a negation");
        else if (T->is("->", 2) || T->is("*->", 2))
          raise(C, Purity::Test, T->loc(), "it has an if-then-else");
        return isControlConstruct(T);
      });
      for (const Goal *G : Each.Goals)
        describeGoal(C, *G);
    }
  }
}
