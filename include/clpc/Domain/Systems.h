//===- Systems.h - Systems with strict inequalities -----------------------===//
//
// Unlike Polyhedron and LinearProgram, these tell `>` from `>=`. The numbers of
// the variables need not be dense.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_DOMAIN_SYSTEMS_H
#define CLPC_DOMAIN_SYSTEMS_H

#include "clpc/Domain/Linear.h"

namespace clpc {

bool isSatisfiable(ArrayRef<Constraint> System);
/// Whether all the inequalities of \p System can hold strictly at once.
bool hasInterior(ArrayRef<Constraint> System);
/// Removes the inequalities that are trivial, or that a parallel one implies.
void dropWeakerBounds(Constraints &Inequalities);
/// What a satisfiable \p System says of its first \p Count variables, without
/// redundancy.
Constraints projectExactly(Constraints System, unsigned Count);

} // namespace clpc

#endif // CLPC_DOMAIN_SYSTEMS_H
