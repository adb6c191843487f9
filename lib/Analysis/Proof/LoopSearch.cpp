//===- LoopSearch.cpp - Looking for a query that does not end -------------===//
//
// The engine runs the most general query, deeper and deeper. Each goal and an
// ancestor of the same predicate, as now bound, may be a cycle. The inputs of
// the query are then made ground, and the checker has the last word.
//
//===----------------------------------------------------------------------===//

#include "Loops.h"
#include "Searches.h"

using namespace clpc;

static constexpr size_t MaxNodes = 200, MaxFirstReturns = 24;
static constexpr uint64_t StepsPerComparison = 10, StepsPerRun = 2000;

namespace {
class LoopSearch : public LoopCheck {
public:
  LoopSearch(const ProgramModel &Model, const QueryClass &Query, uint64_t Steps)
      : Model(Model), Arena(Model.arena()), Query(Query),
        Code(Model.program(), Arena),
        Logical(isLogical(*Model.find(Query.Name))), Work(Steps) {}

  std::optional<Witness> run();
  Verdict check(Engine &E) override;

private:
  bool consider(const Term *Root, const Derivation &Cycle,
                const ClausePath &Stem);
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
  /// Depths above the first have been looked at in an earlier round.
  unsigned Seen = 0, MaxDepth = 0;
  bool ReachedLimit = false;
  std::vector<Derivation> FirstReturns;
  TermList Tried;
  std::optional<Witness> Found;
};
} // namespace

bool LoopSearch::runsForever(const Term *Call) {
  if (llvm::any_of(Tried,
                   [&](const Term *Old) { return areVariants(Old, Call); }) ||
      !Work.spend(StepsPerRun / 10))
    return false;
  Tried.push_back(Call);
  return runPeriodic(Code, Call, StepsPerRun) &&
         accept({Witness::Kind::Periodic, Call});
}

bool LoopSearch::consider(const Term *Root, const Derivation &Cycle,
                          const ClausePath &Stem) {
  VariableSet Inputs, Grown, Own = variablesOf(Cycle.Head);
  for (auto [Index, Argument] : llvm::enumerate(Root->args()))
    if (hasArgument(Query.Ground, Index))
      collectVariables(Argument, Inputs);
  const Term *Common =
      mostSpecificGeneralization(Arena, Cycle.Head, Cycle.Next);
  Bindings First = *match(Common, Cycle.Head),
           After = *match(Common, Cycle.Next);
  for (auto [Place, Before] : First)
    if (!match(After[Place], Before))
      collectVariables(Before, Grown);
  Bindings Grounding;
  for (const Term *V : Inputs)
    Grounding[V] = Arena.number(0);
  const Term *Call = substitute(Arena, Root, Grounding);
  VariableSet Both = Grown;
  for (const Term *V : Inputs)
    if (Own.contains(V))
      Both.insert(V);
  for (const VariableSet *Growing : {&Both, &Grown, &Own}) {
    if (!leadsInto(Arena, Cycle.Next, Growing->getArrayRef(), Cycle.Head,
                   Growing->getArrayRef()))
      continue;
    Work.spend(StepsPerComparison * (Stem.size() + Cycle.Path.size()));
    if (Logical ? accept({Witness::Kind::Subsumption,
                          Call,
                          Stem,
                          {Cycle},
                          TermList(Growing->getArrayRef())})
                : runsForever(Call))
      return true;
  }
  // With its inputs fixed, the call may come back where the general one did
  // not.
  Derivation Fixed{substitute(Arena, Cycle.Head, Grounding),
                   substitute(Arena, Cycle.Next, Grounding), Cycle.Path};
  return Fixed.Head != Cycle.Head && consider(Call, Fixed, Stem);
}

LoopCheck::Verdict LoopSearch::check(Engine &E) {
  const Frame *Goal = E.goals();
  if (!Work.spend())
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
    if (!Work.spend(StepsPerComparison) ||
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
    while (E.next() == Engine::Outcome::Answer)
      ;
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
