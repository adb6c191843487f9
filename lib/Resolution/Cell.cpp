//===- Cell.cpp - Terms as the engine holds them --------------------------===//

#include "clpc/Resolution/Cell.h"

using namespace clpc;

ShapeTable::ShapeTable(TermArena &Arena) : Arena(Arena) {
  Nil = Cell::constant(callable(Arena.nilName(), 0));
  Cons = callable("[|]", 2);
  Comma = callable(",", 2);
}

Shape *ShapeTable::get(Term::Kind Kind, Symbol Name, unsigned Arity) {
  Shape *&Known =
      Index[{Functor{Name, Arity}.key(), static_cast<unsigned>(Kind)}];
  if (!Known) {
    Known = &Shapes.emplace_back(Shape{Kind, Name, Arity});
    AtomicBytes += Name.str().size();
  }
  return Known;
}

Cell ShapeTable::number(const mpq_class &Value) {
  if (Value.get_den() == 1 && abs(Value.get_num()) <= Cell::MaxSmall)
    return Cell::small(Value.get_num().get_si());
  return constant(Arena.number(Value));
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
