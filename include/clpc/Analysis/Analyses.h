//===- Analyses.h - All analyses of one program ---------------------------===//

#ifndef CLPC_ANALYSIS_ANALYSES_H
#define CLPC_ANALYSIS_ANALYSES_H

#include "clpc/Analysis/Control.h"
#include "clpc/Analysis/Hints.h"
#include "clpc/Analysis/Termination.h"
#include "clpc/Analysis/Versions.h"

namespace clpc {

enum class NormChoice : uint8_t { Automatic, ListLength, TermSize };

struct AnalysisOptions {
  NormChoice Norms = NormChoice::Automatic;
  /// The terms over which calls must end left to right.
  Trees Universe = Trees::Rational;
  ModelContext Context{};
};

/// Each analysis works when asked and keeps its results. None changes the
/// program, and a changed program needs a new object.
class Analyses {
public:
  Analyses(const Program &Source, TermArena &Arena,
           const AnalysisOptions &Options = {});

  const AnalysisOptions &options() const { return Options; }
  const ProgramModel &model() const { return Model; }
  TermArena &arena() const { return Model.arena(); }
  const Types &types() const { return Shapes; }
  /// The norm that Property::Rigid refers to.
  const Norm &spine() const { return Spine; }
  /// In the order in which they are tried.
  ArrayRef<const Norm *> norms() const { return Tried; }
  /// The same, unless the user has fixed the norm of \p C.
  ArrayRef<const Norm *> norms(const CallComponent &C) const;
  ArrayRef<Hint> hints() const { return Hints; }
  /// Whether the clauses are proved to end in the mode that \p Declared gives.
  bool endsIn(const Hint &Declared);

  Dependencies &dependencies() { return TheDependencies; }
  Abstraction &abstraction() { return TheAbstraction; }
  Relations &relations() { return TheRelations; }
  Measures &measures() { return TheMeasures; }
  Termination &termination() { return TheTermination; }
  DepthBounds &depthBounds() { return TheDepthBounds; }
  Versions &versions() { return TheVersions; }
  Control &control() { return TheControl; }

private:
  AnalysisOptions Options;
  ProgramModel Model;
  Types Shapes;
  Norm Spine;
  std::deque<Norm> OtherNorms;
  SmallVector<const Norm *> Tried;
  std::vector<Hint> Hints;

  Dependencies TheDependencies{Spine};
  Abstraction TheAbstraction{Shapes, TheDependencies};
  Relations TheRelations;
  Measures TheMeasures{TheRelations};
  Termination TheTermination{*this};
  DepthBounds TheDepthBounds{*this};
  Versions TheVersions{*this};
  Control TheControl{*this};
};

} // namespace clpc

#endif // CLPC_ANALYSIS_ANALYSES_H
