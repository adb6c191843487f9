//===- Library.cpp - The predicates that every program has ----------------===//

#include "Consulter.h"
#include "Natives/Natives.h"
#include "clpc/IR/Builtins.h"
#include "clpc/Syntax/Reader.h"

using namespace clpc;
using Kind = Procedure::Kind;

static constexpr StringRef Prelude =
#include "prelude.pl.inc"
    ;
static constexpr StringRef FullLibrary[] = {
#include "aggregation.pl.inc"
    ,
#include "checking.pl.inc"
    ,
#include "collections.pl.inc"
    ,
#include "control.pl.inc"
    ,
#include "state.pl.inc"
    ,
#include "streams.pl.inc"
    ,
#include "text.pl.inc"
    ,
#include "trees.pl.inc"
};
static constexpr StringRef Nonterminals =
#include "nonterminals.pl.inc"
    ;

Procedure &Consulter::defineInLibrary(Shape *Name) {
  if (Name->Library)
    return *Name->Library;
  Procedure &P = Outside.define(Name->Library, Name, 0);
  for (const Builtin &B : findBuiltins(Name->Name.str(), Name->Arity))
    P.IsFixed |= B.From == Builtin::Home::Iso;
  return P;
}

/// A predicate that the library has already stays as it is.
void Consulter::addLibrary(StringRef Text) {
  std::vector<const Term *> Clauses = readEmbedded(Text, Arena);
  std::erase_if(Clauses, [&](const Term *C) {
    bool IsGrammar = C->is("-->", 2);
    const Term *Head = IsGrammar || C->is(":-", 2) ? C->arg(0) : C;
    return C->is("$domain", 1) || C->is("$meaning", 1) ||
           Code.Shapes.callable(Head->name(), Head->arity() + 2 * IsGrammar)
               ->Library;
  });
  for (const Term *C : Clauses)
    addClause(C, /*InLibrary=*/true);
}

void Consulter::addBuiltins() {
  auto Control = [&](StringRef Name, unsigned Arity, Kind Is, Traits Does) {
    Procedure &P = defineInLibrary(Code.Shapes.callable(Name, Arity));
    P.Is = Is;
    P.Does = Does;
    P.IsFixed = true;
  };
  Control("!", 0, Kind::Cut, Traits::Tests | Traits::Cuts);
  Control("$cut", 0, Kind::SoftCut, Traits::Tests | Traits::Cuts);
  Control("$collect", 1, Kind::Collect, Traits::Tests | Traits::Cuts);
  Control("$deliver", 1, Kind::Deliver, Traits::Tests);
  for (StringRef Name : {";", "|"})
    Control(Name, 2, Kind::Or, Traits::None);
  for (StringRef Name : {"->", "*->"})
    Control(Name, 2, Kind::IfThen, Traits::Tests);
  Control("\\+", 1, Kind::Not, Traits::Tests);
  Control("findall", 3, Kind::FindAll, Traits::Tests);
  Control(":", 2, Kind::Call, AnyGoal);
  for (unsigned Arity = 1; Arity <= (Outside.IsFull ? 12 : 8); ++Arity)
    Control("call", Arity, Kind::Call, AnyGoal);

  auto AddNatives = [&](ArrayRef<Native> Table, Purity Otherwise) {
    for (const Native &N : Table) {
      Shape *Name = Code.Shapes.callable(N.Name, N.Arity);
      if (Name->Library)
        continue;
      ArrayRef<Builtin> Known = findBuiltins(N.Name, N.Arity);
      Purity Is = Known.empty() ? Otherwise : Known.front().Kind;
      Procedure &P = defineInLibrary(Name);
      P.Is = Kind::Native;
      P.Run = N.Run;
      P.Does = (N.MayRaise ? Traits::MayRaise : Traits::None) |
               (Is == Purity::Pure   ? Traits::None
                : Is == Purity::Test ? Traits::Tests
                                     : Traits::HasEffects);
    }
  };
  if (Outside.IsFull) {
    Control("catch", 3, Kind::Catch, AnyGoal);
    // An exception removes choices as a cut does.
    Control("$exit", 2, Kind::Exit, AnyGoal | Traits::Cuts);
    Control("$clause", 4, Kind::Inspect, Traits::Tests);
    for (ArrayRef<Native> Table :
         {stringNatives(), characterNatives(), structureNatives()})
      AddNatives(Table, Purity::Test);
    for (ArrayRef<Native> Table : {databaseNatives(), streamNatives()})
      AddNatives(Table, Purity::Effect);
    for (StringRef Text : FullLibrary)
      addLibrary(Text);
  }
  for (ArrayRef<Native> Table : {termNatives(), textNatives(), outputNatives()})
    AddNatives(Table, Purity::Test);
  addLibrary(Prelude);
  addLibrary(listLibraryText());
}

void Consulter::addNonterminals() { addLibrary(Nonterminals); }
