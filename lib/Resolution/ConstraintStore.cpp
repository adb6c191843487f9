//===- ConstraintStore.cpp - Linear constraints over Q, and dif/2 ---------===//

#include "clpc/Resolution/ConstraintStore.h"
#include "Arithmetic.h"
#include "clpc/Domain/Systems.h"
#include "clpc/IR/TermUtils.h"
#include "clpc/Resolution/LinearTerms.h"

using namespace clpc;

ConstraintStore::State &ConstraintStore::edit() {
  if (Current.use_count() != 1)
    Current = std::make_shared<State>(Current ? *Current : State());
  return *Current;
}

/// In the variables that are not solved. Nothing if it is not linear yet.
std::optional<Linear> ConstraintStore::linearize(Cell E, unsigned Depth) {
  E = E.resolved();
  if (E.isNumber())
    return Linear(E.isRational() ? exactValue(E) : decimalValue(E));
  if (E.isVariable()) {
    unsigned Index = E.record().Serial;
    Terms.constrain(E);
    Current->Variables.try_emplace(Index, E);
    auto It = Current->Solved.find(Index);
    return It == Current->Solved.end() ? Linear::variable(Index) : It->second;
  }
  if (!E.isCompound() || E.args().empty() || Depth > 50'000)
    throw Fault{"type error: a constraint holds something that is no number"};
  std::vector<Linear> Operands;
  for (Cell Argument : E.args())
    if (std::optional<Linear> Operand = linearize(Argument, Depth + 1))
      Operands.push_back(std::move(*Operand));
  if (Operands.size() != E.args().size())
    return std::nullopt;
  const Linear &A = Operands.front(), &B = Operands.back();
  if (E.is("+", 1) || E.is("-", 1))
    return A * (E.is("+", 1) ? 1 : -1);
  if (E.is("+", 2) || E.is("-", 2))
    return E.is("+", 2) ? A + B : A - B;
  if (E.is("*", 2) && (A.isConstant() || B.isConstant()))
    return A.isConstant() ? B * A.constant() : A * B.constant();
  if ((E.is("/", 2) || E.is("rdiv", 2)) && B.isConstant() && B.constant() != 0)
    return A * (1 / B.constant());
  if (!A.isConstant() || !B.isConstant() || !isGround(E))
    return std::nullopt;
  return linearize(evaluate(E, Terms.Shapes));
}

void ConstraintStore::solveFor(unsigned Pivot, const Linear &Zero) {
  auto Eliminate = [&](Linear &L) {
    mpq_class Factor = L.coefficient(Pivot) / Zero.coefficient(Pivot);
    L.add(Zero, -Factor);
    return Factor != 0;
  };
  for (auto &[Index, Value] : Current->Solved)
    Eliminate(Value);
  for (Constraint &C : Current->Inequalities)
    InequalitiesChanged |= Eliminate(C.Expression);
  llvm::for_each(Current->NonZero, Eliminate);
  Eliminate(Current->Solved[Pivot] = Linear::variable(Pivot));
}

bool ConstraintStore::addEquation(const Linear &Zero) {
  if (Zero.isConstant())
    return Zero.constant() == 0;
  solveFor(Zero.terms().back().Variable, Zero);
  return true;
}

bool ConstraintStore::add(Cell Relation) {
  if (Relation.isVariable())
    throw Fault{"instantiation error: a constraint is unbound"};
  auto Is = [&](StringRef Name) { return Relation.is(Name, 2); };
  bool Equal = Is("=") || Is("=:="), Below = Is("<") || Is("=<") || Is("<=");
  if (!Equal && !Below && !Is(">") && !Is(">=") && !Is("=\\="))
    throw Fault{"type error: this is not a constraint of library(clpq)"};
  std::optional<Linear> Left = linearize(Relation.arg(Below));
  std::optional<Linear> Right = linearize(Relation.arg(!Below));
  if (!Left || !Right) {
    Current->NonLinear.push_back(Relation);
  } else if (Equal) {
    return addEquation(*Left - *Right);
  } else if (Is("=\\=")) {
    Current->NonZero.push_back(*Left - *Right);
  } else {
    Current->Inequalities.push_back(
        {*Left - *Right,
         Is("<") || Is(">") ? Constraint::Positive : Constraint::NonNegative});
    InequalitiesChanged = true;
  }
  return true;
}

/// Also turns each inequality that can only hold with equality into one.
bool ConstraintStore::checkInequalities() {
  while (std::exchange(InequalitiesChanged, false)) {
    Constraints &Bounds = Current->Inequalities;
    dropWeakerBounds(Bounds);
    Effort += Bounds.size() * Bounds.size();
    if (hasInterior(Bounds))
      break;
    if (!isSatisfiable(Bounds))
      return false;
    for (Constraint &C : Bounds) {
      Constraint::Sign Was = std::exchange(C.Is, Constraint::Positive);
      bool Tight = !isSatisfiable(Bounds);
      C.Is = Was;
      if (Tight && !addEquation(Linear(C.Expression)))
        return false;
    }
  }
  std::erase_if(Current->NonZero, [](const Linear &L) {
    return L.isConstant() && L.constant() != 0;
  });
  return llvm::none_of(Current->NonZero, std::mem_fn(&Linear::isConstant));
}

/// Makes an equation of each binding, and forgets the bound variable.
bool ConstraintStore::takeBindings() {
  SmallVector<std::pair<unsigned, Cell>> Bound;
  llvm::copy_if(Current->Variables, std::back_inserter(Bound), [](auto &Entry) {
    return Entry.second.resolved() != Entry.second;
  });
  for (auto [Index, Variable] : Bound) {
    if (Cell Value = Variable.resolved();
        !Value.isVariable() && !Value.isRational())
      throw Fault{"type error: a constrained variable is bound to something "
                  "that is no rational number"};
    Linear Value = *linearize(Variable);
    Linear Own = Linear::variable(Index);
    auto It = Current->Solved.find(Index);
    if (!addEquation((It == Current->Solved.end() ? Own : It->second) - Value))
      return false;
    // If it is still a parameter, the variable that it equals takes its place.
    if (!Current->Solved.contains(Index)) {
      unsigned Heir = Variable.resolved().record().Serial;
      Current->Solved.erase(Heir);
      solveFor(Index, Own - Linear::variable(Heir));
    }
    Current->Solved.erase(Index);
    Current->Variables.erase(Index);
  }
  return true;
}

bool ConstraintStore::bindDetermined() {
  bool Any = false;
  std::erase_if(Current->Solved, [&](const auto &Entry) {
    if (!Entry.second.isConstant())
      return false;
    Any |= Terms.bind(Current->Variables.extract(Entry.first).mapped(),
                      Terms.Shapes.number(Entry.second.constant()));
    return true;
  });
  return Any;
}

bool ConstraintStore::checkDifferent() {
  std::erase_if(Current->Different, [&](const std::pair<Cell, Cell> &Pair) {
    return !Terms.canUnify(Pair.first, Pair.second);
  });
  for (auto [A, B] : Current->Different) {
    if (Terms.compare(A, B) == 0)
      return false;
    for (Cell Side : {A, B})
      anyVariable(Side, [&](Cell V) { return Terms.constrain(V), false; });
  }
  return true;
}

bool ConstraintStore::propagate() {
  edit();
  for (bool Again = true; Again;) {
    Effort += Current->Variables.size() + Current->NonLinear.size() +
              Current->Different.size();
    if (!takeBindings())
      return false;
    std::vector<Cell> Waiting = std::exchange(Current->NonLinear, {});
    if (!llvm::all_of(Waiting, [&](Cell C) { return add(C); }) ||
        !checkInequalities())
      return false;
    Again = (bindDetermined() || Current->NonLinear.size() < Waiting.size()) &&
            !Current->NonLinear.empty();
  }
  Terms.Woken = false;
  return checkDifferent();
}

bool ConstraintStore::post(Cell Conjunction) {
  edit();
  if (!takeBindings())
    return false;
  for (SmallVector<Cell> Pending{Conjunction}; !Pending.empty();) {
    Cell Next = Pending.pop_back_val().resolved();
    if (Next.is(",", 2))
      Pending.append({Next.arg(1), Next.arg(0)});
    else if (!add(Next))
      return false;
  }
  return propagate();
}

bool ConstraintStore::postDifferent(Cell A, Cell B) {
  edit().Different.emplace_back(A, B);
  return checkDifferent();
}

Constraints ConstraintStore::linear(SmallVectorImpl<Cell> &Variables) const {
  if (!Current)
    return {};
  std::map<unsigned, unsigned> Places;
  for (auto [Place, V] : llvm::enumerate(Variables))
    Places.try_emplace(V.record().Serial, Place);
  Constraints Result = Current->Inequalities;
  for (const auto &[Index, Value] : Current->Solved)
    Result.push_back(Constraint::equal(Linear::variable(Index), Value));
  for (Constraint &C : Result)
    C.Expression = C.Expression.renumbered([&](unsigned Index) {
      auto [It, IsNew] = Places.try_emplace(Index, Variables.size());
      if (IsNew)
        Variables.push_back(Current->Variables.at(Index));
      return It->second;
    });
  return Result;
}

TermList ConstraintStore::residue(Cell About, TermExporter &Export) const {
  if (!Current)
    return {};
  TermArena &Arena = Terms.Shapes.Arena;
  SmallVector<Cell> Variables;
  auto Keep = [&](Cell V) {
    if (V.record().Constrained && !llvm::is_contained(Variables, V))
      Variables.push_back(V);
    return false;
  };
  anyVariable(About, Keep);
  // What is not linear cannot be projected, so its variables stay.
  for (Cell Relation : Current->NonLinear)
    anyVariable(Relation, Keep);
  for (auto [A, B] : Current->Different)
    anyVariable(A, Keep), anyVariable(B, Keep);
  std::map<unsigned, const Term *> Parameters;
  TermList Relations, Names, Goals;
  for (const Linear &L : Current->NonZero) {
    Names.clear();
    Linear Shown = L.renumbered([&](unsigned Index) {
      Keep(Current->Variables.at(Index));
      Names.push_back(Export(Current->Variables.at(Index)));
      return Names.size() - 1;
    });
    Relations.push_back(
        Arena.apply("=\\=", constraintToTerm(Arena, {Shown}, Names)->args()));
  }
  Names.clear();
  for (Cell V : Variables)
    Names.push_back(Export(V));
  for (const Constraint &C : projectExactly(linear(Variables), Names.size()))
    Relations.push_back(constraintToTerm(Arena, C, Names));
  for (Cell Relation : Current->NonLinear)
    Relations.push_back(Export(Relation));
  if (!Relations.empty())
    Goals.push_back(Arena.apply("{}", makeConjunction(Arena, Relations)));
  for (auto [A, B] : Current->Different)
    Goals.push_back(Arena.apply("dif", {Export(A), Export(B)}));
  return Goals;
}
