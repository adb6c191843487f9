//===- Parser.cpp - Tokens to clauses -------------------------------------===//

#include "Parser.h"
#include "Literals.h"
#include "clpc/Syntax/Reader.h"
#include "clpc/Syntax/Text.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace clpc;

Parser::Parser(StringRef Text, TermArena &Arena, const SyntaxState &State,
               Diagnostics &Diags)
    : Rest(Text), Arena(Arena), State(State), Diags(Diags),
      PreviousEnd(Text.data()) {
  Current = takeToken(Rest, /*AtStartOfFile=*/true);
}

/// Moves on within a clause, setting comments aside.
void Parser::advance() {
  PreviousEnd = Current.Text.end();
  while ((Current = takeToken(Rest, false)).Is == Token::Comment)
    Comments.push_back({Current.Text, !Current.Layout.contains('\n')});
}

/// Whether \p Bracket comes directly after the current token.
bool Parser::touches(char Bracket) const { return Rest.starts_with(Bracket); }

bool Parser::endsTerm(Place Where) const {
  if (Current.Is != Token::Punctuation)
    return Current.Is == Token::End || Current.Is == Token::EndOfFile;
  return StringRef(")]}").contains(Current.Text[0]) ||
         (Current.isPunctuation(',') && Where != Place::Free) ||
         (Current.isPunctuation('|') && Where == Place::Element);
}

Parsed Parser::fail(const Twine &Message) {
  Diags.error(Current.Is == Token::EndOfFile
                  ? SMLoc::getFromPointer(PreviousEnd)
                  : Current.loc(),
              Message);
  return {};
}

Parsed Parser::failForOperator() {
  if (Current.Layout.ends_with("\n"))
    return fail("expected an operator; is a full stop or a comma missing "
                "before this line?");
  if (Current.isPunctuation('('))
    return fail("expected an operator; arguments must follow an atom, with no "
                "space before '('");
  return fail("expected an operator or a comma");
}

bool Parser::expect(char Bracket, const Token &Opening) {
  if (Current.isPunctuation(Bracket))
    return true;
  fail("expected '" + Twine(Bracket) + "'");
  Diags.note(Opening.loc(), "to match this '" + Opening.Text + "'");
  return false;
}

std::optional<Item> Parser::next() {
  while (Current.Is != Token::EndOfFile) {
    Item Result(nullptr, !AtStartOfFile && Current.Layout.count('\n') > 1);
    AtStartOfFile = false;
    if (Current.Is == Token::Comment) {
      Result.Comments.push_back({Current.Text});
      Current = takeToken(Rest, false);
      return Result;
    }

    Variables.clear();
    Comments.clear();
    Parsed Clause = parseTerm(Place::Free);
    if (Clause && Current.Is != Token::End)
      Clause = Current.Is == Token::EndOfFile
                   ? fail("expected a full stop at the end of the clause")
                   : fail("this '" + Current.Text + "' closes nothing");
    while (Current.Is != Token::End && Current.Is != Token::EndOfFile)
      advance();
    Current = takeToken(Rest, false);
    if (!Clause)
      continue;

    if (Current.Is == Token::Comment && !Current.Layout.contains('\n')) {
      Comments.push_back({Current.Text, /*FollowsCode=*/true});
      Current = takeToken(Rest, false);
    }
    Result.Content = Clause.Value;
    Result.Comments = Comments;
    // SWI-Prolog reads no further, so what follows need not be Prolog.
    if (Clause.Value->is("end_of_file", 0) && Current.Is != Token::EndOfFile) {
      Current.Is = Token::Comment;
      Current.Text =
          StringRef(Current.Text.data(), Rest.end() - Current.Text.data())
              .rtrim();
      Rest = Rest.take_back(0);
    }
    return Result;
  }
  return std::nullopt;
}

