//===- Channel.h - Messages of JSON-RPC on a pair of streams --------------===//

#ifndef CLPC_LIB_SERVER_CHANNEL_H
#define CLPC_LIB_SERVER_CHANNEL_H

#include "clpc/Support/LLVM.h"
#include "llvm/Support/JSON.h"

namespace clpc {

/// Cuts a stream of bytes into the bodies of its messages.
class MessageReader {
public:
  void add(StringRef Bytes) { Unread += Bytes; }
  /// Nothing until a whole message has come. A header with no length is
  /// skipped.
  std::optional<std::string> next();

private:
  std::string Unread;
};

/// \p Message with its header.
std::string frameMessage(llvm::json::Object Message);

/// Reads what is there, after waiting for at least a byte. Empty at the end.
std::string readSome(int File);
/// False if the other end has gone.
bool writeAll(int File, StringRef Bytes);

} // namespace clpc

#endif // CLPC_LIB_SERVER_CHANNEL_H
