//===- Reader.h - Prolog text to terms ------------------------------------===//

#ifndef CLPC_SYNTAX_READER_H
#define CLPC_SYNTAX_READER_H

#include "clpc/IR/Program.h"
#include "clpc/Support/Diagnostics.h"
#include "clpc/Syntax/SyntaxState.h"

namespace clpc {

/// How deep terms may nest. The length of a list or a body does not count.
constexpr unsigned MaxNesting = 20000;

/// Reads the contents of the file \p Path. Every syntax error is reported, and
/// if there is one the result is nothing.
std::optional<Program> readProgram(StringRef Path, StringRef Bytes,
                                   TermArena &Arena, Diagnostics &Diags,
                                   std::vector<const Term *> Inherited = {});

/// As readProgram(), from a file or, for `-`, from standard input.
std::optional<Program>
readProgramFile(StringRef Path, TermArena &Arena, Diagnostics &Diags,
                std::vector<const Term *> Inherited = {});

/// Reads one term, whose full stop is optional. Null after an error.
const Term *readTerm(StringRef Origin, StringRef Text, const SyntaxState &State,
                     TermArena &Arena, Diagnostics &Diags);

/// The clauses of Prolog text that is part of this program, and so is correct.
std::vector<const Term *> readEmbedded(StringRef Text, TermArena &Arena);

/// The syntax in force at the start of \p P, and at its end.
SyntaxState initialSyntax(const Program &P);
SyntaxState finalSyntax(const Program &P);

/// Whether an atom of this name reads back only if it is quoted.
bool needsQuotes(StringRef Name);

} // namespace clpc

#endif // CLPC_SYNTAX_READER_H
