//===- Progress.h - A sign of life during a long run ----------------------===//

#ifndef CLPC_SUPPORT_PROGRESS_H
#define CLPC_SUPPORT_PROGRESS_H

#include "clpc/Support/LLVM.h"
#include <condition_variable>
#include <mutex>
#include <string>
#include <thread>

namespace clpc {

/// After two seconds, shows on standard error what is being done. It shows
/// nothing unless that is a terminal, and it clears its line when it ends.
class Progress {
public:
  Progress();
  ~Progress();

  void setTask(const Twine &Text);

private:
  void show();

  std::mutex Lock;
  std::condition_variable Wake;
  std::string Task;
  bool Done = false;
  std::thread Ticker;
};

} // namespace clpc

#endif // CLPC_SUPPORT_PROGRESS_H
