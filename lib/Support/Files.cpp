//===- Files.cpp - Reading and writing whole files ------------------------===//

#include "clpc/Support/Files.h"
#include "llvm/ADT/ScopeExit.h"
#include "llvm/Support/Error.h"
#include "llvm/Support/FileSystem.h"

using namespace clpc;
namespace fs = llvm::sys::fs;

std::optional<std::string> clpc::readFile(StringRef Path, Diagnostics &Diags) {
  auto Refuse = [&](const Twine &Why) {
    Diags.error({}, "cannot read '" + Path + "': " + Why);
    return std::nullopt;
  };
  llvm::Expected<fs::file_t> Handle =
      Path == "-" ? fs::getStdinHandle() : fs::openNativeFileForRead(Path);
  if (!Handle)
    return Refuse(llvm::toString(Handle.takeError()));
  auto Close =
      llvm::make_scope_exit([&] { std::ignore = fs::closeFile(*Handle); });
  fs::file_status Status;
  uint64_t Size = fs::status(*Handle, Status) ? 0 : Status.getSize();
  // A pipe has no size, and may have no end.
  std::string Bytes;
  for (char Chunk[1 << 16];
       std::max<uint64_t>(Size, Bytes.size()) <= MaxFileBytes;) {
    llvm::Expected<size_t> Count = fs::readNativeFile(*Handle, Chunk);
    if (!Count)
      return Refuse(llvm::toString(Count.takeError()));
    if (*Count == 0)
      return Bytes;
    Bytes.append(Chunk, *Count);
  }
  return Refuse("it is larger than the limit of " + Twine(MaxFileBytes >> 20) +
                " MB");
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
