//===- Errors.cpp - Exceptions that a program can catch -------------------===//

#include "Errors.h"

using namespace clpc;

Cell clpc::indicatorOf(Heap &Terms, const Shape *Name) {
  return Terms.make("/", {Cell::constant(Terms.Shapes.callable(Name->Name, 0)),
                          Cell::small(Name->Arity)});
}

Cell clpc::inModule(Heap &Terms, const World &Outside, ModuleId In,
                    Cell Culprit) {
  return In ? Terms.make(":",
                         {Terms.Shapes.atom(Outside.Modules[In].Name), Culprit})
            : Culprit;
}

static Cell cellOf(Heap &Terms, const Raised::Part &Part) {
  if (const auto *Name = std::get_if<StringRef>(&Part))
    return Terms.Shapes.atom(*Name);
  if (const auto *Name = std::get_if<const Shape *>(&Part))
    return indicatorOf(Terms, *Name);
  if (const auto *Exact = std::get_if<mpq_class>(&Part))
    return Terms.Shapes.number(*Exact);
  if (const auto *Real = std::get_if<double>(&Part))
    return Terms.Shapes.real(*Real);
  return std::get<Cell>(Part);
}

Cell Raised::build(Heap &Terms, const Shape *Culprit) const {
  if (Ball)
    return Ball;
  SmallVector<Cell> Arguments;
  for (const Part &Each : Parts)
    Arguments.push_back(cellOf(Terms, Each));
  Cell Where = Terms.make(
      ":", {Terms.Shapes.atom("system"), indicatorOf(Terms, Culprit)});
  return Terms.make("error",
                    {Name.empty() ? Arguments[0] : Terms.make(Name, Arguments),
                     Terms.make("context", {Where, Terms.variable()})});
}

void clpc::raiseError(StringRef Name, std::vector<Raised::Part> Parts) {
  throw Raised{Name, std::move(Parts)};
}

void clpc::requireBound(Cell C) {
  if (C.resolved().isVariable())
    raiseError("instantiation_error");
}

void clpc::require(bool Holds, Cell Culprit, StringRef Type) {
  if (Holds)
    return;
  requireBound(Culprit);
  raiseError("type_error", {Type, Culprit});
}

SmallVector<Cell> clpc::requireList(Cell List) {
  SmallVector<Cell> Elements;
  Cell Tail = splitList(List, Elements);
  requireBound(Tail);
  require(Tail.isAtom() && Tail.shape()->Name.isReserved(), List, "list");
  return Elements;
}

int64_t clpc::requireInteger(Cell C) {
  C = C.resolved();
  require(C.isInteger(), C, "integer");
  if (!C.isSmall())
    throw Fault{"so large an integer is not supported here"};
  return C.smallValue();
}

int64_t clpc::requireNatural(Cell C) {
  int64_t Value = requireInteger(C);
  if (Value < 0)
    raiseError("domain_error", {"not_less_than_zero", C});
  return Value;
}
