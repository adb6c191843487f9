//===- TextNatives.cpp - Built-ins on text, and output --------------------===//

#include "Natives.h"
#include "clpc/IR/TermUtils.h"
#include "clpc/Syntax/Printer.h"
#include "clpc/Syntax/Reader.h"
#include "clpc/Syntax/Text.h"
#include "llvm/ADT/StringExtras.h"

using namespace clpc;
using Args = ArrayRef<Cell>;

static std::string atomicText(Machine &M, Cell C) {
  require(!C.isVariable() && !C.isCompound(), C, "something atomic");
  if (C.isConstant(Term::Kind::Float) &&
      C.text().find_first_of("eIN") != StringRef::npos)
    throw Fault{"the text of a very large or small float is not supported"};
  return M.termOf(C)->text().str();
}

static std::string listText(Machine &M, Cell C) {
  if (C.isConstant(Term::Kind::String))
    return C.text().str();
  std::optional<std::string> Text = textOfList(M.termOf(C));
  require(Text.has_value(), C, "a list of codes or characters");
  return *Text;
}

static Cell textCell(Machine &M, StringRef Text, TextKind Kind) {
  return M.cellOf(makeText(M.Terms.Shapes.Arena, Text, Kind));
}

/// Null if \p Text is no number.
static Cell readNumber(Machine &M, StringRef Text) {
  StringRef Digits =
      Text.drop_front(Text.starts_with("-") || Text.starts_with("+"));
  if (Digits.empty() || !llvm::isDigit(Digits.front()) ||
      !llvm::isAlnum(Digits.back()) || Digits.contains('%'))
    return {};
  Diagnostics Silent(llvm::nulls());
  const Term *T = readTerm("", Text.starts_with("+") ? Digits : Text,
                           SyntaxState(), M.Terms.Shapes.Arena, Silent);
  return T && T->isNumber() ? M.Terms.Shapes.constant(T) : Cell();
}

enum class Reads : uint8_t { Atom, Number, Either };

template <TextKind Kind, Reads As> static bool spell(Machine &M, Args A) {
  if (!A[0].isVariable()) {
    require(As != Reads::Number || A[0].isNumber(), A[0], "a number");
    std::string Text = atomicText(M, A[0]);
    if (!isGround(A[1]))
      return M.unify(A[1], textCell(M, Text, Kind));
    return As == Reads::Number ? A[0] == readNumber(M, listText(M, A[1]))
                               : Text == listText(M, A[1]);
  }
  std::string Text = listText(M, A[1]);
  Cell Number = As == Reads::Atom ? Cell() : readNumber(M, Text);
  if (As == Reads::Number && !Number)
    throw Fault{"syntax error: illegal number"};
  return M.unify(A[0], Number ? Number : M.Terms.Shapes.atom(Text));
}

static bool atomLength(Machine &M, Args A) {
  require(A[1].isVariable() || (A[1].isSmall() && A[1].smallValue() >= 0), A[1],
          "a length");
  auto StartsCharacter = [](char Byte) { return (Byte & 0xC0) != 0x80; };
  return M.unify(
      A[1], Cell::small(llvm::count_if(atomicText(M, A[0]), StartsCharacter)));
}

static bool atomNumber(Machine &M, Args A) {
  if (A[0].isVariable() && A[1].isNumber())
    return M.unify(A[0], M.Terms.Shapes.atom(atomicText(M, A[1])));
  require(!A[0].isNumber(), A[0], "an atom");
  Cell Number = readNumber(M, atomicText(M, A[0]));
  return Number && M.unify(A[1], Number);
}

static bool join(Machine &M, Args A) {
  SmallVector<std::string> Parts;
  for (Cell Part : requireList(A[0]))
    Parts.push_back(atomicText(M, Part));
  std::string Text = llvm::join(Parts, atomicText(M, A[1]));
  return A[2].isVariable() ? M.unify(A[2], M.Terms.Shapes.atom(Text))
                           : Text == atomicText(M, A[2]);
}

static std::string shown(Machine &M, Cell C, bool Quoted) {
  return Quoted || C.isNumber() || C.isVariable() || C.isCompound()
             ? toString(M.termOf(C))
             : atomicText(M, C);
}

template <bool Quoted> static bool write(Machine &M, Args A) {
  M.Output << shown(M, A[0], Quoted);
  return true;
}

static bool format(Machine &M, Args A) {
  std::string Whole =
      A[0].isCompound() ? listText(M, A[0]) : atomicText(M, A[0]);
  SmallVector<Cell> Values;
  if (splitList(A[1], Values) != M.Terms.Shapes.Nil)
    Values = {A[1]};
  Args Left = Values;
  for (StringRef Text = Whole; !Text.empty(); Text = Text.drop_front()) {
    if (!Text.consume_front("~") || Text.starts_with("~") ||
        Text.starts_with("n")) {
      bool Escaped = Text.data() != Whole.data() && Text.data()[-1] == '~';
      M.Output << (Escaped && Text[0] == 'n' ? '\n' : Text[0]);
      continue;
    }
    if (Text.empty() || !StringRef("wadpqs").contains(Text[0]))
      throw Fault{"the directive ~" + Text.take_front().str() +
                  " is not supported"};
    if (Left.empty())
      throw Fault{"format error: too few arguments"};
    M.Output << (Text[0] == 's'
                     ? listText(M, Left[0])
                     : shown(M, Left[0], Text[0] == 'p' || Text[0] == 'q'));
    Left = Left.drop_front();
  }
  if (!Left.empty())
    throw Fault{"format error: too many arguments"};
  return true;
}

static bool throwBall(Machine &M, Args A) {
  throw Fault{"uncaught exception " + shown(M, A[0], /*Quoted=*/true)};
}

// clang-format off
static constexpr Native Natives[] = {
  {"atom_codes", 2, spell<TextKind::Codes, Reads::Atom>},
  {"atom_chars", 2, spell<TextKind::Chars, Reads::Atom>},
  {"number_codes", 2, spell<TextKind::Codes, Reads::Number>},
  {"number_chars", 2, spell<TextKind::Chars, Reads::Number>},
  {"name", 2, spell<TextKind::Codes, Reads::Either>},
  {"atom_length", 2, atomLength}, {"atom_number", 2, atomNumber}, {"$join", 3, join},
  {"write", 1, write<false>, false}, {"writeq", 1, write<true>, false},
  {"print", 1, write<true>, false}, {"format", 2, format}, {"throw", 1, throwBall},
  {"nl", 0, [](Machine &M, Args) { return M.Output << '\n', true; }, false},
  {"=@=", 2, [](Machine &M, Args A) { return areVariants(M.termOf(A[0]), M.termOf(A[1])); }, false},
};
// clang-format on

ArrayRef<Native> clpc::textNatives() { return Natives; }
