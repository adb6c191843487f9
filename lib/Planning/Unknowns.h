//===- Unknowns.h - Instantiation errors that an order could avoid --------===//
//
// A built-in that lacks an input can be put off if a later goal supplies that,
// and a linear `is/2` can be solved for it. This finds the calls where either
// may happen. It decides only where to try: see lib/Runtime/rescue/unknowns.pl.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_LIB_PLANNING_UNKNOWNS_H
#define CLPC_LIB_PLANNING_UNKNOWNS_H

#include "Conduct.h"

namespace clpc {

class Unknowns {
public:
  Unknowns(const ProgramModel &Model, const Conducts &Goals);

  /// A call of \p P is worth solving if all arguments in one of these are open.
  ArrayRef<ArgumentSet> of(const Predicate &P) const {
    return ByPredicate[P.Index].Solvable;
  }
  /// The arguments of \p P that a built-in needs before anything binds them.
  ArgumentSet inputsOf(const Predicate &P) const {
    return ByPredicate[P.Index].Inputs;
  }
  /// The variables for want of which \p G raises an instantiation error.
  VariableSet wantedBy(const Goal &G) const;
  /// Whether \p G can bind \p Variable.
  bool supplies(const Goal &G, const Term *Variable) const;

private:
  struct Needs {
    ArgumentSet Inputs = 0;
    SmallVector<ArgumentSet, 2> Solvable;
  };

  bool solves(const Goal &G, const Term *Variable) const;
  bool follow(const Predicate &P, const Path &Each);

  const Conducts &Goals;
  std::vector<Needs> ByPredicate;
};

} // namespace clpc

#endif // CLPC_LIB_PLANNING_UNKNOWNS_H
