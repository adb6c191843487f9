//===- TraceClause.cpp - One trace, as a clause over sizes ----------------===//

#include "TraceClause.h"
#include "llvm/ADT/StringSwitch.h"

using namespace clpc;
using Reading = ProofStage::Reading;

TraceClause::TraceClause(SizedProgram &Owner, const Trace &T, ArgumentSet Given,
                         size_t Count)
    : Owner(Owner), Stage(Owner.Stage), Source(T),
      Events(ArrayRef(T.Events).take_front(Count)),
      IsEdge(Count < T.Events.size()),
      Rigid(Owner.rigidAfter(T, Given, Count, IsEdge)) {
  for (auto [Index, E] : llvm::enumerate(Events)) {
    add(E);
    if (E.Is != Event::Copy || !IsEdge ||
        !Owner.isRigid(E.Terms[0],
                       Owner.rigidAfter(T, Given, Index, /*AtCall=*/true)))
      continue;
    Result.Guards.push_back(
        Constraint::equal(sizeOf(E.Terms[0]), sizeOf(E.Terms[1])));
    if (countsEverything(Stage.By) && !Stage.Numeric.empty())
      Result.Guards.push_back(
          Constraint::equal(valueOf(E.Terms[0], /*Evaluated=*/false),
                            valueOf(E.Terms[1], /*Evaluated=*/false)));
  }
}

std::vector<Linear> TraceClause::measure(unsigned Pattern,
                                         ArrayRef<const Term *> Terms,
                                         ArrayRef<Dimension> Kinds) {
  std::vector<Linear> Args;
  for (auto [Index, T, Kind] : llvm::enumerate(Terms, Kinds)) {
    bool Marked =
        !Stage.Marked.empty() && hasArgument(Stage.Marked[Pattern], Index);
    if (Kind == Dimension::Ignored)
      Args.push_back(Result.addVariable("_", /*Signed=*/true));
    else if (Kind == Dimension::Size)
      Args.push_back(Marked && Stage.Reads == Reading::Elements ? elementsOf(T)
                     : Marked && Stage.Reads == Reading::Unseen ? unseenIn(T)
                                                                : sizeOf(T));
    else if (Linear Value = valueOf(T, /*Evaluated=*/false);
             Stage.Reads == Reading::Magnitude)
      Args.push_back(operation(Operation::Maximum, Value, Value * -1));
    else
      Args.push_back(Value);
  }
  return Args;
}

Linear TraceClause::variable(const Term *V, Quantity Of) {
  auto [It, IsNew] = Known.try_emplace({V, Of});
  if (IsNew)
    It->second = Result.addVariable(V->text(), Of == Quantity::Value, V);
  return It->second;
}

Linear TraceClause::sizeOf(const Term *T) {
  if (Stage.Reads == Reading::Text)
    return textOf(T);
  Linear Size;
  mpz_class Constant =
      Stage.By.measure(T, [&](const Term *V, const mpz_class &Factor) {
        Size.add(variable(V, Quantity::Size), Factor);
      });
  return Size + Constant;
}

Linear TraceClause::textOf(const Term *T) {
  if ((T->isAtom() && !T->isNil()) || T->isString() || T->isInteger())
    return Linear(llvm::count_if(
        T->text(), [](char Byte) { return (Byte & 0xC0) != 0x80; }));
  return variable(T, Quantity::Size);
}

Linear TraceClause::elementsOf(const Term *List) {
  TermList Elements;
  const Term *Tail = splitList(List, Elements);
  Linear Sum = Tail->isVariable() ? variable(Tail, Quantity::Marked) : Linear();
  if (Tail->isVariable())
    Result.Guards.push_back(Constraint::atLeast(sizeOf(Tail), Sum));
  for (const Term *Element : Elements)
    Sum.add(sizeOf(Element));
  return Sum;
}

Linear TraceClause::unseenIn(const Term *List) {
  bool IsNew = !Known.contains({List, Quantity::Marked});
  Linear Own = variable(List, Quantity::Marked);
  if (IsNew && List->isCons()) {
    bool Adds = llvm::any_of(Events, [&](const Event &E) {
      return E.Is == Event::Unseen && identical(E.Terms[0], List->arg(0)) &&
             identical(E.Terms[1], List->arg(1));
    });
    Trace Before{Source.From, {}, Events.vec(), {}};
    Result.Guards.push_back(Constraint::atLeast(
        unseenIn(List->arg(1)),
        Own + (Adds && Owner.isFinite(Before, List->arg(0)) ? 1 : 0)));
  }
  return Own;
}

Linear TraceClause::operation(Operation::Kind Is, const Linear &A,
                              const Linear &B) {
  Linear Value = Result.addVariable("_", /*Signed=*/true);
  Result.Operations.push_back({Is, Value, A, B});
  return Value;
}

