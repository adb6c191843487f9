//===- Literals.h - The values of numbers and quoted text -----------------===//

#ifndef CLPC_LIB_SYNTAX_LITERALS_H
#define CLPC_LIB_SYNTAX_LITERALS_H

#include "Lexer.h"
#include "clpc/Support/Diagnostics.h"

namespace clpc {

/// The value of the number \p T; \p Negative if a minus sign touches it. Null
/// after an error.
const Term *readNumber(const Token &T, bool Negative, TermArena &Arena,
                       Diagnostics &Diags);

/// The contents of the quoted token \p T. Nothing after an error.
std::optional<std::string> readQuoted(const Token &T, Diagnostics &Diags);

} // namespace clpc

#endif // CLPC_LIB_SYNTAX_LITERALS_H
