//===- Worker.h - An analysis in a process of its own ---------------------===//
//
// Such work can be dropped at any moment, leaves no memory behind, and cannot
// take the server down with it.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_LIB_SERVER_WORKER_H
#define CLPC_LIB_SERVER_WORKER_H

#include "clpc/Support/LLVM.h"
#include <optional>
#include <string>
#include <sys/types.h>

namespace clpc {

class Worker {
public:
  /// Starts \p Job in a copy of this process.
  explicit Worker(function_ref<std::string()> Job);
  Worker(const Worker &) = delete;
  Worker &operator=(const Worker &) = delete;
  /// Stops it.
  ~Worker();

  /// What to wait on before advance(). Negative if it could not be started.
  int file() const { return Pipe; }
  /// Takes what it has written. Returns whether it is done.
  bool advance();

  /// Once it is done, what the job returned. Nothing if it died.
  std::optional<std::string> Result;

private:
  pid_t Process = -1;
  int Pipe = -1;
  std::string Received;
};

} // namespace clpc

#endif // CLPC_LIB_SERVER_WORKER_H
