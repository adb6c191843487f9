//===- Formatter.h - The directives of format/2 -----------------*- C++ -*-===//

#ifndef CLPC_LIB_RESOLUTION_NATIVES_FORMATTER_H
#define CLPC_LIB_RESOLUTION_NATIVES_FORMATTER_H

#include "Natives.h"

namespace clpc {

/// Writes to the current output.
void writeFormatted(Machine &M, Cell Template, Cell Arguments);
/// The text of print/1.
std::string printed(Machine &M, Cell C);

} // namespace clpc

#endif // CLPC_LIB_RESOLUTION_NATIVES_FORMATTER_H
