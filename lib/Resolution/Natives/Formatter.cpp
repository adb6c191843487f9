//===- Formatter.cpp - The directives of format/2 -------------------------===//

#include "Formatter.h"
#include "Resolution/Arithmetic.h"
#include "Strings.h"
#include "Syntax/Characters.h"
#include "Writer.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/Format.h"

using namespace clpc;

/// No count in a directive is larger.
static constexpr size_t MaxCount = size_t{1} << 24;

namespace {
class Formatter {
public:
  Formatter(Machine &M, ArrayRef<Cell> Arguments)
      : M(M), Arguments(Arguments) {}
  void run(StringRef Template);
  void flush();

private:
  using Count = std::optional<size_t>;
  Cell next();
  Count takeCount(StringRef &Template);
  size_t column() const;
  void stopAt(size_t Column);
  mpz_class nextInteger(char32_t Directive);
  std::string textFor(char32_t Directive, Count Given);

  Machine &M;
  ArrayRef<Cell> Arguments;
  /// The text since the last column stop, and where it may be filled with what.
  std::string Pending;
  SmallVector<std::pair<size_t, char32_t>> Fills;
  size_t LastStop = 0;
};
} // namespace

std::string clpc::printed(Machine &M, Cell C) {
  if (M.Terms.Shapes.callable("portray", 1)->User)
    throw Fault{"portray/1 is not supported"};
  return written(C, M.Code, {.Quoted = true, .UnicodeEscapes = true});
}

static std::string repeated(char32_t Character, size_t Times) {
  return encode(std::u32string(Times, Character));
}

/// \p Value with a point before its last \p Decimals digits.
static std::string withPoint(const mpz_class &Value, size_t Decimals,
                             StringRef Separator = "", size_t Group = 3) {
  std::string Digits = mpz_class(abs(Value)).get_str();
  Digits.insert(0, std::max(Digits.size(), Decimals + 1) - Digits.size(), '0');
  size_t Point = Digits.size() - Decimals;
  if (Decimals)
    Digits.insert(Point, ".");
  while (!Separator.empty() && Point > Group)
    Digits.insert(Point -= Group, Separator);
  return (Value < 0 ? "-" : "") + Digits;
}

static std::string floating(Cell Number, char Directive, size_t Decimals) {
  if (Number.isRational() && Directive == 'f') {
    mpz_class Scale;
    mpz_ui_pow_ui(Scale.get_mpz_t(), 10, Decimals);
    mpq_class Value = exactValue(Number);
    return withPoint(
        sgn(Value) * mpz_class(abs(Value) * Scale + mpq_class(1, 2)), Decimals);
  }
  if (!Number.isSmall() &&
      (Number.isRational() || !llvm::isDigit(Number.text().back())))
    throw Fault{"formatting this number is not supported"};
  std::string Text;
  llvm::raw_string_ostream(Text) << llvm::format(
      Directive == 'f'   ? "%.*f"
      : Directive == 'e' ? "%.*e"
                         : "%.*g",
      static_cast<int>(Decimals),
      std::strtod(atomicTextOf(Number).value_or("").c_str(), nullptr));
  return Text;
}

Cell Formatter::next() {
  if (Arguments.empty())
    raiseError("format", {"not enough arguments"});
  Cell First = Arguments.front();
  Arguments = Arguments.drop_front();
  return First.resolved();
}

Formatter::Count Formatter::takeCount(StringRef &Template) {
  size_t Value = 0;
  if (Template.size() > 1 && Template.consume_front("`"))
    return takeCodePoint(Template);
  if (Template.consume_front("*")) {
    Cell Given = next();
    if (!Given.isSmall() || Given.smallValue() < 0)
      raiseError("format", {"no or negative integer for `*' argument"});
    Value = Given.smallValue();
  } else if (Template.consumeInteger(10, Value)) {
    return std::nullopt;
  }
  if (Value > MaxCount)
    throw Fault{"so large a count is not supported"};
  return Value;
}

size_t Formatter::column() const {
  size_t Column = M.world().Sinks.back().Column;
  // To format/2, a tab is one column narrower than to the stream.
  bool AfterTab = false;
  for (StringRef Piece : llvm::split(Pending, '\t'))
    Column = columnAfter(
        std::exchange(AfterTab, true) ? (Column + 1) | 7 : Column, Piece);
  return Column;
}

