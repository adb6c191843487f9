//===- Term.cpp - Immutable Prolog terms ----------------------------------===//

#include "clpc/IR/Term.h"
#include "llvm/ADT/SmallString.h"
#include <charconv>
#include <cmath>

using namespace clpc;

mpq_class Term::value() const {
  assert(isRational() && "only rationals have an exact value");
  std::string Digits = text().str();
  std::replace(Digits.begin(), Digits.end(), 'r', '/');
  return mpq_class(Digits);
}

std::optional<unsigned> Term::asIndex(unsigned Limit) const {
  unsigned Value = 0;
  if (!isInteger() || text().getAsInteger(10, Value) || Value > Limit)
    return std::nullopt;
  return Value;
}

TermArena::TermArena()
    : NilName(&*Reserved.try_emplace("[]", true).first),
      DictName(&*Reserved.try_emplace("dict", true).first),
      QuotationName(&*Reserved.try_emplace("quotation", true).first),
      ConsName(symbol("[|]")) {}

Symbol TermArena::symbol(const Twine &Text) {
  llvm::SmallString<64> Buffer;
  return Symbol(&*Symbols.try_emplace(Text.toStringRef(Buffer), false).first);
}

Term *TermArena::make(Term::Kind K, Symbol Name, SMLoc Loc,
                      ArrayRef<const Term *> Args) {
  void *Place = Memory.Allocate(sizeof(Term) + Args.size() * sizeof(void *),
                                alignof(Term));
  auto *Result = new (Place) Term(K, Name, Loc);
  Result->Arity = Args.size();
  llvm::copy(Args, reinterpret_cast<const Term **>(Result + 1));
  for (const Term *Arg : Args)
    Result->Ground = Result->Ground && Arg->isGround();
  return Result;
}

const Term *TermArena::variable(const Twine &Name, SMLoc Loc) {
  return make(Term::Kind::Variable, symbol(Name), Loc);
}

const Term *TermArena::atom(Symbol Name, SMLoc Loc) {
  return make(Term::Kind::Atom, Name, Loc);
}

const Term *TermArena::string(StringRef Text, SMLoc Loc) {
  return make(Term::Kind::String, symbol(Text), Loc);
}

const Term *TermArena::makeNumber(Term::Kind K, StringRef Canonical,
                                  StringRef Source) {
  Term *Result =
      make(K, symbol(Canonical), SMLoc::getFromPointer(Source.data()));
  // White space in a number, as in `0' ` or `1 000`, is too fragile to keep.
  if (Source.size() <= UINT8_MAX &&
      Source.find_first_of(" \t\r\n") == StringRef::npos)
    Result->SpelledLength = Source.size();
  return Result;
}

const Term *TermArena::number(const mpq_class &Value, StringRef Source) {
  std::string Digits = Value.get_str();
  std::replace(Digits.begin(), Digits.end(), '/', 'r');
  return makeNumber(Term::Kind::Rational, Digits, Source);
}

const Term *TermArena::floatingPoint(StringRef Canonical, StringRef Source) {
  return makeNumber(Term::Kind::Float, Canonical, Source);
}

const Term *TermArena::floatingPoint(double Value, StringRef Source) {
  if (std::isinf(Value))
    return floatingPoint(Value < 0 ? "-1.0Inf" : "1.0Inf", Source);
  // The shortest text that reads back, so that equal floats are equal terms.
  char Buffer[32];
  bool Fixed =
      Value == 0 || (std::abs(Value) >= 1e-4 && std::abs(Value) < 1e15);
  std::string Text(Buffer, std::to_chars(Buffer, std::end(Buffer), Value,
                                         Fixed ? std::chars_format::fixed
                                               : std::chars_format::scientific)
                               .ptr);
  if (Text.find('.') == std::string::npos)
    Text.insert(std::min(Text.find('e'), Text.size()), ".0");
  return floatingPoint(Text, Source);
}

const Term *TermArena::compound(Symbol Name, ArrayRef<const Term *> Args,
                                SMLoc Loc, Notation Style) {
  Term *Result = make(Term::Kind::Compound, Name, Loc, Args);
  Result->Style = Style;
  return Result;
}

const Term *TermArena::apply(Symbol Name, ArrayRef<const Term *> Args,
                             SMLoc Loc) {
  return Args.empty() ? atom(Name, Loc) : compound(Name, Args, Loc);
}

const Term *TermArena::list(ArrayRef<const Term *> Elements, const Term *Tail,
                            SMLoc Loc) {
  const Term *Result = Tail ? Tail : nil(Loc);
  for (const Term *Element : llvm::reverse(Elements))
    Result = compound(ConsName, {Element, Result}, Loc);
  return Result;
}

const Term *TermArena::withArgs(const Term *Model,
                                ArrayRef<const Term *> Args) {
  if (Args == Model->args())
    return Model;
  Notation Style = Model->notation();
  if (Style.Written >= Notation::DoubleQuoted)
    Style.Written = Notation::Free;
  return compound(Model->name(), Args, Model->loc(), Style);
}

const Term *TermArena::withNotation(const Term *Model, Notation Style) {
  assert(!Model->isVariable() && "a copy would be another variable");
  Term *Result =
      make(Model->kind(), Model->name(), Model->loc(), Model->args());
  Result->SpelledLength = Model->SpelledLength;
  Result->Style = Style;
  return Result;
}
