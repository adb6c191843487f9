//===- Channel.cpp - Messages of JSON-RPC on a pair of streams ------------===//

#include "Channel.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/Errno.h"
#include "llvm/Support/FormatVariadic.h"
#include <unistd.h>

using namespace clpc;

std::optional<std::string> MessageReader::next() {
  constexpr StringRef Gap = "\r\n\r\n";
  for (size_t End; (End = Unread.find(Gap)) != std::string::npos;
       Unread.erase(0, End + Gap.size()))
    for (StringRef Field :
         llvm::split(StringRef(Unread).take_front(End), "\r\n"))
      if (size_t Length = 0;
          Field.consume_front_insensitive("Content-Length:") &&
          !Field.trim().getAsInteger(10, Length)) {
        size_t Start = End + Gap.size();
        if (Unread.size() - Start < Length)
          return std::nullopt;
        std::string Body = Unread.substr(Start, Length);
        Unread.erase(0, Start + Length);
        return Body;
      }
  return std::nullopt;
}

std::string clpc::frameMessage(llvm::json::Object Message) {
  Message["jsonrpc"] = "2.0";
  std::string Body =
      llvm::formatv("{0}", llvm::json::Value(std::move(Message)));
  return "Content-Length: " + std::to_string(Body.size()) + "\r\n\r\n" + Body;
}

std::string clpc::readSome(int File) {
  std::string Bytes(size_t{1} << 16, '\0');
  Bytes.resize(std::max<ssize_t>(
      llvm::sys::RetryAfterSignal(-1, ::read, File, Bytes.data(), Bytes.size()),
      0));
  return Bytes;
}

bool clpc::writeAll(int File, StringRef Bytes) {
  while (!Bytes.empty()) {
    ssize_t Written = llvm::sys::RetryAfterSignal(-1, ::write, File,
                                                  Bytes.data(), Bytes.size());
    if (Written < 0)
      return false;
    Bytes = Bytes.drop_front(Written);
  }
  return true;
}
