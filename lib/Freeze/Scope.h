//===- Scope.h - What the options let the planner do ----------------------===//

#ifndef CLPC_LIB_FREEZE_SCOPE_H
#define CLPC_LIB_FREEZE_SCOPE_H

#include "Planning/Planner.h"
#include "clpc/Freeze/Freeze.h"

namespace clpc {

inline Planner::Scope scopeOf(const FreezeOptions &Options) {
  return Options.Control == FreezeOptions::Scheme::Delay
             ? Planner::Scope::Schedule
         : Options.Rescues ? Planner::Scope::Rescue
                           : Planner::Scope::Tiers;
}

} // namespace clpc

#endif // CLPC_LIB_FREEZE_SCOPE_H
