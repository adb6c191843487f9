//===- Lexer.cpp - Source text to tokens ----------------------------------===//

#include "Lexer.h"
#include "Grammar.h"

using namespace clpc;
namespace pegtl = tao::pegtl;

namespace {

using Input = pegtl::memory_input<pegtl::tracking_mode::lazy, pegtl::eol::lf,
                                  const char *>;

/// \p Rule, as the whole of a token of the kind \p Is.
template <Token::Kind Is, typename Rule> struct As : pegtl::seq<Rule> {};

template <typename Rule> struct RecordKind : pegtl::nothing<Rule> {};
template <Token::Kind Is, typename Rule> struct RecordKind<As<Is, Rule>> {
  static void apply0(Token &Result) { Result.Is = Is; }
};

struct AnyToken
    : pegtl::sor<As<Token::QuasiQuotation, grammar::QuasiQuotation>,
                 As<Token::Punctuation, grammar::Punctuation>,
                 As<Token::End, grammar::End>,
                 As<Token::Comment, grammar::LineComment>,
                 As<Token::Comment, grammar::BlockComment>,
                 As<Token::OpenComment, grammar::OpenComment>,
                 As<Token::Variable, grammar::Variable>,
                 As<Token::Name, grammar::Name>,
                 As<Token::CharacterCode, grammar::CharacterCode>,
                 As<Token::PrefixedInteger, grammar::PrefixedInteger>,
                 As<Token::RadixInteger, grammar::RadixInteger>,
                 As<Token::Float, grammar::Float>,
                 As<Token::Rational, grammar::Rational>,
                 As<Token::QuotedName, grammar::Quoted<'\''>>,
                 As<Token::DoubleQuoted, grammar::Quoted<'"'>>,
                 As<Token::BackQuoted, grammar::Quoted<'`'>>,
                 As<Token::OpenQuote, pegtl::one<'\'', '"', '`'>>,
                 As<Token::Illegal, pegtl::sor<pegtl::utf8::any, pegtl::any>>> {
};

} // namespace

/// Removes what \p Rule matches from \p Rest and returns it.
template <typename Rule> static StringRef take(StringRef &Rest, Token &Result) {
  Input In(Rest.begin(), Rest.end(), "");
  size_t Length = 0;
  if (pegtl::parse<Rule, RecordKind>(In, Result))
    Length = In.current() - Rest.begin();
  StringRef Taken = Rest.take_front(Length);
  Rest = Rest.drop_front(Length);
  return Taken;
}

Token clpc::takeToken(StringRef &Rest, bool AtStartOfFile) {
  Token Result;
  if (AtStartOfFile)
    Result.Text = take<As<Token::Comment, grammar::Shebang>>(Rest, Result);
  if (Result.Text.empty()) {
    Result.Layout = take<grammar::Layout>(Rest, Result);
    Result.Text = take<AnyToken>(Rest, Result);
  }
  return Result;
}
