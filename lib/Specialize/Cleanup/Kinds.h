//===- Kinds.h - Which terms are lists and numbers ------------------------===//
//
// A kind is a set of facts that no later binding can undo. Each argument of a
// new predicate has one kind for all its calls and one for all its answers.
// Nothing is assumed of the calls of an entry.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_LIB_SPECIALIZE_CLEANUP_KINDS_H
#define CLPC_LIB_SPECIALIZE_CLEANUP_KINDS_H

#include "../Residual.h"

namespace clpc {

/// What is known of the variables at one place in a rule.
class Kinds {
public:
  enum Fact : uint8_t {
    Bound = 1,
    Atomic = 2,
    Number = 4,
    Integer = 8,
    /// A proper one.
    List = 16,
    OfIntegers = 32,
    /// True only of what is never reached.
    Everything = 63,
  };

  unsigned of(const Term *T) const;
  bool has(const Term *T, unsigned Facts) const {
    return (of(T) & Facts) == Facts;
  }
  /// Whether \p Expression has an integer value, and raises no error.
  bool isIntegral(const Term *Expression) const;

  void assume(const Term *T, unsigned Facts);
  void equate(const Term *A, const Term *B) { Equations.emplace_back(A, B); }
  /// Carries facts across the equations.
  void settle();
  /// Keeps what \p Other knows too.
  void intersect(const Kinds &Other);

private:
  DenseMap<const Term *, unsigned> Known;
  SmallVector<std::pair<const Term *, const Term *>, 2> Equations;
};

class KindAnalysis {
public:
  using Rewriter = function_ref<const Term *(const Term *, const Kinds &)>;

  explicit KindAnalysis(Residual &Program) : Program(Program) { update(); }

  /// Takes in new rules. The old ones still count, as a copy may yet be made.
  void update();

  /// What holds before the goal at \p Index of \p Rule.
  Kinds before(const ResidualRule &Rule, size_t Index);

  /// Adds what a success of \p Goal tells to \p Here. Returns the goal with
  /// what \p Rewrite, if given, makes of each of its parts.
  const Term *run(const Term *Goal, Kinds &Here, Rewriter Rewrite = nullptr);

private:
  using Table = DenseMap<const Definition *, SmallVector<uint8_t, 8>>;

  void note(Table &In, const Term *Call, const Kinds &Here);
  void assume(const Table &From, const Term *Call, Kinds &Here) const;
  void runBuiltin(const Term *Goal, Kinds &Here) const;

  Residual &Program;
  Table Calls, Answers;
  bool Changed = false;
};

} // namespace clpc

#endif // CLPC_LIB_SPECIALIZE_CLEANUP_KINDS_H
