//===- Target.cpp - The Prolog system for which a file is meant -----------===//

#include "Target.h"
#include "clpc/IR/TermUtils.h"
#include "clpc/Syntax/Reader.h"

using namespace clpc;

static constexpr StringRef TargetName = "$clpc_target",
                           RuntimeName = "$clpc_runtime";

static std::string keyOf(StringRef Name, unsigned Arity) {
  return (Name + "/" + Twine(Arity)).str();
}

bool Target::provides(Functor Predicate, ArrayRef<std::string> Imports) const {
  auto It = Tested.find(keyOf(Predicate.Name.str(), Predicate.Arity));
  return It != Tested.end() &&
         (It->second.empty() ||
          llvm::is_contained(Imports, Libraries.lookup(It->second)));
}

static void describe(Target &System, const Term *Line) {
  TermList Listed = elementsOrSelf(Line->args().back());
  if (Line->is("attributes", 1))
    System.HasAttributes = true;
  else if (Line->is("double_quotes", 2) && Line->arg(1)->is("chars", 0))
    System.DoubleQuotes = TextKind::Chars;
  for (const Term *Each : Listed)
    if (Line->is("operators", 4))
      System.Operators.define(
          *Line->arg(1)->asIndex(OperatorTable::MaxPriority),
          Line->arg(2)->text(), Each->text());
    else if (Line->is("libraries", 2))
      System.Libraries[Each->text()] = Each->text();
    else if (Line->is("renamed", 3))
      System.Libraries[Line->arg(1)->text()] = Each->text();
    else if (Line->is("tested", 3))
      System.Tested[keyOf(Each->arg(0)->text(), *Each->arg(1)->asIndex(9))] =
          Line->arg(1)->is("none", 0) ? "" : Line->arg(1)->text();
}

static llvm::StringMap<Target> readTargets() {
  TermArena Arena;
  llvm::StringMap<Target> Systems;
  for (const Term *Line : readEmbedded(
#include "targets.pl.inc"
           , Arena))
    for (const Term *Name : elementsOrSelf(Line->arg(0))) {
      Systems[Name->text()].Name = Name->text();
      describe(Systems[Name->text()], Line);
    }
  return Systems;
}

const Target *clpc::findTarget(StringRef Name) {
  if (Name == "swi")
    return nullptr;
  static const llvm::StringMap<Target> Systems = readTargets();
  auto It = Systems.find(Name);
  return It == Systems.end() ? nullptr : &It->second;
}

static const Term *inherited(const Program &Source, StringRef Name) {
  for (const Term *Declaration : Source.Inherited)
    if (Declaration->is(Name, 1))
      return Declaration->arg(0);
  return nullptr;
}

const Target *clpc::targetOf(const Program &Source) {
  const Term *Name = inherited(Source, TargetName);
  return Name ? findTarget(Name->text()) : nullptr;
}

std::vector<const Term *> clpc::declareTarget(const Target *System,
                                              TermArena &Arena) {
  if (!System)
    return {};
  return {Arena.apply(TargetName, Arena.atom(System->Name))};
}

const Term *clpc::sharedRuntimeOf(const Program &Source) {
  return inherited(Source, RuntimeName);
}

const Term *clpc::declareSharedRuntime(const Term *File, TermArena &Arena) {
  return Arena.apply(RuntimeName, File);
}
