//===- NormSet.cpp - The norms that a program is measured in --------------===//

#include "clpc/Sizes/NormSet.h"

using namespace clpc;

NormSet::NormSet(const ProgramModel &Model, const Types &Shapes,
                 NormChoice Choice, ArrayRef<Hint> Hints)
    : Spine(Choice == NormChoice::ListLength
                ? Norm::listLength(Model.arena())
                : Norm::spine(Model.arena(), Shapes)) {
  auto Try = [&](std::optional<Norm> N) {
    if (N)
      Tried.push_back(&Others.emplace_back(std::move(*N)));
  };
  if (Choice != NormChoice::TermSize)
    Tried.push_back(&Spine);
  if (Choice != NormChoice::ListLength)
    Try(Norm::termSize());
  if (Choice == NormChoice::Automatic) {
    Try(Norm::rank(Model));
    Try(Norm::lopsided(Shapes, /*First=*/true));
    Try(Norm::lopsided(Shapes, /*First=*/false));
  }

  for (const Hint &H : Hints)
    for (auto [Index, N] : llvm::enumerate(Tried))
      if (H.Is == Hint::Norm &&
          (N->name() == H.NormName ||
           (N == &Spine &&
            llvm::is_contained({"spine", "list_length"}, H.NormName))))
        Fixed.try_emplace(Model.find(H.Of)->Component, Index);
}

ArrayRef<const Norm *> NormSet::of(const CallComponent &C) const {
  auto It = Fixed.find(&C);
  return It == Fixed.end() ? all() : all().slice(It->second, 1);
}
