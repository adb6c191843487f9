//===- Files.h - Reading and writing whole files --------------------------===//

#ifndef CLPC_SUPPORT_FILES_H
#define CLPC_SUPPORT_FILES_H

#include "clpc/Support/Diagnostics.h"

namespace clpc {

constexpr size_t MaxFileBytes = size_t{256} << 20;

/// The bytes of \p Path, where `-` is standard input. Nothing after an error.
std::optional<std::string> readFile(StringRef Path, Diagnostics &Diags);

/// Writes \p Bytes to \p Path, where `-` is standard output. A regular file is
/// replaced at once or not at all. False after an error.
bool writeFile(StringRef Path, StringRef Bytes, Diagnostics &Diags);

/// Whether writing \p Output would destroy the file \p Other.
bool overwrites(StringRef Output, StringRef Other);

} // namespace clpc

#endif // CLPC_SUPPORT_FILES_H
