//===- Finding.h - What a check reports -----------------------------------===//

#ifndef CLPC_LIB_LINT_FINDING_H
#define CLPC_LIB_LINT_FINDING_H

#include "clpc/Support/Diagnostics.h"
#include <vector>

namespace clpc {

/// A stretch of one line. It outlives the source.
struct Span {
  std::string File;
  /// From 1, or 0 if there is no place.
  unsigned Line = 0;
  std::string Text;
  /// In bytes of the text.
  size_t Begin = 0, End = 0;

  /// The goal or token that starts at \p Loc, as far as its line goes.
  static Span at(const Diagnostics &Sources, SMLoc Loc);
  /// How many characters, and how many units of UTF-16, stand before a byte.
  size_t charactersBefore(size_t Byte) const;
  size_t unitsBefore(size_t Byte) const;
};

struct Rule {
  StringRef Name, Summary;
};
inline constexpr Rule LoopingCall{"looping-call",
                                  "A call in the program does not end."},
    LoopingMode{"looping-mode",
                "A predicate does not end in a mode that is declared for it."},
    LeftRecursion{"left-recursion",
                  "A predicate calls itself before it has consumed anything."},
    CyclicSearch{"cyclic-search", "A search goes round a cycle in the facts."},
    BadInput{"bad-input", "The file cannot be read as a Prolog program."};
inline constexpr const Rule *AllRules[] = {
    &LoopingCall, &LoopingMode, &LeftRecursion, &CyclicSearch, &BadInput};

struct Finding {
  struct Note {
    Span Where;
    std::string Text;
  };

  const Rule *Of;
  Span Where;
  std::string Text;
  /// For a warning: a query that hangs, what compiling does for it, and the
  /// goals that make the loop.
  std::string Query{}, Remedy{};
  std::vector<Note> Notes{};

  bool isError() const { return Of == &BadInput; }
};

/// As clang reports.
void printAsText(const Finding &Found, raw_ostream &OS);
/// A log of SARIF 2.1.0.
void printAsSarif(ArrayRef<Finding> Findings, StringRef Version,
                  raw_ostream &OS);

/// \p Path with the characters escaped that a URI cannot hold.
std::string escapeForUri(StringRef Path);
/// \p Text with any bytes replaced that JSON cannot hold.
std::string asUtf8(StringRef Text);

} // namespace clpc

#endif // CLPC_LIB_LINT_FINDING_H
