//===- OptionLists.h - Looking things up in a list that is known ----------===//

#ifndef CLPC_LIB_SPECIALIZE_OPTIONLISTS_H
#define CLPC_LIB_SPECIALIZE_OPTIONLISTS_H

#include "clpc/IR/TermUtils.h"

namespace clpc {

/// The unification, or `fail`, that every instance of the library's \p Goal
/// comes to. Null unless it calls option/2,3 or memberchk/2, and enough of the
/// list is known. The values need not be.
const Term *lookUpOption(TermArena &Arena, const Term *Goal);

} // namespace clpc

#endif // CLPC_LIB_SPECIALIZE_OPTIONLISTS_H
