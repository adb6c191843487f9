//===- SharedRuntime.cpp - One copy of the support code for many files ----===//
//
// The library holds the code as text, and shared.pl links it to the tables of a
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

std::string clpc::sharedRuntimeText() {
  TermArena Arena;
  std::string Text =
#include "shared.pl.inc"
      ;
  Text += toString(makeClause(Arena, Arena.atom("lacks_built_ins"),
                              lacksBuiltins(Arena))) +
          ".\n";
  SmallVector<PartSource> Sources{{"documented", documentedSource()}};
  llvm::append_range(Sources, partSources());
  // As text, a part costs nothing until a file asks for it.
  for (const PartSource &Part : Sources) {
    Text += "\nsource(" + Part.Name.str() + ", '";
    for (char Byte : Part.Text)
      if (Byte == '\n')
        Text += "\\n\\c\n";
      else if (Byte == '\'' || Byte == '\\')
        Text += {'\\', Byte};
      else
        Text += Byte;
    Text += "').\n";
  }
  return Text;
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
