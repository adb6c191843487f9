//===- Characters.cpp - Prolog's classes of characters --------------------===//

#include "Characters.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/ConvertUTF.h"
#include "llvm/Support/Unicode.h"
#include <clocale>
#include <cwctype>

using namespace clpc;

/// The C library's Unicode tables, whatever the user's locale is.
static locale_t unicode() {
  static locale_t Locale = [] {
    locale_t Found = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
    return Found ? Found : newlocale(LC_CTYPE_MASK, "C", nullptr);
  }();
  return Locale;
}

static bool isAscii(char32_t C) { return C < 0x80; }
static bool isCombining(char32_t C) { return C >= 0x300 && C <= 0x36F; }

bool clpc::isLayout(char32_t C) {
  if (isAscii(C))
    return llvm::isSpace(static_cast<char>(C));
  return C == 0xA0 || C == 0x2007 || C == 0x202F || iswspace_l(C, unicode());
}

bool clpc::startsVariable(char32_t C) {
  return isAscii(C) ? C == '_' || (C >= 'A' && C <= 'Z')
                    : iswupper_l(C, unicode());
}

bool clpc::startsAtom(char32_t C) {
  return isAscii(C) ? C >= 'a' && C <= 'z'
                    : iswalpha_l(C, unicode()) && !startsVariable(C);
}

bool clpc::continuesName(char32_t C) {
  return isAscii(C) ? C == '_' || llvm::isAlnum(static_cast<char>(C))
                    : iswalnum_l(C, unicode()) || isCombining(C);
}

bool clpc::isSymbolCharacter(char32_t C) {
  if (isAscii(C))
    return StringRef("+-*/\\^<>=~:.?@#&$").contains(static_cast<char>(C));
  return iswpunct_l(C, unicode()) && isVisible(C) && !continuesName(C);
}

bool clpc::isVisible(char32_t C) {
  return C == ' ' ||
         (!isLayout(C) && llvm::sys::unicode::isPrintable(static_cast<int>(C)));
}

bool clpc::isInClass(char32_t C, const char *Class) {
  return iswctype_l(C, wctype_l(Class, unicode()), unicode());
}

char32_t clpc::toUpperCase(char32_t C) { return towupper_l(C, unicode()); }
char32_t clpc::toLowerCase(char32_t C) { return towlower_l(C, unicode()); }

void clpc::appendUtf8(std::string &Text, char32_t C) {
  char Buffer[UNI_MAX_UTF8_BYTES_PER_CODE_POINT];
  char *End = Buffer;
  llvm::ConvertCodePointToUTF8(C, End);
  Text.append(Buffer, End);
}

char32_t clpc::takeCodePoint(StringRef &Text) {
  const llvm::UTF8 *Next = Text.bytes_begin();
  llvm::UTF32 C = *Next;
  if (isAscii(C) ||
      llvm::convertUTF8Sequence(&Next, Text.bytes_end(), &C,
                                llvm::strictConversion) != llvm::conversionOK)
    Next = Text.bytes_begin() + 1;
  Text = Text.drop_front(Next - Text.bytes_begin());
  return C;
}

char32_t clpc::lastCodePoint(StringRef Text) {
  size_t Start = Text.size() - 1;
  while (Start > 0 && (Text[Start] & 0xC0) == 0x80)
    --Start;
  Text = Text.drop_front(Start);
  return takeCodePoint(Text);
}
