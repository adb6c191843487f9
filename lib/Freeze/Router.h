//===- Router.h - From a plan to the methods that write it ----------------===//

#ifndef CLPC_LIB_FREEZE_ROUTER_H
#define CLPC_LIB_FREEZE_ROUTER_H

#include "RuleTables.h"
#include "Watched.h"
#include "clpc/Analysis/Analyses.h"

namespace clpc {

class Router;

/// What the writers of all methods share.
struct Workshop {
  Analyses &A;
  Planner &Plans;
  Output &Out;
  GuardWriter &Guards;
  CallWriter &Calls;
  WatchedClauses &Watched;
  RuleTables &Rules;
  Router &Routes;
};

/// Writes each piece of its code the first time that a call of it is asked for.
class MethodWriter : protected Workshop {
public:
  explicit MethodWriter(const Workshop &Shared)
      : Workshop(Shared), Arena(Out.Arena) {}
  virtual ~MethodWriter() = default;

  /// The goal for a call of \p P that has passed the guard of \p R.
  virtual const Term *call(const Predicate &P, const Route &R,
                           Args Arguments) = 0;

protected:
  using Context = CallWriter::Context;
  TermArena &Arena;
};

#define METHOD(Name, Text)                                                     \
  std::unique_ptr<MethodWriter> make##Name##Writer(const Workshop &Shared);
#include "Planning/Methods.def"

class Router {
public:
  Router(Analyses &A, Planner &Plans, Output &Out);
  Router(const Router &) = delete;

  const Term *call(const Predicate &P, const Route &R, Args Arguments);
  /// Tests the guards of \p Routes in turn. The last must pass if it is
  /// reached.
  const Term *choose(const Predicate &P, ArrayRef<Route> Routes,
                     Args Arguments);
  /// Gives the user's predicate \p P its entry and its final clauses.
  void compile(const Predicate &P);

private:
  const Term *solveFirst(const Predicate &P, const Route &Solve,
                         ArrayRef<Route> Others, Args Arguments);
  void wrap(const Predicate &P, Args Arguments);

  Planner &Plans;
  Output &Out;
  GuardWriter Guards;
  CallWriter Calls;
  RuleTables Rules;
  WatchedClauses Watched;
  /// In the order of Method.
  std::vector<std::unique_ptr<MethodWriter>> Writers;
};

} // namespace clpc

#endif // CLPC_LIB_FREEZE_ROUTER_H
