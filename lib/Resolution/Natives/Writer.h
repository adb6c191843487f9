//===- Writer.h - Terms as SWI-Prolog writes them ---------------*- C++ -*-===//
//
// The text is SWI-Prolog's to the letter, apart from the numbers of variables.
// The printer of the Syntax library lays terms out for reading instead.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_LIB_RESOLUTION_NATIVES_WRITER_H
#define CLPC_LIB_RESOLUTION_NATIVES_WRITER_H

#include "clpc/Resolution/Database.h"

namespace clpc {

struct WriteOptions {
  bool Quoted = false;
  bool NumberVars = true;
  bool IgnoreOps = false;
  bool Braces = true;
  /// Whether a space follows each comma between arguments.
  bool Spaced = false;
  /// Whether control characters are written as `\u001B` and not as `\x1B\`.
  bool UnicodeEscapes = false;
};

std::string written(Cell C, const Database &Code, WriteOptions Options);
/// The start of the quoted text, for a message.
std::string abridged(Cell C, const Database &Code);

} // namespace clpc

#endif // CLPC_LIB_RESOLUTION_NATIVES_WRITER_H
