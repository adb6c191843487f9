//===- Projection.h - Images of polyhedra ---------------------------------===//

#ifndef CLPC_LIB_ANALYSIS_SIZES_PROJECTION_H
#define CLPC_LIB_ANALYSIS_SIZES_PROJECTION_H

#include "clpc/Domain/Polyhedron.h"

namespace clpc {

/// The values that \p Outputs take where \p Context holds of \p VariableCount
/// variables.
inline Polyhedron imageOf(ArrayRef<Linear> Outputs, unsigned VariableCount,
                          ArrayRef<Constraint> Context) {
  unsigned Count = Outputs.size();
  Constraints All;
  for (auto [Index, Output] : llvm::enumerate(Outputs))
    All.push_back(
        Constraint::equal(Linear::variable(Index), Output.shifted(Count)));
  for (const Constraint &C : Context)
    All.push_back({C.Expression.shifted(Count), C.Is});
  Polyhedron Image(Count + VariableCount, All);
  Image.keepFirst(Count);
  return Image;
}

} // namespace clpc

#endif // CLPC_LIB_ANALYSIS_SIZES_PROJECTION_H
