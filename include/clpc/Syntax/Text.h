//===- Text.h - Text as atoms, strings and lists --------------------------===//

#ifndef CLPC_SYNTAX_TEXT_H
#define CLPC_SYNTAX_TEXT_H

#include "clpc/IR/Term.h"

namespace clpc {

/// The term that quoted \p Text stands for.
const Term *makeText(TermArena &Arena, StringRef Text, TextKind Kind,
                     SMLoc Loc = {});
/// The text of a list of codes or of characters.
std::optional<std::string> textOfList(const Term *List);

} // namespace clpc

#endif // CLPC_SYNTAX_TEXT_H
