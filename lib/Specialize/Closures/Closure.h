//===- Closure.h - A closure that is written where it is passed -----------===//
//
// library(yall) copies a lambda before each call. If the library is loaded
// before the clause, it may compile the lambda instead, which then shares no
// variable with the clause. The two agree on all variables but the *captured*
// ones: those that the clause may have bound, and that `Free/` does not
// declare. A copy leaves those as they are if they are ground.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_LIB_SPECIALIZE_CLOSURES_CLOSURE_H
#define CLPC_LIB_SPECIALIZE_CLOSURES_CLOSURE_H

#include "clpc/IR/TermUtils.h"
#include "clpc/Model/Model.h"

namespace clpc {

class Closure {
public:
  /// Nothing unless it is sure what \p Source calls. The clause may have bound
  /// the variables in \p Seen.
  static std::optional<Closure>
  read(const ProgramModel &Model, const Term *Source, const VariableSet &Seen);

  /// The part of \p Source whose variables a call of it can bind.
  static const Term *sharedPart(TermArena &Arena, const Term *Source);

  /// The goals for a call with \p Extra, in terms of Formals. Null if there are
  /// none that do just the same.
  const Term *call(ArrayRef<const Term *> Extra) const;

  /// What a predicate that makes the calls must be given, and its names there.
  TermList Actuals, Formals;
  /// The goals stand for the closure only while these are ground.
  TermList Captured;

private:
  explicit Closure(const ProgramModel &Model) : Model(&Model) {}
  bool readLambda(const Term *Source, const VariableSet &Seen);
  const Term *extend(const Term *Callee, ArrayRef<const Term *> Extra) const;

  const ProgramModel *Model;
  TermList Parameters;
  const Term *Body = nullptr;
  bool IsLambda = false;
};

} // namespace clpc

#endif // CLPC_LIB_SPECIALIZE_CLOSURES_CLOSURE_H
