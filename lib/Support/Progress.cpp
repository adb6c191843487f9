//===- Progress.cpp - A sign of life during a long run --------------------===//

#include "clpc/Support/Progress.h"
#include "llvm/ADT/Twine.h"
#include "llvm/Support/Process.h"
#include <cstdio>

using namespace clpc;
using namespace std::chrono_literals;

Progress::Progress() {
  if (!llvm::sys::Process::StandardErrIsDisplayed())
    return;
  try {
    Ticker = std::thread(&Progress::show, this);
  } catch (const std::system_error &) {
    Done = true;
  }
}

Progress::~Progress() {
  if (!Ticker.joinable())
    return;
  {
    std::lock_guard Guard(Lock);
    Done = true;
  }
  Wake.notify_one();
  Ticker.join();
}

void Progress::setTask(const Twine &Text) {
  std::lock_guard Guard(Lock);
  Task = Text.str();
}

/// The cursor goes back to the start of the line, so a diagnostic overwrites
/// it.
void Progress::show() {
  std::unique_lock Guard(Lock);
  unsigned Seconds = 0;
  while (!Wake.wait_for(Guard, 1s, [&] { return Done; }))
    if (++Seconds >= 2)
      std::fprintf(stderr, "\033[Kclpc: %.60s (%u s)\r", Task.c_str(), Seconds);
  if (Seconds >= 2)
    std::fputs("\033[K", stderr);
}
