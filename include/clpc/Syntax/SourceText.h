//===- SourceText.h - Encodings and line ends -----------------------------===//

#ifndef CLPC_SYNTAX_SOURCETEXT_H
#define CLPC_SYNTAX_SOURCETEXT_H

#include "clpc/IR/Program.h"

namespace clpc {

struct DecodedSource {
  /// UTF-8, with line feeds for line ends.
  std::string Text;
  /// The encoding in which SWI-Prolog would read a copy of the text as it
  /// reads the original.
  Encoding Output = Encoding::Utf8;
  /// Whether nothing in the file says that it is Latin-1, as it was taken to
  /// be.
  bool Guessed = false;
};

/// Decodes a file by its byte-order mark or its `encoding/1` directive. With
/// neither, it is UTF-8 if that is valid and else Latin-1.
DecodedSource decodeSource(StringRef Bytes);

/// The bytes to store for the UTF-8 \p Text.
std::string encodeSource(StringRef Text, Encoding As);

} // namespace clpc

#endif // CLPC_SYNTAX_SOURCETEXT_H
