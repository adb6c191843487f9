//===- Joining.cpp - Clauses whose guards exclude each other --------------===//

#include "Shaping.h"

using namespace clpc;

/// The orders of two numbers for which \p Test holds: less, equal and greater.
static std::optional<std::tuple<unsigned, const Term *, const Term *>>
ordersOf(const Term *Test) {
  bool Negated = Test->is("\\+", 1);
  Test = Negated ? Test->arg(0) : Test;
  constexpr StringRef Names[] = {"<", "=:=", "=<", ">", "=\\=", ">="};
  for (auto [Index, Name] : llvm::enumerate(Names))
    if (Test->is(Name, 2) && !isVolatileExpression(Test))
      return std::tuple(Negated ? 7 & ~(Index + 1) : Index + 1, Test->arg(0),
                        Test->arg(1));
  return std::nullopt;
}

bool clpc::excludes(const Term *First, const Term *Second) {
  auto A = ordersOf(First), B = ordersOf(Second);
  if (!A || !B)
    return false;
  auto [Own, Left, Right] = *A;
  auto [Other, OtherLeft, OtherRight] = *B;
  // With NaN, both `=\=` and every negation hold.
  auto HoldsOfNan = [](const Term *T) {
    return T->is("\\+", 1) != (T->is("\\+", 1) ? T->arg(0) : T)->is("=\\=", 2);
  };
  if (HoldsOfNan(First) && HoldsOfNan(Second))
    return false;
  if (identical(Left, OtherRight) && identical(Right, OtherLeft))
    return !(Own & ((Other & 2) | Other >> 2 | (Other & 1) << 2));
  return identical(Left, OtherLeft) && identical(Right, OtherRight) &&
         !(Own & Other);
}

namespace {
/// Joins two neighbouring clauses whose guards exclude each other into one with
/// an if-then-else, which needs no choice point.
class ClauseJoiner {
public:
  ClauseJoiner(Residual &Program, const ArgumentMarks &Outputs,
               const Definition &D)
      : Arena(Program.Arena), Outputs(Outputs), D(D) {}

  std::optional<ResidualRule> join(const ResidualRule &First,
                                   const ResidualRule &Second);

private:
  const Term *inputsOf(const Term *Head) const;
  std::optional<ResidualRule> joinOnOrder(const ResidualRule &First,
                                          const ResidualRule &Second);
  std::optional<ResidualRule> joinOnIdentity(const ResidualRule &Differ,
                                             const ResidualRule &Same,
                                             bool DifferFirst);
  const Term *sharedHead(const Term *Head);
  const Term *branch(const Term *Head, const ResidualRule &Rule, size_t From,
                     Bindings Values);

  TermArena &Arena;
  const ArgumentMarks &Outputs;
  const Definition &D;
};
} // namespace

const Term *ClauseJoiner::inputsOf(const Term *Head) const {
  TermList Args;
  for (auto [Index, Argument] : llvm::enumerate(Head->args()))
    if (!Outputs.has(D, Index))
      Args.push_back(Argument);
  return Arena.list(Args);
}

const Term *ClauseJoiner::sharedHead(const Term *Head) {
  TermList Args(Head->args());
  for (auto [Index, Argument] : llvm::enumerate(Args))
    if (Outputs.has(D, Index))
      Argument = Arena.variable("Out");
  return Arena.withArgs(Head, Args);
}

/// The goals of \p Rule from \p From on, as a branch of a clause for \p Head.
const Term *ClauseJoiner::branch(const Term *Head, const ResidualRule &Rule,
                                 size_t From, Bindings Values) {
  TermList Goals;
  for (auto [Index, Argument] : llvm::enumerate(Rule.Head->args()))
    if (Outputs.has(D, Index) &&
        !(Argument->isVariable() &&
          Values.insert({Argument, Head->arg(Index)}).second))
      Goals.push_back(Arena.apply("=", {Head->arg(Index), Argument}));
  llvm::append_range(Goals, llvm::drop_begin(Rule.Body, From));
  const Term *Body = makeConjunction(Arena, Goals);
  for (const Term *V : variablesOf(Body))
    if (!Values.count(V) && !variablesOf(Head).contains(V))
      Values[V] = Arena.variable(V->text());
  return asBranch(Arena, substitute(Arena, Body, Values));
}

