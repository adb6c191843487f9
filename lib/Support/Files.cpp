//===- Files.cpp - Reading and writing whole files ------------------------===//

#include "clpc/Support/Files.h"
#include "llvm/Support/Error.h"
#include "llvm/Support/FileSystem.h"
#include <malloc.h>
#include <pthread.h>

using namespace clpc;
namespace fs = llvm::sys::fs;

std::unique_ptr<llvm::MemoryBuffer> clpc::readFile(StringRef Path,
                                                   Diagnostics &Diags) {
  auto File = llvm::MemoryBuffer::getFileOrSTDIN(Path);
  if (File)
    return std::move(*File);
  Diags.error({}, "cannot read '" + Path + "': " + File.getError().message());
  return nullptr;
}

static std::error_code writeAll(llvm::raw_fd_ostream &OS, StringRef Bytes) {
  OS << Bytes;
  OS.flush();
  std::error_code Failure = OS.error();
  OS.clear_error();
  return Failure;
}

static std::error_code replaceFile(StringRef Path, StringRef Bytes) {
  // Renaming onto a link would replace the link, not the file.
  llvm::SmallString<128> Target;
  if (fs::real_path(Path, Target))
    Target = Path;
  llvm::Expected<fs::TempFile> Temporary =
      fs::TempFile::create(Target + ".%%%%%%");
  if (!Temporary)
    return llvm::errorToErrorCode(Temporary.takeError());
  if (llvm::ErrorOr<fs::perms> Old = fs::getPermissions(Target))
    std::ignore = fs::setPermissions(Temporary->FD, *Old);
  llvm::raw_fd_ostream OS(Temporary->FD, /*shouldClose=*/false);
  if (std::error_code Failure = writeAll(OS, Bytes)) {
    llvm::consumeError(Temporary->discard());
    return Failure;
  }
  return llvm::errorToErrorCode(Temporary->keep(Target));
}

bool clpc::writeFile(StringRef Path, StringRef Bytes, Diagnostics &Diags) {
  std::error_code Failure;
  if (Path == "-" || (fs::exists(Path) && !fs::is_regular_file(Path))) {
    llvm::raw_fd_ostream OS(Path, Failure);
    if (!Failure)
      Failure = writeAll(OS, Bytes);
  } else {
    Failure = replaceFile(Path, Bytes);
  }
  if (Failure)
    Diags.error({}, "cannot write '" + Path + "': " + Failure.message());
  return !Failure;
}

bool clpc::overwrites(StringRef Output, StringRef Other) {
  if (Output == "-" || Other == "-" || Output.empty())
    return false;
  return fs::exists(Output)
             ? fs::is_regular_file(Output) && fs::equivalent(Output, Other)
             : Output == Other;
}

int clpc::runOnDeepStack(function_ref<int()> Main) {
  constexpr size_t StackSize = size_t{128} << 20;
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
  // llvm::thread aborts where the address space is limited; we can go on.
  if (pthread_create(&Thread, &Attributes, Run, &Work) == 0)
    pthread_join(Thread, nullptr);
  else
    Run(&Work);
  pthread_attr_destroy(&Attributes);
  return Work.Status;
}
