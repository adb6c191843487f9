//===- Strings.h - Terms as text, and text as terms -------------*- C++ -*-===//

#ifndef CLPC_LIB_RESOLUTION_NATIVES_STRINGS_H
#define CLPC_LIB_RESOLUTION_NATIVES_STRINGS_H

#include "clpc/Resolution/Heap.h"

namespace clpc {

std::u32string decode(StringRef Text);
std::string encode(std::u32string_view Characters);
size_t countCharacters(StringRef Text);

/// The code of a one-letter atom, or a code itself.
std::optional<char32_t> asCharacter(Cell C);
/// Of an atom, a number or a string, but not of `[]`.
std::optional<std::string> atomicTextOf(Cell C);
/// Also of a list of codes or of characters.
std::optional<std::string> textOf(Cell C);
std::string requireAtomicText(Cell C, StringRef Type);
std::string requireText(Cell C, StringRef Type);

Cell textAs(Heap &Terms, StringRef Text, TextKind Kind);

} // namespace clpc

#endif // CLPC_LIB_RESOLUTION_NATIVES_STRINGS_H
