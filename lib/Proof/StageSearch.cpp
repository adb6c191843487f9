//===- StageSearch.cpp - Choosing norms and measures ----------------------===//
//
// Each stage takes what calls it can off the cycles, so norms combine
// lexicographically. That lets weights be found one functor at a time.
//
//===----------------------------------------------------------------------===//

#include "Checker/SizedProgram.h"
#include "Searches.h"
#include "clpc/Domain/Polyhedron.h"
#include "clpc/Measures/Ranking.h"
#include "clpc/Measures/Relations.h"

using namespace clpc;

static constexpr uint64_t WorkPerCycle = 6'000'000;

namespace {
/// The greatest table of exits that the rules keep.
class ExitSolver {
public:
  explicit ExitSolver(std::map<PatternMode, ArgumentSet> &Table)
      : Table(Table) {}

  ArgumentSet lookup(PatternMode Key) {
    auto [It, IsNew] = Table.try_emplace(Key, ~ArgumentSet{0});
    if (!IsNew)
      return It->second;
    Unstable.push_back(Key);
    for (bool Outermost = Unstable.size() == 1;
         Outermost && !Unstable.empty();) {
      bool Changed = false;
      // The list grows while it is walked.
      for (size_t I = 0; I < Unstable.size(); ++I) { // NOLINT
        PatternMode Each = Unstable[I];
        ArgumentSet Found = Table[Each] & Sized->exitFromRules(Each);
        Changed |= std::exchange(Table[Each], Found) != Found;
      }
      if (!Changed)
        Unstable.clear();
    }
    return It->second;
  }

  SizedProgram *Sized = nullptr;

private:
  std::map<PatternMode, ArgumentSet> &Table;
  std::vector<PatternMode> Unstable;
};

class StageSearch {
public:
  StageSearch(const QueryClass &Query, const Evaluation &Traces, Budget &Work,
              Certificate &Proof)
      : Active(onCycles(Traces, std::vector<bool>(Traces.Calls.size(), true))),
        Query(Query), Traces(Traces), Work(Work), Proof(Proof) {}

  bool isDone() const { return !llvm::is_contained(Active, true); }
  /// Keeps \p Stage if it takes a call off the cycles.
  bool attempt(ProofStage Stage);
  std::vector<ArgumentSet> findNumeric() const;
  std::vector<ArgumentSet> findMarked(Event::Kind Seed) const;
  bool hasEvent(Event::Kind Is) const;
  std::vector<Norm> weightedNorms() const;
  std::vector<Norm> constantNorms() const;

  std::vector<bool> Active;

private:
  TermList answerParts() const;
  std::optional<ProofStage::Descent>
  descend(const SizedProgram &Sized, const EdgeSet &Cycle, Relations *Known);

  const QueryClass &Query;
  const Evaluation &Traces;
  Budget &Work;
  Certificate &Proof;
};
} // namespace

std::optional<ProofStage::Descent>
StageSearch::descend(const SizedProgram &Sized, const EdgeSet &Cycle,
                     Relations *Known) {
  ProofStage::Descent Result{Cycle, {}, {}};
  Budget Own(std::min(WorkPerCycle, Work.left()));
  uint64_t Before = Own.left();
  bool Finished = runWithin(Own, [&] {
    RankGraph Graph = Sized.graphOf(Cycle, [&](const SizePredicate &View) {
      return Known ? Known->of(View) : Constraints();
    });
    EdgeSet All = llvm::to_vector(llvm::seq<unsigned>(Cycle.size()));
    for (unsigned Index : RankSynthesis(Graph).findStrict(All, Result.Measure))
      Result.Strict.push_back(Cycle[Index]);
    if (Result.Strict.empty() && Cycle.size() > 1 &&
        satisfiesSizeChange(Graph, All))
      Result = {Cycle, Cycle, {}};
  });
  Work.spend(Before - Own.left());
  return Finished && !Result.Strict.empty() ? std::optional(Result)
                                            : std::nullopt;
}

