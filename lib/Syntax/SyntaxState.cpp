//===- SyntaxState.cpp - How directives change the syntax -----------------===//

#include "clpc/Syntax/SyntaxState.h"
#include "Parser.h"
#include "clpc/IR/Substitution.h"
#include "clpc/IR/TermUtils.h"
#include "clpc/Support/Files.h"
#include "clpc/Syntax/Imports.h"
#include "clpc/Syntax/SourceText.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/StringSwitch.h"

using namespace clpc;

void SyntaxState::observe(const Term *Goal) {
  for (const Term *Part : conjunctsOf(Goal)) {
    if (Part->is("op", 3))
      defineOperators(Part);
    else if (Part->is("module", 2))
      for (const Term *Export : elementsOrSelf(Part->arg(1)))
        defineOperators(Export);
    else if (Part->is("set_prolog_flag", 2))
      setFlag(Part->arg(0), Part->arg(1));
    else if (Part->is("include", 1))
      observeFile(Part->arg(0), /*WithFlags=*/true);
    else
      for (const Import &File : importsOf(Part))
        importOperators(File.Spec, File.Selection);
  }
}

static const Term *stripModule(const Term *T) {
  return T->is(":", 2) ? T->arg(1) : T;
}

void SyntaxState::defineOperators(const Term *Declaration) {
  if (!Declaration->is("op", 3) || !Declaration->arg(1)->isAtom())
    return;
  std::optional<unsigned> Priority =
      Declaration->arg(0)->asIndex(OperatorTable::MaxPriority);
  if (!Priority)
    return;
  for (const Term *Each : elementsOrSelf(stripModule(Declaration->arg(2))))
    if (const Term *Name = stripModule(Each);
        Name->isAtom() && Name->text() != ",")
      Operators.define(*Priority, Declaration->arg(1)->text(), Name->text());
}

void SyntaxState::setFlag(const Term *Flag, const Term *Value) {
  if (!Value->isAtom())
    return;
  auto Kind = llvm::StringSwitch<std::optional<TextKind>>(Value->text())
                  .Case("codes", TextKind::Codes)
                  .Case("chars", TextKind::Chars)
                  .Case("atom", TextKind::Atom)
                  .Case("string", TextKind::String)
                  .Default(std::nullopt);
  if (Kind && Flag->is("double_quotes", 0))
    DoubleQuotes = *Kind;
  else if (Kind && Flag->is("back_quotes", 0))
    BackQuotes = *Kind;
}

static bool isSelected(TermArena &Scratch, const Term *Declaration,
                       const Term *Selection) {
  if (!Selection)
    return true;
  bool Except = Selection->is("except", 1);
  bool Listed = llvm::any_of(
      elementsOrSelf(Except ? Selection->arg(0) : Selection),
      [&](const Term *Pattern) {
        // Symbols of two arenas do not compare.
        const Term *Local = rewrite(Scratch, Pattern, [&](const Term *T) {
          return T->isAtom()      ? Scratch.atom(T->text())
                 : T->isInteger() ? Scratch.number(T->value())
                                  : nullptr;
        });
        return Local->is("op", 3) &&
               subsumes(Scratch.apply("op", Local->args()), Declaration);
      });
  return Listed != Except;
}

void SyntaxState::importOperators(const Term *Spec, const Term *Imports) {
  TermArena Scratch;
  TermList Exports;
  if (std::optional<std::string> Library = libraryName(Spec)) {
    for (const OperatorGroup &Group : libraryOperators(*Library))
      for (StringRef Name : llvm::split(Group.Names, ' '))
        Exports.push_back(Scratch.apply("op", {Scratch.number(Group.Priority),
                                               Scratch.atom(Group.Type),
                                               Scratch.atom(Name)}));
  } else if (const Term *List = readExports(Scratch, Spec, Path)) {
    splitList(List, Exports);
  } else {
    observeFile(Spec, /*WithFlags=*/false);
  }
  for (const Term *Export : Exports)
    if (Export->is("op", 3) && isSelected(Scratch, Export, Imports))
      defineOperators(Export);
}

/// Takes in the directives of a file that is no module.
void SyntaxState::observeFile(const Term *Spec, bool WithFlags) {
  std::optional<std::string> File = findFile(Spec, Path);
  if (!File || !Observed.insert(canonicalPath(*File)).second)
    return;
  Diagnostics Quiet(llvm::nulls());
  std::string Text = decodeSource(readFile(*File, Quiet).value_or("")).Text;
  llvm::SaveAndRestore Inside(Path, *File);
  std::pair Flags(DoubleQuotes, BackQuotes);
  TermArena Scratch;
  for (Parser Items(Text, Scratch, *this, Quiet);
       std::optional<Item> Next = Items.next();)
    if (const Term *Goal = Next->directiveGoal())
      observe(Goal);
  if (!WithFlags)
    std::tie(DoubleQuotes, BackQuotes) = Flags;
}
