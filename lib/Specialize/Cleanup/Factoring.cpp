//===- Factoring.cpp - Clauses that no index tells apart ------------------===//
//
// SWI-Prolog takes a branch of a disjunction in half the time of another
// clause. So neighbours with the same first functor become one clause, which
// unifies what their heads share just once. Where a test shows that only one
// branch can succeed, the test comes first and no choice point is made. Calls
// that are not bound enough for it still get every branch, in order.
//
//===----------------------------------------------------------------------===//

#include "Shaping.h"

using namespace clpc;

static constexpr size_t MaxBranches = 6;
/// The most nodes that are written twice for the sake of a test.
static constexpr size_t MaxCopied = 48;

namespace {
/// A rule whose head is a list of patterns, one for each variable in hand.
using Branch = ResidualRule;

class Factoriser {
public:
  /// \p IsLast: no clause follows these. \p Free has the known outputs,
  /// and \p Indexed is the argument on which SWI-Prolog would index.
  Factoriser(Knowledge &K, bool IsLast, VariableSet Free, const Term *Indexed)
      : K(K), Arena(K.Arena), IsLast(IsLast), Free(std::move(Free)),
        Indexed(Indexed) {}

  /// A goal that tries \p Branches on the list of variables \p Given. Null if
  /// it would leave a choice point that an index avoids.
  const Term *choose(const Term *Given, ArrayRef<Branch> Branches);

private:
  TermList goalsOf(const Term *Given, const Branch &B);
  const Term *bodyOf(const Term *Given, const Branch &B) {
    return makeConjunction(Arena, goalsOf(Given, B));
  }
  const Term *inTurn(const Term *Given, ArrayRef<Branch> Branches);
  const Term *byFunctor(const Term *Given, ArrayRef<Branch> Branches,
                        unsigned Place);
  const Term *byIdentity(const Term *Given, ArrayRef<Branch> Branches);
  const Term *byDifference(const Term *Given, ArrayRef<Branch> Branches);
  const Term *byOrder(const Term *Given, ArrayRef<Branch> Branches);
  bool failsIf(const Term *Equation, const Term *Given, const Branch &B);
  const Term *either(const Term *First, const Term *Second) {
    return Second ? Arena.apply(";", {asBranch(Arena, First), Second})
                  : nullptr;
  }
  const Term *test(const Term *If, const Term *Then, const Term *Else) {
    return Then && Else ? makeIfThenElse(Arena, If, Then, Else) : nullptr;
  }

  Knowledge &K;
  TermArena &Arena;
  bool IsLast;
  VariableSet Free;
  const Term *Indexed;
};
} // namespace

static bool areSmall(TermArena &Arena, ArrayRef<Branch> Branches) {
  TermList All;
  for (const Branch &B : Branches) {
    All.append(B.Body);
    llvm::copy_if(B.Head->args(), std::back_inserter(All),
                  std::mem_fn(&Term::isCompound));
  }
  return fitsWithin(Arena.apply("all", All), MaxCopied);
}

/// The unifications that are left of the head of \p B, and then its body.
TermList Factoriser::goalsOf(const Term *Given, const Branch &B) {
  Branch Own = renamed(Arena, B);
  Bindings Names;
  TermList Goals;
  for (bool Outputs : {false, true})
    for (auto [Variable, Pattern] : llvm::zip(Given->args(), Own.Head->args()))
      if (Free.contains(Variable) == Outputs &&
          !(Pattern->isVariable() && Names.insert({Pattern, Variable}).second))
        Goals.push_back(Arena.apply("=", {Variable, Pattern}));
  Goals.append(Own.Body);
  return substitute(Arena, {Given, Goals}, Names).Body;
}

const Term *Factoriser::inTurn(const Term *Given, ArrayRef<Branch> Branches) {
  const Term *First = bodyOf(Given, Branches[0]);
  return Branches.size() == 1
             ? First
             : either(First, inTurn(Given, Branches.drop_front()));
}

