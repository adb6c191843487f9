//===- PartialRun.h - Running a goal that is partly known -----------------===//
//
// At compile time a variable may stand for any term. The engine takes only the
// steps that every instance of the goal would take too: a test whose outcome no
// binding can change, a cut before which no unknown was bound, and never a step
// with an error, a side effect or a cyclic term.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_RESOLUTION_PARTIALRUN_H
#define CLPC_RESOLUTION_PARTIALRUN_H

#include "clpc/IR/Generalization.h"
#include "clpc/Resolution/Engine.h"

namespace clpc {

/// What is known of the variables of a goal where it stands.
struct Scope {
  /// These may be bound at run time. All others are free and distinct.
  VariableSet Unknown;
  /// Of two variables that become one, these survive.
  VariableSet Pinned;
};

/// What a goal comes to along one branch.
struct Resolvent {
  /// No value holds a variable that is bound here.
  Bindings Values;
  TermList Body;
  /// The number of the clause, or of the answer.
  unsigned Number = 0;
};
using Resolvents = std::vector<Resolvent>;

class PartialRunner {
public:
  using Filter = std::function<bool(Functor, bool InLibrary)>;
  /// \p MayRun says whether a predicate is sure to be what \p Code has for it.
  PartialRunner(Database &Code, Filter MayRun)
      : Code(Code), MayRun(std::move(MayRun)) {}

  /// One step with each clause. If one needs a cyclic term it is left out where
  /// \p Finitely says so, and else the result is nothing.
  std::optional<Resolvents> resolve(const Term *Goal, const Scope &Where,
                                    bool Finitely = false);

  enum class End : uint8_t { Exhausted, EnoughAnswers, OutOfSteps, Unknown };
  /// Runs \p Goal until it has \p MaxAnswers, and adds those to \p Answers if
  /// that is given.
  End evaluate(const Term *Goal, const Scope &Where, uint64_t MaxSteps,
               size_t MaxAnswers, Resolvents *Answers);
  bool fails(const Term *Goal, const Scope &Where, uint64_t MaxSteps) {
    return evaluate(Goal, Where, MaxSteps, 1, nullptr) == End::Exhausted;
  }

  /// Solves `{}` goals, and projects them on the variables of \p About. Nothing
  /// if they raise an error.
  std::optional<Resolvents> simplify(const Term *Constraints,
                                     const Term *About);

  /// A measure of all the work done so far.
  uint64_t Work = 0;
  /// The steps of all evaluations so far.
  uint64_t Steps = 0;

private:
  Database &Code;
  Filter MayRun;
};

} // namespace clpc

#endif // CLPC_RESOLUTION_PARTIALRUN_H
