//===- Engine.cpp - The search --------------------------------------------===//

#include "clpc/Resolution/Engine.h"
#include "ClauseTable.h"

using namespace clpc;
using Outcome = Engine::Outcome;

Engine::Engine(Database &Code, const Term *Query, EngineOptions Given,
               const Term *SubjectTerm)
    : Code(Code), Terms(Code.Shapes), Options(std::move(Given)),
      HasStrategy(Options.Rule || Options.Check || !Options.Observers.empty()) {
  Terms.OccursCheck = Options.OccursCheck;
  Options.CollectsGarbage &=
      !Options.Rule && Options.Observers.empty() && !Options.KeepNames;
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
  Frame Top{};
  Top.Source = Query;
  Root = Terms.create(Top);
  // Frames are born one step down from the current node.
  Depth = ~0U;
  Goals = pushBody(Body, nullptr, *Root, 0, {false, Code.world().QueryModule});
  Depth = 0;
  Start = Terms.mark();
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
                          uint32_t CutTo, Home Where, const Term *Source) {
  const Procedure *Runs = Code.find(Goal, Where.InLibrary, Where.Module);
  Traits Ahead = Traits::None;
  if (HasStrategy)
    Ahead = (Next ? Next->Ahead : Traits::None) |
            (Runs && Runs->Is == Procedure::Kind::Clauses
                 ? Runs->Does
                 : Code.traitsOf(Goal, Where.InLibrary, Where.Module));
  const Frame *Above =
      Options.CollectsGarbage && Parent.InLibrary ? Parent.Parent : &Parent;
  return Terms.create(Frame{
      Goal, Next, Runs, Above, Source ? Source : Parent.Source, CutTo,
      lengthOf(Next) + 1, Depth + 1, Ahead, Where.InLibrary, Where.Module});
}

const Frame *Engine::pushBody(Cell Body, const Frame *Next, const Frame &Parent,
                              uint32_t CutTo, Home Where) {
  for (SmallVector<Cell> Pending{Body}; !Pending.empty();) {
    Cell Goal = Pending.pop_back_val().resolved();
    if (Pending.size() > (1U << 24) || Terms.bytesUsed() > 2 * Options.MaxBytes)
      throw Fault{"resource error: a goal is cyclic or too large"};
    if (Goal.isCompound() && Goal.shape() == Code.Shapes.Comma)
      Pending.append({Goal.arg(0), Goal.arg(1)});
    else
      Next = push(Goal.isCallable() ? Goal : Terms.make("call", Goal), Next,
                  Parent, CutTo, Where);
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
    Copy.Ahead = Code.traitsOf(F->Goal, F->InLibrary, F->Module) |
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
  Choices.push_back({Is, Position, Depth, static_cast<uint32_t>(Bags.size()),
                     To, Left, Terms.mark(), Store.snapshot()});
}

bool Engine::step() {
  const Frame &Goal = selected();
  if (!Goal.Runs)
    return runUndefined(Goal);
  if (!Goal.Runs->Unsupported.empty())
    throw Fault{"the predicate cannot be run here: " +
                Goal.Runs->Unsupported.str()};
  if (Goal.Runs->Is != Procedure::Kind::Clauses)
    return Goal.Runs->Run ? runNative(Goal) : runControl(Goal);
  if (Goal.Goal.shape() != Goal.Runs->Name) {
    // It was imported under another name.
    Frame Renamed = Goal;
    Renamed.Goal = Goal.Goal.isCompound()
                       ? Terms.make(Goal.Runs->Name, Goal.Goal.args())
                       : Cell::constant(Goal.Runs->Name);
    advance(Terms.create(Renamed));
    return true;
  }
  // The first argument that the heads see may be another.
  bool Keyed = !(Goal.Runs->MetaArguments & 1);
  if (Goal.Runs->Table)
    return tryTable(Goal, std::make_shared<ClauseCursor>(
                              *Goal.Runs->Table, Keyed ? Goal.Goal : Cell()));
  Candidates All = Keyed ? Goal.Runs->candidatesFor(Goal.Goal)
                         : Candidates(Goal.Runs->All, {});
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
    if (Last.Is == ChoicePoint::Clauses &&
        (Last.Cursor ? tryTable(selected(), Last.Cursor)
                     : tryClauses(selected(), Last.Left)))
      return true;
  }
  return false;
}

std::optional<Outcome> Engine::checkLimits() {
  if (Steps > Options.MaxSteps || Store.effort() > Options.MaxSolverEffort)
    return Outcome::StepLimit;
  if (Options.Interrupted && *Options.Interrupted)
    return Outcome::Interrupted;
  if (Options.CollectsGarbage) {
    collectGarbage();
    sweepValues();
  }
  size_t Bytes = Code.world().AssertedBytes + Code.Shapes.sweepableBytes() +
                 Terms.bytesUsed() + Branch.size() * 2 * sizeof(Node) +
                 Choices.size() * sizeof(ChoicePoint) +
                 Code.Shapes.atomicBytes() - AtomicBytesAtStart;
  for (const Bag &Open : Bags)
    Bytes += Open.Copies.bytesUsed() + Open.Items.size_in_bytes();
  if (Bytes > Options.MaxBytes || Terms.time() > Now / 2 || Depth > Now / 2)
    return Outcome::MemoryLimit;
  uint64_t Stride = Options.Rule ? 1 : std::max<size_t>(64, Bags.size());
  // A fixed stride could meet a loop only where it has a choice open.
  if (Options.CollectsGarbage)
    Stride += Steps * 0x9E3779B97F4A7C15 >> 60;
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

Outcome Engine::run(bool Alive) {
  while (Alive || backtrack()) {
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
