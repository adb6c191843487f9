//===- Cell.cpp - Terms as the engine holds them --------------------------===//

#include "clpc/Resolution/Cell.h"

using namespace clpc;

/// With its symbol and its place in the index, but without its text.
static constexpr size_t BytesPerShape = 160;

static std::pair<Functor::Key, unsigned> keyOf(Term::Kind Kind, Symbol Name,
                                               unsigned Arity) {
  return {Functor{Name, Arity}.key(), static_cast<unsigned>(Kind)};
}

ShapeTable::ShapeTable(TermArena &Arena) : Arena(Arena) {
  Nil = Cell::constant(callable(Arena.nilName(), 0));
  Cons = callable("[|]", 2);
  Comma = callable(",", 2);
}

Shape *ShapeTable::get(Term::Kind Kind, Symbol Name, unsigned Arity) {
  Shape *&Known = Index[keyOf(Kind, Name, Arity)];
  if (!Known) {
    if (Known = takeSweepable(Kind, Name.str()); Known)
      Known->Name = Name;
    else
      Known = &Shapes.emplace_back(Shape{Kind, Name, Arity});
    AtomicBytes += Name.str().size() + (Scratch ? BytesPerShape : 0);
  }
  return Known;
}

Shape *ShapeTable::takeSweepable(Term::Kind Kind, StringRef Text) {
  if (!Scratch || !Scratch->hasSymbol(Text))
    return nullptr;
  auto Key = keyOf(Kind, Scratch->symbol(Text), 0);
  Shape *Found = Sweepable.lookup(Key);
  Sweepable.erase(Key);
  return Found;
}

Cell ShapeTable::value(Term::Kind Kind, StringRef Text) {
  if (!Scratch || (Arena.hasSymbol(Text) &&
                   Index.contains(keyOf(Kind, Arena.symbol(Text), 0))))
    return Cell::constant(get(Kind, Arena.symbol(Text), 0));
  Symbol Name = Scratch->symbol(Text);
  Shape *&Known = Sweepable[keyOf(Kind, Name, 0)];
  if (!Known) {
    if (Unused.empty())
      Unused.push_back(&Shapes.emplace_back());
    *(Known = Unused.back()) = {Kind, Name, 0};
    Unused.pop_back();
    SweepableText += Text.size();
  }
  return Cell::constant(Known);
}

Cell ShapeTable::real(double Value) {
  return value(Term::Kind::Float,
               (Scratch ? *Scratch : Arena).floatingPoint(Value)->text());
}

size_t ShapeTable::sweepableBytes() const {
  return Scratch ? Scratch->bytesUsed() + SweepableText +
                       Sweepable.size() * BytesPerShape
                 : 0;
}

void ShapeTable::sweep(ArrayRef<ArrayRef<Cell>> Memory) {
  DenseMap<uint64_t, Shape *> Missed(Sweepable.size());
  for (Shape *Each : llvm::make_second_range(Sweepable))
    Missed[Cell::constant(Each).bits()] = Each;
  auto Fresh = std::make_unique<TermArena>();
  Sweepable.clear();
  SweepableText = 0;
  for (ArrayRef<Cell> Words : Memory)
    for (Cell Word : Words)
      if (auto It = Word.isConstant() ? Missed.find(Word.bits()) : Missed.end();
          It != Missed.end()) {
        Shape *Kept = It->second;
        Missed.erase(It);
        Kept->Name = Fresh->symbol(Kept->Name.str());
        Sweepable[keyOf(Kept->Kind, Kept->Name, 0)] = Kept;
        SweepableText += Kept->Name.str().size();
      }
  llvm::append_range(Unused, llvm::make_second_range(Missed));
  Scratch = std::move(Fresh);
}

Cell ShapeTable::number(const mpq_class &Value) {
  if (Value.get_den() == 1 && abs(Value.get_num()) <= Cell::MaxSmall)
    return Cell::small(Value.get_num().get_si());
  std::string Digits = Value.get_str();
  std::ranges::replace(Digits, '/', 'r');
  return value(Term::Kind::Rational, Digits);
}

Cell ShapeTable::constant(const Term *Atomic) {
  int64_t Value = 0;
  if (Atomic->isRational() && !Atomic->text().getAsInteger(10, Value) &&
      Value >= -Cell::MaxSmall && Value <= Cell::MaxSmall)
    return Cell::small(Value);
  return Cell::constant(get(Atomic->kind(), Atomic->name(), 0));
}

mpq_class clpc::exactValue(Cell Number) {
  if (Number.isSmall())
    return Number.smallValue();
  std::string Digits = Number.text().str();
  std::replace(Digits.begin(), Digits.end(), 'r', '/');
  return mpq_class(Digits);
}
