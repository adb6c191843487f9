//===- RoundValues.cpp - Terms that stand for every round of a loop -------===//

#include "RoundValues.h"

using namespace clpc;

static constexpr size_t MaxBits = 512;

const Term *clpc::makeProgression(TermArena &Arena, const Progression &P) {
  if (P.Step == 0)
    return Arena.number(P.Start);
  return Arena.compound(Arena.quotationName(),
                        {Arena.number(P.Start), Arena.number(P.Step)});
}

std::optional<Progression> clpc::asProgression(const Term *T) {
  if (T->isInteger())
    return Progression{T->value().get_num(), 0};
  if (!isSymbolic(T) || T->arity() != 2 || !T->arg(0)->isInteger() ||
      !T->arg(1)->isInteger())
    return std::nullopt;
  return Progression{T->arg(0)->value().get_num(),
                     T->arg(1)->value().get_num()};
}

const Term *clpc::someInteger(TermArena &Arena,
                              const std::optional<mpz_class> &Least) {
  if (!Least || mpz_sizeinbase(Least->get_mpz_t(), 2) > MaxBits)
    return Arena.compound(Arena.quotationName(), Arena.number(0));
  return Arena.compound(Arena.quotationName(),
                        {Arena.number(*Least), Arena.nil()});
}

std::optional<mpz_class> clpc::leastValueOf(const Term *T) {
  if (std::optional<Progression> P = asProgression(T))
    return P->Step >= 0 ? std::optional(P->Start) : std::nullopt;
  if (isWhole(T) && T->arity() == 2 && T->arg(0)->isInteger())
    return T->arg(0)->value().get_num();
  return std::nullopt;
}

const Term *clpc::someList(TermArena &Arena) {
  return Arena.compound(Arena.quotationName(), {Arena.nil(), Arena.nil()});
}

bool clpc::isGroundList(const Term *T) {
  TermList Elements;
  const Term *End = splitList(T, Elements);
  return T->isGround() && (End->isNil() || isSomeList(End));
}

const Term *clpc::someGroundTerm(TermArena &Arena) {
  return Arena.compound(Arena.quotationName(), Arena.nil());
}

bool clpc::isSomeGroundTerm(const Term *T) {
  return isSymbolic(T) && T->arg(0)->isNil();
}

bool clpc::isWhole(const Term *T) {
  return T->isInteger() || (isSymbolic(T) && !isSomeGroundTerm(T));
}

static mpz_class applyFunction(StringRef Name, const mpz_class &A,
                               const mpz_class &B) {
  if (Name == "min" || Name == "max")
    return (A < B) == (Name == "min") ? A : B;
  mpz_class Rest;
  mpz_fdiv_r(Rest.get_mpz_t(), A.get_mpz_t(), B.get_mpz_t());
  return Name == "mod" ? Rest : mpz_class(A / B);
}

/// The value of the function \p Name where it is no progression.
static const Term *estimate(TermArena &Arena, StringRef Name, const Term *Left,
                            const Term *Right) {
  std::optional<mpz_class> A = leastValueOf(Left), B = leastValueOf(Right);
  if (!A || !B)
    return someInteger(Arena);
  if (Name == "+")
    return someInteger(Arena, mpz_class(*A + *B));
  if (Name == "-" && Right->isInteger())
    return someInteger(Arena, mpz_class(*A - *B));
  if (Name == "*" && *A >= 0 && *B >= 0)
    return someInteger(Arena, mpz_class(*A * *B));
  return someInteger(Arena);
}

const Term *clpc::evaluateInRounds(TermArena &Arena, const Term *Expression) {
  if (isWhole(Expression))
    return Expression;
  if (Expression->is("-", 1) || Expression->is("abs", 1)) {
    const Term *Opposite =
        Arena.apply("-", {Arena.number(0), Expression->arg(0)});
    return evaluateInRounds(
        Arena, Expression->is("-", 1)
                   ? Opposite
                   : Arena.apply("max", {Expression->arg(0), Opposite}));
  }
  StringRef Name = Expression->text();
  if (isSymbolic(Expression) || Expression->arity() != 2 ||
      !llvm::is_contained({"+", "-", "*", "//", "mod", "min", "max"}, Name))
    return nullptr;
  const Term *Left = evaluateInRounds(Arena, Expression->arg(0));
  const Term *Right =
      Left ? evaluateInRounds(Arena, Expression->arg(1)) : nullptr;
  if (!Right)
    return nullptr;
  if ((Name == "//" || Name == "mod") &&
      compareInRounds("=\\=", Right, Arena.number(0)) != std::optional(true))
    return nullptr;
  std::optional<Progression> A = asProgression(Left), B = asProgression(Right);
  if (!A || !B)
    return estimate(Arena, Name, Left, Right);

  Progression Value;
  if (Name == "+" || Name == "-") {
    int Sign = Name == "+" ? 1 : -1;
    Value = {A->Start + Sign * B->Start, A->Step + Sign * B->Step};
  } else if (Name == "*" && (A->Step == 0 || B->Step == 0)) {
    Value = {A->Start * B->Start, A->Start * B->Step + A->Step * B->Start};
  } else if (Name != "*" && B->Step == 0 &&
             (A->Step == 0 || (Name == "mod" && A->Step % B->Start == 0))) {
    Value.Start = applyFunction(Name, A->Start, B->Start);
  } else {
    return estimate(Arena, Name, Left, Right);
  }
  return mpz_sizeinbase(Value.Start.get_mpz_t(), 2) > MaxBits
             ? someInteger(Arena)
             : makeProgression(Arena, Value);
}

