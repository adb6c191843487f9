//===- Trust.cpp - What unseen code can do to a program -------------------===//

#include "Trust.h"
#include "IR/Directory.h"
#include "Syntax/Target.h"
#include "clpc/IR/TermUtils.h"
#include "clpc/Model/Project.h"

using namespace clpc;
using Origin = Predicate::Origin;
using Role = Builtin::Role;
using Takes = KnownPredicate::Takes;

Trust::Trust(ProgramModel &Model, const ModelContext &Context,
             const Declarations &Declared, ArrayRef<const Goal *> ForeignGoals,
             ArrayRef<const Term *> ForeignHeads)
    : Model(Model), Context(Context), Declared(Declared),
      ForeignGoals(ForeignGoals), ForeignHeads(ForeignHeads) {
  for (Predicate &P : Model.Predicates)
    if (P.From == Origin::User)
      ByName[Functor{P.Name.Name, 0}.key()].push_back(&P);
}

ArrayRef<Predicate *> Trust::named(Symbol Name) const {
  auto It = ByName.find(Functor{Name, 0}.key());
  return It == ByName.end() ? ArrayRef<Predicate *>() : ArrayRef(It->second);
}

/// Visits each atom and compound that is not the name of a resolved goal.
void Trust::forEachDatum(function_ref<void(const Term *)> Visit) {
  auto Scan = [&](const Term *Root) {
    walk(Root, [&](const Term *T) {
      if (T->isCallable() && !T->isCons() && !T->isNil())
        Visit(T);
      return true;
    });
  };
  for (const Goal &G : Model.Goals) {
    if (Fixed.contains(&G) && G.Source != G.Call)
      Scan(G.Source);
    const Term *const *Inner = G.Inner.begin();
    for (auto [Index, Argument] : llvm::enumerate(G.Call->args()))
      if (!G.Info || !G.Info->isGoalArgument(Index) || (*Inner++)->isVariable())
        Scan(Argument);
      else if (Argument->is(">>", 2))
        Scan(Argument->arg(0));
  }
  for (const Predicate &P : Model.Predicates)
    for (const Clause &C : P.Clauses)
      llvm::for_each(C.Head->args(), Scan);
  for (const Term *Head : ForeignHeads)
    llvm::for_each(Head->args(), Scan);
}

/// Makes opaque what \p Spec names: a head, a clause, an indicator or a list.
void Trust::read(const Term *Spec, SMLoc Loc) {
  auto MakeOpaque = [&](Predicate &P) {
    P.OnlyMeta = false;
    if (P.From == Origin::User && !P.Opaque)
      P.Opaque = {Loc, "the program reads its clauses"};
  };
  for (TermList Pending{Spec}; !Pending.empty();) {
    const Term *T = Pending.pop_back_val();
    if (T->isCons() || T->is(",", 2)) {
      llvm::append_range(Pending, T->args());
    } else if (T->is(":", 2) || T->is(":-", 2) || T->is("/", 2) ||
               T->is("//", 2)) {
      Pending.push_back(T->arg(T->is(":", 2)));
    } else if (!T->isVariable()) {
      Model.Reach.Reflected.push_back(T->name());
      for (Predicate *P : named(T->name()))
        if (!T->isCompound() || T->arity() == P->arity())
          MakeOpaque(*P);
    } else if (!std::exchange(ReadsAll, true)) {
      Model.Reach.FixesAll = {Loc, "another file may read its clauses"};
      llvm::for_each(Model.Predicates, MakeOpaque);
    }
  }
}

void Trust::noteFlag(const Term *Call) {
  const Term *Flag = Call->arg(0);
  if (!Model.ChangedFlag &&
      !(Flag->isAtom() && holds(SystemFact::HarmlessFlag, Flag->text())))
    Model.Reach.ChangesFlag = Model.ChangedFlag = {
        Call->loc(), "this flag may change what built-ins do"};
}

