//===- TextNatives.cpp - Built-ins on text, for the analyses --------------===//
//
// They refuse whatever depends on SWI-Prolog's version or flags.
//
//===----------------------------------------------------------------------===//

#include "Natives.h"
#include "Strings.h"
#include "clpc/IR/TermUtils.h"
#include "clpc/Syntax/Printer.h"
#include "clpc/Syntax/Reader.h"
#include "clpc/Syntax/Text.h"
#include "llvm/ADT/StringExtras.h"

using namespace clpc;
using Args = ArrayRef<Cell>;

static std::string atomicText(Machine &M, Cell C) {
  require(!C.isVariable() && !C.isCompound(), C, "atomic");
  if (C == M.Terms.Shapes.Nil)
    throw Fault{"the text of [] is not supported"};
  if (C.isConstant(Term::Kind::Float) &&
      C.text().find_first_of("eIN") != StringRef::npos)
    throw Fault{"the text of a very large or small float is not supported"};
  return M.termOf(C)->text().str();
}

static std::string listText(Machine &M, Cell C) {
  if (C.isConstant(Term::Kind::String))
    return C.text().str();
  std::optional<std::string> Text = textOfList(M.termOf(C));
  SmallVector<Cell> Elements;
  splitList(C, Elements);
  require(Text && llvm::all_equal(
                      llvm::map_range(Elements, std::mem_fn(&Cell::isSmall))),
          C, "text");
  return *Text;
}

/// Null if \p Text is no number. Only plain forms are read, as SWI-Prolog's
/// built-ins disagree about signs, layout and the rest.
static Cell readNumber(Machine &M, StringRef Text) {
  StringRef Digits = Text.drop_front(Text.starts_with("-"));
  if (Text.empty() ||
      (llvm::isAlpha(Text.front()) && !Text.starts_with("inf") &&
       !Text.starts_with("nan") && !Text.starts_with("epsilon")))
    return {};
  const Term *T = nullptr;
  if (!Digits.empty() && llvm::isDigit(Digits.front()) &&
      llvm::isHexDigit(Digits.back()) && llvm::all_of(Digits, [](char C) {
        return llvm::isAlnum(C) || C == '.';
      })) {
    Diagnostics Silent(llvm::nulls());
    T = readTerm("", Text, SyntaxState(), M.Terms.Shapes.Arena, Silent);
  }
  if (!T || !T->isNumber())
    throw Fault{"this text may be no number, and reading it is not supported"};
  return M.Terms.Shapes.constant(T);
}

enum class Reads : uint8_t { Atom, Number, Either };

template <TextKind Kind, Reads As> static bool spell(Machine &M, Args A) {
  if (!A[0].isVariable()) {
    require(As != Reads::Number || A[0].isNumber(), A[0], "number");
    std::string Text = atomicText(M, A[0]);
    if (M.unify(A[1], textAs(M.Terms, Text, Kind)))
      return true;
    // SWI-Prolog may read the other side as text of another kind, or refuse it.
    SmallVector<Cell> Given;
    Cell Tail = splitList(A[1], Given);
    auto IsUsual = [](Cell C) {
      return C.isVariable() ||
             (Kind == TextKind::Codes
                  ? C.isSmall() && C.smallValue() > 0 && C.smallValue() < 128
                  : C.isAtom() && C.text().size() == 1);
    };
    if (As != Reads::Atom || !llvm::all_of(Given, IsUsual) ||
        !(Tail.isVariable() || Tail == M.Terms.Shapes.Nil))
      throw Fault{"comparing text of these kinds is not supported"};
    return false;
  }
  std::string Text = listText(M, A[1]);
  Cell Number = As == Reads::Atom ? Cell() : readNumber(M, Text);
  if (As == Reads::Number && !Number)
    throw Fault{"syntax error: illegal number"};
  return M.unify(A[0], Number ? Number : M.Terms.Shapes.atom(Text));
}

static bool atomLength(Machine &M, Args A) {
  require(A[1].isVariable() || (A[1].isSmall() && A[1].smallValue() >= 0), A[1],
          "length");
  return M.unify(A[1], Cell::small(countCharacters(atomicText(M, A[0]))));
}

static bool atomNumber(Machine &M, Args A) {
  if (A[0].isVariable() && A[1].isNumber())
    return M.unify(A[0], M.Terms.Shapes.atom(atomicText(M, A[1])));
  require(!A[0].isNumber(), A[0], "atom");
  Cell Number = readNumber(M, atomicText(M, A[0]));
  return Number && M.unify(A[1], Number);
}

static bool join(Machine &M, Args A) {
  SmallVector<std::string> Parts;
  for (Cell Part : requireList(A[0]))
    Parts.push_back(atomicText(M, Part));
  std::string Text = llvm::join(Parts, atomicText(M, A[1]));
  if (Text.size() > M.Terms.Shapes.MaxAtomicBytes)
    throw Fault{"resource error: an atom is too long"};
  return A[2].isVariable() ? M.unify(A[2], M.Terms.Shapes.atom(Text))
                           : Text == atomicText(M, A[2]);
}

// clang-format off
static constexpr Native Natives[] = {
  {"atom_codes", 2, spell<TextKind::Codes, Reads::Atom>},
  {"atom_chars", 2, spell<TextKind::Chars, Reads::Atom>},
  {"number_codes", 2, spell<TextKind::Codes, Reads::Number>},
  {"number_chars", 2, spell<TextKind::Chars, Reads::Number>},
  {"name", 2, spell<TextKind::Codes, Reads::Either>},
  {"atom_length", 2, atomLength}, {"atom_number", 2, atomNumber}, {"$join", 3, join},
  {"=@=", 2, [](Machine &M, Args A) { return areVariants(M.termOf(A[0]), M.termOf(A[1])); }, false},
};
// clang-format on

ArrayRef<Native> clpc::textNatives() { return Natives; }
