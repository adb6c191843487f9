//===- Analyses.cpp - All analyses of one program -------------------------===//

#include "clpc/Analysis/Analyses.h"

using namespace clpc;

Analyses::Analyses(const Program &Source, TermArena &Arena,
                   const AnalysisOptions &Options)
    : Options(Options), Model(Source, Arena, Options.Settled), Shapes(Model),
      Spine(Options.Norms == NormChoice::ListLength
                ? Norm::listLength(Arena)
                : Norm::spine(Arena, Shapes)) {
  auto Try = [&](std::optional<Norm> N) {
    if (N)
      Tried.push_back(&OtherNorms.emplace_back(std::move(*N)));
  };
  if (Options.Norms != NormChoice::TermSize)
    Tried.push_back(&Spine);
  if (Options.Norms != NormChoice::ListLength)
    Try(Norm::termSize());
  if (Options.Norms == NormChoice::Automatic) {
    Try(Norm::rank(Model));
    Try(Norm::lopsided(Shapes, /*First=*/true));
    Try(Norm::lopsided(Shapes, /*First=*/false));
  }
}
