//===- SourceText.cpp - Encodings and line ends ---------------------------===//

#include "clpc/Syntax/SourceText.h"
#include "Characters.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/ConvertUTF.h"
#include "llvm/Support/Regex.h"

using namespace clpc;

static constexpr StringRef Utf8Mark = "\xEF\xBB\xBF";

static bool declaresLatin1(StringRef Bytes) {
  return Bytes.contains("iso_latin_1") &&
         llvm::Regex("^[ \t]*:-[ \t]*encoding\\([ \t]*iso_latin_1[ \t]*\\)",
                     llvm::Regex::Newline)
             .match(Bytes);
}

static bool isUtf8(StringRef Bytes) {
  const llvm::UTF8 *Begin = Bytes.bytes_begin();
  return llvm::isLegalUTF8String(&Begin, Bytes.bytes_end());
}

/// A lone CR ends a line only in a file that has no line feed: elsewhere it
/// may be the content of a quoted atom.
static std::string normaliseLineEnds(StringRef Text) {
  Text.consume_back("\x1A");
  bool OnlyReturns = !Text.contains('\n');
  std::string Result;
  Result.reserve(Text.size());
  for (size_t I = 0; I < Text.size(); ++I)
    if (!Text.substr(I).starts_with("\r\n"))
      Result += OnlyReturns && Text[I] == '\r' ? '\n' : Text[I];
  return Result;
}

DecodedSource clpc::decodeSource(StringRef Bytes) {
  ArrayRef<char> Raw(Bytes.data(), Bytes.size());
  std::string Text;
  if (llvm::hasUTF16ByteOrderMark(Raw) && Raw.size() % 2 == 0 &&
      llvm::convertUTF16ToUTF8String(Raw, Text))
    return {normaliseLineEnds(Text), Encoding::Utf8WithMark};
  bool Marked = Bytes.consume_front(Utf8Mark);
  bool Declared = !Marked && declaresLatin1(Bytes);
  if (!Declared && isUtf8(Bytes))
    return {normaliseLineEnds(Bytes),
            Marked ? Encoding::Utf8WithMark : Encoding::Utf8};
  for (unsigned char Byte : Bytes)
    appendUtf8(Text, Byte);
  return {normaliseLineEnds(Text), Declared ? Encoding::Latin1 : Encoding::Utf8,
          !Declared};
}

std::string clpc::encodeSource(StringRef Text, Encoding As) {
  if (As == Encoding::Utf8 || llvm::isASCII(Text))
    return Text.str();
  if (As == Encoding::Utf8WithMark)
    return (Utf8Mark + Text).str();
  // What lies beyond Latin-1 came from an escape, and is printed as one.
  std::string Bytes;
  while (!Text.empty())
    Bytes += static_cast<char>(takeCodePoint(Text));
  return Bytes;
}
