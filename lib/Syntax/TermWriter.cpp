//===- TermWriter.cpp - One term as text ----------------------------------===//

#include "TermWriter.h"
#include "Characters.h"
#include "clpc/IR/TermUtils.h"
#include "clpc/Syntax/Reader.h"
#include "llvm/ADT/StringExtras.h"

using namespace clpc;

static bool isQuote(char32_t C) { return C == '\'' || C == '"' || C == '`'; }

void TermWriter::token(StringRef Text) {
  if (!Out.empty()) {
    StringRef Rest = Text;
    char32_t Last = lastCodePoint(Out), First = takeCodePoint(Rest);
    bool AfterName = continuesName(Last) || isQuote(Last);
    if ((AfterName && (continuesName(First) || isQuote(First))) ||
        (isSymbolCharacter(Last) && isSymbolCharacter(First)))
      Out += ' ';
  }
  Out += Text;
}

/// Keeps a bracket from being read as the start of arguments or of a dict.
void TermWriter::detach() {
  if (!Out.empty() && !StringRef(" \n([{,|").contains(Out.back()))
    Out += ' ';
}

void TermWriter::newLine(unsigned Indent) {
  while (!Out.empty() && Out.back() == ' ')
    Out.pop_back();
  Out += '\n';
  Out.append(Indent, ' ');
}

unsigned TermWriter::column() const {
  StringRef Tail = StringRef(Out).take_back(Opts.Width + 1);
  return Tail.size() - (Tail.rfind('\n') + 1);
}

Operator TermWriter::operatorOf(const Term *T, Fixity Kind) const {
  if (!T->isCompound() || T->arity() != (Kind == Fixity::Infix ? 2 : 1) ||
      T->name().isReserved() || T->notation().Written == Notation::Functional ||
      // Library modules do not see this operator of `user`.
      T->is("$", 1))
    return {};
  if (T->notation().Written != Notation::Operator && needsQuotes(T->text()) &&
      T->text() != "," && T->text() != "|")
    return {};
  if (Kind == Fixity::Prefix && T->arg(0)->isNumber())
    return {};
  if (Kind == Fixity::Postfix && operatorOf(T, Fixity::Prefix))
    return {};
  return State.Operators.find(T->text(), Kind);
}

bool TermWriter::needsParentheses(const Term *T, unsigned Priority) const {
  if (T->notation().Parenthesised)
    return true;
  for (Fixity Kind : {Fixity::Infix, Fixity::Prefix, Fixity::Postfix})
    if (Operator Op = operatorOf(T, Kind))
      return Op.Priority > Priority;
  return false;
}

void TermWriter::writeDelimited(const Term *T, unsigned Priority) {
  if (!needsParentheses(T, Priority))
    return writeBare(T);
  Out += '(';
  writeBare(T);
  Out += ')';
}

void TermWriter::writeOperand(const Term *T, unsigned Priority) {
  if (!T->isAtom() || T->isNil() || !State.Operators.isOperator(T->text()))
    return writeDelimited(T, Priority);
  Out += '(';
  writeBare(T);
  Out += ')';
}

void TermWriter::writeBare(const Term *T) {
  if (T->isVariable())
    return token(Names[T]);
  if (T->isNumber())
    return token(T->spelling() == "0''" ? "0'''" : T->spelling());
  if (writeAsText(T))
    return;
  if (T->isAtom())
    return writeName(T->name());
  if (T->isCons())
    return writeList(T);
  if (T->isQuotation()) {
    detach();
    Out += T->arg(0)->text();
    return;
  }
  if (T->isDict())
    return writeDict(T);
  if (T->is("{}", 1)) {
    detach();
    Out += '{';
    writeDelimited(T->arg(0), OperatorTable::MaxPriority);
    Out += '}';
  } else if (operatorOf(T, Fixity::Infix)) {
    writeInfix(T);
  } else if (Operator Prefix = operatorOf(T, Fixity::Prefix)) {
    writeName(T->name());
    // Only a plain name may touch the operator: `-(` and `-1` mean other
    // things.
    const Term *Operand = T->arg(0);
    if (Prefix.Priority > 200 || !Operand->isVariable())
      if (Prefix.Priority > 200 || !Operand->isAtom() ||
          Operand->notation().Parenthesised ||
          State.Operators.isOperator(Operand->text()))
        Out += ' ';
    writeOperand(Operand, Prefix.Right);
  } else if (Operator Postfix = operatorOf(T, Fixity::Postfix)) {
    writeOperand(T->arg(0), Postfix.Left);
    writeName(T->name());
  } else {
    writeName(T->name());
    Out += '(';
    writeSequence(T->args());
    Out += ')';
  }
}

