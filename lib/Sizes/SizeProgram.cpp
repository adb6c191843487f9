//===- SizeProgram.cpp - Programs over sizes ------------------------------===//

#include "clpc/Sizes/SizeProgram.h"

using namespace clpc;

uint64_t SizePredicate::argumentsOf(Dimension Kind) const {
  uint64_t Result = 0;
  for (auto [Index, Own] : llvm::enumerate(Dimensions))
    Result |= uint64_t{Own == Kind} << Index;
  return Result;
}

Constraints SizePredicate::signs() const {
  Constraints Result;
  for (auto [Index, Kind] : llvm::enumerate(Dimensions))
    if (Kind == Dimension::Size)
      Result.push_back({Linear::variable(Index)});
  return Result;
}

SizePredicate &SizeComponent::addMember(Functor Name, SMLoc Loc) {
  SizePredicate &P = Members.emplace_back();
  P.Name = Name;
  P.Loc = Loc;
  P.Dimensions.assign(Name.Arity, Dimension::Size);
  P.Component = this;
  P.Position = Members.size() - 1;
  return P;
}
