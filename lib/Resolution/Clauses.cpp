//===- Clauses.cpp - Steps that take a clause -----------------------------===//

#include "ClauseTable.h"
#include "clpc/Resolution/Engine.h"

using namespace clpc;

/// How many clauses a call passes over to avoid leaving a choice.
static constexpr unsigned Lookahead = 16;

inline Cell Engine::instantiate(Cell Pattern) {
  if (!Pattern.isSlot())
    return Pattern.isOpenCompound() ? instantiateCompound(Pattern) : Pattern;
  Cell &Value = Slots[Pattern.slotIndex()];
  return Value ? Value : Value = Terms.variable();
}

Cell Engine::instantiateCompound(Cell Pattern) {
  Cell Result, *Hole = &Result;
  while (Pattern.isOpenCompound()) {
    ArrayRef<Cell> Args = Pattern.args();
    Cell *Block = Terms.allocate(Args.size() + 1);
    *Hole = Cell::compound(Block);
    Block[0] = Pattern.key();
    for (size_t I = 0; I + 1 < Args.size(); ++I)
      Block[I + 1] = instantiate(Args[I]);
    Hole = Block + Args.size();
    Pattern = Args.back();
  }
  *Hole = instantiate(Pattern);
  return Result;
}

inline bool Engine::unifyPattern(Cell Pattern, Cell Actual) {
  Actual = Actual.resolved();
  if (Pattern.isSlot()) {
    Cell &Value = Slots[Pattern.slotIndex()];
    return Value ? Terms.unify(Value, Actual) : (Value = Actual, true);
  }
  if (Actual.isVariable())
    return Terms.bind(Actual, instantiate(Pattern));
  return Pattern.isOpenCompound() ? unifyCompound(Pattern, Actual)
                                  : Terms.unify(Pattern, Actual);
}

bool Engine::unifyCompound(Cell Pattern, Cell Actual) {
  while (Pattern.key() == Actual.key()) {
    ArrayRef<Cell> Args = Pattern.args();
    for (size_t I = 0; I + 1 < Args.size(); ++I)
      if (!unifyPattern(Args[I], Actual.arg(I)))
        return false;
    Pattern = Args.back();
    Actual = Actual.arg(Args.size() - 1).resolved();
    if (!Pattern.isOpenCompound() || !Actual.isCompound())
      return unifyPattern(Pattern, Actual);
  }
  return false;
}

/// \p Guards counts the goals of the body that this has solved.
[[gnu::always_inline]] inline bool
Engine::enterClause(const StoredClause &C, Cell Goal, size_t &Guards) {
  Slots.assign(C.Variables.size(), Cell());
  if (Options.KeepNames)
    Origins.resize(Terms.variableCount());
  if (!unifyPattern(C.Head, Goal) || !Store.wake())
    return false;
  for (Guards = 0; Options.SolveGuards && Guards < C.Body.size() &&
                   C.Body[Guards].Pattern.is("{}", 1);
       ++Guards)
    if (!Store.post(instantiate(C.Body[Guards].Pattern.arg(0))))
      return false;
  return true;
}

void Engine::recordNames(const StoredClause &C) {
  size_t First = Origins.size();
  Origins.resize(Terms.variableCount());
  for (auto [Value, Variable] : llvm::zip(Slots, C.Variables))
    if (Value && Value.isVariable() && Value.record().Serial >= First &&
        !Origins[Value.record().Serial])
      Origins[Value.record().Serial] = Variable;
}

/// The goal, with the caller's module on each argument that asks for it.
Cell Engine::qualified(const Frame &Goal) {
  Cell Module = Code.Shapes.atom(Code.world().Modules[Goal.Module].Name);
  SmallVector<Cell> Arguments(Goal.Goal.args());
  for (uint32_t Left = Goal.Runs->MetaArguments; Left; Left &= Left - 1)
    if (Cell &Own = Arguments[llvm::countr_zero(Left)];
        !Own.resolved().is(":", 2))
      Own = Terms.make(":", {Module, Own});
  return Terms.make(Goal.Runs->Name, Arguments);
}

[[gnu::always_inline]] inline bool
Engine::resolve(const Frame &Goal, const StoredClause &C, uint32_t CutTo) {
  size_t Guards = 0;
  if (!enterClause(C, Goal.Runs->MetaArguments ? qualified(Goal) : Goal.Goal,
                   Guards))
    return false;
  // From the left, so that variables are as old as in SWI-Prolog.
  SmallVector<Cell, 8> Body;
  for (const StoredClause::BodyGoal &G : llvm::drop_begin(C.Body, Guards))
    Body.push_back(instantiate(G.Pattern));
  const Frame *Rest = Goal.Next;
  Home Where{C.InLibrary, C.InLibrary ? Goal.Module : C.Module};
  for (size_t I = Body.size(); I-- > 0;)
    Rest = push(Body[I], Rest, Goal, CutTo, Where,
                C.InLibrary ? nullptr : C.Body[Guards + I].Source);
  if (Options.KeepNames)
    recordNames(C);
  advance(Rest, &C);
  return true;
}

