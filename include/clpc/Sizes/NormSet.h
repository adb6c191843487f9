//===- NormSet.h - The norms that a program is measured in ----------------===//

#ifndef CLPC_SIZES_NORMSET_H
#define CLPC_SIZES_NORMSET_H

#include "clpc/Model/Hints.h"
#include "clpc/Sizes/Norm.h"

namespace clpc {

enum class NormChoice : uint8_t { Automatic, ListLength, TermSize };

class NormSet {
public:
  /// Each of \p Hints is about a predicate of \p Model.
  NormSet(const ProgramModel &Model, const Types &Shapes, NormChoice Choice,
          ArrayRef<Hint> Hints);
  NormSet(const NormSet &) = delete;

  /// The norm that Property::Rigid refers to.
  const Norm &spine() const { return Spine; }
  /// In the order in which they are tried.
  ArrayRef<const Norm *> all() const { return Tried; }
  /// The same, unless the user has fixed the norm of \p C.
  ArrayRef<const Norm *> of(const CallComponent &C) const;

private:
  Norm Spine;
  std::deque<Norm> Others;
  SmallVector<const Norm *> Tried;
  /// Places in Tried.
  DenseMap<const CallComponent *, unsigned> Fixed;
};

} // namespace clpc

#endif // CLPC_SIZES_NORMSET_H