Parsed Parser::parseTerm(Place Where) {
  llvm::SaveAndRestore Deeper(Nesting, Nesting + 1);
  OperatorStack Stack(Arena, State.Operators, Diags);
  while (Nesting <= MaxNesting && !endsTerm(Where)) {
    OperatorStack::Offer Result = tryOperator(Stack);
    if (Result == OperatorStack::Offer::Failed)
      return {};
    if (Result == OperatorStack::Offer::Taken) {
      advance();
      continue;
    }
    // A token that is faulty in itself has the better message.
    if (Stack.hasOperand() && Current.Is < Token::OpenComment)
      return failForOperator();
    Parsed Operand = parsePrimary();
    if (!Operand)
      return {};
    Stack.pushOperand(Operand);
  }
  if (Nesting <= MaxNesting) {
    Parsed Whole = Stack.finish(Current.loc());
    if (Whole.Depth <= MaxNesting)
      return Whole;
  }
  return fail("terms nest more than " + Twine(MaxNesting) + " deep");
}

static bool startsWithDigit(StringRef Text) {
  return !Text.empty() && Text[0] >= '0' && Text[0] <= '9';
}

OperatorStack::Offer Parser::tryOperator(OperatorStack &Stack) {
  using Offer = OperatorStack::Offer;
  bool IsName = Current.Is == Token::Name;
  if (IsName && !Stack.hasOperand() &&
      (touches('(') || touches('{') ||
       (Current.Text == "-" && startsWithDigit(Rest))))
    return Offer::NotAnOperator;
  if (IsName || Current.isPunctuation(',') || Current.isPunctuation('|'))
    return Stack.offerOperator(Arena.symbol(Current.Text), Current.loc(), true);
  if (Current.Is != Token::QuotedName || !Stack.hasOperand())
    return Offer::NotAnOperator;
  std::optional<std::string> Name = readQuoted(Current, Diags);
  if (!Name)
    return Offer::Failed;
  // Quotes that are not needed keep an atom from being an operator.
  if (!needsQuotes(*Name))
    return Offer::NotAnOperator;
  return Stack.offerOperator(Arena.symbol(*Name), Current.loc(), false);
}

Parsed Parser::parsePrimary() {
  bool Negative = Current.Text == "-" && startsWithDigit(Rest);
  if (Negative)
    advance();
  if (Current.isNumber()) {
    const Term *Number = readNumber(Current, Negative, Arena, Diags);
    advance();
    return {Number};
  }
  switch (Current.Is) {
  case Token::Variable:
    return parseVariable();
  case Token::Name:
  case Token::QuotedName:
    return parseName();
  case Token::DoubleQuoted:
  case Token::BackQuoted:
    return parseText();
  case Token::QuasiQuotation: {
    const Term *Quotation = Arena.compound(
        Arena.quotationName(), Arena.string(Current.Text), Current.loc());
    advance();
    return {Quotation};
  }
  case Token::Punctuation:
    return parseBracketed();
  case Token::OpenComment:
    return fail("this comment is never closed");
  case Token::OpenQuote:
    return fail("this quote is never closed");
  default:
    return fail("illegal character");
  }
}

Parsed Parser::parseVariable() {
  const Term *&Known = Variables[Current.Text];
  if (!Known || Current.Text == "_")
    Known = Arena.variable(Current.Text, Current.loc());
  const Term *Variable = Known;
  if (touches('{'))
    return parseDict(Variable);
  advance();
  return {Variable};
}

Parsed Parser::parseName() {
  if (Current.Is == Token::Name) {
    for (StringRef Quote : {"\u2018", "\u2019", "\u201C", "\u201D"})
      if (Current.Text.contains(Quote))
        return fail("typographic quote; write ' or \" instead");
    return parseAfterName(Arena.symbol(Current.Text), Current.loc());
  }
  std::optional<std::string> Name = readQuoted(Current, Diags);
  return Name ? parseAfterName(Arena.symbol(*Name), Current.loc()) : Parsed();
}

Parsed Parser::parseText() {
  std::optional<std::string> Text = readQuoted(Current, Diags);
  if (!Text)
    return {};
  bool Double = Current.Is == Token::DoubleQuoted;
  Notation Style{Double ? Notation::DoubleQuoted : Notation::BackQuoted,
                 Double ? State.DoubleQuotes : State.BackQuotes};
  const Term *Value = makeText(Arena, *Text, Style.Text, Current.loc());
  advance();
  return {Arena.withNotation(Value, Style), 1};
}

