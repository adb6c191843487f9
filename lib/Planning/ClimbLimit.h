//===- ClimbLimit.h - Stopping a climb at a known size --------------------===//
//
// A linear recursion runs backwards by running forwards from its base case,
// until the result is as large as the one that is known (Brough and Hogger,
// "Compiling Associativity into Logic Programs"). The relations give each size
// from those of the step before, so no term is measured or compared on the way.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_LIB_PLANNING_CLIMBLIMIT_H
#define CLPC_LIB_PLANNING_CLIMBLIMIT_H

#include "Ladder.h"
#include "clpc/Planning/Versions.h"

namespace clpc {

struct ClimbLimit {
  const DepthFormula *Depth;
  /// The known argument, which never falls on the way up.
  unsigned Argument;
  /// Whether it always rises. If not, the steps are counted against Depth.
  bool Rises;
  /// The sizes that are computed at each step, each from those of the corner.
  /// The first is that of Argument. Empty if that is a number, or is measured.
  SmallVector<std::pair<unsigned, Linear>, 2> Tracked;

  bool isOnValue() const {
    return Depth->View->Sizes->Members.front().Dimensions[Argument] ==
           Dimension::Value;
  }
};

/// For a call in the mode \p In, where each answer on the way up is in the mode
/// \p Answer. Nothing if no known argument rises, or if \p Rival, which may be
/// null, is likely to be faster. With \p MayGuard, the caller will test the
/// guard of the view, if it has one.
std::optional<ClimbLimit> findLimit(const Ladder &L, const Mode &In,
                                    const Mode &Answer, const Version *Rival,
                                    bool MayGuard, DepthBounds &Depths,
                                    Dependencies &Deps);

} // namespace clpc

#endif // CLPC_LIB_PLANNING_CLIMBLIMIT_H