/// Every pattern at \p Place has a functor, and some differ.
const Term *Factoriser::byFunctor(const Term *Given, ArrayRef<Branch> Branches,
                                  unsigned Place) {
  const Term *Subject = Given->arg(Place), *Cases = nullptr;
  for (size_t Index = Branches.size(); Index-- > 0;) {
    const Term *Key = Branches[Index].Head->arg(Place);
    auto HasKey = [&](const Branch &B) {
      return sameNode(B.Head->arg(Place), Key);
    };
    if (llvm::any_of(Branches.take_front(Index), HasKey))
      continue;
    auto Opened = [&](const Term *Head, const Term *Value) {
      TermList Args(Head->args());
      Args.insert(Args.erase(Args.begin() + Place), Value->args().begin(),
                  Value->args().end());
      return Arena.compound(Given->name(), Args);
    };
    std::vector<Branch> Group;
    for (const Branch &B : llvm::make_filter_range(Branches, HasKey))
      Group.push_back({Opened(B.Head, B.Head->arg(Place)), B.Body});
    const Term *Shape =
        Key->arity() ? Arena.withArgs(Key, freshVariables(Arena, Key->arity()))
                     : Key;
    const Term *Match = Arena.apply("=", {Subject, Shape}),
               *Then = choose(Opened(Given, Shape), Group);
    if (!Then)
      return nullptr;
    Cases = Cases ? test(Match, Then, Cases) : Arena.apply(",", {Match, Then});
  }
  return test(Arena.apply("nonvar", Subject), Cases, inTurn(Given, Branches));
}

static bool isSimpleEquation(const Term *Goal, const Term *Given) {
  return Goal->is("=", 2) && llvm::is_contained(Given->args(), Goal->arg(0)) &&
         Goal->arg(0) != Goal->arg(1) &&
         (Goal->arg(1)->isAtomic() ||
          llvm::is_contained(Given->args(), Goal->arg(1)));
}

/// The equations that open \p Goals and that `==` can test.
static TermList equationsOf(const TermList &Goals, const Term *Given) {
  TermList Result;
  for (size_t I = 0; I < Goals.size() && Goals[I]->is("=", 2); ++I)
    if (isSimpleEquation(Goals[I], Given))
      Result.push_back(Goals[I]);
  return Result;
}

/// Whether \p B fails unseen once the sides of \p Equation are identical.
bool Factoriser::failsIf(const Term *Equation, const Term *Given,
                         const Branch &B) {
  constexpr uint64_t Glance = 16;
  TermList Goals = goalsOf(Given, B);
  Goals.insert(Goals.begin(), Equation);
  return K.Runner.fails(makeConjunction(Arena, Goals), {variablesOf(Given), {}},
                        Glance);
}

/// The first branch needs two terms to unify, and the others need them not to
/// be identical.
const Term *Factoriser::byIdentity(const Term *Given,
                                   ArrayRef<Branch> Branches) {
  TermList Goals = goalsOf(Given, Branches[0]);
  for (const Term *Equation : equationsOf(Goals, Given)) {
    if (Free.contains(Equation->arg(0)) ||
        !llvm::all_of(Branches.drop_front(), [&](const Branch &B) {
          return failsIf(Equation, Given, B);
        }))
      continue;
    llvm::erase(Goals, Equation);
    return test(Arena.apply("==", Equation->args()),
                makeConjunction(Arena, Goals),
                either(bodyOf(Given, Branches[0]),
                       choose(Given, Branches.drop_front())));
  }
  return nullptr;
}

/// The second of two branches needs an argument to be a constant or a cell.
const Term *Factoriser::byDifference(const Term *Given,
                                     ArrayRef<Branch> Branches) {
  const Term *Subject = Given->arg(0), *Key = Branches[1].Head->arg(0);
  if (Key->isCompound() && !Key->isCons())
    return nullptr;
  return test(Key->isCons()
                  ? Arena.apply("==", {Subject, Arena.nil()})
                  : Arena.apply(",", {Arena.apply("nonvar", Subject),
                                      Arena.apply("\\==", {Subject, Key})}),
              bodyOf(Given, Branches[0]), inTurn(Given, Branches));
}

/// Two branches whose first goals are comparisons that exclude each other.
/// Between numbers these raise no error, so they may precede the unifications.
const Term *Factoriser::byOrder(const Term *Given, ArrayRef<Branch> Branches) {
  TermList First = goalsOf(Given, Branches[0]),
           Second = goalsOf(Given, Branches[1]), Checks;
  auto IsGuard = [](const Term *G) { return !G->is("=", 2); };
  auto *Guard = llvm::find_if(First, IsGuard),
       *Other = llvm::find_if(Second, IsGuard);
  if (Guard == First.end() || Other == Second.end() || (*Guard)->is("\\+", 1) ||
      !excludes(*Guard, *Other))
    return nullptr;
  const Term *Test = *Guard;
  for (const Term *Operand : Test->args()) {
    if (llvm::is_contained(Given->args(), Operand))
      Checks.push_back(Arena.apply("number", Operand));
    else if (!Operand->isNumber())
      return nullptr;
  }
  First.erase(Guard);
  return test(
      makeConjunction(Arena, Checks),
      test(Test, makeConjunction(Arena, First), makeConjunction(Arena, Second)),
      inTurn(Given, Branches));
}

