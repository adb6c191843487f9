//===- CheckedFile.h - One file, read and checked -------------------------===//

#ifndef CLPC_LIB_LINT_CHECKEDFILE_H
#define CLPC_LIB_LINT_CHECKEDFILE_H

#include "Finding.h"
#include "Planning/Planner.h"
#include "clpc/Analysis/Analyses.h"
#include "clpc/Model/Project.h"

namespace clpc {

struct Hang;

class CheckedFile {
public:
  /// \p Bytes stand for the file \p Path. The files that it loads are read.
  CheckedFile(StringRef Path, StringRef Bytes);
  CheckedFile(const CheckedFile &) = delete;

  /// Its errors, or else its warnings, from top to bottom.
  std::vector<Finding> findings();

  struct Summary {
    Span Where;
    /// The predicate, when it ends as written, and what compiling gives it.
    std::string Name, Ends, Control;
  };
  /// Of the predicate that is named at a line and a column of UTF-16, from 0.
  std::optional<Summary> summaryAt(unsigned Line, size_t Column);

private:
  Planner &plans();
  bool isAllowed(const Hang &Found) const;
  std::string queryOf(const Hang &Found) const;
  std::string remedyFor(const Hang &Found);
  void addSlice(const Hang &Found, Finding &To) const;

  std::string Path;
  Diagnostics Diags{llvm::nulls()};
  TermArena Arena;
  std::vector<Finding> Errors;
  std::optional<Project> Files;
  /// Nothing after an error.
  std::optional<Analyses> Known;
  std::optional<Planner> Plans;
};

} // namespace clpc

#endif // CLPC_LIB_LINT_CHECKEDFILE_H
