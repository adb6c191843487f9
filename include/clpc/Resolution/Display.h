//===- Display.h - Showing a search to a person ---------------------------===//

#ifndef CLPC_RESOLUTION_DISPLAY_H
#define CLPC_RESOLUTION_DISPLAY_H

#include "clpc/Resolution/Engine.h"
#include "clpc/Support/Diagnostics.h"
#include "clpc/Support/TreeDrawing.h"
#include "clpc/Syntax/SyntaxState.h"

namespace clpc {

/// Writes what the engine holds as Prolog text, each on one line.
class Display {
public:
  Display(SyntaxState Syntax, const Diagnostics &Sources)
      : Syntax(std::move(Syntax)), Sources(Sources) {}

  /// The bindings of the query's variables, then the constraints, then the
  /// goals that wait.
  std::string answer(Engine &E) const;
  /// The first \p Count goals of \p N as they stood.
  std::string goals(Engine &E, const Node &N, unsigned Count) const;
  /// The current goals with their constraints, or the answer if there are none.
  std::string node(Engine &E) const;
  /// Where the clause that led to \p N is, such as `line 3`.
  std::string origin(const Node &N) const;

private:
  std::string join(Engine &E, ArrayRef<const Term *> Parts) const;

  SyntaxState Syntax;
  const Diagnostics &Sources;
};

/// Prints a line for each node.
class Tracer : public Observer {
public:
  Tracer(const Display &Show, const LoopCheck *Check, raw_ostream &OS)
      : Show(Show), Check(Check), OS(OS) {}
  void enter(Engine &E) override;
  void leave(Engine &E, Leaf Kind) override;

private:
  const Display &Show;
  const LoopCheck *Check;
  raw_ostream &OS;
};

class TreeRecorder : public Observer {
public:
  TreeRecorder(const Display &Show, const LoopCheck *Check)
      : Show(Show), Check(Check) {}
  void enter(Engine &E) override;
  void leave(Engine &E, Leaf Kind) override;

  TreeDrawing Tree;
  bool Truncated = false;

private:
  const Display &Show;
  const LoopCheck *Check;
  std::vector<size_t> OnBranch;
};

} // namespace clpc

#endif // CLPC_RESOLUTION_DISPLAY_H
