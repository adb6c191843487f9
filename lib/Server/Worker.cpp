//===- Worker.cpp - An analysis in a process of its own -------------------===//

#include "Worker.h"
#include "Channel.h"
#include "llvm/Support/Errno.h"
#include <csignal>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

using namespace clpc;

Worker::Worker(function_ref<std::string()> Job) {
  int Ends[2];
  if (pipe(Ends) != 0)
    return;
  if ((Process = fork()) == 0) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    // Only the server may use the client's streams.
    close(STDIN_FILENO);
    dup2(STDERR_FILENO, STDOUT_FILENO);
    _exit(writeAll(Ends[1], Job()) ? 0 : 1);
  }
  close(Ends[1]);
  if (Process > 0)
    Pipe = Ends[0];
  else
    close(Ends[0]);
}

Worker::~Worker() {
  if (Process > 0) {
    kill(Process, SIGKILL);
    llvm::sys::RetryAfterSignal(-1, waitpid, Process, nullptr, 0);
  }
  if (Pipe >= 0)
    close(Pipe);
}

bool Worker::advance() {
  if (Pipe < 0)
    return true;
  std::string More = readSome(Pipe);
  if (Received += More; !More.empty())
    return false;
  int Status = 1;
  llvm::sys::RetryAfterSignal(-1, waitpid, std::exchange(Process, -1), &Status,
                              0);
  if (Status == 0)
    Result = std::move(Received);
  return true;
}
