//===- Analyses.cpp - All analyses of one program -------------------------===//

#include "clpc/Analysis/Analyses.h"

using namespace clpc;

Analyses::Analyses(const Program &Source, TermArena &Arena,
                   const AnalysisOptions &Options)
    : Options(Options), Model(Source, Arena, Options.Context), Shapes(Model),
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
  Hints = readHints(Source);
  std::erase_if(Hints, [&](const Hint &H) { return !Model.find(H.Of); });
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

ArrayRef<const Norm *> Analyses::norms(const CallComponent &C) const {
  for (const Hint &H : Hints)
    if (H.Is == Hint::Norm && Model.find(H.Of)->Component == &C)
      for (const Norm *const &N : Tried)
        if (N->name() == H.NormName ||
            (N == &Spine &&
             llvm::is_contained({"spine", "list_length"}, H.NormName)))
          return N;
  return Tried;
}
