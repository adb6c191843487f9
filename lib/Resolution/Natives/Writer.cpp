//===- Writer.cpp - Terms as SWI-Prolog writes them -----------------------===//

#include "Writer.h"
#include "Resolution/World.h"
#include "Strings.h"
#include "Syntax/Characters.h"
#include "clpc/Syntax/Reader.h"
#include "llvm/ADT/StringExtras.h"

using namespace clpc;

namespace {
/// It keeps its own stack, as a term built at run time may have any depth.
class Writer {
public:
  Writer(const Database &Code, WriteOptions Options)
      : Code(Code), Operators(Code.world().Syntax.Operators), Options(Options) {
  }
  /// False if it stopped at \p Limit.
  bool write(Cell Root, size_t Limit);

  std::string Text;

private:
  struct Task {
    enum Kind : uint8_t { Operand, Argument, Tail, Infix, Postfix, Literal };
    Kind Is;
    Cell What;
    unsigned Priority = 0;
    StringRef Punctuation{};
  };
  void later(StringRef Punctuation) {
    Pending.push_back({Task::Literal, {}, 0, Punctuation});
  }
  void laterArgument(Cell C) { Pending.push_back({Task::Argument, C, 999}); }
  StringRef comma() const { return Options.Spaced ? ", " : ","; }

  /// Returns whether it needed a space.
  bool token(StringRef Next);
  void open(StringRef Bracket);
  std::string nameOf(Cell C) const;
  void term(Cell C, unsigned Priority, bool IsArgument);
  bool variableName(Cell C);
  bool withOperator(Cell C, unsigned Priority);
  void infix(Cell C);
  void tail(Cell C);

  const Database &Code;
  const OperatorTable &Operators;
  WriteOptions Options;
  SmallVector<Task, 16> Pending;
  bool AfterPrefix = false;
};
} // namespace

static std::string quoted(StringRef Text, char Quote, bool UnicodeEscapes) {
  constexpr StringRef Controls = "\a\b\t\n\v\f\r", Letters = "abtnvfr";
  std::string Result(1, Quote);
  for (char32_t C : decode(Text))
    if (size_t At =
            C < 32 ? Controls.find(static_cast<char>(C)) : StringRef::npos;
        At != StringRef::npos)
      Result += {'\\', Letters[At]};
    else if (C == U'\\' || C == static_cast<char32_t>(Quote))
      Result += {'\\', static_cast<char>(C)};
    else if (C == U' ' || isVisible(C))
      appendUtf8(Result, C);
    else if (UnicodeEscapes)
      Result += (C > 0xFFFF ? "\\U" : "\\u") +
                llvm::utohexstr(C, false, C > 0xFFFF ? 8 : 4);
    else
      Result += "\\x" + llvm::utohexstr(C) + "\\";
  return Result + Quote;
}

bool Writer::token(StringRef Next) {
  if (Next.empty())
    return false;
  StringRef Rest = Next;
  char32_t Last = Text.empty() ? U' ' : lastCodePoint(Text),
           First = takeCodePoint(Rest);
  bool Glues = (continuesName(Last) && continuesName(First)) ||
               (isSymbolCharacter(Last) && isSymbolCharacter(First)) ||
               (AfterPrefix && (First == U'(' || First == U'{')) ||
               (First == U'\'' && Last >= U'0' && Last <= U'9') ||
               (First == Last && (First == U'\'' || First == U'"'));
  AfterPrefix = false;
  Text.append(Glues, ' ').append(Next);
  return Glues;
}

void Writer::open(StringRef Bracket) {
  token(Bracket.take_front());
  later(Bracket.take_back());
}

std::string Writer::nameOf(Cell C) const {
  StringRef Name = C.text();
  if (!Code.world().IsFull && Code.Shapes.OwnOperators.contains(Name))
    throw Fault{"writing this term is not supported"};
  return Options.Quoted && !C.shape()->Name.isReserved() && needsQuotes(Name)
             ? quoted(Name, '\'', Options.UnicodeEscapes)
             : Name.str();
}

bool Writer::variableName(Cell C) {
  if (!Options.NumberVars || !C.is("$VAR", 1))
    return false;
  Cell Name = C.arg(0).resolved();
  if (Name.isSmall()) {
    int64_t Number = Name.smallValue();
    token(Number < 0 ? "S_" + std::to_string(-Number)
                     : static_cast<char>('A' + Number % 26) +
                           (Number < 26 ? "" : std::to_string(Number / 26)));
    return true;
  }
  std::u32string Letters = decode(Name.isAtom() ? Name.text() : "");
  if (Letters.empty() || !startsVariable(Letters[0]) ||
      !llvm::all_of(Letters, continuesName))
    return false;
  token(Name.text());
  return true;
}