void Trust::inspectUpdate(const Term *Call, SMLoc Loc) {
  const Term *Head = Call->arg(0);
  bool IsRule = false;
  while (Head->is(":", 2) || Head->is(":-", 2) || Head->is("=>", 2) ||
         Head->is("/", 2)) {
    IsRule |= Head->is(":-", 2) || Head->is("=>", 2);
    Head = Head->arg(Head->is(":", 2));
  }
  bool Adds = Call->text().starts_with("assert");
  if (Adds && (IsRule || Head->isVariable()))
    escape(Loc);
  if (Head->isVariable()) {
    // Only a dynamic predicate can be changed, and those are opaque already.
    Model.MayDefineAnything |= Adds;
    for (Predicate &P : Model.Predicates)
      P.MayGainRules |= Adds && P.Opaque;
    return;
  }
  Model.Asserted.insert(Head->functor().key());
  Model.Reach.Reflected.push_back(Head->name());
  for (Predicate *P : named(Head->name())) {
    if (P->arity() != Head->arity() && !Call->is("abolish", 1))
      continue;
    P->MayGainRules |= Adds && IsRule;
    P->OnlyMeta = false;
    if (!P->Opaque)
      P->Opaque = {Loc, "the program changes its clauses"};
  }
}

void Trust::inspectUnclaimed(const Term *Call, SMLoc Loc) {
  escape(Loc);
  if (!Model.isProvided(Call->functor())) {
    // A file that was not followed may define it.
    for (const Term *Argument : Call->args())
      if (Model.LibraryMayBeReplaced && Argument->isCallable())
        walk(Argument, [&](const Term *T) {
          if (T->isCallable() && !named(T->name()).empty())
            read(T, Loc);
          return true;
        });
    return;
  }
  for (const KnownPredicate &Known :
       findKnownPredicates(Call->text(), Call->arity())) {
    if (Known.Given != Takes::Names ||
        (Known.Reached == KnownPredicate::Reach::Import &&
         !llvm::is_contained(Model.Libraries, Known.Library)))
      continue;
    Model.MayDefineAnything = true;
    if (Call->arity() == 0)
      read(Model.Arena.variable(), Loc);
    for (auto [Index, Argument] : llvm::enumerate(Call->args()))
      if (Known.Naming >> Index & 1)
        read(Argument, Loc);
  }
}

void Trust::inspect(const Term *Call, const Builtin *Info, SMLoc Loc) {
  if (!Info)
    inspectUnclaimed(Call, Loc);
  else if (Info->Does == Role::Reflect)
    read(Call->arg(0), Loc);
  else if (Info->Does == Role::Update)
    inspectUpdate(Call, Loc);
  else if (Call->is("set_prolog_flag", 2))
    noteFlag(Call);
}

/// \p T may be run as a goal, or as a closure for the goals that change the
/// program.
void Trust::inspectDatum(const Term *T, SMLoc Loc) {
  if (Model.find(T->functor()))
    return;
  if (T->isAtom() &&
      llvm::is_contained({"assert", "asserta", "assertz", "listing"},
                         T->text()))
    T = addArguments(Model.Arena, T, Model.Arena.variable());
  const Builtin *Info = Model.findBuiltin(T->functor());
  auto TakesCode = [](const KnownPredicate &Known) {
    return Known.Given != Takes::Data;
  };
  if (Info && Info->KeepsGoals)
    escape(Loc);
  else if (Info || (!T->is(">>", 2) && !T->is("/", 2) &&
                    !isControlConstruct(T) && Model.isProvided(T->functor()) &&
                    llvm::any_of(findKnownPredicates(T->text(), T->arity()),
                                 TakesCode)))
    inspect(T, Info, Loc);
}