/// \p Goal is `'$clause'(Module, Head, Body, Place)`.
bool Engine::inspect(const Frame &Goal, const StoredClause &C, int64_t Place) {
  Slots.assign(C.Variables.size(), Cell());
  if (!unifyPattern(C.Head, Goal.Goal.arg(1)))
    return false;
  Cell Body;
  for (const StoredClause::BodyGoal &G : llvm::reverse(C.Body)) {
    Cell Own = instantiate(G.Pattern);
    Body = Body ? Terms.make(Code.Shapes.Comma, {Own, Body}) : Own;
  }
  if (!Terms.unify(Goal.Goal.arg(2), Body ? Body : Code.Shapes.atom("true")) ||
      !Terms.unify(Goal.Goal.arg(3), Cell::small(Place)) || !Store.wake())
    return false;
  advance(Goal.Next);
  return true;
}

void Engine::dropChoice() {
  Terms.undo(Choices.back().Mark);
  Store.restore(Choices.back().Store);
  Choices.pop_back();
}

/// Whether some argument has different functors in the two. A choice that is
/// left for such a clause would keep garbage from being collected.
static bool clash(Cell Head, Cell Goal) {
  return llvm::any_of(llvm::zip(Head.args(), Goal.args()), [](auto Pair) {
    Cell Wanted = std::get<0>(Pair), Given = std::get<1>(Pair).resolved();
    return !Wanted.isSlot() && !Given.isVariable() &&
           Wanted.key() != Given.key();
  });
}

static void skipClashes(const Frame &Goal, Candidates &Left) {
  Candidates Later = Left;
  for (unsigned I = 0; I < Lookahead && !Later.empty() &&
                       clash(Goal.Runs->Clauses[Later.take()].Head, Goal.Goal);
       ++I)
    Left = Later;
}

bool Engine::tryClauses(const Frame &Goal, Candidates &Left) {
  uint32_t CutTo = Choices.size();
  while (!Left.empty()) {
    const StoredClause &C = Goal.Runs->Clauses[Left.take()];
    if (!Left.empty() && Options.CollectsGarbage && !Goal.Runs->MetaArguments)
      skipClashes(Goal, Left);
    if (!Left.empty())
      pushChoice(ChoicePoint::Clauses, Goals, Left);
    if (resolve(Goal, C, CutTo))
      return true;
    if (!Left.empty())
      dropChoice();
  }
  return false;
}

bool Engine::tryTable(const Frame &Goal,
                      const std::shared_ptr<ClauseCursor> &Left) {
  // The branch must not point to a clause that may be freed.
  static const StoredClause Asserted{};
  bool Inspects = Goal.Runs->Is == Procedure::Kind::Inspect;
  Cell Head = Inspects ? Goal.Goal.arg(1).resolved() : Goal.Goal;
  uint32_t CutTo = Choices.size();
  while (!Left->empty()) {
    const StoredClause &C = Left->front();
    int64_t Place = Left->place();
    Left->pop();
    for (unsigned I = 0; !Goal.Runs->MetaArguments && I < Lookahead &&
                         !Left->empty() && clash(Left->front().Head, Head);
         ++I)
      Left->pop();
    if (!Left->empty()) {
      pushChoice(ChoicePoint::Clauses, Goals);
      Choices.back().Cursor = Left;
    }
    if (Inspects ? inspect(Goal, C, Place) : resolve(Goal, C, CutTo)) {
      if (!Inspects)
        Via = C.Source ? &Goal.Runs->Clauses[C.Number] : &Asserted;
      return true;
    }
    if (!Left->empty())
      dropChoice();
  }
  return false;
}

bool Engine::runInspection(const Frame &Goal) {
  World &Outside = Code.world();
  Cell Head = Goal.Goal.arg(1).resolved();
  Procedure &P = *Outside.slotOf(
      Code.Shapes.callable(Head.shape()->Name, Head.shape()->Arity),
      Outside.moduleNamed(Goal.Goal.arg(0).resolved().text()));
  return tryTable(
      Goal, std::make_shared<ClauseCursor>(ClauseTable::of(P, Outside), Head));
}

bool Engine::anyResolvent(const Frame &Goal,
                          function_ref<bool(const StoredClause &)> Test) {
  Heap::Mark Before = Terms.mark();
  ConstraintStore::Snapshot Constraints = Store.snapshot();
  return llvm::any_of(Goal.Runs->Clauses, [&](const StoredClause &C) {
    size_t Guards = 0;
    bool Holds = enterClause(C, Goal.Goal, Guards) && Test(C);
    Terms.undo(Before);
    Store.restore(Constraints);
    return Holds;
  });
}