void TermWriter::writeInfix(const Term *T) {
  unsigned Indent = column();
  unsigned Open = 0;
  for (Operator Op = operatorOf(T, Fixity::Infix);;) {
    writeOperand(T->arg(0), Op.Left);
    StringRef Name = T->text();
    const Term *Right = T->arg(1);
    if (Name == ",") {
      Out += ',';
      spaceOrBreak(Right->is(",", 2) ? Right->arg(0) : Right, Indent);
    } else if (Name == ".") {
      Out += '.';
    } else if (Op.Priority >= 700 || !isSymbolCharacter(lastCodePoint(Name))) {
      Out += ' ';
      Name == "|" ? token(Name) : writeName(T->name());
      Out += ' ';
    } else {
      writeName(T->name());
    }
    Operator Next = operatorOf(Right, Fixity::Infix);
    if (!Next) {
      writeOperand(Right, Op.Right);
      break;
    }
    if (needsParentheses(Right, Op.Right)) {
      Out += '(';
      ++Open;
    }
    T = Right;
    Op = Next;
  }
  Out.append(Open, ')');
}

/// Writes a string, or text that the flags still read as the source's did.
bool TermWriter::writeAsText(const Term *T) {
  Notation Style = T->notation();
  bool Back = Style.Written == Notation::BackQuoted;
  bool SameReading =
      Style.Written >= Notation::DoubleQuoted &&
      Style.Text == (Back ? State.BackQuotes : State.DoubleQuotes);
  if (!SameReading && !T->isString())
    return false;
  std::string Text;
  if (Style.Text == TextKind::Atom || T->isString())
    Text = T->text();
  for (; T->isCons(); T = T->arg(1)) {
    if (std::optional<unsigned> Code = T->arg(0)->asIndex(0x10FFFF))
      appendUtf8(Text, *Code);
    else
      Text += T->arg(0)->text();
  }
  writeQuoted(Text, Back && SameReading ? '`' : '"');
  return true;
}

void TermWriter::writeName(Symbol Name) {
  StringRef Text = Name.str();
  if (Name.isReserved() || Text == "{}") {
    if (!Name.isReserved())
      detach();
    Out += Text;
    return;
  }
  // Which characters beyond ASCII are symbols varies with the Unicode version,
  // so such a name goes bare only if it is a word or an operator.
  bool Bare = !needsQuotes(Text);
  for (StringRef Rest = Text; Bare && !Rest.empty();) {
    char32_t C = takeCodePoint(Rest);
    Bare = C < 0x80 || (C <= Opts.HighestCharacter &&
                        (continuesName(C) || State.Operators.isOperator(Text)));
  }
  Bare ? token(Text) : writeQuoted(Text, '\'');
}

void TermWriter::writeQuoted(StringRef Text, char Quote) {
  token(StringRef(&Quote, 1));
  while (!Text.empty()) {
    char32_t C = takeCodePoint(Text);
    if (C == '\\' || C == static_cast<char32_t>(Quote))
      Out += {'\\', static_cast<char>(C)};
    else if (C == '\n')
      Out += "\\n";
    else if (C == '\t')
      Out += "\\t";
    else if (C == '\r')
      Out += "\\r";
    else if (isVisible(C) && C <= Opts.HighestCharacter)
      appendUtf8(Out, C);
    else
      Out += "\\x" + llvm::utohexstr(C) + "\\";
  }
  Out += Quote;
}

void TermWriter::writeList(const Term *T) {
  TermList Elements;
  const Term *Tail = splitList(T, Elements);
  Out += '[';
  writeSequence(Elements);
  if (!Tail->isNil()) {
    Out += '|';
    writeDelimited(Tail);
  }
  Out += ']';
}

void TermWriter::writeDict(const Term *T) {
  writeBare(T->arg(0));
  Out += '{';
  unsigned Indent = column();
  for (unsigned Key = 1; Key < T->arity(); Key += 2) {
    if (Key > 1) {
      Out += ',';
      spaceOrBreak(T->arg(Key + 1), Indent);
    }
    writeBare(T->arg(Key));
    token(":");
    Out += ' ';
    writeDelimited(T->arg(Key + 1));
  }
  Out += '}';
}

void TermWriter::writeSequence(ArrayRef<const Term *> Terms) {
  unsigned Indent = column();
  for (auto [Index, T] : llvm::enumerate(Terms)) {
    if (Index > 0) {
      Out += ',';
      spaceOrBreak(T, Indent);
    }
    writeDelimited(T);
  }
}

/// Roughly the length of \p T on one line, counted no further than \p Limit.
static size_t estimateWidth(const Term *T, size_t Limit) {
  size_t Width = 0;
  walk(T, [&](const Term *Sub) {
    if (Sub->isCons())
      Width += 2;
    else if (!Sub->isNil())
      Width += Sub->text().size() + size_t{2} * Sub->arity();
    return Width <= Limit;
  });
  return Width;
}

void TermWriter::spaceOrBreak(const Term *Next, unsigned Indent) {
  Indent = std::min(Indent, Opts.Margin);
  if (Opts.Width && column() + estimateWidth(Next, Opts.Width) + 3 > Opts.Width)
    newLine(Indent);
  else
    Out += ' ';
}
