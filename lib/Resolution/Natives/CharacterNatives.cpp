//===- CharacterNatives.cpp - Classes and cases of characters -------------===//

#include "Natives.h"
#include "Strings.h"
#include "Syntax/Characters.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/StringSwitch.h"

using namespace clpc;
using Args = ArrayRef<Cell>;

static std::optional<bool> isOfClass(char32_t C, StringRef Class) {
  auto Among = [&](std::u32string_view Set) {
    return Set.find(C) != std::u32string_view::npos;
  };
  if (llvm::is_contained<StringRef>({"alnum", "alpha", "cntrl", "digit",
                                     "graph", "lower", "print", "punct",
                                     "space", "upper"},
                                    Class))
    return isInClass(C, Class.str().c_str());
  return llvm::StringSwitch<std::optional<bool>>(Class)
      .Case("csym", C == U'_' || isInClass(C, "alnum"))
      .Case("csymf", C == U'_' || isInClass(C, "alpha"))
      .Case("ascii", C < 128)
      .Case("white", Among(U" \t"))
      .Case("end_of_line", C >= U'\n' && C <= U'\r')
      .Case("newline", C == U'\n')
      .Case("period", Among(U".!?"))
      .Case("quote", Among(U"'\"`"))
      .Case("end_of_file", false)
      .Case("prolog_var_start", startsVariable(C))
      .Case("prolog_atom_start", startsAtom(C))
      .Case("prolog_identifier_continue", continuesName(C))
      .Case("prolog_symbol", isSymbolCharacter(C))
      .Default(std::nullopt);
}

static char32_t requireCharacter(Cell C) {
  std::u32string Text =
      decode(C.isConstant(Term::Kind::String) ? C.text() : "");
  std::optional<char32_t> Code = Text.size() == 1 ? Text[0] : asCharacter(C);
  require(Code.has_value(), C, "character");
  return Code.value_or(0);
}

/// `'$ctype'(Kind, Character, Type)`, where Kind is how characters are given
/// back.
static bool hasType(Machine &M, Args A) {
  if (A[1] == Cell::small(-1))
    return A[2].is("end_of_file", 0);
  char32_t C = requireCharacter(A[1]);
  if (std::optional<bool> Holds =
          A[2].isAtom() ? isOfClass(C, A[2].text()) : std::nullopt)
    return *Holds;
  if (A[2].is("digit", 1) || A[2].is("xdigit", 1)) {
    unsigned Weight = llvm::hexDigitValue(C < 128 ? static_cast<char>(C) : ' ');
    return Weight < (A[2].is("digit", 1) ? 10U : 16U) &&
           M.unify(A[2].arg(0), Cell::small(Weight));
  }
  // `upper(L)` and `to_upper(L)` both say that C is the upper case of L.
  bool IsUpper = A[2].is("upper", 1) || A[2].is("to_upper", 1);
  if (!IsUpper && !A[2].is("lower", 1) && !A[2].is("to_lower", 1))
    throw Fault{"this type of character is not supported"};
  char32_t Other = IsUpper ? toLowerCase(C) : toUpperCase(C);
  if (!A[2].text().starts_with("to_") &&
      !isInClass(C, IsUpper ? "upper" : "lower"))
    return false;
  if (Cell Given = A[2].arg(0).resolved(); !Given.isVariable())
    return Other == requireCharacter(Given) ||
           (A[2].text().starts_with("to_") && C == requireCharacter(Given));
  return M.unify(A[2].arg(0), A[0].is("code", 0) ? Cell::small(Other)
                                                 : M.atom(encode({&Other, 1})));
}

template <char32_t (*Change)(char32_t), TextKind Kind>
static bool changeCase(Machine &M, Args A) {
  std::u32string Text =
      decode(requireAtomicText(A[0], A[0].isCompound() ? "atomic" : "atom"));
  llvm::transform(Text, Text.begin(), Change);
  if (!A[1].isVariable())
    return encode(Text) ==
           requireAtomicText(A[1], Kind == TextKind::Atom ? "atom" : "string");
  return M.unify(A[1], textAs(M.Terms, encode(Text), Kind));
}

// clang-format off
static constexpr Native Natives[] = {
  {"$ctype", 3, hasType},
  {"upcase_atom", 2, changeCase<toUpperCase, TextKind::Atom>},
  {"downcase_atom", 2, changeCase<toLowerCase, TextKind::Atom>},
  {"string_upper", 2, changeCase<toUpperCase, TextKind::String>},
  {"string_lower", 2, changeCase<toLowerCase, TextKind::String>},
};
// clang-format on

ArrayRef<Native> clpc::characterNatives() { return Natives; }
