//===- Exposure.cpp - Predicates that must never wait ---------------------===//

#include "ModelBuilder.h"
#include "clpc/Analysis/Project.h"

using namespace clpc;
using Origin = Predicate::Origin;
using Role = Builtin::Role;

void ModelBuilder::expose(const Predicate &P, SMLoc Loc, const Twine &Why) {
  Model.expose(P, {Loc, Why.str()});
}

void ProgramModel::expose(const Predicate &P, const Reason &Why) {
  if (!P.Exposed)
    Predicates[P.Index].Exposed = Why;
}

/// Exposes the predicates that subterms of \p Data name.
void ModelBuilder::exposeNamed(const Term *Data, bool AsClosure, SMLoc Loc) {
  walk(Data, [&](const Term *T) {
    if (T->isCallable() && Context.Unit)
      Model.UnknownNames.push_back(T->name());
    if (auto It = ByNameAlone.find(Functor{T->name(), 0}.key());
        T->isCallable() && It != ByNameAlone.end())
      for (const Predicate *P : It->second)
        if (AsClosure ? T->arity() <= P->arity() : T->arity() == P->arity())
          expose(*P, Loc, "its name can reach code that is not known here");
    return true;
  });
}

void ModelBuilder::markExposed() {
  for (const Predicate &P : Model.Predicates)
    if (P.From == Origin::User)
      ByNameAlone[Functor{P.Name.Name, 0}.key()].push_back(&P);

  for (Symbol Name : Context.CalledElsewhere)
    for (const Predicate *P : ByNameAlone.lookup(Functor{Name, 0}.key()))
      expose(*P, P->Loc,
             "another file calls it, and may see the order of its answers");

  // Where a goal built elsewhere in the program might be run, and whether
  // arguments might be added to it first.
  std::optional<SMLoc> Escape =
      Context.Unit ? Context.Unit->OfOthers.RunsData : std::nullopt;
  bool ClosuresEscape = Escape.has_value();
  auto InFixedCode = [&](const Goal &G) {
    bool ByName = G.isUnknownMetaCall() ||
                  (G.Callee && (G.Callee->Component->CallsByName ||
                                G.Callee->From == Origin::Instance));
    if (G.Callee)
      expose(*G.Callee, G.Source->loc(),
             "code that must stay as it is calls it");
    if (ByName) {
      Escape = G.Source->loc();
      ClosuresEscape = true;
    }
  };
  for (const Goal *G : ForeignGoals)
    InFixedCode(*G);
  for (const Predicate &P : Model.Predicates)
    if (P.Opaque && !P.Home)
      forEachGoal(P, InFixedCode);
  for (const Goal &G : Model.Goals) {
    if (G.isUnknownMetaCall())
      Model.Reach.RunsData = G.Source->loc();
    bool AddsRule =
        G.does(Role::Update) && G.Call->text().starts_with("assert") &&
        (G.Call->arg(0)->isVariable() || G.Call->arg(0)->is(":-", 2));
    if (!AddsRule && (G.Info || G.Callee || G.isUnknownMetaCall()))
      continue;
    exposeNamed(G.Call, /*AsClosure=*/true, G.Source->loc());
    if (!G.Call->isGround() && !Escape)
      Escape = G.Source->loc();
  }
  if (!Escape)
    return;

  auto ExposeArguments = [&](const Term *Call, const Builtin *Info) {
    for (auto [Index, Argument] : llvm::enumerate(Call->args()))
      if (!Info || Info->Arguments[Index] != '0')
        exposeNamed(Argument, ClosuresEscape, *Escape);
  };
  for (const Goal &G : Model.Goals)
    ExposeArguments(G.Info ? G.Call : G.Source, G.Info);
  for (const Predicate &P : Model.Predicates)
    for (const Clause &C : P.Clauses)
      ExposeArguments(C.Head, nullptr);
}
