//===- Consulter.cpp - Filling a database from files ----------------------===//

#include "Consulter.h"
#include "clpc/IR/TermUtils.h"
#include "clpc/Syntax/Dcg.h"
#include "clpc/Syntax/Imports.h"
#include "clpc/Syntax/Reader.h"

using namespace clpc;

void Consulter::noteUpdates(const Term *Text) {
  Outside.MayChange = Outside.MayChange || anySubterm(Text, [](const Term *T) {
                        StringRef Name = T->isCallable() ? T->text() : "";
                        return Name.starts_with("assert") ||
                               Name.starts_with("retract") ||
                               Name == "nb_setval" || Name == "flag";
                      });
}

const Term *Consulter::unqualified(const Term *T, ModuleId &In) {
  for (; T->is(":", 2) && T->arg(0)->isAtom(); T = T->arg(1))
    if (Outside.IsFull)
      In = Outside.moduleNamed(T->arg(0)->text());
    else if (!T->arg(0)->is(Code.OwnModule, 0))
      break;
  return T;
}

void Consulter::store(Procedure &P, const Term *Source, const Term *Head,
                      const Term *Body, ModuleId In, bool InLibrary) {
  unsigned Number = P.Clauses.size();
  StoredClause &C = P.Clauses.emplace_back();
  C.Source = Source;
  C.Number = Number;
  C.InLibrary = InLibrary;
  C.Module = In;
  llvm::SmallDenseMap<const Term *, unsigned, 16> Slots;
  auto Slot = [&](const Term *V) {
    auto [It, IsNew] = Slots.try_emplace(V, Slots.size());
    if (IsNew)
      C.Variables.push_back(V);
    return Cell::slot(It->second);
  };
  C.Head = Code.Patterns.import(Head, Slot);
  if (Body && !Body->is("true", 0)) {
    // A cut that a variable is bound to stays local.
    Body = mapGoals(Arena, Body, [&](const Term *G, bool) {
      return G->isCallable() ? G
                             : Arena.apply(Arena.symbol("call"), G, G->loc());
    });
    for (const Term *G : conjunctsOf(Body))
      C.Body.push_back({Code.Patterns.import(G, Slot), G});
  }
  P.All.push_back(Number);
  if (Head->arity() == 0 || Head->arg(0)->isVariable())
    P.Open.push_back(Number);
  else
    P.Keyed[C.Head.arg(0).key().bits()].push_back(Number);
}

/// The head and the body of a clause that does what the `=>` rule does.
std::pair<const Term *, const Term *>
Consulter::withMatching(const Term *Rule, const Term *Head) {
  TermList Patterns(Head->args()), Given = freshVariables(Arena, Head->arity());
  const Term *General = Arena.apply(Head->name(), Given), *Left = Rule->arg(0);
  TermList Goals = Left->is(",", 2) ? conjunctsOf(Left->arg(1)) : TermList();
  // SWI-Prolog takes a first `Argument = Term` of the guard as part of the
  // head.
  while (!Goals.empty() && Goals[0]->is("=", 2) &&
         Goals[0]->arg(0)->isVariable() && !Goals[0]->arg(1)->isVariable() &&
         llvm::is_contained(Head->args(), Goals[0]->arg(0))) {
    Given.push_back(
        Given[llvm::find(Patterns, Goals[0]->arg(0)) - Patterns.begin()]);
    Patterns.push_back(Goals[0]->arg(1));
    Goals.erase(Goals.begin());
  }
  Goals.insert(Goals.begin(),
               Arena.apply(Arena.symbol("$match"),
                           {Arena.list(Patterns), Arena.list(Given)},
                           Head->loc()));
  Goals.append({Arena.atom(Arena.symbol("!"), Rule->loc()), Rule->arg(1)});
  return {General, makeConjunction(Arena, Goals)};
}