static bool isAlwaysAbove(const Term *A, const Term *B, int Margin) {
  std::optional<mpz_class> Least = leastValueOf(A);
  std::optional<Progression> Other = asProgression(B);
  return Least && Other && Other->Step <= 0 && *Least >= Other->Start + Margin;
}

std::optional<bool> clpc::compareInRounds(StringRef Name, const Term *A,
                                          const Term *B) {
  std::optional<Progression> Left = asProgression(A), Right = asProgression(B);
  bool Less = false, Greater = false, Equal = false;
  if (Left && Right) {
    mpz_class Start = Left->Start - Right->Start,
              Step = Left->Step - Right->Step;
    Less = Start < 0 || Step < 0;
    Greater = Start > 0 || Step > 0;
    Equal = Start == 0 || (Start * Step < 0 && Start % Step == 0);
  } else {
    Less = !isAlwaysAbove(A, B, 0);
    Greater = !isAlwaysAbove(B, A, 0);
    Equal = !isAlwaysAbove(A, B, 1) && !isAlwaysAbove(B, A, 1);
  }
  bool IfLess = Name == "<" || Name == "=<" || Name == "=\\=",
       IfGreater = Name == ">" || Name == ">=" || Name == "=\\=",
       IfEqual = Name == "=<" || Name == ">=" || Name == "=:=";
  bool May = (Less && IfLess) || (Greater && IfGreater) || (Equal && IfEqual);
  bool MayNot =
      (Less && !IfLess) || (Greater && !IfGreater) || (Equal && !IfEqual);
  return May == MayNot ? std::nullopt : std::optional(May);
}

/// As isRoundOf, for a symbolic \p Wanted.
static bool isValueOf(const Term *Actual, const Term *Wanted, bool Next) {
  if (isSomeGroundTerm(Wanted))
    return isSomeList(Wanted) ? isGroundList(Actual) : Actual->isGround();
  if (std::optional<Progression> Each = asProgression(Wanted)) {
    std::optional<Progression> Own = asProgression(Actual);
    return Own && Own->Start == Each->Start + (Next ? Each->Step : 0) &&
           Own->Step == (Next ? Each->Step : 0);
  }
  return leastValueOf(Wanted) ? isAlwaysAbove(Actual, Wanted->arg(0), 0)
                              : isWhole(Actual);
}

bool clpc::isRoundOf(const Term *Call, const Term *Pattern, bool Next) {
  llvm::SmallDenseMap<const Term *, const Term *> Forth, Back;
  for (SmallVector<std::pair<const Term *, const Term *>> Pending{
           {Call, Pattern}};
       !Pending.empty();) {
    auto [Actual, Wanted] = Pending.pop_back_val();
    if (Wanted->isVariable()) {
      if (!Actual->isVariable() ||
          Forth.try_emplace(Wanted, Actual).first->second != Actual ||
          Back.try_emplace(Actual, Wanted).first->second != Wanted)
        return false;
    } else if (isSymbolic(Wanted)) {
      if (!isValueOf(Actual, Wanted, Next))
        return false;
    } else if (!sameNode(Actual, Wanted)) {
      return false;
    } else {
      for (auto [Left, Right] : llvm::zip(Actual->args(), Wanted->args()))
        Pending.emplace_back(Left, Right);
    }
  }
  return true;
}

const Term *clpc::showRound(TermArena &Arena, const Term *Pattern) {
  const Term *Round = Arena.variable("K");
  return rewrite(Arena, Pattern, [&](const Term *T) -> const Term * {
    if (!isSymbolic(T))
      return nullptr;
    std::optional<Progression> P = asProgression(T);
    if (!P)
      return leastValueOf(T)
                 ? Arena.apply("+", {T->arg(0), Arena.variable("Natural")})
                 : Arena.variable(isWhole(T)      ? "Integer"
                                  : isSomeList(T) ? "List"
                                                  : "Ground");
    mpz_class Size = abs(P->Step);
    return Arena.apply(
        P->Step < 0 ? "-" : "+",
        {T->arg(0),
         Size == 1 ? Round : Arena.apply("*", {Arena.number(Size), Round})});
  });
}
