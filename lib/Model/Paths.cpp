//===- Paths.cpp - The ways through a clause body -------------------------===//

#include "Paths.h"

using namespace clpc;

static constexpr size_t MaxPaths = 48;
static constexpr size_t MaxGoals = 96;

namespace {

using PathSet = SmallVector<Path, 1>;

class PathFinder {
public:
  explicit PathFinder(const ProgramModel &Model) : Model(Model) {}

  /// Continues each of \p Open through \p Body.
  void extend(PathSet &Open, const Term *Body, bool Observed);

  /// Paths that end inside a negation or a meta-call.
  PathSet DeadEnds;
  bool Overflowed = false;

private:
  void extendAside(PathSet Open, const Term *Body);
  void extendBranches(PathSet &Open, const Term *Body, bool Observed);
  void extendGoal(PathSet &Open, const Goal &G, bool Observed);
  void assumeFailed(PathSet &Open, const Term *Condition);

  const ProgramModel &Model;
};

} // namespace

static bool isConditional(const Term *T) {
  return T->is("->", 2) || T->is("*->", 2);
}

void PathFinder::extendAside(PathSet Open, const Term *Body) {
  extend(Open, Body, /*Observed=*/true);
  for (Path &P : Open) {
    P.Succeeds = false;
    DeadEnds.push_back(std::move(P));
  }
}

void PathFinder::assumeFailed(PathSet &Open, const Term *Condition) {
  if (isControlConstruct(Condition))
    return;
  if (const Goal &G = Model.goalAt(Condition); G.does(Builtin::Role::Compare))
    for (Path &P : Open)
      P.Steps.push_back({&G, /*Observed=*/true, /*Negated=*/true});
}

void PathFinder::extendBranches(PathSet &Open, const Term *Body,
                                bool Observed) {
  PathSet Otherwise = Open;
  extend(Open, Body->arg(0), Observed);
  if (isConditional(Body->arg(0)))
    assumeFailed(Otherwise, Body->arg(0)->arg(0));
  extend(Otherwise, Body->arg(1), Observed);
  Open.append(Otherwise);
}

void PathFinder::extendGoal(PathSet &Open, const Goal &G, bool Observed) {
  if (G.does(Builtin::Role::True))
    return;
  if (G.Info && G.Call->is("once", 1))
    extend(Open, G.Inner.front(), /*Observed=*/true);
  else
    for (const Term *Inner : G.Inner)
      extendAside(Open, Inner);
  for (Path &P : Open) {
    if (G.does(Builtin::Role::Cut))
      for (Step &Earlier : P.Steps)
        Earlier.Observed = true;
    P.Steps.push_back({&G, Observed});
  }
}

void PathFinder::extend(PathSet &Open, const Term *Body, bool Observed) {
  for (const Term *Part : conjunctsOf(Body)) {
    Overflowed |= Open.size() + DeadEnds.size() > MaxPaths;
    if (Overflowed)
      return;
    if (isConditional(Part)) {
      extend(Open, Part->arg(0), /*Observed=*/true);
      extend(Open, Part->arg(1), Observed);
    } else if (Part->is("\\+", 1)) {
      extendAside(Open, Part->arg(0));
      assumeFailed(Open, Part->arg(0));
    } else if (isControlConstruct(Part)) {
      extendBranches(Open, Part, Observed);
    } else {
      extendGoal(Open, Model.goalAt(Part), Observed);
    }
  }
}

bool clpc::findPaths(const ProgramModel &Model, Clause &C) {
  if (C.Goals.size() > MaxGoals)
    return false;
  C.Paths.push_back({C.Head, {}});
  if (C.Goals.empty())
    return true;
  PathFinder Finder(Model);
  Finder.extend(C.Paths, C.Body, /*Observed=*/false);
  C.Paths.append(Finder.DeadEnds);
  return !Finder.Overflowed && C.Paths.size() <= MaxPaths;
}
