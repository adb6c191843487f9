//===- SharedRuntime.cpp - One copy of the support code for many files ----===//
//
// The library holds the code as data, and shared.pl links it to the tables of a
// compiled file. Those files outlive the compiler that wrote them. So a change
// to the tables or the entries that they use needs a new SharedRuntimeName, and
// the pack must keep the text of the old one.
//
//===----------------------------------------------------------------------===//

#include "Sources.h"
#include "clpc/IR/TermUtils.h"
#include "clpc/Syntax/Printer.h"
#include "clpc/Syntax/Reader.h"

using namespace clpc;

/// \p Clause with \p Module for the placeholder. A functor must stay a name,
/// and those that have it need not differ between files.
static const Term *withModule(TermArena &Arena, const Term *Clause,
                              const Term *Module) {
  return rewrite(Arena, Clause, [&](const Term *T) {
    return T->is(ModulePlaceholder, 0) ? Module : nullptr;
  });
}

std::string clpc::sharedRuntimeText() {
  TermArena Arena;
  Program Code;
  Code.Items.emplace_back(
      makeClause(Arena, Arena.atom("lacks_built_ins"), lacksBuiltins(Arena)));
  SmallVector<PartSource> Sources{{"documented", documentedSource()}};
  llvm::append_range(Sources, partSources());
  for (const PartSource &Part : Sources) {
    const Term *Module = Arena.variable("Own");
    auto Add = [&](StringRef Kind, const Term *What) {
      Code.Items.emplace_back(Arena.apply(
          "code", {Arena.atom(Part.Name), Module, Arena.apply(Kind, What)}));
    };
    for (const Term *Clause : readEmbedded(Part.Text, Arena))
      if (!Clause->is(":-", 1))
        Add("clause", withModule(Arena, Clause, Module));
      else
        for (Functor Name : declaredBy(Clause->arg(0)))
          Add(Clause->arg(0)->is("table", 1) ? "tabled" : "open",
              makeIndicator(Arena, Name));
  }
  return
#include "shared.pl.inc"
      +printProgram(Code, Singletons::Mark);
}

std::vector<Item> SupportCode::emitTables() {
  std::vector<Item> Items;
  for (const auto &[Key, D] : Definitions)
    for (const Term *Row : D.Rows)
      Items.emplace_back(Arena.apply(":", {Module, Row}));
  TermList Names;
  for (Part Each : Included)
    Names.push_back(Arena.atom(partSources()[static_cast<size_t>(Each)].Name));
  Items.push_back(
      Item::directive(Arena, Arena.apply("use_module", {Shared, Arena.nil()})));
  Items.push_back(Item::directive(
      Arena, Arena.apply(SharedRuntimeName, {Module, Arena.list(Names)})));
  return Items;
}
