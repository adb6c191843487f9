//===- Prover.h - Forwards a path of version 0.1 --------------------------===//

#ifndef CLPC_ANALYSIS_PROVER_H
#define CLPC_ANALYSIS_PROVER_H

#include "clpc/Analysis/Analyses.h"
#include "clpc/Analysis/Certificate.h"
#include "clpc/Proof/Prover.h"

namespace clpc {

// As in Proof/Prover.h, with what they read taken from \p A.
Verdict decide(Analyses &A, const QueryClass &Query, unsigned Effort);
bool endsInPractice(Analyses &A, const QueryClass &Query, bool TryWeights);
const Term *findLoopingQuery(Analyses &A, const Predicate &P);

} // namespace clpc

#endif // CLPC_ANALYSIS_PROVER_H
