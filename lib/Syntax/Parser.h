//===- Parser.h - Tokens to clauses ---------------------------------------===//

#ifndef CLPC_LIB_SYNTAX_PARSER_H
#define CLPC_LIB_SYNTAX_PARSER_H

#include "Lexer.h"
#include "OperatorStack.h"
#include "clpc/Syntax/SyntaxState.h"

namespace clpc {

class Parser {
public:
  /// \p State is consulted afresh for each clause.
  Parser(StringRef Text, TermArena &Arena, const SyntaxState &State,
         Diagnostics &Diags);

  /// The next item, or nothing at the end of the text. A clause with an error
  /// is reported and skipped.
  std::optional<Item> next();

private:
  /// Which punctuation ends a term, besides closing brackets.
  enum class Place : uint8_t { Free, Argument, Element };

  void advance();
  bool touches(char Bracket) const;
  bool endsTerm(Place Where) const;
  Parsed fail(const Twine &Message);
  Parsed failForOperator();
  bool expect(char Bracket, const Token &Opening);

  Parsed parseTerm(Place Where);
  OperatorStack::Offer tryOperator(OperatorStack &Stack);
  Parsed parsePrimary();
  Parsed parseVariable();
  Parsed parseName();
  Parsed parseText();
  Parsed parseAfterName(Symbol Name, SMLoc Loc);
  Parsed parseBracketed();
  Parsed parseList(const Token &Opening);
  Parsed parseDict(const Term *Tag);
  bool parseSequence(Place Where, TermList &Terms, unsigned &Depth);

  StringRef Rest;
  TermArena &Arena;
  const SyntaxState &State;
  Diagnostics &Diags;

  Token Current;
  bool AtStartOfFile = true;
  const char *PreviousEnd;
  unsigned Nesting = 0;
  std::vector<Comment> Comments;
  llvm::SmallDenseMap<StringRef, const Term *, 16> Variables;
};

} // namespace clpc

#endif // CLPC_LIB_SYNTAX_PARSER_H
