//===- LoopSearch.cpp - Looking for a query that does not end -------------===//
//
// The engine runs the most general query, deeper and deeper. Each goal and an
// ancestor of the same predicate, as now bound, may be a cycle. The inputs of
// the query are then made ground, and the checker has the last word.
//
//===----------------------------------------------------------------------===//

#include "Checker/Loops.h"
#include "Searches.h"

using namespace clpc;

static constexpr size_t MaxNodes = 200, MaxFirstReturns = 24,
                        MaxBytes = size_t{128} << 20;
static constexpr uint64_t StepsPerComparison = 10, StepsPerRun = 2000;

namespace {
class LoopSearch : public LoopCheck {
public:
  LoopSearch(const ProgramModel &Model, const QueryClass &Query, uint64_t Steps)
      : Model(Model), Arena(Model.arena()), Query(Query),
        Code(Model.program(), Arena),
        Logical(isLogical(*Model.find(Query.Name))), Work(Steps) {
    Code.Shapes.MaxAtomicBytes = 1024;
  }

  std::optional<Witness> run();
  Verdict check(Engine &E) override;

private:
  bool consider(const Term *Root, const Derivation &Cycle,
                const ClausePath &Stem);
  bool tryCycle(const Term *Call, const ClausePath &Stem, const Term *Met,
                const Derivation &Cycle);
  bool runsForever(const Term *Call);
  bool trySmallInputs();
  bool accept(const Witness &Loop) {
    return !checkWitness(Model, Code, Query, Loop) && (Found = Loop, true);
  }

  const ProgramModel &Model;
  TermArena &Arena;
  const QueryClass &Query;
  Database Code;
  bool Logical;
  Budget Work;
  size_t BytesAtStart = Arena.bytesUsed();
  /// Depths above the first have been looked at in an earlier round.
  unsigned Seen = 0, MaxDepth = 0;
  bool ReachedLimit = false;
  std::vector<Derivation> FirstReturns;
  std::map<std::pair<Functor::Key, ClausePath>, std::optional<Derivation>>
      General;
  TermList Tried;
  std::optional<Witness> Found;
};
} // namespace

bool LoopSearch::runsForever(const Term *Call) {
  if (llvm::any_of(Tried,
                   [&](const Term *Old) { return areVariants(Old, Call); }) ||
      !Work.spend(StepsPerRun / 50))
    return false;
  Tried.push_back(Call);
  return runPeriodic(Code, Call, StepsPerRun) &&
         accept({Witness::Kind::Periodic, Call});
}

/// \p Call comes to the instance \p Met of the head of \p Cycle.
bool LoopSearch::tryCycle(const Term *Call, const ClausePath &Stem,
                          const Term *Met, const Derivation &Cycle) {
  VariableSet Grown, Own = variablesOf(Cycle.Head);
  const Term *Common =
      mostSpecificGeneralization(Arena, Cycle.Head, Cycle.Next);
  Bindings First = *match(Common, Cycle.Head),
           After = *match(Common, Cycle.Next);
  for (auto [Place, Before] : First)
    if (!match(After[Place], Before))
      collectVariables(Before, Grown);
  VariableSet WithInputs = Grown;
  for (auto [Variable, Value] : match(Cycle.Head, Met).value_or(Bindings()))
    if (Value->isGround())
      WithInputs.insert(Variable);
  return llvm::any_of(
      std::array{&WithInputs, &Grown, &Own}, [&](const VariableSet *Growing) {
        TermList Variables(Growing->getArrayRef());
        if (!leadsInto(Arena, Cycle.Next, Variables, Cycle.Head, Variables))
          return false;
        if (!Logical)
          return runsForever(Call);
        return leadsInto(Arena, Met, {}, Cycle.Head, Variables) &&
               Work.spend(StepsPerComparison *
                          (Stem.size() + Cycle.Path.size())) &&
               accept({Witness::Kind::Subsumption,
                       Call,
                       Stem,
                       {Cycle},
                       Variables});
      });
}

/// Tries the cycle as it was met, with its inputs fixed, and as general as its
/// clauses allow.
bool LoopSearch::consider(const Term *Root, const Derivation &Cycle,
                          const ClausePath &Stem) {
  Bindings Grounding;
  for (auto [Index, Argument] : llvm::enumerate(Root->args()))
    for (const Term *V : hasArgument(Query.Ground, Index)
                             ? variablesOf(Argument)
                             : VariableSet())
      Grounding[V] = Arena.number(0);
  const Term *Call = substitute(Arena, Root, Grounding),
             *Met = substitute(Arena, Cycle.Head, Grounding);
  if (tryCycle(Call, Stem, Met, Cycle) ||
      (Met != Cycle.Head &&
       tryCycle(Call, Stem, Met,
                {Met, substitute(Arena, Cycle.Next, Grounding), Cycle.Path})))
    return true;
  if (!Logical || Stem.empty())
    return false;
  auto [It, IsNew] = General.try_emplace({Met->functor().key(), Cycle.Path});
  if (IsNew && Work.spend(StepsPerComparison * Cycle.Path.size()))
    It->second = replay(
        Code, Arena.apply(Met->name(), freshVariables(Arena, Met->arity())),
        Cycle.Path);
  return It->second && tryCycle(Call, Stem, Met, *It->second);
}

