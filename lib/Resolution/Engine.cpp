//===- Engine.cpp - The search --------------------------------------------===//

#include "clpc/Resolution/Engine.h"
#include "clpc/Syntax/Printer.h"

using namespace clpc;
using Outcome = Engine::Outcome;

Engine::Engine(Database &Code, const Term *Query, EngineOptions Given,
               const Term *SubjectTerm)
    : Code(Code), Terms(Code.Shapes), Options(std::move(Given)),
      HasStrategy(Options.Rule || Options.Check || !Options.Observers.empty()) {
  Terms.OccursCheck = Options.OccursCheck;
  AtomicBytesAtStart = Code.Shapes.atomicBytes();
  llvm::SmallDenseMap<const Term *, Cell, 16> Known;
  auto CellFor = [&](const Term *V) {
    Cell &Own = Known[V];
    if (!Own)
      Variables.emplace_back(V, Own = Terms.variable());
    return Own;
  };
  Subject = Terms.import(SubjectTerm ? SubjectTerm : Query, CellFor);
  Cell Body = SubjectTerm ? Terms.import(Query, CellFor) : Subject;
  Frame Root{};
  Root.Source = Query;
  // Frames are born one step down from the current node.
  Depth = ~0U;
  Goals = pushBody(Body, nullptr, *Terms.create(Root), 0, /*InLibrary=*/false);
  Depth = 0;
}

TermExporter Engine::exporter(Time When) const {
  TermExporter Result(Code.arena(), When);
  for (auto [Variable, Own] : Variables)
    if (!Options.KeepNames && !Variable->text().starts_with("_"))
      Result.name(Own, Variable);
  for (auto [Variable, Own] : Variables)
    Result.name(Own, Variable);
  Result.NameOf = [this](const VariableRecord &V) -> std::string {
    return V.Serial < Origins.size() && Origins[V.Serial]
               ? Origins[V.Serial]->text().str()
               : "_";
  };
  return Result;
}

const Frame *Engine::push(Cell Goal, const Frame *Next, const Frame &Parent,
                          uint32_t CutTo, bool InLibrary, const Term *Source) {
  const Procedure *Runs = Database::find(Goal, InLibrary);
  Traits Ahead = Traits::None;
  if (HasStrategy)
    Ahead = (Next ? Next->Ahead : Traits::None) |
            (Runs && Runs->Is == Procedure::Kind::Clauses
                 ? Runs->Does
                 : Code.traitsOf(Goal, InLibrary));
  return Terms.create(Frame{Goal, Next, Runs, &Parent,
                            Source ? Source : Parent.Source, CutTo,
                            lengthOf(Next) + 1, Depth + 1, Ahead, InLibrary});
}

const Frame *Engine::pushBody(Cell Body, const Frame *Next, const Frame &Parent,
                              uint32_t CutTo, bool InLibrary) {
  for (SmallVector<Cell> Pending{Body}; !Pending.empty();) {
    Cell Goal = Pending.pop_back_val().resolved();
    if (Pending.size() > (1U << 24) || Terms.bytesUsed() > 2 * Options.MaxBytes)
      throw Fault{"resource error: a goal is cyclic or too large"};
    if (Goal.isCompound() && Goal.shape() == Code.Shapes.Comma)
      Pending.append({Goal.arg(0), Goal.arg(1)});
    else
      Next = push(Goal.isCallable() ? Goal : Terms.make("call", Goal), Next,
                  Parent, CutTo, InLibrary);
  }
  return Next;
}

const Frame &Engine::selected() const {
  const Frame *Result = Goals;
  for (uint32_t I = 0; I < Position; ++I)
    Result = Result->Next;
  return *Result;
}

const Frame *Engine::withGoalsBefore(const Frame *Rest) {
  SmallVector<const Frame *> Before;
  for (const Frame *F = Goals; Before.size() < Position; F = F->Next)
    Before.push_back(F);
  for (const Frame *F : llvm::reverse(Before)) {
    Frame Copy = *F;
    Copy.Next = Rest;
    Copy.Length = lengthOf(Rest) + 1;
    Copy.Ahead = Code.traitsOf(F->Goal, F->InLibrary) |
                 (Rest ? Rest->Ahead : Traits::None);
    Rest = Terms.create(Copy);
  }
  return Rest;
}

void Engine::advance(const Frame *Rest, const StoredClause *By) {
  Goals = Position ? withGoalsBefore(Rest) : Rest;
  Position = 0;
  Via = By;
  ++Depth;
  ++Steps;
}

