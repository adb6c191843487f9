//===- Analyses.h - All analyses of one program ---------------------------===//

#ifndef CLPC_ANALYSIS_ANALYSES_H
#define CLPC_ANALYSIS_ANALYSES_H

#include "clpc/Planning/Control.h"

namespace clpc {

struct CyclesInputs;
struct MeasureTableInputs;
struct PlannerInputs;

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
  const Norm &spine() const { return Norms.spine(); }
  /// In the order in which they are tried.
  ArrayRef<const Norm *> norms() const { return Norms.all(); }
  /// The same, unless the user has fixed the norm of \p C.
  ArrayRef<const Norm *> norms(const CallComponent &C) const {
    return Norms.of(C);
  }
  const NormSet &normSet() const { return Norms; }
  ArrayRef<Hint> hints() const { return Hints; }
  /// Whether the clauses are proved to end in the mode that \p Declared gives.
  bool endsIn(const Hint &Declared);

  Dependencies &dependencies() { return TheDependencies; }
  Abstraction &abstraction() { return TheAbstraction; }
  Relations &relations() { return TheRelations; }
  Measures &measures() { return TheMeasures; }
  Termination &termination() { return TheTermination; }
  DepthBounds &depthBounds() { return TheDepthBounds; }
  Treatments &treatments() { return TheTreatments; }
  Versions &versions() { return TheVersions; }
  Control &control() { return TheControl; }

  // What each analysis reads. These conversions are implicit, since version 0.1
  // passed this whole object: `Termination Own(All)` still compiles.
  operator DepthBoundsInputs();
  operator MeasureTableInputs();
  operator ModeGraphInputs();
  operator DescentInputs();
  operator TerminationInputs();
  operator TreatmentsInputs();
  operator VersionsInputs();
  operator ControlInputs();
  operator CyclesInputs();
  operator PlannerInputs();

private:
  AnalysisOptions Options;
  ProgramModel Model;
  Types Shapes;
  std::vector<Hint> Hints;
  NormSet Norms{Model, Shapes, Options.Norms, Hints};
  Dependencies TheDependencies{Norms.spine()};
  Abstraction TheAbstraction{Shapes, TheDependencies};
  Relations TheRelations;
  Measures TheMeasures{TheRelations};
  DepthBounds TheDepthBounds;
  Termination TheTermination;
  Treatments TheTreatments;
  Versions TheVersions;
  Control TheControl;
};

} // namespace clpc

#endif // CLPC_ANALYSIS_ANALYSES_H