std::optional<ResidualRule>
ClauseJoiner::joinOnOrder(const ResidualRule &First,
                          const ResidualRule &Second) {
  const Term *Inputs = inputsOf(First.Head);
  if (First.Body.empty() || Second.Body.empty() ||
      !areVariants(Inputs, inputsOf(Second.Head)))
    return std::nullopt;
  Bindings Own = *match(Inputs, Inputs),
           Other = *match(inputsOf(Second.Head), Inputs);
  const Term *Guard = First.Body[0];
  if (!excludes(Guard, substitute(Arena, Second.Body[0], Other)) ||
      !llvm::all_of(variablesOf(Guard),
                    [&](const Term *V) { return Own.count(V); }))
    return std::nullopt;
  const Term *Head = sharedHead(First.Head);
  bool IsComplement =
      Second.Body[0]->is("\\+", 1) &&
      identical(substitute(Arena, Second.Body[0]->arg(0), Other), Guard);
  const Term *Else = branch(Head, Second, 1, Other);
  if (!IsComplement)
    Else = Arena.apply(",", {substitute(Arena, Second.Body[0], Other), Else});
  return ResidualRule{
      Head, {makeIfThenElse(Arena, Guard, branch(Head, First, 1, Own), Else)}};
}

/// One clause needs two terms to differ, and the other's head unifies them.
/// Both apply while one of the terms is unbound, so that case keeps its choice.
std::optional<ResidualRule>
ClauseJoiner::joinOnIdentity(const ResidualRule &Differ,
                             const ResidualRule &Same, bool DifferFirst) {
  constexpr size_t MaxNodes = 40;
  if (Differ.Body.empty() ||
      !(Differ.Body[0]->is("\\==", 2) || Differ.Body[0]->is("\\=", 2)) ||
      !fitsWithin(Arena.list(Differ.Body, Arena.list(Same.Body)), MaxNodes))
    return std::nullopt;
  const Term *Test = Differ.Body[0], *Inputs = inputsOf(Differ.Head);
  const Term *X = Test->arg(0), *Y = Test->arg(1);
  if (!X->isVariable())
    std::swap(X, Y);
  Bindings Own = *match(Inputs, Inputs), Equal;
  Equal[X] = Y;
  const Term *Unified = substitute(Arena, Inputs, Equal);
  if (!Own.count(X) || X == Y || !(Y->isAtomic() || Own.count(Y)) ||
      !areVariants(Unified, inputsOf(Same.Head)))
    return std::nullopt;
  Bindings Other = *match(inputsOf(Same.Head), Unified);
  const Term *Head = sharedHead(Differ.Head);
  auto Alike = [&] { return branch(Head, Same, 0, Other); };
  auto Apart = [&] { return branch(Head, Differ, 1, Own); };
  const Term *Unify = Arena.apply("=", {X, Y});
  if (Test->is("\\=", 2))
    return ResidualRule{Head, {makeIfThenElse(Arena, Unify, Alike(), Apart())}};
  const Term *Bound = Y->isAtomic()
                          ? Arena.apply("nonvar", X)
                          : Arena.apply(",", {Arena.apply("atomic", X),
                                              Arena.apply("nonvar", Y)});
  TermList Both{Apart(), Arena.apply(",", {Unify, Alike()})};
  if (!DifferFirst)
    std::swap(Both[0], Both[1]);
  return ResidualRule{Head,
                      {makeIfThenElse(Arena, Arena.apply("==", {X, Y}), Alike(),
                                      makeIfThenElse(Arena, Bound, Apart(),
                                                     Arena.apply(";", Both)))}};
}

std::optional<ResidualRule> ClauseJoiner::join(const ResidualRule &First,
                                               const ResidualRule &Second) {
  if (std::optional<ResidualRule> Joined = joinOnOrder(First, Second))
    return Joined;
  if (std::optional<ResidualRule> Joined =
          joinOnIdentity(First, Second, /*DifferFirst=*/true))
    return Joined;
  return joinOnIdentity(Second, First, /*DifferFirst=*/false);
}

unsigned clpc::joinRules(Residual &Program, Definition &D,
                         const ArgumentMarks &Outputs) {
  std::vector<ResidualRule> &Rules = D.Rules;
  size_t Before = Rules.size();
  for (size_t I = Rules.size(); I-- > 1;)
    if (std::optional<ResidualRule> Joined =
            ClauseJoiner(Program, Outputs, D).join(Rules[I - 1], Rules[I])) {
      Rules[I - 1] = *Joined;
      Rules.erase(Rules.begin() + I);
    }
  return Before - Rules.size();
}
