//===- Project.h - A file and the user's files that it loads --------------===//
//
// An included file becomes part of the one that includes it. Every other file
// is a unit. A unit that is no module shares its names with the one that loads
// it.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_MODEL_PROJECT_H
#define CLPC_MODEL_PROJECT_H

#include "clpc/Model/Model.h"
#include "clpc/Support/Diagnostics.h"
#include "llvm/ADT/StringMap.h"

namespace clpc {

struct SourceUnit {
  Program Source;
  /// The unit into whose module it is loaded: itself, if it is one or the
  /// first.
  SourceUnit *Owner = nullptr;
  /// Null for `user`.
  const Term *Module = nullptr;
  /// What this file alone says.
  std::optional<ProgramModel> Alone;
  /// The other units that define names which it sees. Null if several do.
  DenseMap<Functor::Key, const SourceUnit *> Visible;
  /// What the other units can do to its predicates.
  Outreach OfOthers;
  /// Whether every file that is loaded into its module is a unit.
  bool SeesAllLoads = true;
};

class Project {
public:
  /// A file that \p Root loads and that has errors is reported if \p Strict,
  /// and else is left out.
  Project(Program Root, bool Strict, TermArena &Arena, Diagnostics &Diags);
  Project(const Project &) = delete;

  /// The root is first.
  const std::deque<SourceUnit> &units() const { return Units; }
  /// The files whose text has become part of a unit.
  ArrayRef<std::string> includedFiles() const { return Included; }
  /// One program that does what all units do together. It is the root alone if
  /// their names would clash.
  Program flatten() const;

private:
  struct Link {
    SourceUnit *From, *To;
    /// Null for all that is exported.
    const Term *Selection;
  };

  std::optional<Program> read(StringRef Path,
                              std::vector<const Term *> Inherited);
  void expandIncludes(Program &P, SmallVectorImpl<std::string> &Open);
  void add(Program Source, SourceUnit *Loader);
  void findVisible(SourceUnit &Unit);

  TermArena &Arena;
  Diagnostics &Diags;
  bool Strict;
  std::deque<SourceUnit> Units;
  std::vector<Link> Links;
  std::vector<std::string> Included;
  llvm::StringMap<SourceUnit *> ByPath;
  /// The directives that load nothing but units.
  DenseSet<const Term *> Followed;
};

} // namespace clpc

#endif // CLPC_MODEL_PROJECT_H
