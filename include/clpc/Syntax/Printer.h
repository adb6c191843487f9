//===- Printer.h - Terms and programs to Prolog text ----------------------===//

#ifndef CLPC_SYNTAX_PRINTER_H
#define CLPC_SYNTAX_PRINTER_H

#include "clpc/IR/Program.h"
#include "clpc/Syntax/SyntaxState.h"

namespace clpc {

enum class Singletons : uint8_t {
  /// Variables are named as in the source.
  Keep,
  /// One that occurs once gets a leading underscore.
  Mark,
};

/// The text of \p P in UTF-8, with its comments and one goal to a line.
std::string printProgram(const Program &P, Singletons Policy);

/// \p T on one line, with the standard operators unless \p State is given.
std::string toString(const Term *T, const SyntaxState *State = nullptr);
/// `name/arity`, quoted as needed.
std::string toString(Functor F);

} // namespace clpc

#endif // CLPC_SYNTAX_PRINTER_H
