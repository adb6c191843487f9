//===- Process.cpp - The stack and the heap of a tool ---------------------===//

#include "clpc/Support/Process.h"
#include "llvm/Support/ErrorHandling.h"
#include "llvm/Support/MemAlloc.h"
#include <gmp.h>
#include <malloc.h>
#include <pthread.h>
#include <unistd.h>

using namespace clpc;

#if LLVM_ADDRESS_SANITIZER_BUILD
// LLVM gives a thread a signal stack, which ASan would take for its own and
// unmap.
extern "C" const char *__asan_default_options() { return "use_sigaltstack=0"; }
#endif

/// Outputs are written last and replaced at once, so none is left half done.
[[noreturn]] static void outOfMemory() {
  constexpr StringRef Message =
      "error: out of memory; raise the limit (ulimit -v), or split the input\n";
  std::ignore = ::write(STDERR_FILENO, Message.data(), Message.size());
  std::_Exit(1);
}

// Nearly every number has one or two limbs and a short life, so such blocks are
// kept for reuse, by size. They come from malloc(), as do any that GMP has had.
namespace {
struct SpareBlocks {
  std::array<void *, 1 << 13> Blocks;
  size_t Count;
};
} // namespace

static SpareBlocks *sparesOf(size_t Size) {
  static SpareBlocks One, Two;
  return Size == sizeof(mp_limb_t)       ? &One
         : Size == 2 * sizeof(mp_limb_t) ? &Two
                                         : nullptr;
}

static void *allocateLimbs(size_t Size) {
  SpareBlocks *Spare = sparesOf(Size);
  return Spare && Spare->Count ? Spare->Blocks[--Spare->Count]
                               : llvm::safe_malloc(Size);
}

static void releaseLimbs(void *Old, size_t Size) {
  if (SpareBlocks *Spare = sparesOf(Size);
      Spare && Spare->Count < Spare->Blocks.size())
    Spare->Blocks[Spare->Count++] = Old;
  else
    std::free(Old);
}

static void *resizeLimbs(void *Old, size_t OldSize, size_t Size) {
  if (!sparesOf(Size))
    return llvm::safe_realloc(Old, Size);
  void *New = std::memcpy(allocateLimbs(Size), Old, std::min(OldSize, Size));
  releaseLimbs(Old, OldSize);
  return New;
}

int clpc::runOnDeepStack(function_ref<int()> Main) {
  std::set_new_handler(outOfMemory);
  llvm::install_bad_alloc_error_handler(
      [](void *, const char *, bool) { outOfMemory(); });
  mp_set_memory_functions(allocateLimbs, resizeLimbs, releaseLimbs);
  constexpr size_t StackSize = size_t{CLPC_STACK_MEGABYTES} << 20;
#ifdef __GLIBC__
  // A thread's own arena gives memory back at once, and then faults it in
  // again.
  mallopt(M_ARENA_MAX, 1);
  mallopt(M_TRIM_THRESHOLD, 64 << 20);
#endif
  struct Job {
    function_ref<int()> Main;
    int Status;
  } Work{Main, 1};
  auto Run = [](void *Data) -> void * {
    Job &Given = *static_cast<Job *>(Data);
    Given.Status = Given.Main();
    return nullptr;
  };
  pthread_attr_t Attributes;
  pthread_attr_init(&Attributes);
  pthread_attr_setstacksize(&Attributes, StackSize);
  pthread_t Thread;
  if (pthread_create(&Thread, &Attributes, Run, &Work) != 0)
    outOfMemory();
  pthread_join(Thread, nullptr);
  pthread_attr_destroy(&Attributes);
  return Work.Status;
}