void Writer::infix(Cell C) {
  if (C.text() == "," || C.text() == "|")
    Text += C.text() == "," ? comma() : "|";
  else if (token(nameOf(C)))
    Text += ' ';
}

bool Writer::withOperator(Cell C, unsigned Priority) {
  ArrayRef<Cell> Operands = C.args();
  if (Options.IgnoreOps || Operands.empty() || Operands.size() > 2)
    return false;
  Fixity Kind = Operands.size() == 2                       ? Fixity::Infix
                : Operators.find(C.text(), Fixity::Prefix) ? Fixity::Prefix
                                                           : Fixity::Postfix;
  Operator Op = Operators.find(C.text(), Kind);
  if (!Op)
    return false;
  if (Op.Priority > Priority)
    open("()");
  if (Kind != Fixity::Postfix)
    Pending.push_back({Task::Operand, Operands.back(), Op.Right});
  if (Kind != Fixity::Prefix) {
    Pending.push_back({Kind == Fixity::Infix ? Task::Infix : Task::Postfix, C});
    Pending.push_back({Task::Operand, Operands.front(), Op.Left});
    return true;
  }
  token(nameOf(C));
  AfterPrefix = true;
  return true;
}

void Writer::tail(Cell C) {
  if (C == Code.Shapes.Nil)
    return;
  bool Continues = C.is("[|]", 2);
  Text += Continues ? comma() : "|";
  if (Continues)
    Pending.push_back({Task::Tail, C.arg(1)});
  laterArgument(Continues ? C.arg(0) : C);
}

void Writer::term(Cell C, unsigned Priority, bool IsArgument) {
  if (C.isVariable()) {
    token("_G" + std::to_string(C.record().Serial));
  } else if (C.isNumber()) {
    std::string Digits = atomicTextOf(C).value_or("");
    // The sign would become part of the number.
    if (AfterPrefix && Text.back() == '-' && Digits[0] != '-' &&
        (Text.size() == 1 || !isSymbolCharacter(Text[Text.size() - 2])))
      Text += ' ';
    token(Digits);
  } else if (C.isConstant(Term::Kind::String)) {
    if (Options.Quoted)
      token(quoted(C.text(), '"', Options.UnicodeEscapes));
    else
      Text += C.text();
    AfterPrefix &= C.text().empty() && !Options.Quoted;
  } else if (C.isAtom()) {
    if (!IsArgument && Operators.isOperator(C.text()))
      open("()");
    token(nameOf(C));
  } else if (C.is("[|]", 2)) {
    open("[]");
    Pending.push_back({Task::Tail, C.arg(1)});
    laterArgument(C.arg(0));
  } else if (C.shape()->Name.isReserved() && C.text() != "[]") {
    throw Fault{"writing a dict is not supported"};
  } else if (C.is("{}", 1) && Options.Braces) {
    open("{}");
    Pending.push_back({Task::Argument, C.arg(0), OperatorTable::MaxPriority});
  } else if (!variableName(C) && !withOperator(C, Priority)) {
    token(nameOf(C));
    Text += '(';
    later(")");
    for (size_t I = C.args().size(); I-- > 0;) {
      laterArgument(C.arg(I));
      later(I ? comma() : "");
    }
  }
}

bool Writer::write(Cell Root, size_t Limit) {
  Pending.push_back({Task::Argument, Root, OperatorTable::MaxPriority});
  while (!Pending.empty()) {
    if (Text.size() + Pending.size() * sizeof(Task) / 8 > Limit)
      return false;
    Task Next = Pending.pop_back_val();
    if (Next.Is == Task::Literal)
      Text += Next.Punctuation;
    else if (Next.Is == Task::Tail)
      tail(Next.What.resolved());
    else if (Next.Is == Task::Infix)
      infix(Next.What);
    else if (Next.Is == Task::Postfix)
      token(nameOf(Next.What));
    else
      term(Next.What.resolved(), Next.Priority, Next.Is == Task::Argument);
  }
  return true;
}

std::string clpc::written(Cell C, const Database &Code, WriteOptions Options) {
  Writer Out(Code, Options);
  if (!Out.write(C, Code.Shapes.MaxAtomicBytes / 2))
    throw Fault{"writing a cyclic or so large a term is not supported"};
  return std::move(Out.Text);
}

std::string clpc::abridged(Cell C, const Database &Code) {
  Writer Out(Code, {.Quoted = true, .Spaced = true});
  try {
    if (Out.write(C, 400))
      return Out.Text;
  } catch (const Fault &) {
    return Out.Text + "...";
  }
  return Out.Text + "...";
}
