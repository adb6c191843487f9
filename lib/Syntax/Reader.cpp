//===- Reader.cpp - Prolog text to terms ----------------------------------===//

#include "clpc/Syntax/Reader.h"
#include "Parser.h"
#include "Target.h"
#include "clpc/IR/TermUtils.h"
#include "clpc/Support/Files.h"
#include "clpc/Syntax/SourceText.h"
#include "llvm/ADT/StringExtras.h"

using namespace clpc;

/// Only SWI-Prolog tells `'[]'` from `[]`.
static const Term *withStandardNil(const Term *Clause, TermArena &Arena) {
  return rewrite(Arena, Clause, [&](const Term *T) {
    return T->isAtom() && !T->isNil() && T->text() == "[]" ? Arena.nil()
                                                           : nullptr;
  });
}

static bool isWellFormed(StringRef Text, SyntaxState State) {
  TermArena Scratch;
  Diagnostics Quiet(llvm::nulls());
  for (Parser Items(Text, Scratch, State, Quiet);
       std::optional<Item> Next = Items.next();)
    if (const Term *Goal = Next->directiveGoal())
      State.observe(Goal);
  return Quiet.errorCount() == 0;
}

std::optional<Program> clpc::readProgram(StringRef Path, StringRef Bytes,
                                         TermArena &Arena, Diagnostics &Diags,
                                         std::vector<const Term *> Inherited) {
  DecodedSource Source = decodeSource(Bytes);
  Program Result{Path.str(), Source.Output, {}, std::move(Inherited)};
  SyntaxState State = initialSyntax(Result);
  unsigned ErrorsBefore = Diags.errorCount();
  StringRef Text = Diags.addSource(Path, std::exchange(Source.Text, {}));
  if (Text.take_front(2).contains('\0')) {
    Diags.error({}, "'" + Path +
                        "' is no text, or is UTF-16 without a byte-order mark; "
                        "save it as UTF-8");
    return std::nullopt;
  }
  if (Source.Guessed)
    Diags.warning(
        SMLoc::getFromPointer(
            llvm::find_if(Text, [](char C) { return !llvm::isASCII(C); })),
        "the file is not UTF-8, and is read as Latin-1; if that is wrong save "
        "it as UTF-8, and if it is right add ':- encoding(iso_latin_1).'");
  // Not every system has these operators. A file that needs them is read all
  // the same, and is written back without them.
  if (targetOf(Result) && !isWellFormed(Text, State))
    for (StringRef Name :
         {"discontiguous", "dynamic", "initialization", "multifile"})
      State.Operators.define(1150, "fx", Name);
  Parser Items(Text, Arena, State, Diags);
  while (std::optional<Item> Next = Items.next()) {
    if (const Term *Goal = Next->directiveGoal())
      State.observe(Goal);
    if (Next->Content && targetOf(Result))
      Next->Content = withStandardNil(Next->Content, Arena);
    Result.Items.push_back(std::move(*Next));
  }
  if (Diags.errorCount() != ErrorsBefore)
    return std::nullopt;
  return Result;
}

std::optional<Program>
clpc::readProgramFile(StringRef Path, TermArena &Arena, Diagnostics &Diags,
                      std::vector<const Term *> Inherited) {
  std::optional<std::string> Bytes = readFile(Path, Diags);
  if (!Bytes)
    return std::nullopt;
  return readProgram(Path == "-" ? "<stdin>" : Path, *Bytes, Arena, Diags,
                     std::move(Inherited));
}

const Term *clpc::readTerm(StringRef Origin, StringRef Text,
                           const SyntaxState &State, TermArena &Arena,
                           Diagnostics &Diags) {
  std::string Closed = Text.rtrim().str();
  if (!StringRef(Closed).ends_with("."))
    Closed += " .";
  unsigned ErrorsBefore = Diags.errorCount();
  StringRef Source = Diags.addSource(Origin, Closed);
  Parser Items(Source, Arena, State, Diags);
  TermList Terms;
  while (std::optional<Item> Next = Items.next())
    if (Next->Content)
      Terms.push_back(Next->Content);
  if (Diags.errorCount() == ErrorsBefore && Terms.size() != 1)
    Diags.error(SMLoc::getFromPointer(Source.data()), "expected one term");
  return Diags.errorCount() == ErrorsBefore ? Terms.front() : nullptr;
}

std::vector<const Term *> clpc::readEmbedded(StringRef Text, TermArena &Arena) {
  Diagnostics Diags(llvm::errs());
  SyntaxState State;
  Parser Items(Text, Arena, State, Diags);
  std::vector<const Term *> Clauses;
  while (std::optional<Item> Next = Items.next())
    if (Next->Content)
      Clauses.push_back(Next->Content);
  assert(Diags.errorCount() == 0 && "embedded Prolog has a syntax error");
  return Clauses;
}

SyntaxState clpc::initialSyntax(const Program &P) {
  SyntaxState State(P.Path);
  if (const Target *System = targetOf(P)) {
    State.Operators = System->Operators;
    State.DoubleQuotes = System->DoubleQuotes;
  }
  for (const Term *Directive : P.Inherited)
    State.observe(Directive);
  return State;
}

SyntaxState clpc::finalSyntax(const Program &P) {
  SyntaxState State = initialSyntax(P);
  for (const Item &I : P.Items)
    if (const Term *Goal = I.directiveGoal())
      State.observe(Goal);
  return State;
}

bool clpc::needsQuotes(StringRef Name) {
  if (Name == "{}")
    return false;
  StringRef Rest = Name;
  Token First = takeToken(Rest, /*AtStartOfFile=*/false);
  return First.Is != Token::Name || First.Text.size() != Name.size();
}
