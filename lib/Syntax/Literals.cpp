//===- Literals.cpp - The values of numbers and quoted text ---------------===//

#include "Literals.h"
#include "Characters.h"
#include "llvm/ADT/StringExtras.h"
#include <charconv>

using namespace clpc;

static std::optional<char32_t> takeNumericEscape(StringRef &Text, unsigned Base,
                                                 size_t FixedDigits = 0) {
  StringRef Digits =
      Text.take_while([&](char C) { return llvm::hexDigitValue(C) < Base; });
  if (FixedDigits)
    Digits = Digits.take_front(FixedDigits);
  uint32_t Code = 0;
  if (Digits.size() < FixedDigits || Digits.getAsInteger(Base, Code) ||
      Code > 0x10FFFF || (Code >= 0xD800 && Code <= 0xDFFF))
    return std::nullopt;
  Text = Text.drop_front(Digits.size());
  if (!FixedDigits)
    Text.consume_front("\\");
  return Code;
}

/// Reads what follows a backslash.
static std::optional<char32_t> takeEscape(StringRef &Text) {
  constexpr StringRef Letters = "abefnrstv\\'\"`";
  constexpr StringRef Meanings = "\a\b\x1B\f\n\r \t\v\\'\"`";
  if (Text.empty())
    return std::nullopt;
  if (size_t Index = Letters.find(Text[0]); Index != StringRef::npos) {
    Text = Text.drop_front();
    return Meanings[Index];
  }
  if (Text.consume_front("x"))
    return takeNumericEscape(Text, 16);
  if (Text.consume_front("u"))
    return takeNumericEscape(Text, 16, 4);
  if (Text.consume_front("U"))
    return takeNumericEscape(Text, 16, 8);
  return takeNumericEscape(Text, 8);
}

static void reportEscape(const char *Backslash, Diagnostics &Diags) {
  Diags.error(SMLoc::getFromPointer(Backslash),
              "unknown escape sequence; write \\\\ for a backslash");
}

std::optional<std::string> clpc::readQuoted(const Token &T,
                                            Diagnostics &Diags) {
  StringRef Rest = T.Text.drop_front().drop_back();
  std::string Result;
  while (!Rest.empty()) {
    const char *Start = Rest.data();
    if (Rest.consume_front("\\c")) {
      Rest = Rest.ltrim();
    } else if (Rest.consume_front("\\\n")) {
      Rest = Rest.ltrim(" \t\v\f\r");
    } else if (Rest.consume_front("\\")) {
      std::optional<char32_t> Code = takeEscape(Rest);
      if (!Code) {
        reportEscape(Start, Diags);
        return std::nullopt;
      }
      appendUtf8(Result, *Code);
    } else {
      Result += *Start;
      Rest = Rest.drop_front(*Start == T.Text.front() ? 2 : 1);
    }
  }
  return Result;
}

static bool readDigits(StringRef Text, int Base, mpz_class &Value) {
  std::string Digits;
  llvm::copy_if(Text, std::back_inserter(Digits), llvm::isAlnum);
  return Value.set_str(Digits, Base) == 0;
}

static bool readExact(const Token &T, mpq_class &Value) {
  if (T.Is == Token::PrefixedInteger) {
    int Base = T.Text[1] == 'x' ? 16 : T.Text[1] == 'o' ? 8 : 2;
    return readDigits(T.Text.drop_front(2), Base, Value.get_num());
  }
  if (T.Is == Token::RadixInteger) {
    auto [Radix, Digits] = T.Text.split('\'');
    int Base = 0;
    return !Radix.getAsInteger(10, Base) &&
           readDigits(Digits, Base, Value.get_num());
  }
  auto [Numerator, Denominator] = T.Text.split('r');
  readDigits(Numerator, 10, Value.get_num());
  if (!Denominator.empty())
    readDigits(Denominator, 10, Value.get_den());
  if (Value.get_den() == 0)
    return false;
  Value.canonicalize();
  return true;
}

const Term *clpc::readNumber(const Token &T, bool Negative, TermArena &Arena,
                             Diagnostics &Diags) {
  StringRef Source(T.Text.data() - Negative, T.Text.size() + Negative);
  if (T.Is == Token::Float) {
    if (Source.ends_with("Inf") || Source.ends_with("NaN"))
      return Arena.floatingPoint(Source, Source);
    if (double Value = 0;
        std::from_chars(Source.begin(), Source.end(), Value).ec == std::errc())
      return Arena.floatingPoint(Value, Source);
    Diags.error(T.loc(), "this number is out of the range of floats");
    return nullptr;
  }
  mpq_class Value;
  if (T.Is == Token::CharacterCode) {
    StringRef Rest = T.Text.drop_front(2);
    std::optional<char32_t> Code =
        Rest.consume_front("\\") ? takeEscape(Rest) : takeCodePoint(Rest);
    if (!Code) {
      reportEscape(T.Text.data() + 2, Diags);
      return nullptr;
    }
    Value = static_cast<unsigned>(*Code);
  } else if (!readExact(T, Value)) {
    Diags.error(T.loc(), "illegal number");
    return nullptr;
  }
  return Arena.number(Negative ? -Value : Value, Source);
}
