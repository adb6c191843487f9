//===- Operators.cpp - The operator table ---------------------------------===//

#include "clpc/Syntax/Operators.h"
#include "llvm/ADT/StringExtras.h"

using namespace clpc;

static constexpr OperatorGroup Standard[] = {
    {1200, "xfx", ":- --> =>"},
    {1200, "fx", ":- ?-"},
    {1150, "fx",
     "discontiguous dynamic initialization meta_predicate module_transparent "
     "multifile public table thread_initialization thread_local volatile"},
    {1105, "xfy", "|"},
    {1100, "xfy", ";"},
    {1050, "xfy", "-> *->"},
    {1000, "xfy", ","},
    {900, "fy", "\\+"},
    {800, "xfx", ":="},
    {700, "xfx",
     "< = =.. =@= \\=@= =:= =< == =\\= > >= @< @=< @> @>= \\= \\== as is >:< "
     ":<"},
    {600, "xfy", ":"},
    {500, "yfx", "+ - /\\ \\/"},
    {400, "yfx", "* / // mod rdiv << >> rem div xor"},
    {200, "xfx", "**"},
    {200, "xfy", "^"},
    {200, "fy", "- + \\"},
    {100, "yfx", "."},
    {1, "fx", "$"},
};

namespace {
struct LibraryGroup {
  /// Separated by spaces.
  StringRef Libraries;
  OperatorGroup Group;
};
} // namespace

static constexpr LibraryGroup Exported[] = {
    {"clpfd clpz", {760, "yfx", "#<==>"}},
    {"clpfd clpz", {750, "xfy", "#==>"}},
    {"clpfd clpz", {750, "yfx", "#<=="}},
    {"clpfd clpz", {700, "xfx", "ins"}},
    {"clpfd", {700, "xfx", "in_set"}},
    {"clpz", {150, "fx", "#"}},
    {"atts", {1199, "fx", "attribute"}},
    {"lambda", {201, "xfx", "+\\"}},
    {"tabling", {1150, "fx", "table"}},
    {"clpfd clpz", {450, "xfx", ".."}},
    {"clpfd clpz bounds", {740, "yfx", "#\\/"}},
    {"clpfd clpz bounds", {730, "yfx", "#\\"}},
    {"clpfd clpz bounds", {720, "yfx", "#/\\"}},
    {"clpfd clpz bounds", {710, "fy", "#\\"}},
    {"clpfd clpz bounds", {700, "xfx", "#> #< #>= #=< #= #\\= in"}},
    {"bounds", {760, "yfx", "#<=>"}},
    {"bounds", {750, "xfy", "#=>"}},
    {"bounds", {750, "yfx", "#<="}},
    {"bounds", {550, "xfx", ".."}},
    {"clpb", {300, "fy", "~"}},
    {"clpb chr", {500, "yfx", "#"}},
    {"chr", {1200, "xfx", "@"}},
    {"chr", {1190, "xfx", "pragma"}},
    {"chr", {1180, "xfx", "==> <=>"}},
    {"chr",
     {1150, "fx",
      "constraints chr_constraint chr_preprocessor handler rules chr_type "
      "chr_declaration ?"}},
    {"chr", {1130, "xfx", "--->"}},
    {"chr", {1100, "xfx", "\\"}},
    {"tables wfs", {900, "fy", "tnot"}},
    {"xpath", {400, "fx", "// /"}},
    {"xpath", {200, "fy", "@"}},
    {"semweb/rdf_db semweb/rdf11 semweb/rdf_prefixes",
     {1150, "fx", "rdf_meta"}},
    {"semweb/rdf11", {650, "xfx", "^^"}},
    {"semweb/rdf11", {110, "xfx", "@"}},
    {"http/html_write http/http_server", {1150, "fx", "html_meta"}},
    {"http/json_convert", {1150, "fx", "json_object"}},
    {"dialect/sicstus/block", {1150, "fx", "block"}},
    {"rewrite_term", {1200, "xfx", "::="}},
    {"coinduction", {1150, "fx", "coinductive"}},
    {"record", {1150, "fx", "record"}},
    {"persistency", {1150, "fx", "persistent"}},
};

SmallVector<OperatorGroup> clpc::libraryOperators(StringRef Name) {
  // The constraint libraries are found with and without their folder.
  Name.consume_front("clp/");
  SmallVector<OperatorGroup> Result;
  for (const LibraryGroup &Entry : Exported)
    if (llvm::is_contained(llvm::split(Entry.Libraries, ' '), Name))
      Result.push_back(Entry.Group);
  return Result;
}

OperatorTable::OperatorTable() {
  for (const OperatorGroup &Group : Standard)
    for (StringRef Name : llvm::split(Group.Names, ' '))
      define(Group.Priority, Group.Type, Name);
}

void OperatorTable::define(unsigned Priority, StringRef Type, StringRef Name) {
  if (!llvm::is_contained({"xfx", "xfy", "yfx", "fy", "fx", "xf", "yf"}, Type))
    return;
  Fixity Kind = Type.size() == 3      ? Fixity::Infix
                : Type.front() == 'f' ? Fixity::Prefix
                                      : Fixity::Postfix;
  Operator &Slot = Table[Name][static_cast<unsigned>(Kind)];
  Slot = {};
  if (Priority != 0)
    Slot = {Priority, Priority - (Type.front() != 'y'),
            Priority - (Type.back() != 'y')};
}

Operator OperatorTable::find(StringRef Name, Fixity Kind) const {
  auto It = Table.find(Name);
  return It == Table.end() ? Operator()
                           : It->second[static_cast<unsigned>(Kind)];
}

bool OperatorTable::isOperator(StringRef Name) const {
  return find(Name, Fixity::Prefix) || find(Name, Fixity::Infix) ||
         find(Name, Fixity::Postfix);
}