void Engine::pushChoice(ChoicePoint::Kind Is, const Frame *To,
                        Candidates Left) {
  Choices.push_back(
      {Is, Position, Depth, To, Left, Terms.mark(), Store.snapshot()});
}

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
inline bool Engine::enterClause(const StoredClause &C, Cell Goal,
                                size_t &Guards) {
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

bool Engine::tryClauses(const Frame &Goal, Candidates &Left) {
  uint32_t CutTo = Choices.size();
  while (!Left.empty()) {
    const StoredClause &C = Goal.Runs->Clauses[Left.take()];
    if (!Left.empty())
      pushChoice(ChoicePoint::Clauses, Goals, Left);
    if (size_t Guards = 0; enterClause(C, Goal.Goal, Guards)) {
      const Frame *Rest = Goal.Next;
      // From the left, so that variables are as old as in SWI-Prolog.
      SmallVector<Cell, 8> Body;
      for (const StoredClause::BodyGoal &G : llvm::drop_begin(C.Body, Guards))
        Body.push_back(instantiate(G.Pattern));
      for (size_t I = Body.size(); I-- > 0;)
        Rest = push(Body[I], Rest, Goal, CutTo, C.InLibrary,
                    C.InLibrary ? nullptr : C.Body[Guards + I].Source);
      if (Options.KeepNames)
        recordNames(C);
      advance(Rest, &C);
      return true;
    }
    if (!Left.empty()) {
      Terms.undo(Choices.back().Mark);
      Store.restore(Choices.back().Store);
      Choices.pop_back();
    }
  }
  return false;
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

bool Engine::step() {
  const Frame &Goal = selected();
  if (!Goal.Runs)
    throw Fault{"the predicate is not defined in the file, and is no built-in "
                "that this interpreter has"};
  if (!Goal.Runs->Unsupported.empty())
    throw Fault{"the predicate cannot be run here: " +
                Goal.Runs->Unsupported.str()};
  if (Goal.Runs->Is != Procedure::Kind::Clauses)
    return Goal.Runs->Run ? runNative(Goal) : runControl(Goal);
  Candidates All = Goal.Runs->candidatesFor(Goal.Goal);
  return tryClauses(Goal, All);
}

bool Engine::backtrack() {
  while (!Choices.empty()) {
    ChoicePoint Last = std::move(Choices.back());
    Choices.pop_back();
    Terms.undo(Last.Mark);
    Store.restore(Last.Store);
    Last.Store.reset();
    Goals = Last.Goals;
    Depth = Last.Depth;
    Position = Last.Is == ChoicePoint::Clauses ? Last.Position : 0;
    if (Last.Is == ChoicePoint::Branch) {
      advance(Last.Goals);
      return true;
    }
    if (Last.Is == ChoicePoint::Clauses && tryClauses(selected(), Last.Left))
      return true;
  }
  return false;
}

std::optional<Outcome> Engine::checkLimits() {
  if (Steps > Options.MaxSteps || Store.effort() > Options.MaxSolverEffort)
    return Outcome::StepLimit;
  if (Options.Interrupted && *Options.Interrupted)
    return Outcome::Interrupted;
  size_t Bytes = Terms.bytesUsed() + Branch.size() * 2 * sizeof(Node) +
                 Choices.size() * sizeof(ChoicePoint) +
                 Code.Shapes.atomicBytes() - AtomicBytesAtStart;
  for (const Bag &Open : Bags)
    Bytes += Open.Copies.bytesUsed() + Open.Items.size_in_bytes();
  if (Bytes > Options.MaxBytes || Terms.time() > Now / 2 || Depth > Now / 2)
    return Outcome::MemoryLimit;
  uint64_t Stride = Options.Rule ? 1 : std::max<size_t>(64, Bags.size());
  NextLimitCheck = Steps + std::min(Stride, Options.MaxSteps - Steps);
  return std::nullopt;
}

void Engine::report(Leaf Kind) {
  for (Observer *Watcher : Options.Observers)
    Watcher->leave(*this, Kind);
}

/// Shows the current node to the strategies, which may make it a leaf.
std::optional<Leaf> Engine::visit() {
  Branch.resize(Depth);
  Branch.push_back({Goals, Via, Terms.time()});
  for (Observer *Watcher : Options.Observers)
    Watcher->enter(*this);
  if (Options.Check)
    if (LoopCheck::Verdict V = Options.Check->check(*this);
        V != LoopCheck::Verdict::Continue)
      return V == LoopCheck::Verdict::Prune ? Leaf::Pruned : Leaf::Loop;
  if (!Options.Rule || !Goals)
    return std::nullopt;
  SelectionRule::Choice Chosen = Options.Rule->choose(*this);
  Position = Chosen.Position;
  if (Chosen.Is == SelectionRule::Choice::Select)
    return std::nullopt;
  return Chosen.Is == SelectionRule::Choice::Wait ? Leaf::Waiting
                                                  : Leaf::Failure;
}

Outcome Engine::run() {
  for (bool Alive = !std::exchange(Started, true); Alive || backtrack();) {
    if (Steps >= NextLimitCheck || Store.effort() > Options.MaxSolverEffort)
      if (std::optional<Outcome> Limit = checkLimits())
        return *Limit;
    std::optional<Leaf> End = HasStrategy ? visit() : std::nullopt;
    if (!End && !Goals)
      End = Leaf::Success;
    if ((Alive = !End && step()))
      continue;
    report(End.value_or(Leaf::Failure));
    Pruned += End == Leaf::Pruned;
    if (End == Leaf::Success)
      return Outcome::Answer;
    if (End == Leaf::Waiting || End == Leaf::Loop)
      return End == Leaf::Loop ? Outcome::Loop : Outcome::Waiting;
  }
  return Outcome::Exhausted;
}

Outcome Engine::next() {
  try {
    return run();
  } catch (const Fault &Raised) {
    // Name what the user's text calls, and not a helper of the library.
    const Frame *Culprit = &selected();
    while (Culprit->InLibrary && Culprit->Parent->Goal)
      Culprit = Culprit->Parent;
    const Shape &Name = *Culprit->Goal.shape();
    ErrorText =
        toString(Functor{Name.Name, Name.Arity}) + ": " + Raised.Message;
    ErrorLoc = Culprit->Source->loc();
    Choices.clear();
    return Outcome::Error;
  }
}
