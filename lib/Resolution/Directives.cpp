//===- Directives.cpp - What a file declares to the database --------------===//

#include "Consulter.h"
#include "IR/Directory.h"
#include "clpc/IR/TermUtils.h"
#include "clpc/Syntax/Imports.h"
#include "llvm/ADT/StringExtras.h"

using namespace clpc;

/// \p Visit is given the indicator or the head too.
void Consulter::forEachNamed(
    const Term *Specs, ModuleId In,
    function_ref<void(Shape *, ModuleId, const Term *)> Visit) {
  walk(Specs, [&](const Term *Spec) {
    if (Spec->is("as", 2) || Spec->is(":", 2)) {
      ModuleId Inner = In;
      const Term *Rest = unqualified(Spec, Inner);
      forEachNamed(Rest == Spec ? Spec->arg(Spec->is(":", 2)) : Rest, Inner,
                   Visit);
      return false;
    }
    if (!Spec->isCompound() || Spec->isCons() || Spec->is(",", 2))
      return true;
    bool IsIndicator = Spec->is("/", 2) || Spec->is("//", 2);
    unsigned Arity = IsIndicator ? Spec->arg(1)->asIndex(1024).value_or(0) +
                                       (Spec->is("//", 2) ? 2 : 0)
                                 : Spec->arity();
    ModuleId Own = In;
    const Term *Name = IsIndicator ? unqualified(Spec->arg(0), Own) : Spec;
    Visit(Code.Shapes.callable(Name->name(), Arity), Own, Spec);
    return false;
  });
}

void Consulter::declareImports(const Term *Directive) {
  for (const Import &Each : importsOf(Directive)) {
    std::string Library = libraryName(Each.Spec).value_or("");
    for (const OperatorGroup &Group : libraryOperators(Library))
      for (StringRef Name : llvm::split(Group.Names, ' '))
        Code.Shapes.OwnOperators.insert(Name);
    if (Library == "clpr")
      Code.Shapes.callable("{}", 1)->Library->Unsupported =
          "constraints are solved over the rationals only";
    if (!Outside.IsFull)
      continue;
    if (Library == "dcg/basics" || Library == "dcg/high_order")
      addNonterminals();
    std::optional<std::string> Path = findFile(Each.Spec, File->Path);
    if (auto Home = Path ? Homes.find(canonicalPath(*Path)) : Homes.end();
        Home != Homes.end())
      Links.push_back({Home->second, Module, Each.Selection,
                       Directive->text() == "reexport"});
    else if (holds(SystemFact::Library, Library))
      Outside.ImportedLibraries.insert(Library);
    else
      Outside.KnowsAllNames = false;
  }
}

static uint32_t metaArgumentsOf(const Term *Head) {
  uint32_t Bits = 0;
  for (auto [Index, Mode] : llvm::enumerate(Head->args().take_front(32)))
    if (Mode->isInteger() || Mode->is(":", 0) || Mode->is("^", 0) ||
        Mode->is("//", 0))
      Bits |= 1U << Index;
  return Bits;
}

void Consulter::declare(const Term *Directive) {
  walk(Directive, [&](const Term *T) {
    for (const Term *Name :
         T->is("op", 3) ? elementsOrSelf(T->arg(2)) : TermList())
      Code.Shapes.OwnOperators.insert(Name->text());
    return true;
  });
  declareImports(Directive);
  if (Directive->is("module", 2))
    Code.OwnModule = Directive->arg(0)->text();
  if (Directive->is("module", 2) || Directive->is("export", 1))
    forEachNamed(Directive->args().back(), Module,
                 [&](Shape *Name, ModuleId, const Term *) {
                   Exports[Module].insert(Name);
                 });
  StringRef What = Directive->arity() == 1 ? Directive->text() : "";
  bool IsDynamic = What == "dynamic" || What == "thread_local";
  if (Outside.IsFull
          ? !IsDynamic &&
                !llvm::is_contained<StringRef>(
                    {"table", "discontiguous", "multifile", "meta_predicate"},
                    What)
          : What != "dynamic" && What != "table" && What != "discontiguous")
    return;
  forEachNamed(Directive->arg(0), Module,
               [&](Shape *Name, ModuleId In, const Term *Spec) {
                 Procedure &P =
                     Outside.define(Outside.slotOf(Name, In), Name, In);
                 P.IsDynamic |= IsDynamic;
                 if (What == "table")
                   P.Unsupported = "it is tabled";
                 if (What == "meta_predicate")
                   P.MetaArguments = metaArgumentsOf(Spec);
                 if (What == "multifile")
                   Owners[&P] = nullptr;
               });
}

/// Returns whether that made anything new visible.
bool Consulter::import(const Link &L) {
  bool Excepts = !L.Selection || L.Selection->is("except", 1), Changed = false;
  // The name that each listed predicate gets: null to leave it out.
  llvm::SmallMapVector<Shape *, Shape *, 8> Names;
  if (Excepts)
    for (Shape *Name : Exports[L.From])
      Names[Name] = Name;
  for (const Term *Entry :
       L.Selection ? elementsOrSelf(Excepts ? L.Selection->arg(0) : L.Selection)
                   : TermList())
    forEachNamed(Entry, L.From, [&](Shape *Name, ModuleId, const Term *) {
      Names[Name] =
          Entry->is("as", 2)
              ? Code.Shapes.callable(Entry->arg(1)->name(), Name->Arity)
          : Excepts ? nullptr
                    : Name;
    });
  for (auto [Name, Alias] : Names) {
    Procedure *Found = Outside.slotOf(Name, L.From);
    if (!Alias || !Found)
      continue;
    if (Procedure *&Slot = Outside.slotOf(Alias, L.Into); !Slot) {
      Slot = Found;
      Changed = true;
    }
    if (L.Reexports)
      Changed |= Exports[L.Into].insert(Alias);
  }
  return Changed;
}
