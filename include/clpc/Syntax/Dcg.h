//===- Dcg.h - Grammar rules to clauses -----------------------------------===//

#ifndef CLPC_SYNTAX_DCG_H
#define CLPC_SYNTAX_DCG_H

#include "clpc/IR/Term.h"

namespace clpc {

/// The clause that SWI-Prolog makes of `Head --> Body`, with the same answers
/// in the same order. Null if SWI-Prolog would refuse the rule.
const Term *translateGrammarRule(TermArena &Arena, const Term *Rule);

} // namespace clpc

#endif // CLPC_SYNTAX_DCG_H
