//===- Grammar.h - The tokens of SWI-Prolog 9, in PEGTL -------------------===//
//
// Operators change while a file is read, so the grammar stops at tokens and
// Parser resolves precedence from a table.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_LIB_SYNTAX_GRAMMAR_H
#define CLPC_LIB_SYNTAX_GRAMMAR_H

#include "Characters.h"
#include <tao/pegtl.hpp>

namespace clpc::grammar {

using namespace tao::pegtl;

/// One character of a class.
template <bool (*Test)(char32_t)> struct Character {
  // NOLINTBEGIN(readability-identifier-naming): the names are PEGTL's.
  using rule_t = Character;
  using subs_t = empty_list;
  // NOLINTEND(readability-identifier-naming)

  template <typename Input> static bool match(Input &In) {
    if (In.empty())
      return false;
    StringRef Rest(In.current(), In.size());
    if (!Test(takeCodePoint(Rest)))
      return false;
    In.bump(In.size() - Rest.size());
    return true;
  }
};

using Space = Character<isLayout>;
using NameCharacter = Character<continuesName>;

struct Layout : plus<Space> {};
struct LineComment : seq<one<'%'>, star<not_one<'\n'>>> {};
struct Shebang : seq<string<'#', '!'>, star<not_one<'\n'>>> {};
struct BlockComment : seq<string<'/', '*'>, until<string<'*', '/'>>> {};
struct OpenComment : seq<string<'/', '*'>, star<any>> {};

struct Variable : seq<Character<startsVariable>, star<NameCharacter>> {};
struct Word : seq<Character<startsAtom>, star<NameCharacter>> {};
struct Symbols : plus<Character<isSymbolCharacter>> {};
struct Name : sor<Word, Symbols, one<'!', ';'>> {};
struct Punctuation : one<'(', ')', '[', ']', '{', '}', ',', '|'> {};
struct End : seq<one<'.'>, at<sor<Space, one<'%'>, eof>>> {};

/// Finds where an escape ends. Whether it means anything is decided later.
struct Escape
    : seq<one<'\\'>,
          sor<seq<one<'x'>, plus<xdigit>, opt<one<'\\'>>>,
              seq<plus<odigit>, opt<one<'\\'>>>, seq<one<'u'>, rep<4, xdigit>>,
              seq<one<'U'>, rep<8, xdigit>>, utf8::any>> {};
template <char Quote>
struct Quoted : seq<one<Quote>, star<sor<two<Quote>, Escape, not_one<Quote>>>,
                    one<Quote>> {};

struct QuasiQuotation
    : seq<string<'{', '|'>, until<two<'|'>>, until<string<'|', '}'>>> {};

/// Digits in groups, as in `1_000_000`.
template <typename Digit>
using Grouped = list<plus<Digit>, seq<one<'_'>, star<Space>>>;
using Decimal = list<Grouped<digit>, one<' '>>;

struct CharacterCode
    : seq<string<'0', '\''>, sor<Escape, two<'\''>, utf8::any>> {};
struct PrefixedInteger
    : seq<one<'0'>,
          sor<seq<one<'x'>, Grouped<xdigit>>, seq<one<'o'>, Grouped<odigit>>,
              seq<one<'b'>, Grouped<one<'0', '1'>>>>> {};
using Radix = sor<seq<one<'1', '2'>, digit>, seq<one<'3'>, range<'0', '6'>>,
                  range<'2', '9'>>;
struct RadixInteger : seq<Radix, one<'\''>, Grouped<alnum>> {};
using Exponent = seq<one<'e', 'E'>, opt<one<'+', '-'>>, plus<digit>>;
using NonFinite = sor<string<'I', 'n', 'f'>, string<'N', 'a', 'N'>>;
struct Float
    : seq<plus<digit>,
          sor<seq<one<'.'>, plus<digit>, opt<sor<Exponent, NonFinite>>>,
              Exponent>> {};
struct Rational : seq<Decimal, opt<one<'r'>, Decimal>> {};

} // namespace clpc::grammar

#endif // CLPC_LIB_SYNTAX_GRAMMAR_H
