//===- DepthBounds.h - Bounding a recursion from its call -----------------===//
//
// Chooses the views whose measures generated control uses, and turns a measure
// into a formula over the arguments that a mode fixes.
//
// Some measures need a guard. In `times(A, B, C)` the product falls only if B
// is not zero, and since the recursion keeps that true, the calls with B >= 1
// form a predicate of their own with measures of its own.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_MEASURES_DEPTHBOUNDS_H
#define CLPC_MEASURES_DEPTHBOUNDS_H

#include "clpc/Measures/Measures.h"
#include "clpc/Sizes/Abstraction.h"
#include "clpc/Sizes/NormSet.h"

namespace clpc {

struct DepthView {
  const Norm *By;
  const SizeComponent *Sizes;
  const Ranking *Rank;
  /// If set, the view holds only of calls where this argument is at least 1.
  std::optional<unsigned> Guard;
  /// For a guard on a size: the view of the calls where it is 0.
  const SizeComponent *Otherwise = nullptr;
};

/// An upper bound on the depth of a call's proofs.
struct DepthFormula {
  const DepthView *View;
  const RankFunction *Measure;
  /// Over the dimensions of the view.
  Linear Bound;
  /// Whether a budget that starts at the bound equals the measure throughout
  /// every proof.
  bool Exact = false;
};

struct DepthBoundsInputs {
  const NormSet &Norms;
  Dependencies &Deps;
  Abstraction &Abstract;
  Relations &Known;
  Measures &Ranks;
};

class DepthBounds {
public:
  explicit DepthBounds(const DepthBoundsInputs &Reads) : Reads(Reads) {}

  /// The views of a recursive component that have measures. If one has several
  /// levels, it is the only one.
  ArrayRef<DepthView> viewsOf(const CallComponent &C);

  /// A formula for calls of \p P in the mode \p In, from a view with a guard or
  /// from one without, as \p Guarded says.
  const DepthFormula *formula(const Predicate &P, const Mode &In,
                              bool Guarded = false);
  /// How much the measure of \p F falls, at least, at the recursive call \p G.
  mpz_class decrement(const DepthFormula &F, const Goal &G);
  /// The budget that an exact \p F has wherever a proof takes the path \p Each,
  /// if that is always the same.
  std::optional<mpz_class> budgetOf(const DepthFormula &F, const Predicate &P,
                                    const Path &Each);

  /// The ways to make every value in the answers of \p View exact, by passing
  /// numbers.
  Condition exactnessNeeds(const Predicate &P, const SizePredicate &View);

private:
  std::vector<DepthView> chooseViews(const CallComponent &C);
  void addGuardedViews(const DepthView &Base, std::vector<DepthView> &Views);
  const SizeComponent *restrict(const DepthView &Base, const Constraint &Guard);
  bool bounds(const DepthView &View, unsigned Position, ArgumentSet Fixed);
  bool leavesNothingOpen(ArrayRef<DepthView> Views);
  bool isTight(const DepthFormula &F, const SizePredicate &Sizes);
  bool addsMeasure(const DepthView &New, ArrayRef<DepthView> Old);
  bool isExact(const Predicate &P, const SizePredicate &View, const Mode &In);
  std::optional<DepthFormula> derive(const Predicate &P, const DepthView &View,
                                     const Mode &In);

  DepthBoundsInputs Reads;
  std::map<const CallComponent *, std::vector<DepthView>> Chosen;
  std::deque<SizeComponent> Restricted;
  std::map<std::tuple<const Predicate *, Mode, bool>,
           std::optional<DepthFormula>>
      Formulas;
};

} // namespace clpc

#endif // CLPC_MEASURES_DEPTHBOUNDS_H
