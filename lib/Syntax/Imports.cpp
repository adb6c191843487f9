//===- Imports.cpp - What a file takes from other files -------------------===//

#include "clpc/Syntax/Imports.h"
#include "Parser.h"
#include "clpc/IR/TermUtils.h"
#include "clpc/Support/Files.h"
#include "clpc/Syntax/SourceText.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"

using namespace clpc;

SmallVector<Import, 1> clpc::importsOf(const Term *Goal) {
  const Term *Specs = nullptr, *Selection = nullptr;
  if (Goal->isCons()) {
    Specs = Goal;
  } else if (Goal->is("use_module", 1) || Goal->is("reexport", 1) ||
             Goal->is("ensure_loaded", 1) || Goal->is("consult", 1)) {
    Specs = Goal->arg(0);
  } else if (Goal->is("use_module", 2) || Goal->is("reexport", 2)) {
    Specs = Goal->arg(0);
    Selection = Goal->arg(1);
  } else {
    return {};
  }
  SmallVector<Import, 1> Result;
  for (const Term *Spec : elementsOrSelf(Specs))
    Result.push_back({Spec, Selection});
  return Result;
}

/// The text of `'a/b'`, `"a/b"` or `a/b`.
static std::optional<std::string> pathText(const Term *Spec) {
  SmallVector<StringRef> Segments;
  for (const Term *Segment : operandsOf(Spec, "/")) {
    if (!Segment->isAtom() && !Segment->isString())
      return std::nullopt;
    Segments.push_back(Segment->text());
  }
  return llvm::join(Segments, "/");
}

std::optional<std::string> clpc::libraryName(const Term *Spec) {
  return Spec->is("library", 1) ? pathText(Spec->arg(0)) : std::nullopt;
}

std::string clpc::canonicalPath(StringRef Path) {
  llvm::SmallString<128> Real;
  return (llvm::sys::fs::real_path(Path, Real) ? Path : Real.str()).str();
}

std::optional<std::string> clpc::findFile(const Term *Spec, StringRef From) {
  std::optional<std::string> Name = pathText(Spec);
  if (!Name)
    return std::nullopt;
  llvm::SmallString<128> Base;
  if (!llvm::sys::path::is_absolute(*Name))
    Base = llvm::sys::path::parent_path(From);
  llvm::sys::path::append(Base, *Name);
  for (StringRef Extension : {".pl", ".prolog", ""})
    if (llvm::sys::fs::is_regular_file(Base + Extension))
      return (Base + Extension).str();
  return std::nullopt;
}

const Term *clpc::readExports(TermArena &Arena, const Term *Spec,
                              StringRef From) {
  std::optional<std::string> Path = findFile(Spec, From);
  if (!Path)
    return nullptr;
  Diagnostics Quiet(llvm::nulls());
  std::optional<std::string> Bytes = readFile(*Path, Quiet);
  if (!Bytes)
    return nullptr;
  // The terms point into the text, so the arena keeps it.
  StringRef Text = Arena.symbol(decodeSource(*Bytes).Text).str();
  SyntaxState State;
  Parser Header(Text, Arena, State, Quiet);
  while (std::optional<Item> Next = Header.next()) {
    if (!Next->Content)
      continue;
    const Term *Goal = Next->directiveGoal();
    if (Goal && Goal->is("module", 2))
      return Goal->arg(1);
    if (!Goal || !Goal->is("encoding", 1))
      break;
  }
  return nullptr;
}
