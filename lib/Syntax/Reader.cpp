//===- Reader.cpp - Prolog text to terms ----------------------------------===//

#include "clpc/Syntax/Reader.h"
#include "Parser.h"
#include "clpc/Support/Files.h"
#include "clpc/Syntax/SourceText.h"

using namespace clpc;

std::optional<Program> clpc::readProgram(StringRef Path, StringRef Bytes,
                                         TermArena &Arena, Diagnostics &Diags) {
  DecodedSource Source = decodeSource(Bytes);
  Program Result{Path.str(), Source.Output, {}};
  SyntaxState State(Path);
  unsigned ErrorsBefore = Diags.errorCount();
  Parser Items(Diags.addSource(Path, Source.Text), Arena, State, Diags);
  while (std::optional<Item> Next = Items.next()) {
    if (const Term *Goal = Next->directiveGoal())
      State.observe(Goal);
    Result.Items.push_back(std::move(*Next));
  }
  if (Diags.errorCount() != ErrorsBefore)
    return std::nullopt;
  return Result;
}

std::optional<Program> clpc::readProgramFile(StringRef Path, TermArena &Arena,
                                             Diagnostics &Diags) {
  std::unique_ptr<llvm::MemoryBuffer> File = readFile(Path, Diags);
  if (!File)
    return std::nullopt;
  return readProgram(File->getBufferIdentifier(), File->getBuffer(), Arena,
                     Diags);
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

SyntaxState clpc::finalSyntax(const Program &P) {
  SyntaxState State(P.Path);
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
