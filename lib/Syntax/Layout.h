//===- Layout.h - Printing generated code in few lines --------------------===//

#ifndef CLPC_LIB_SYNTAX_LAYOUT_H
#define CLPC_LIB_SYNTAX_LAYOUT_H

#include "clpc/Syntax/Printer.h"

namespace clpc {

/// As printProgram(), but in the items that are \p Packed, goals share a line
/// as far as they fit.
std::string printPacked(const Program &P, Singletons Policy,
                        function_ref<bool(const Item &)> Packed);

} // namespace clpc

#endif // CLPC_LIB_SYNTAX_LAYOUT_H