void Formatter::flush() {
  Fills.clear();
  M.emit(std::exchange(Pending, {}));
}

void Formatter::stopAt(size_t Column) {
  LastStop = std::max(Column, column());
  size_t Missing = LastStop - column();
  if (Fills.empty())
    Fills.emplace_back(Pending.size(), U' ');
  // What cannot be shared evenly goes to the last fills.
  for (auto [Index, Fill] : llvm::enumerate(llvm::reverse(Fills)))
    Pending.insert(Fill.first,
                   repeated(Fill.second, Missing / Fills.size() +
                                             (Index < Missing % Fills.size())));
  flush();
}

mpz_class Formatter::nextInteger(char32_t Directive) {
  Cell Given = next();
  Cell Value = evaluate(Given, M.Terms.Shapes, &M.world());
  if (!Value.isInteger())
    raiseError("format_argument_type", {M.atom(repeated(Directive, 1)), Given});
  return exactValue(Value).get_num();
}

std::string Formatter::textFor(char32_t Directive, Count Given) {
  switch (Directive) {
  case U'~':
    return "~";
  case U'w':
  case U'q':
    return written(next(), M.Code, {.Quoted = Directive == U'q'});
  case U'p':
    return printed(M, next());
  case U'a':
  case U's': {
    Cell Value = next();
    std::optional<std::string> Text =
        Directive == U'a' ? atomicTextOf(Value) : textOf(Value);
    if (!Text || (Directive == U's' && Value.isNumber()))
      raiseError("format_argument_type",
                 {Directive == U'a' ? "a" : "s", Value});
    return *Text;
  }
  case U'c': {
    Cell Value = next();
    if (!Value.isSmall() || !asCharacter(Value))
      raiseError("format_argument_type", {"c", Value});
    return repeated(Value.smallValue(), Given.value_or(1));
  }
  case U'd':
  case U'D':
    return withPoint(nextInteger(Directive), Given.value_or(0),
                     Directive == U'D' ? "," : "");
  case U'I':
    return withPoint(nextInteger(Directive), 0, "_",
                     std::max<size_t>(1, Given.value_or(3)));
  case U'r':
  case U'R': {
    int Radix = static_cast<int>(Given.value_or(10));
    if (Radix < 2 || Radix > 36)
      throw Fault{"this radix is not supported"};
    return nextInteger(Directive).get_str(Directive == U'R' ? -Radix : Radix);
  }
  case U'e':
  case U'f':
  case U'g':
    return floating(evaluate(next(), M.Terms.Shapes, &M.world()),
                    static_cast<char>(Directive), Given.value_or(6));
  case U'i':
    next();
    return "";
  case U'n':
    return repeated(U'\n', Given.value_or(1));
  case U'N':
    return repeated(U'\n', column() != 0);
  default:
    throw Fault{"the directive ~" + repeated(Directive, 1) +
                " is not supported"};
  }
}

void Formatter::run(StringRef Template) {
  while (!Template.empty()) {
    bool IsDirective = Template.consume_front("~");
    Count Given = IsDirective ? takeCount(Template) : Count();
    if (Template.empty())
      throw Fault{"a format that ends in ~ is not supported"};
    char32_t Letter = takeCodePoint(Template);
    if (!IsDirective)
      appendUtf8(Pending, Letter);
    else if (Letter == U't')
      Fills.emplace_back(Pending.size(), Given.value_or(U' '));
    else if (Letter == U'|')
      stopAt(Given.value_or(0));
    else if (Letter == U'+')
      stopAt(LastStop + Given.value_or(8));
    else
      Pending += textFor(Letter, Given);
    if (IsDirective ? Letter == U'n' || Letter == U'N' : Letter == U'\n')
      LastStop = 0;
  }
  if (!Arguments.empty())
    raiseError("format", {"too many arguments"});
}

void clpc::writeFormatted(Machine &M, Cell Template, Cell Arguments) {
  std::string Text = requireText(Template, "text");
  SmallVector<Cell> Values;
  if (splitList(Arguments, Values) != M.Terms.Shapes.Nil)
    Values = {Arguments};
  Formatter Out(M, Values);
  try {
    Out.run(Text);
  } catch (const Raised &) {
    Out.flush();
    throw;
  }
  Out.flush();
}
