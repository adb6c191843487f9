//===- TermWriter.h - One term as text ------------------------------------===//

#ifndef CLPC_LIB_SYNTAX_TERMWRITER_H
#define CLPC_LIB_SYNTAX_TERMWRITER_H

#include "VariableNames.h"
#include "clpc/Syntax/SyntaxState.h"

namespace clpc {

/// Appends terms to a string, breaking long argument lists and keeping apart
/// tokens that would read as one.
class TermWriter {
public:
  static constexpr unsigned ArgumentPriority = 999;

  struct Options {
    /// Zero for no limit.
    unsigned Width = 0;
    /// Characters above this are written as escapes.
    char32_t HighestCharacter = 0x10FFFF;
    /// How far a broken list of arguments is indented at most.
    unsigned Margin = 40;
  };

  TermWriter(std::string &Out, const SyntaxState &State,
             const VariableNames &Names, Options Opts)
      : Out(Out), State(State), Names(Names), Opts(Opts) {}

  /// Writes \p T where an operator expects an operand of at most \p Priority.
  void writeOperand(const Term *T, unsigned Priority);
  /// Writes \p T where brackets or commas delimit it.
  void writeDelimited(const Term *T, unsigned Priority = ArgumentPriority);
  void token(StringRef Text);
  void newLine(unsigned Indent);
  unsigned column() const;

  /// The operator by which \p T is written, if any.
  Operator operatorOf(const Term *T, Fixity Kind) const;

private:
  bool needsParentheses(const Term *T, unsigned Priority) const;
  void writeBare(const Term *T);
  void writeInfix(const Term *T);
  bool writeAsText(const Term *T);
  void writeName(Symbol Name);
  void writeQuoted(StringRef Text, char Quote);
  void writeList(const Term *T);
  void writeDict(const Term *T);
  void writeSequence(ArrayRef<const Term *> Terms);
  void spaceOrBreak(const Term *Next, unsigned Indent);
  void detach();

  std::string &Out;
  const SyntaxState &State;
  const VariableNames &Names;
  Options Opts;
};

} // namespace clpc

#endif // CLPC_LIB_SYNTAX_TERMWRITER_H
