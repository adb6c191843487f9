//===- Remarks.h - Telling the user what each predicate got ---------------===//

#ifndef CLPC_LIB_FREEZE_REMARKS_H
#define CLPC_LIB_FREEZE_REMARKS_H

#include "Planning/Planner.h"
#include "clpc/Freeze/Freeze.h"

namespace clpc {

void explainControl(Analyses &A, Planner &Plans, const FreezeOptions &Options,
                    Diagnostics &Diags);

/// The remark for \p P.
std::string describeControl(Analyses &A, Planner &Plans,
                            const FreezeOptions &Options, Diagnostics &Diags,
                            const Predicate &P);

/// As the user wrote it: `name/2`, or `name//0` for a grammar rule.
std::string nameOf(const ProgramModel &Model, const Predicate &P);

/// Why \p P has no control, in the names that the user wrote.
Reason whyKept(Analyses &A, const Predicate &P);

} // namespace clpc

#endif // CLPC_LIB_FREEZE_REMARKS_H
