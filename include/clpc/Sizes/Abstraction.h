//===- Abstraction.h - From terms to sizes --------------------------------===//
//
// Maps clauses to clauses over sizes, such that every answer of the program
// maps to an answer of the abstraction.
//
// Linear reasoning fails for floats, which round, and for cyclic terms, whose
// size is infinite. So a view of a component says which arguments it assumes to
// be exact or finite, and keeps only constraints on variables that are so under
// that assumption. A call leads to the view whose assumption it meets.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_SIZES_ABSTRACTION_H
#define CLPC_SIZES_ABSTRACTION_H

#include "clpc/Sizes/Dependencies.h"
#include "clpc/Sizes/SizeProgram.h"

namespace clpc {

enum class Trees : uint8_t {
  /// All terms are finite, as in the logic and with the occurs check.
  Finite,
  /// What SWI-Prolog runs: only a term known to be rigid or ground has a size,
  /// and only a ground number has a value.
  Rational,
};

class Abstraction {
public:
  Abstraction(const Types &Shapes, Dependencies &Deps)
      : Shapes(Shapes), Deps(Deps) {}

  /// The view of \p P for calls whose answers are in the mode \p Assumed.
  const SizePredicate &view(const Predicate &P, const Norm &N, Trees Universe,
                            const Mode &Assumed);
  /// The view in which no argument is a value.
  const SizePredicate &plainView(const Predicate &P, const Norm &N) {
    return view(P, N, Trees::Finite, Mode());
  }
  /// The view in which every numeric argument that can be is a value.
  const SizePredicate &numericView(const Predicate &P, const Norm &N);

  /// The dimensions that a call in mode \p M has.
  SmallVector<Dimension> dimensionsOf(const Predicate &P, const Norm &N,
                                      Trees Universe, const Mode &M) const;

  /// Builds a clause over sizes, piece by piece.
  class ClauseBuilder {
  public:
    /// \p State is what is known after all the goals that will be added.
    ClauseBuilder(Abstraction &Owner, const Norm &N, Trees Universe,
                  const Instantiation &State)
        : Owner(Owner), N(N), Universe(Universe), State(State) {}

    std::vector<Linear> arguments(const Term *Call, ArrayRef<Dimension> Kinds);
    /// Calls within \p Own, if given, lead to \p OwnView.
    void addSteps(ArrayRef<Step> Steps, const CallComponent *Own = nullptr,
                  const SizeComponent *OwnView = nullptr);

    SizeClause Result;

  private:
    std::optional<Linear> sizeOf(const Term *T);
    std::optional<Linear> valueOf(const Term *T);
    void equate(const std::optional<Linear> &A, const std::optional<Linear> &B);
    void addBuiltin(const Step &S);

    Abstraction &Owner;
    const Norm &N;
    Trees Universe;
    const Instantiation &State;
    llvm::SmallDenseMap<const Term *, Linear, 8> Sizes, Values;
  };

private:
  using Assumptions = std::vector<Mode>;
  Mode relevantPart(const Predicate &P, const Norm &N, Trees Universe,
                    const Mode &M) const;
  Instantiation stateAfter(const Path &P, const Mode &HeadMode);
  Assumptions closeAssumptions(const Predicate &Entry, const Norm &N,
                               Trees Universe, const Mode &Assumed);
  void build(SizeComponent &View, const CallComponent &C, const Norm &N,
             Trees Universe, const Assumptions &Assumed);

  const Types &Shapes;
  Dependencies &Deps;
  std::map<std::tuple<const Predicate *, const Norm *, Trees, Mode>,
           const SizePredicate *>
      Entries;
  std::map<std::tuple<const CallComponent *, const Norm *, Trees, Assumptions>,
           SizeComponent>
      Views;
};

} // namespace clpc

#endif // CLPC_SIZES_ABSTRACTION_H
