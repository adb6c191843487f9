//===- SyntaxTest.cpp - Printing and reading back -------------------------===//

#include "RandomTerms.h"
#include "clpc/Syntax/Printer.h"
#include "clpc/Syntax/Reader.h"
#include <gtest/gtest.h>

using namespace clpc;

/// Names that need quotes, are operators, or change how a neighbour reads.
static const char *awkwardName() {
  return pick({"a",       "foo", "A",    "_",  "",    " ",   "[]",   "{}", "-",
               "+",       "*",   "^",    "**", "\\+", "\\",  ",",    "|",  ";",
               "->",      ":-",  "-->",  "=",  ":",   "mod", "is",   "!",  "$",
               "e",       "0",   "it's", "\n", "/*",  "*/",  "%",    "é",  "É",
               "dynamic", "[|]", "$VAR", "..", "?-",  "\"",  "\x01", "→"});
}

static const Term *awkwardTerm(TermArena &Arena, const TermList &Variables,
                               unsigned Depth) {
  auto Parts = [&](unsigned Count) {
    TermList Result;
    while (Result.size() < Count)
      Result.push_back(awkwardTerm(Arena, Variables, Depth - 1));
    return Result;
  };
  switch (below(Depth ? 11 : 6)) {
  case 0:
    return Variables[below(Variables.size())];
  case 1:
    return Arena.atom(awkwardName());
  case 2:
    return Arena.string(awkwardName());
  case 3:
    return Arena.number(mpq_class(
        pick({"0", "1", "-1", "-2/3", "123456789012345678901234567890"})));
  case 4:
    return Arena.floatingPoint(pick({"1.5", "-0.25"}));
  case 5:
    return Arena.nil();
  case 6:
    return Arena.list(Parts(1 + below(2)), below(2) ? nullptr : Parts(1)[0]);
  default:
    return Arena.apply(awkwardName(), Parts(pick({1, 1, 2, 2, 2, 3})));
  }
}

static std::optional<Program> read(StringRef Text, TermArena &Arena) {
  static Diagnostics Diags(llvm::errs());
  return readProgram("test.pl", Text, Arena, Diags);
}

TEST(Syntax, PrintedTermsReadBack) {
  EXPECT_TRUE(rc::check([] {
    TermArena Arena;
    const Term *T = awkwardTerm(Arena, freshVariables(Arena, 3), 4);
    // A body is laid out by other code than an argument.
    Program P;
    P.Items.emplace_back(Arena.apply(":-", {Arena.apply("p", T), T}));
    std::string Text = printProgram(P, Singletons::Keep);
    RC_LOG() << Text;
    std::optional<Program> Back = read(Text, Arena);
    RC_ASSERT(Back && Back->Items.size() == 1U);
    RC_ASSERT(areVariants(Back->Items[0].Content, P.Items[0].Content));
  }));
}

TEST(Syntax, LongListsAndBodiesNeedNoStack) {
  std::string Elements = "a";
  for (unsigned I = 1; I < 300'000; ++I)
    Elements += ",a";
  TermArena Arena;
  std::optional<Program> P =
      read("p([" + Elements + "]) :- " + Elements + ".", Arena);
  ASSERT_TRUE(P);
  std::optional<Program> Back = read(printProgram(*P, Singletons::Mark), Arena);
  ASSERT_TRUE(Back);
  const Term *Clause = Back->Items[0].Content;
  EXPECT_TRUE(identical(Clause, P->Items[0].Content));
  EXPECT_EQ(conjunctsOf(Clause->arg(1)).size(), 300'000U);
}