const Term *Factoriser::choose(const Term *Given, ArrayRef<Branch> Branches) {
  if (Branches.size() == 1)
    return bodyOf(Given, Branches[0]);
  TermList Goals = goalsOf(Given, Branches[0]);
  if (auto *Cut = llvm::find_if(Goals, hasCut);
      Cut != Goals.end() && (*Cut)->is("!", 0))
    return test(makeConjunction(Arena, ArrayRef(Goals.begin(), Cut)),
                makeConjunction(Arena, ArrayRef(Cut + IsLast, Goals.end())),
                choose(Given, Branches.drop_front()));
  for (unsigned Place = 0; Place < Given->arity(); ++Place) {
    auto Keys = llvm::map_range(
        Branches, [&](const Branch &B) { return B.Head->arg(Place); });
    if (!Free.contains(Given->arg(Place)) &&
        llvm::none_of(Keys, std::mem_fn(&Term::isVariable)) &&
        llvm::any_of(
            Keys, [&](const Term *T) { return !sameNode(T, *Keys.begin()); }))
      return areSmall(Arena, Branches) ? byFunctor(Given, Branches, Place)
                                       : nullptr;
  }
  bool MayCopy = areSmall(Arena, Branches[0]);
  if (Given->arity() > 0 && Given->arg(0) == Indexed)
    for (auto [Index, B] : llvm::enumerate(Branches))
      if (Index > 0 && !B.Head->arg(0)->isVariable())
        return Branches.size() == 2 && MayCopy ? byDifference(Given, Branches)
                                               : nullptr;
  if (const Term *Decided = MayCopy ? byIdentity(Given, Branches) : nullptr)
    return Decided;
  if (const Term *Decided = Branches.size() == 2 && areSmall(Arena, Branches)
                                ? byOrder(Given, Branches)
                                : nullptr)
    return Decided;
  return either(makeConjunction(Arena, Goals),
                choose(Given, Branches.drop_front()));
}

static std::optional<ResidualRule> factor(Knowledge &K,
                                          ArrayRef<ResidualRule> Rules,
                                          const llvm::SmallBitVector &Outputs,
                                          bool IsLast) {
  TermArena &Arena = K.Arena;
  const Term *Head = renameApart(Arena, Rules[0].Head);
  for (const ResidualRule &Rule : Rules.drop_front())
    Head = mostSpecificGeneralization(Arena, Head, Rule.Head);
  VariableSet Free = variablesOf(Head);
  const Term *Given = Arena.compound(Head->name(), Free.getArrayRef());
  for (auto [Index, Argument] : llvm::enumerate(Head->args()))
    if (!Outputs[Index])
      Free.set_subtract(variablesOf(Argument));
  std::vector<Branch> Branches;
  for (const ResidualRule &Rule : Rules)
    Branches.push_back(
        {substitute(Arena, Given, *match(Head, Rule.Head)), Rule.Body});
  const Term *Indexed = Head->arity() && !Outputs[0] ? Head->arg(0) : nullptr;
  const Term *Body =
      Factoriser(K, IsLast, Free, Indexed).choose(Given, Branches);
  return Body ? std::optional(ResidualRule{Head, {Body}}) : std::nullopt;
}

unsigned clpc::factorRules(Knowledge &K, std::vector<ResidualRule> &Rules,
                           const llvm::SmallBitVector &Outputs) {
  auto KeyOf = [&](const ResidualRule &Rule) {
    const Term *First = Rule.Head->arity() ? Rule.Head->arg(0) : nullptr;
    return First && !First->isVariable() && !Outputs[0] ? First : nullptr;
  };
  std::vector<ResidualRule> Result;
  for (ArrayRef<ResidualRule> Left = Rules; !Left.empty();) {
    const Term *Key = nullptr;
    ArrayRef<ResidualRule> Run = Left.take_while([&](const ResidualRule &Rule) {
      const Term *Own = KeyOf(Rule);
      Key = Key ? Key : Own;
      return !Own || sameNode(Own, Key);
    });
    // A head without its functor would match calls that are for other clauses.
    if (Run.size() < Rules.size())
      Run = Run.take_while([&](const ResidualRule &Rule) {
        return !KeyOf(Rule) == !KeyOf(Left[0]);
      });
    Left = Left.drop_front(Run.size());
    if (std::optional<ResidualRule> One =
            Run.size() > 1 && Run.size() <= MaxBranches
                ? factor(K, Run, Outputs, Left.empty())
                : std::nullopt)
      Result.push_back(*One);
    else
      llvm::append_range(Result, Run);
  }
  return std::exchange(Rules, Result).size() - Result.size();
}
