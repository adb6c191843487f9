//===- Document.h - An open file, and what the protocol says of it --------===//

#ifndef CLPC_LIB_SERVER_DOCUMENT_H
#define CLPC_LIB_SERVER_DOCUMENT_H

#include "clpc/Support/LLVM.h"
#include "llvm/Support/JSON.h"

namespace clpc {

struct Document {
  std::string Uri, Text;
  int64_t Version = 0;

  /// Applies a TextDocumentContentChangeEvent.
  void change(const llvm::json::Object &Event);
  /// The parameters of textDocument/publishDiagnostics.
  llvm::json::Object diagnose() const;
  /// The result of textDocument/hover.
  llvm::json::Value hover(const llvm::json::Object &Position) const;
};

} // namespace clpc

#endif // CLPC_LIB_SERVER_DOCUMENT_H