/// The current token is the last of a name; arguments may follow.
Parsed Parser::parseAfterName(Symbol Name, SMLoc Loc) {
  if (touches('{'))
    return parseDict(Arena.atom(Name, Loc));
  bool HasArguments = touches('(');
  advance();
  if (!HasArguments)
    return {Arena.atom(Name, Loc)};
  Token Opening = Current;
  advance();
  TermList Args;
  unsigned Depth = 0;
  if (!Current.isPunctuation(')') &&
      !(parseSequence(Place::Argument, Args, Depth) && expect(')', Opening)))
    return {};
  advance();
  return {Arena.compound(Name, Args, Loc, {.Written = Notation::Functional}),
          Depth + 1};
}

bool Parser::parseSequence(Place Where, TermList &Terms, unsigned &Depth) {
  while (Parsed Next = parseTerm(Where)) {
    Terms.push_back(Next.Value);
    Depth = std::max(Depth, Next.Depth);
    if (!Current.isPunctuation(','))
      return true;
    advance();
  }
  return false;
}

Parsed Parser::parseBracketed() {
  Token Opening = Current;
  if (!StringRef("([{").contains(Opening.Text[0]))
    return fail("expected a term before '" + Opening.Text + "'");
  advance();
  if (Opening.isPunctuation('['))
    return parseList(Opening);
  bool Braces = Opening.isPunctuation('{');
  if (Braces && Current.isPunctuation('}'))
    return parseAfterName(Arena.symbol("{}"), Opening.loc());
  Parsed Inner = parseTerm(Place::Free);
  if (!Inner || !expect(Braces ? '}' : ')', Opening))
    return {};
  advance();
  if (Braces)
    return {Arena.compound(Arena.symbol("{}"), Inner.Value, Opening.loc()),
            Inner.Depth + 1};
  if (!Inner.Value->isVariable()) {
    Notation Style = Inner.Value->notation();
    Style.Parenthesised = true;
    Inner.Value = Arena.withNotation(Inner.Value, Style);
  }
  return Inner;
}

Parsed Parser::parseList(const Token &Opening) {
  if (Current.isPunctuation(']'))
    return parseAfterName(Arena.nilName(), Opening.loc());
  TermList Elements;
  unsigned Depth = 0;
  if (!parseSequence(Place::Element, Elements, Depth))
    return {};
  Parsed Tail;
  if (Current.isPunctuation('|')) {
    advance();
    Tail = parseTerm(Place::Element);
    if (!Tail)
      return {};
  }
  if (!expect(']', Opening))
    return {};
  advance();
  return {Arena.list(Elements, Tail.Value, Opening.loc()),
          std::max(Depth, Tail.Depth) + 1};
}

/// The arguments of a dict are its tag, then each key and its value.
Parsed Parser::parseDict(const Term *Tag) {
  llvm::SaveAndRestore Deeper(Nesting, Nesting + 1);
  SMLoc Loc = Current.loc();
  advance();
  Token Opening = Current;
  TermList Args{Tag};
  unsigned Depth = 0;
  advance();
  while (!Current.isPunctuation('}') || Args.size() > 1) {
    bool IsKey = Current.Is == Token::Name || Current.Is == Token::QuotedName ||
                 Current.isNumber();
    if (!IsKey || touches('(') || touches('{'))
      return fail("expected the key of a dict; for a term in braces, put a "
                  "space before '{'");
    Parsed Key = parsePrimary();
    if (!Key)
      return {};
    if (Current.Text != ":")
      return fail("expected ':' after the key of a dict; for a term in braces, "
                  "put a space before '{'");
    advance();
    Parsed Value = parseTerm(Place::Argument);
    if (!Value)
      return {};
    Args.append({Key.Value, Value.Value});
    Depth = std::max(Depth, Value.Depth);
    if (!Current.isPunctuation(','))
      break;
    advance();
  }
  if (!expect('}', Opening))
    return {};
  advance();
  return {Arena.compound(Arena.dictName(), Args, Loc), Depth + 1};
}
