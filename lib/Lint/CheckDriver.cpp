//===- CheckDriver.cpp - The job of --check -------------------------------===//

#include "CheckDriver.h"
#include "CheckedFile.h"
#include "clpc/Support/Files.h"
#include "clpc/Support/Progress.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"
#include <set>

using namespace clpc;
namespace fs = llvm::sys::fs;
namespace path = llvm::sys::path;

/// Leaves out hidden names and links to folders, which could form a cycle.
static void addFolder(StringRef Folder, std::vector<std::string> &Paths,
                      Diagnostics &Diags) {
  std::set<std::string> Entries;
  std::error_code Error;
  for (fs::directory_iterator It(Folder, Error), End; !Error && It != End;
       It.increment(Error))
    if (!path::filename(It->path()).starts_with("."))
      Entries.insert(It->path());
  if (Error)
    Diags.error({}, "cannot read '" + Folder + "': " + Error.message());
  for (const std::string &Entry : Entries)
    if (fs::is_directory(Entry) && !fs::is_symlink_file(Entry))
      addFolder(Entry, Paths, Diags);
    else if (fs::is_regular_file(Entry) &&
             llvm::is_contained({".pl", ".pro", ".prolog", ".plt"},
                                path::extension(Entry)))
      Paths.push_back(Entry);
}

CheckResult clpc::runCheck(const CheckOptions &Options, Diagnostics &Diags) {
  std::vector<Finding> Findings;
  Diagnostics OfFiles(llvm::nulls());
  OfFiles.divert([&](SMLoc, llvm::SourceMgr::DiagKind, std::string Text) {
    Findings.push_back({&BadInput, {}, std::move(Text)});
  });
  std::vector<std::string> Paths;
  for (const std::string &Input : Options.Inputs)
    if (size_t Before = Paths.size(); !fs::is_directory(Input))
      Paths.push_back(Input);
    else if (addFolder(Input, Paths, OfFiles); Paths.size() == Before)
      OfFiles.error({}, "'" + Input + "' has no Prolog files");
  for (const std::string &Path : Paths)
    if (overwrites(Options.Output, Path)) {
      Diags.error({}, "the output would overwrite the input '" + Path + "'");
      return CheckResult::Errors;
    }

  // An included file is also checked along with each that includes it.
  std::set<std::tuple<std::string, unsigned, size_t, std::string>> Seen;
  {
    Progress Status;
    for (const std::string &Path : Paths) {
      Status.setTask("checking " + path::filename(Path));
      if (std::optional<std::string> Bytes = readFile(Path, OfFiles))
        for (Finding &Each :
             CheckedFile(Path == "-" ? "<stdin>" : Path, *Bytes).findings())
          if (Seen.emplace(Each.Where.File, Each.Where.Line, Each.Where.Begin,
                           Each.Text)
                  .second)
            Findings.push_back(std::move(Each));
    }
  }

  std::string Text;
  llvm::raw_string_ostream OS(Text);
  if (Options.As == CheckOptions::Format::Sarif)
    printAsSarif(Findings, Options.Version, OS);
  else
    for (const Finding &Each : Findings)
      printAsText(Each, OS);
  if (!writeFile(Options.Output, Text, Diags) ||
      llvm::any_of(Findings, std::mem_fn(&Finding::isError)))
    return CheckResult::Errors;
  return Findings.empty() ? CheckResult::Clean : CheckResult::Warnings;
}
