//===- Lexer.h - Source text to tokens ------------------------------------===//

#ifndef CLPC_LIB_SYNTAX_LEXER_H
#define CLPC_LIB_SYNTAX_LEXER_H

#include "clpc/IR/Program.h"

namespace clpc {

struct Token {
  enum Kind : uint8_t {
    Variable,
    Name,
    QuotedName,
    DoubleQuoted,
    BackQuoted,
    QuasiQuotation,
    CharacterCode,
    PrefixedInteger,
    RadixInteger,
    Rational,
    Float,
    Punctuation,
    /// The full stop of a clause.
    End,
    EndOfFile,
    Comment,
    OpenComment,
    OpenQuote,
    Illegal,
  };

  Kind Is = EndOfFile;
  StringRef Text;
  /// The white space between this token and the one before.
  StringRef Layout;

  SMLoc loc() const { return SMLoc::getFromPointer(Text.data()); }
  bool isPunctuation(char C) const { return Is == Punctuation && Text[0] == C; }
  bool isNumber() const { return Is >= CharacterCode && Is <= Float; }
};

/// Removes the next token from \p Rest. Comments are tokens too.
Token takeToken(StringRef &Rest, bool AtStartOfFile);

} // namespace clpc

#endif // CLPC_LIB_SYNTAX_LEXER_H
