//===- Format.h - Texts for format/2 --------------------------------------===//

#ifndef CLPC_LIB_SYNTAX_FORMAT_H
#define CLPC_LIB_SYNTAX_FORMAT_H

#include "clpc/IR/Term.h"

namespace clpc {

/// Whether \p Format is a known text whose directives run no goal.
bool isPlainFormat(const Term *Format, bool MayPortray = false);

} // namespace clpc

#endif // CLPC_LIB_SYNTAX_FORMAT_H
