//===- Characters.h - Prolog's classes of characters ----------------------===//

#ifndef CLPC_LIB_SYNTAX_CHARACTERS_H
#define CLPC_LIB_SYNTAX_CHARACTERS_H

#include "clpc/Support/LLVM.h"
#include <string>

namespace clpc {

bool isLayout(char32_t C);
bool startsVariable(char32_t C);
bool startsAtom(char32_t C);
bool continuesName(char32_t C);
bool isSymbolCharacter(char32_t C);
/// Whether \p C can stand between quotes without an escape.
bool isVisible(char32_t C);
/// Whether \p C is in a class of the C library, such as `alpha`.
bool isInClass(char32_t C, const char *Class);
char32_t toUpperCase(char32_t C);
char32_t toLowerCase(char32_t C);

void appendUtf8(std::string &Text, char32_t C);
/// Removes the first character of \p Text, which is not empty, and returns it.
char32_t takeCodePoint(StringRef &Text);
char32_t lastCodePoint(StringRef Text);

} // namespace clpc

#endif // CLPC_LIB_SYNTAX_CHARACTERS_H