void Trust::markRead() {
  if (Context.Unit) {
    const Outreach &Others = Context.Unit->OfOthers;
    for (Symbol Name : Others.Reflected)
      for (Predicate *P : named(Name)) {
        P->MayGainRules = true;
        P->OnlyMeta = false;
        if (!P->Opaque)
          P->Opaque = {P->Loc, "another file reads or changes its clauses"};
      }
    Escape = Others.RunsData;
    Model.ChangedFlag = Others.ChangesFlag;
  }
  if (const Target *System = targetOf(Model.Source))
    Model.ChangedFlag = {{}, "the built-ins are those of " + System->Name};
  for (const Term *Directive : Declared.Flags)
    noteFlag(Directive);

  for (const Goal &G : Model.Goals) {
    SMLoc Loc = G.Source->loc();
    if (G.isUnknownMetaCall()) {
      Model.Reach.RunsData = Loc;
      if (!Model.isClosed())
        escape(Loc);
    } else if (!G.Callee) {
      inspect(G.Call, G.Info, Loc);
    }
  }
  // A directive that no predicate serves is one that a library expands.
  for (const Goal *G : ForeignGoals)
    Model.MayDefineAnything |= !G->Callee && !G->Info;
  // This hook is asked for every predicate that is missing.
  Model.MayDefineAnything |= Model.find({Model.Arena.symbol("exception"), 3}) ||
                             llvm::any_of(ForeignHeads, [](const Term *Head) {
                               return Head->is("exception", 3);
                             });
  if (!Escape && !Model.Reach.RunsData)
    return;
  SMLoc From = Escape ? *Escape : *Model.Reach.RunsData;
  forEachDatum([&](const Term *T) {
    inspectDatum(T, T->loc().isValid() ? T->loc() : From);
  });
}

/// Exposes the predicates for which \p T is a call or a closure.
void Trust::exposeNamed(const Term *T, SMLoc Loc, StringRef Why) {
  for (const Predicate *P : named(T->name()))
    if (T->arity() <= P->arity())
      Model.expose(*P, {Loc, Why.str()});
}

/// Notes that \p G, and every goal inside it, is neither redirected nor
/// guarded.
void Trust::fix(const Goal &G) {
  if (!Fixed.insert(&G).second)
    return;
  if (G.Callee)
    Model.expose(*G.Callee,
                 {G.Source->loc(), "code that must stay as it is calls it"});
  if (G.isUnknownMetaCall() || (G.Callee && G.Callee->From == Origin::Instance))
    escape(G.Source->loc());
  for (const Term *Inner : G.Inner)
    walk(Inner, [&](const Term *T) {
      if (!isControlConstruct(T))
        fix(Model.goalAt(T));
      return isControlConstruct(T);
    });
}

void Trust::markCalled() {
  for (Symbol Name : Context.CalledElsewhere)
    for (const Predicate *P : named(Name))
      Model.expose(*P, {P->Loc, "another file calls it, and may see the order "
                                "of its answers"});
  for (Symbol Name : Context.Parts)
    for (const Predicate *P : named(Name))
      Model.expose(*P, {P->Loc, "its caller can see the order of its answers"});
  llvm::append_range(Model.UnknownNames, Declared.Renamed);
  for (const Term *Callback : Declared.Callbacks)
    walk(Callback, [&](const Term *T) {
      exposeNamed(T, Callback->loc(), "SWI-Prolog's tabling calls it");
      Model.UnknownNames.push_back(T->name());
      return true;
    });

  for (const Goal *G : ForeignGoals)
    fix(*G);
  for (const Goal &G : Model.Goals) {
    if (G.Info && G.Info->KeepsGoals)
      fix(G);
    if (!G.Info && !G.Callee && Context.Unit)
      Model.UnknownNames.push_back(G.Call->name());
  }
  for (const Predicate &P : Model.Predicates) {
    if (P.Opaque && !P.Home)
      forEachGoal(P, [&](const Goal &G) { fix(G); });
    if (P.From == Origin::User &&
        holds(SystemFact::Hook, P.Name.Name.str(), P.arity()))
      Model.expose(P, {P.Loc, "SWI-Prolog calls it as a hook"});
  }
  // A hook of another module hands its arguments to that module.
  if (!ForeignHeads.empty())
    escape(ForeignHeads.front()->loc());

  if (!Escape && !Model.Reach.RunsData)
    return;
  forEachDatum([&](const Term *T) {
    if (Context.Unit)
      Model.UnknownNames.push_back(T->name());
    if (Escape)
      exposeNamed(T, *Escape, "its name can reach code that is not known here");
  });
}
