//===- Format.cpp - Texts for format/2 ------------------------------------===//

#include "Format.h"
#include "clpc/Syntax/Text.h"

using namespace clpc;

bool clpc::isPlainFormat(const Term *Format, bool MayPortray) {
  std::optional<std::string> Whole =
      Format->isString() || (Format->isAtom() && !Format->isNil())
          ? Format->text().str()
          : textOfList(Format);
  if (!Whole)
    return false;
  for (StringRef Text = *Whole;
       !(Text = Text.drop_until([](char C) { return C == '~'; })).empty();
       Text = Text.drop_front()) {
    Text = Text.drop_front();
    Text = Text.starts_with("`") ? Text.substr(2) : Text.ltrim("0123456789*:");
    // Any other letter may be `@`, take write options, or be the user's own.
    if (Text.empty() ||
        !StringRef("acdDefgiIknNpqrRstw~|+").contains(Text[0]) ||
        (MayPortray && Text[0] == 'p'))
      return false;
  }
  return true;
}
