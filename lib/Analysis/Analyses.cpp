//===- Analyses.cpp - All analyses of one program -------------------------===//

#include "clpc/Analysis/Analyses.h"
#include "Planning/Planner.h"
#include "clpc/Measures/GoalSizes.h"
#include "clpc/Planning/Cycles.h"

using namespace clpc;

static std::vector<Hint> hintsFor(const ProgramModel &Model) {
  std::vector<Hint> Hints = readHints(Model.program());
  std::erase_if(Hints, [&](const Hint &H) { return !Model.find(H.Of); });
  return Hints;
}

Analyses::Analyses(const Program &Source, TermArena &Arena,
                   const AnalysisOptions &Options)
    : Options(Options), Model(Source, Arena, Options.Context), Shapes(Model),
      Hints(hintsFor(Model)), TheDepthBounds(operator DepthBoundsInputs()),
      TheTermination(operator TerminationInputs()),
      TheTreatments(operator TreatmentsInputs()),
      TheVersions(operator VersionsInputs()),
      TheControl(operator ControlInputs()) {
  for (const Hint &H : Hints)
    if (H.Is == Hint::Modes && llvm::all_of(Hints, [&](const Hint &Other) {
          return Other.Is != Hint::Modes || Other.Of != H.Of || endsIn(Other);
        }))
      Model.expose(*Model.find(H.Of),
                   {H.Loc, "it ends as written in all its declared modes"});
}

bool Analyses::endsIn(const Hint &Declared) {
  Mode In;
  In[Property::Rigid] = In[Property::Ground] = Declared.Ground;
  return termination().of(*Model.find(Declared.Of)).holdsFor(In);
}

Analyses::operator DepthBoundsInputs() {
  return {Norms, TheDependencies, TheAbstraction, TheRelations, TheMeasures};
}

Analyses::operator MeasureTableInputs() {
  return {Model, Norms, TheAbstraction, TheRelations, TheMeasures};
}

Analyses::operator ModeGraphInputs() { return {Shapes, TheDependencies}; }

Analyses::operator DescentInputs() {
  return {Norms, TheDependencies, TheAbstraction, TheRelations,
          Options.Universe};
}

Analyses::operator TerminationInputs() {
  return {Model, Shapes, Norms, TheDependencies, operator DescentInputs()};
}

Analyses::operator TreatmentsInputs() {
  return {Model,       Shapes,         Norms,         TheAbstraction,
          TheMeasures, TheTermination, TheDepthBounds};
}

Analyses::operator VersionsInputs() {
  return {Shapes,         TheDependencies, operator DescentInputs(),
          TheTermination, TheDepthBounds,  TheTreatments};
}

Analyses::operator ControlInputs() {
  return {Model, TheTermination, TheTreatments, TheVersions};
}

Analyses::operator CyclesInputs() {
  return {Model, Shapes, TheDependencies, TheTermination, TheDepthBounds};
}

Analyses::operator PlannerInputs() {
  return {Model,          Shapes,         operator DescentInputs(),
          TheTermination, TheDepthBounds, TheTreatments,
          TheVersions};
}
