//===- Compilation.h - What passes work on --------------------------------===//

#ifndef CLPC_PASSES_COMPILATION_H
#define CLPC_PASSES_COMPILATION_H

#include "clpc/Analysis/SizeText.h"
#include "clpc/Passes/Report.h"
#include "clpc/Transforms/Freeze.h"
#include "clpc/Transforms/Specialize.h"

namespace clpc {

struct PassOptions {
  AnalysisOptions Analysis;
  FreezeOptions Freeze;
  SpecializeOptions Specialize;
  /// As the user wrote them.
  std::vector<std::string> Goals;
};

/// A program on its way through the pipeline. It is either Prolog, whose
/// analyses are kept until a transform replaces it, or IR that was read as
/// text.
class Compilation {
public:
  /// Null after an error.
  static std::unique_ptr<Compilation> create(Program Source, TermArena &Arena,
                                             const PassOptions &Options,
                                             Diagnostics &Diags);

  bool isProlog() const { return !Text; }
  const Program &program() const { return *Current; }
  /// Only of Prolog.
  Analyses &analyses();
  const SizeListing &listing();
  Relations &relations() {
    return Text ? TextRelations : analyses().relations();
  }
  Measures &measures() { return Text ? TextMeasures : analyses().measures(); }
  /// Drops every analysis.
  void replaceProgram(Program New);

  /// Whether `freeze` made this predicate, and relies on how it runs.
  bool isGenerated(Functor Name) const {
    return BeforeFreeze && !BeforeFreeze->contains(Name.key());
  }
  /// Call this before `freeze` replaces the program.
  void noteFreeze();

  /// Makes the IR, up to \p Stage, the result so far.
  void showSizes(SizeStage Stage);
  /// Makes \p Facts the result so far. Later passes still see the program.
  void show(Program Facts);
  /// The result so far.
  Program result();
  std::string resultText();

  TermArena &Arena;
  const PassOptions &Options;
  Diagnostics &Diags;
  /// Each is filled in only if it is there.
  std::optional<Report> Findings;
  std::optional<TreeDrawing> Drawing;
  /// Predicates that an earlier pass has left pure and finite.
  SmallVector<Functor, 0> Settled;
  /// Whether `rescue` has run, and the predicates that it made.
  bool Rescues = false;
  SmallVector<Symbol, 0> Parts;

private:
  Compilation(Program Source, TermArena &Arena, const PassOptions &Options,
              Diagnostics &Diags);

  void remarkOnBudgets();

  std::unique_ptr<Program> Current;
  std::optional<Analyses> Cached;
  std::optional<SizeListing> Listing;
  std::optional<SizeStage> Shown;
  std::optional<Program> ShownFacts;
  std::optional<DenseSet<Functor::Key>> BeforeFreeze;
  bool Transformed = false;

  bool Text = false;
  Relations TextRelations;
  Measures TextMeasures{TextRelations};
};

} // namespace clpc

#endif // CLPC_PASSES_COMPILATION_H