LoopCheck::Verdict LoopSearch::check(Engine &E) {
  const Frame *Goal = E.goals();
  // What is exported or tried stays in the arena.
  if (!Work.spend(Arena.bytesUsed() - BytesAtStart > MaxBytes ? UINT64_MAX : 1))
    return Verdict::Stop;
  if (!Goal)
    return Verdict::Continue;
  auto PathOf = [&](unsigned From, unsigned To) {
    ClausePath Path;
    for (const Node &N : E.branch().slice(From + 1, To - From))
      Path.push_back(N.Via ? N.Via->Number : 0);
    return Path;
  };
  bool IsFirstReturn = true;
  for (const Frame *F = Goal; E.depth() > Seen && F->Parent->Goal;
       F = F->Parent) {
    if (F->Parent->Runs != Goal->Runs ||
        Goal->Runs->Is != Procedure::Kind::Clauses)
      continue;
    TermExporter Export = E.exporter();
    unsigned Start = F->Born - 1;
    Derivation Cycle{Export(F->Parent->Goal), Export(Goal->Goal),
                     PathOf(Start, E.depth())};
    const Term *Root = Export(E.subject());
    if (!Work.spend(StepsPerComparison + Cycle.Path.size() / 8) ||
        !fitsWithin(Arena.list({Root, Cycle.Head, Cycle.Next}), MaxNodes))
      break;
    if (std::exchange(IsFirstReturn, false) && Start == 0 &&
        FirstReturns.size() < MaxFirstReturns)
      FirstReturns.push_back(Cycle);
    if (consider(Root, Cycle, PathOf(0, Start)))
      return Verdict::Stop;
  }
  ReachedLimit |= E.depth() == MaxDepth;
  return E.depth() == MaxDepth ? Verdict::Prune : Verdict::Continue;
}

/// The general query stops at the first test or arithmetic, and these do not.
bool LoopSearch::trySmallInputs() {
  const Term *Zero = Arena.number(0);
  TermList Small{Zero,
                 Arena.nil(),
                 Arena.number(1),
                 Arena.list(Zero),
                 Arena.apply("s", Zero),
                 Arena.number(2)};
  constexpr size_t MaxInputs = 10;
  llvm::SetVector<const Predicate *> Near;
  Near.insert(Model.find(Query.Name));
  forEachGoal(*Near[0], [&](const Goal &G) {
    if (G.Callee)
      Near.insert(G.Callee);
  });
  for (const Predicate *P : Near)
    for (const Clause &C : ArrayRef(P->Clauses).take_front(MaxInputs))
      for (const Term *T : C.Head->args())
        if (Small.size() < MaxInputs && T->isGround() &&
            llvm::none_of(Small,
                          [&](const Term *Old) { return identical(Old, T); }))
          Small.push_back(T);
  for (size_t Round = 0; Round < Small.size() * Small.size(); ++Round) {
    TermList Args = freshVariables(Arena, Query.Name.Arity);
    bool IsFirst = true;
    for (auto [Index, Argument] : llvm::enumerate(Args))
      if (hasArgument(Query.Ground, Index))
        Argument = Small[std::exchange(IsFirst, false) ? Round % Small.size()
                                                       : Round / Small.size()];
    if (runsForever(Arena.apply(Query.Name.Name, Args)))
      return true;
  }
  return false;
}

std::optional<Witness> LoopSearch::run() {
  EngineOptions Options;
  Options.Check = this;
  Options.OccursCheck = Options.KeepNames = true;
  Options.MaxSolverEffort = Work.left();
  Options.MaxBytes = size_t{64} << 20;
  if (!Logical && trySmallInputs())
    return Found;
  bool TriedCounters = !Logical;
  for (ReachedLimit = true;
       std::exchange(ReachedLimit, false) && !Found && !Work.exhausted();) {
    Seen = std::exchange(MaxDepth, MaxDepth + 2 + MaxDepth / 4);
    Engine E(
        Code,
        Arena.apply(Query.Name.Name, freshVariables(Arena, Query.Name.Arity)),
        Options);
    Engine::Outcome End = Engine::Outcome::Answer;
    while (End == Engine::Outcome::Answer)
      End = E.next();
    ReachedLimit &= End != Engine::Outcome::StepLimit;
    if (!Found && MaxDepth >= 4 && !std::exchange(TriedCounters, true))
      if (std::optional<Witness> Loop = findCounterLoop(Arena, FirstReturns))
        accept(*Loop);
  }
  return Found;
}

std::optional<Witness> clpc::findLoop(const ProgramModel &Model,
                                      const QueryClass &Query, uint64_t Steps) {
  return Model.find(Query.Name) ? LoopSearch(Model, Query, Steps).run()
                                : std::nullopt;
}