bool StageSearch::attempt(ProofStage Stage) {
  if (isDone() || !Work.spend(2000 * Traces.Calls.size()))
    return false;
  ExitSolver Exits(Stage.Exits);
  SizedProgram Sized(Proof.Patterns, Traces, Stage,
                     [&](PatternMode Key) { return Exits.lookup(Key); });
  Exits.Sized = &Sized;
  Sized.reach(Query.Ground, Active);
  std::vector<EdgeSet> Pending =
      Sized.cyclesIn(llvm::to_vector(llvm::seq<unsigned>(Sized.Edges.size())));
  EdgeSet Cyclic;
  for (const EdgeSet &Cycle : Pending)
    Cyclic.append(Cycle);
  Sized.abstract(Cyclic);

  Relations Known(&Work);
  llvm::SetVector<const SizePredicate *> Used;
  std::vector<bool> Left(Active.size());
  while (!Pending.empty()) {
    EdgeSet Cycle = std::move(Pending.back());
    Pending.pop_back();
    std::optional<ProofStage::Descent> Found = descend(Sized, Cycle, nullptr);
    SmallVector<const SizePredicate *> Needed;
    for (unsigned Index : Found ? EdgeSet() : Cycle)
      for (const SizeCall &Call : Sized.EdgeClauses[Index].Calls) {
        Needed.push_back(Call.Callee);
        Known.of(*Call.Callee);
      }
    if (!Needed.empty() && (Found = descend(Sized, Cycle, &Known)))
      Used.insert(Needed.begin(), Needed.end());
    if (!Found) {
      for (unsigned Index : Cycle)
        Left[Sized.Edges[Index].Call] = true;
      continue;
    }
    llvm::erase_if(Cycle, [&](unsigned Index) {
      return llvm::is_contained(Found->Strict, Index);
    });
    llvm::append_range(Pending, Sized.cyclesIn(Cycle));
    Stage.Descents.push_back(std::move(*Found));
  }
  if ((Left = onCycles(Traces, Left)) == Active)
    return false;
  for (size_t I = 0; I < Used.size(); ++I) {
    Stage.Relations[Sized.KeyOfView[Used[I]]] = Known.beyondSigns(*Used[I]);
    for (const SizeClause &C : Used[I]->Clauses)
      for (const SizeCall &Call : C.Calls)
        Used.insert(Call.Callee);
  }
  Active = std::move(Left);
  Proof.Stages.push_back(std::move(Stage));
  return true;
}

/// The parameters whose values can reach arithmetic. Empty if there is none.
std::vector<ArgumentSet> StageSearch::findNumeric() const {
  std::vector<ArgumentSet> Numeric(Proof.Patterns.size()), Before;
  auto Visit = [&](const Trace &T) {
    VariableSet Numbers;
    for (const Event &E : T.Events)
      for (auto [Index, Each] : llvm::enumerate(E.Terms))
        if (E.Is >= Event::Less || (E.Is == Event::Length && Index == 1) ||
            (E.Is == Event::Call && hasArgument(Numeric[E.Pattern], Index)))
          collectVariables(Each, Numbers);
    for (auto [Index, Each] : llvm::enumerate(T.Head))
      if (Numbers.contains(Each))
        Numeric[T.From] |= argumentBit(Index);
  };
  while (std::exchange(Before, Numeric) != Numeric || Before.empty()) {
    llvm::for_each(Traces.Calls, Visit);
    for (const std::vector<Trace> &Answers : Traces.Answers)
      llvm::for_each(Answers, Visit);
  }
  return llvm::any_of(Numeric, std::identity()) ? Numeric
                                                : std::vector<ArgumentSet>();
}

bool StageSearch::hasEvent(Event::Kind Is) const {
  return llvm::any_of(Traces.Calls, [&](const Trace &T) {
    return llvm::any_of(T.Events, [&](const Event &E) { return E.Is == Is; });
  });
}

/// The parameters that hold the lists of the events \p Seed, or their tails.
std::vector<ArgumentSet> StageSearch::findMarked(Event::Kind Seed) const {
  std::vector<ArgumentSet> Marked(Proof.Patterns.size()), Before;
  auto TailOf = [](const Term *List) {
    TermList Elements;
    return splitList(List, Elements);
  };
  while (std::exchange(Before, Marked) != Marked)
    for (const Trace &T : Traces.Calls) {
      VariableSet Tails;
      auto Visit = [&](unsigned Pattern, ArrayRef<const Term *> Terms) {
        for (auto [Index, Each] : llvm::enumerate(Terms))
          if (hasArgument(Marked[Pattern], Index))
            Tails.insert(TailOf(Each));
          else if (TailOf(Each)->isVariable() && Tails.contains(TailOf(Each)))
            Marked[Pattern] |= argumentBit(Index);
      };
      for (const Event &E : T.Events)
        if (E.Is == Seed)
          Tails.insert(TailOf(E.Terms[1]));
      Visit(T.From, T.Head);
      Visit(T.Events.back().Pattern, T.Events.back().Terms);
      Visit(T.From, T.Head);
    }
  return Marked;
}

