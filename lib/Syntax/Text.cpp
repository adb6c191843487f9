//===- Text.cpp - Text as atoms, strings and lists ------------------------===//

#include "clpc/Syntax/Text.h"
#include "Characters.h"
#include "clpc/IR/TermUtils.h"

using namespace clpc;

const Term *clpc::makeText(TermArena &Arena, StringRef Text, TextKind Kind,
                           SMLoc Loc) {
  if (Kind == TextKind::String)
    return Arena.string(Text, Loc);
  if (Kind == TextKind::Atom)
    return Arena.atom(Arena.symbol(Text), Loc);
  TermList Elements;
  while (!Text.empty()) {
    StringRef Before = Text;
    unsigned Code = takeCodePoint(Text);
    Elements.push_back(Kind == TextKind::Codes
                           ? Arena.number(Code)
                           : Arena.atom(Before.drop_back(Text.size())));
  }
  return Arena.list(Elements, nullptr, Loc);
}

std::optional<std::string> clpc::textOfList(const Term *List) {
  std::string Text;
  for (; List->isCons(); List = List->arg(1)) {
    const Term *Element = List->arg(0);
    StringRef Rest = Element->isAtom() ? Element->text() : "";
    if (std::optional<unsigned> Code = Element->asIndex(0x10FFFF))
      appendUtf8(Text, *Code);
    else if (!Rest.empty() && (takeCodePoint(Rest), Rest.empty()))
      Text += Element->text();
    else
      return std::nullopt;
  }
  return List->isNil() ? std::optional(Text) : std::nullopt;
}