Linear TraceClause::valueOf(const Term *T, bool Evaluated) {
  if (T->isVariable() || T->isInteger())
    return T->isVariable() ? variable(T, Quantity::Value) : Linear(T->value());
  if (T->is("-", 1) || T->is("+", 1))
    return valueOf(T->arg(0), Evaluated) * (T->is("-", 1) ? -1 : 1);
  if (T->is("abs", 1) && Evaluated) {
    Linear A = valueOf(T->arg(0), Evaluated);
    return operation(Operation::Maximum, A, A * -1);
  }
  auto Is = llvm::StringSwitch<std::optional<Operation::Kind>>(T->text())
                .Case("*", Operation::Product)
                .Case("//", Operation::Truncation)
                .Case("div", Operation::Quotient)
                .Case("mod", Operation::Residue)
                .Case("rem", Operation::Modulo)
                .Case("min", Operation::Minimum)
                .Case("max", Operation::Maximum)
                .Default(std::nullopt);
  if (T->is(">>", 2) && T->arg(1)->asIndex(32) && Evaluated)
    return operation(
        Operation::Quotient, valueOf(T->arg(0), Evaluated),
        Linear(mpz_class(1) << T->arg(1)->asIndex(32).value_or(0)));
  if (T->arity() != 2 || (!Is && !T->is("+", 2) && !T->is("-", 2)))
    return Result.addVariable("_", /*Signed=*/true);
  Linear A = valueOf(T->arg(0), Evaluated), B = valueOf(T->arg(1), Evaluated);
  if (!Is)
    return T->is("+", 2) ? A + B : A - B;
  if (*Is == Operation::Product && (A.isConstant() || B.isConstant()))
    return A.isConstant() ? B * A.constant() : A * B.constant();
  // A division by zero has no value, and only an evaluation rules that out.
  return Evaluated || (B.isConstant() && B.constant() != 0)
             ? operation(*Is, A, B)
             : Result.addVariable("_", /*Signed=*/true);
}

void TraceClause::addStructure(const Event &E) {
  bool Plain = Stage.By.countsOtherFunctors() && Stage.By.rules().empty();
  if (!Stage.Finite && !Owner.isRigid(E.Terms[0], Rigid))
    return;
  auto AtLeast = [&](const Linear &Part) {
    Result.Guards.push_back(Constraint::atLeast(sizeOf(E.Terms[0]), Part));
  };
  if (E.Is == Event::Part && Plain)
    AtLeast(sizeOf(E.Terms[1]) + 1);
  else if (E.Is == Event::Arguments && Plain)
    AtLeast(elementsOf(E.Terms[1]) + 1);
  else if ((E.Is == Event::Sublist && Plain) ||
           (E.Is >= Event::Sublist && skipsElements(Stage.By)))
    AtLeast(sizeOf(E.Terms[1]));
}

void TraceClause::add(const Event &E) {
  bool Text = Stage.Reads == Reading::Text;
  auto Exact = [&](const Term *T) { return isExact(Owner.Traces, T); };
  if (E.Is == Event::Call) {
    const SizePredicate *Callee = Owner.Views.at(Owner.viewFor(E, Rigid));
    Result.Calls.push_back(
        {Callee, measure(E.Pattern, E.Terms, Callee->Dimensions)});
  } else if (E.Is == Event::Atomic && E.Terms[0]->isVariable() && !Text) {
    Result.Guards.push_back({sizeOf(E.Terms[0]), Constraint::Zero});
  } else if (E.Is >= Event::Part && E.Is <= Event::Shorter && !Text &&
             (E.Is != Event::Arguments || Stage.Reads == Reading::Elements)) {
    addStructure(E);
  } else if (E.Is == Event::Joins && Text) {
    Result.Guards.push_back(Constraint::equal(
        textOf(E.Terms[0]) + textOf(E.Terms[1]), textOf(E.Terms[2])));
  } else if (E.Is == Event::Length && Text) {
    Result.Guards.push_back(Constraint::equal(
        textOf(E.Terms[0]), valueOf(E.Terms[1], /*Evaluated=*/true)));
  } else if (E.Is >= Event::Less && !Stage.Numeric.empty() &&
             llvm::all_of(E.Terms, Exact)) {
    Linear Left = valueOf(E.Terms[0], /*Evaluated=*/true);
    Result.Guards.push_back(
        {valueOf(E.Terms[1], /*Evaluated=*/true) - Left -
             (E.Is == Event::Less ? 1 : 0),
         E.Is == Event::Equal ? Constraint::Zero : Constraint::NonNegative});
  }
}