/// Term size, changed for one functor of the calls that are left.
std::vector<Norm> StageSearch::weightedNorms() const {
  constexpr unsigned Heavy = 8, MaxArity = 4;
  llvm::MapVector<Functor::Key, Functor> Functors;
  auto Collect = [&](const Trace &T) {
    for (const Term *Argument : T.Head)
      walk(Argument, [&](const Term *Part) {
        if (Part->arity() > 0 && Part->arity() <= MaxArity)
          Functors.insert({Part->functor().key(), Part->functor()});
        return true;
      });
  };
  for (auto [Index, Call] : llvm::enumerate(Traces.Calls))
    if (Active[Index]) {
      Collect(Call);
      for (const Event &E : Call.Events)
        if (E.Is == Event::Call)
          llvm::for_each(Traces.Answers[E.Pattern], Collect);
    }
  std::vector<Norm> Result;
  auto Add = [&](Functor F, unsigned Weight, unsigned Usual,
                 std::optional<std::pair<unsigned, unsigned>> Exception) {
    Norm::Rule R{F, Weight, SmallVector<unsigned, 2>(F.Arity, Usual)};
    if (Exception)
      R.Coefficients[Exception->first] = Exception->second;
    Result.emplace_back("weights", Norm::Needs::Ground).addRule(R);
  };
  for (auto [Key, F] : Functors)
    Add(F, Heavy, 1, std::nullopt);
  for (auto [Key, F] : Functors) {
    Add(F, Heavy, 2, std::nullopt);
    Add(F, 0, 1, std::nullopt);
    for (unsigned I = 0; I < F.Arity && F.Arity > 1; ++I)
      for (unsigned Coefficient : {2, 0})
        Add(F, 1, 1, std::pair(I, Coefficient));
  }
  // A wrapper such as w(_) would keep the data around it from having a size.
  DenseSet<Functor::Key> Wrappers;
  for (const Term *T : answerParts())
    if (T->arity() == 1 && T->arg(0)->isVariable() &&
        Wrappers.insert(T->functor().key()).second)
      Add(T->functor(), 1, 0, std::nullopt);
  return Result;
}

TermList StageSearch::answerParts() const {
  TermList Parts;
  for (const std::vector<Trace> &Answers : Traces.Answers)
    for (const Trace &Answer : Answers)
      for (const Term *Argument : Answer.Head)
        walk(Argument, [&](const Term *T) { return Parts.push_back(T), true; });
  return Parts;
}

/// Norms that tell one constant of a head from all others.
std::vector<Norm> StageSearch::constantNorms() const {
  constexpr size_t MaxNorms = 4;
  std::vector<Norm> Result;
  DenseSet<Functor::Key> Seen;
  for (const Trace &Call : Traces.Calls)
    for (const Term *T : Call.Head)
      if (T->isAtom() && Result.size() < MaxNorms &&
          Seen.insert(T->functor().key()).second)
        Result.emplace_back("weights", Norm::Needs::Ground)
            .addRule({T->functor(), 1, {}});
  return Result;
}

const Trace *clpc::findStages(const Norm &Spine, const QueryClass &Query,
                              const Evaluation &Traces, StageOptions Options,
                              Budget &Work, Certificate &Proof) {
  StageSearch Search(Query, Traces, Work, Proof);
  std::vector<ArgumentSet> Numeric;
  if (Options.Idealised)
    Numeric = Search.findNumeric();
  auto Reads = [&](ProofStage::Reading What, Norm By,
                   std::vector<ArgumentSet> Marked) {
    return Search.attempt({.By = std::move(By),
                           .Numeric = Numeric,
                           .Reads = What,
                           .Marked = std::move(Marked)});
  };
  // These are dear or rarely needed.
  auto Rarer = [&] {
    using Reading = ProofStage::Reading;
    for (auto [Seed, What] : {std::pair(Event::Arguments, Reading::Elements),
                              {Event::Unseen, Reading::Unseen}})
      if (Search.hasEvent(Seed) &&
          Reads(What, Norm::termSize(), Search.findMarked(Seed)))
        return true;
    if ((Search.hasEvent(Event::Joins) || Search.hasEvent(Event::Length)) &&
        Reads(Reading::Text, Norm("text", Norm::Needs::Spine), {}))
      return true;
    if (Numeric.empty())
      return false;
    return Search.attempt({.By = Norm::termSize(),
                           .Numeric = Numeric,
                           .Invariants = true}) ||
           Search.attempt({Spine, false, Numeric}) ||
           Reads(Reading::Magnitude, Norm::termSize(), {}) ||
           Search.attempt(
               {.By = Spine, .Numeric = Numeric, .Invariants = true});
  };
  // A proof without the occurs check says more, so it is tried first.
  auto Round = [&] {
    for (bool Finite : {false, true}) {
      if (Finite && !Options.Idealised)
        break;
      bool Progress = Search.attempt({Norm::termSize(), Finite});
      Progress |= !Numeric.empty() &&
                  Search.attempt({Norm::termSize(), Finite, Numeric});
      Progress |= Search.attempt({Spine, Finite});
      if (Progress || (!Finite && Rarer()))
        return true;
    }
    return Options.Weights &&
           (llvm::any_of(Search.weightedNorms(),
                         [&](const Norm &N) {
                           return Search.attempt(
                               {N, Options.Idealised && !countsEverything(N)});
                         }) ||
            Search.attempt({.By = Norm::termSize(), .Invariants = true}) ||
            llvm::any_of(Search.constantNorms(), [&](const Norm &N) {
              return Search.attempt({.By = N, .Invariants = true});
            }));
  };
  while (!Search.isDone() && Round())
    ;
  auto Stuck = llvm::find(Search.Active, true);
  return Stuck == Search.Active.end()
             ? nullptr
             : &Traces.Calls[Stuck - Search.Active.begin()];
}
