//===- Strings.cpp - Terms as text, and text as terms ---------------------===//

#include "Strings.h"
#include "Resolution/Errors.h"
#include "Syntax/Characters.h"

using namespace clpc;

std::u32string clpc::decode(StringRef Text) {
  std::u32string Characters;
  while (!Text.empty())
    Characters += takeCodePoint(Text);
  return Characters;
}

std::string clpc::encode(std::u32string_view Characters) {
  std::string Text;
  for (char32_t Each : Characters)
    appendUtf8(Text, Each);
  return Text;
}

size_t clpc::countCharacters(StringRef Text) {
  return llvm::count_if(Text, [](char Byte) { return (Byte & 0xC0) != 0x80; });
}

static bool isNil(Cell C) { return C.isAtom() && C.shape()->Name.isReserved(); }

std::optional<char32_t> clpc::asCharacter(Cell C) {
  if (C.isSmall() && C.smallValue() >= 0xD800 && C.smallValue() <= 0xDFFF)
    throw Fault{"surrogate code points are not supported"};
  if (C.isSmall() && C.smallValue() >= 0 && C.smallValue() <= 0x10FFFF)
    return C.smallValue();
  if (!C.isAtom() || C.text().size() > 4 || countCharacters(C.text()) != 1)
    return std::nullopt;
  return lastCodePoint(C.text());
}

std::optional<std::string> clpc::atomicTextOf(Cell C) {
  if (C.isSmall())
    return std::to_string(C.smallValue());
  if (!C.isConstant() || isNil(C))
    return std::nullopt;
  std::string Text = C.text().str();
  // SWI-Prolog does not pad an exponent.
  if (size_t At = C.isNumber() ? Text.find("e-0") : std::string::npos;
      At != std::string::npos)
    Text.erase(At + 2, 1);
  return Text;
}

std::optional<std::string> clpc::textOf(Cell C) {
  if (!C.isCompound() && !isNil(C))
    return atomicTextOf(C);
  SmallVector<Cell> Elements;
  if (!isNil(splitList(C, Elements)))
    return std::nullopt;
  std::string Text;
  for (Cell Each : Elements) {
    std::optional<char32_t> Code = asCharacter(Each);
    if (!Code || Each.isSmall() != Elements.front().isSmall())
      return std::nullopt;
    appendUtf8(Text, *Code);
  }
  return Text;
}

std::string clpc::requireAtomicText(Cell C, StringRef Type) {
  std::optional<std::string> Text = atomicTextOf(C);
  require(Text.has_value(), C, Type);
  return std::move(Text).value_or("");
}

std::string clpc::requireText(Cell C, StringRef Type) {
  if (std::optional<std::string> Text = textOf(C))
    return std::move(*Text);
  SmallVector<Cell> Elements;
  Cell Tail = splitList(C, Elements);
  for (Cell Each : Elements)
    require(asCharacter(Each) && Each.isSmall() == Elements.front().isSmall(),
            Each,
            Each == Elements.front() || Elements.front().isSmall()
                ? "character_code"
                : "character");
  requireBound(Tail);
  raiseError("type_error", {Type, C});
}

Cell clpc::textAs(Heap &Terms, StringRef Text, TextKind Kind) {
  if (Text.size() > Terms.Shapes.MaxAtomicBytes)
    throw Fault{"resource error: a text is too long"};
  if (Kind == TextKind::Atom)
    return Terms.Shapes.atom(Text);
  if (Kind == TextKind::String)
    return Terms.Shapes.value(Term::Kind::String, Text);
  SmallVector<Cell> Elements;
  while (!Text.empty()) {
    StringRef Before = Text;
    char32_t Code = takeCodePoint(Text);
    Elements.push_back(Kind == TextKind::Codes
                           ? Cell::small(Code)
                           : Terms.Shapes.atom(Before.drop_back(Text.size())));
  }
  return Terms.list(Elements);
}