void Consulter::endMatchingRules() {
  for (auto [P, Rule] : Matching) {
    const Term *Head =
        Arena.apply(P->Name->Name, freshVariables(Arena, P->Name->Arity));
    store(*P, Rule, Head,
          Arena.apply(Arena.symbol("$no_rule"), Head, Rule->arg(0)->loc()),
          P->Module, /*InLibrary=*/false);
  }
}

Procedure *Consulter::addClause(const Term *Source, bool InLibrary) {
  ModuleId In = Module;
  const Term *Whole = Outside.IsFull ? unqualified(Source, In) : Source;
  if (Whole->is("-->", 2))
    Whole = translateGrammarRule(Arena, Whole);
  if (!Whole)
    return nullptr;
  bool Matches = Whole->is("=>", 2), IsRule = Matches || Whole->is(":-", 2);
  const Term *Head = IsRule ? Whole->arg(0) : Whole;
  const Term *Body = IsRule ? Whole->arg(1) : nullptr;
  ModuleId Owner = In;
  Head = unqualified(Matches && Head->is(",", 2) ? Head->arg(0) : Head, Owner);
  if (!Head->isCallable() || Head->is(",", 2))
    return nullptr;
  Shape *Name = Code.Shapes.callable(Head->name(), Head->arity());
  if (!InLibrary && Name->Library && Name->Library->IsFixed)
    return nullptr;
  Procedure &P = InLibrary
                     ? defineInLibrary(Name)
                     : Outside.define(Outside.slotOf(Name, Owner), Name, Owner);
  if (Matches && Outside.IsFull && !P.IsDynamic) {
    std::tie(Head, Body) = withMatching(Whole, Head);
    Matching.try_emplace(&P, Whole);
  } else if (Matches) {
    P.Unsupported = "it has single-sided unification rules";
  }
  if (Outside.IsFull && !InLibrary &&
      anySubterm(Whole, [](const Term *T) { return T->is(".", 2); }))
    P.Unsupported = "it evaluates functions on dicts";
  store(P, Source, Head, Body, In, InLibrary);
  return &P;
}

void Consulter::loadUnit() {
  int Conditions = 0;
  for (const Item &I : File->Items) {
    if (!I.Content)
      continue;
    if (I.Content->is("end_of_file", 0))
      break;
    if (const Term *Directive = I.directiveGoal()) {
      Conditions += Directive->is("if", 1) - Directive->is("endif", 0);
      for (const Term *Part : conjunctsOf(Directive))
        declare(Part);
      continue;
    }
    Procedure *P = addClause(I.Content, /*InLibrary=*/false);
    if (P && Conditions > 0)
      P->Unsupported = "it is compiled conditionally";
    if (!P || !Outside.IsFull)
      continue;
    if (const Program *Owner = Owners.try_emplace(P, File).first->second;
        Owner && Owner != File)
      P->Unsupported = "two files define it, and it is not multifile";
    noteUpdates(I.Content);
    Outside.KnowsAllNames &= !P->Name->Name.str().ends_with("_expansion");
  }
}

void Consulter::load(ArrayRef<Database::Unit> Units) {
  addBuiltins();
  if (Outside.IsFull) {
    for (const Database::Unit &Each : Units) {
      ModuleId Own = Outside.moduleNamed(Each.Module);
      Outside.Modules[Own].IsLibrary = false;
      Homes[canonicalPath(Each.Source->Path)] = Own;
    }
    Outside.QueryModule = Outside.moduleNamed(Units.front().Module);
    Outside.Syntax = finalSyntax(*Units.front().Source);
    Links.push_back({Outside.QueryModule, 0, nullptr, false});
  }
  for (const Database::Unit &Each : Units) {
    File = Each.Source;
    Module = Outside.moduleNamed(Each.Module);
    loadUnit();
  }
  endMatchingRules();
  // A module may pass on what it has itself imported.
  while (llvm::count_if(Links, [&](const Link &L) { return import(L); })) {
  }
}
