//===- Loops.cpp - Checking that a query does not end ---------------------===//
//
// The test for a cycle joins two from Payet and Mesnard, "Nontermination
// Inference of Logic Programs": a call that gets more general loops, and an
// argument that the cycle never looks into may grow.
//
//===----------------------------------------------------------------------===//

#include "Loops.h"
#include "Rounds.h"
#include "clpc/IR/Substitution.h"
#include "clpc/Resolution/PeriodicCheck.h"
#include "llvm/ADT/Sequence.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace clpc;

static constexpr uint64_t StepsToReplay = 100'000;

bool clpc::isLogical(const Predicate &P) {
  llvm::SetVector<const Predicate *> Reached;
  Reached.insert(&P);
  bool Plain = P.Component->Kind == Purity::Pure && !P.Component->MayRaise &&
               !P.Component->UsesLibrary;
  for (size_t I = 0; I < Reached.size() && Plain; ++I) {
    Plain = !Reached[I]->Settled;
    for (const Clause &C : Reached[I]->Clauses)
      for (const Term *Part : conjunctsOf(C.Body))
        Plain &= !isControlConstruct(Part);
    forEachGoal(*Reached[I], [&](const Goal &G) {
      Plain &= G.Source == G.Call;
      if (G.Callee)
        Reached.insert(G.Callee);
    });
  }
  return Plain;
}

bool clpc::leadsInto(TermArena &Arena, const Term *Call,
                     ArrayRef<const Term *> Given, const Term *Head,
                     ArrayRef<const Term *> Growing) {
  const Term *Copy = renameApart(Arena, Arena.list(Head, Arena.list(Growing)));
  VariableSet Fixed = variablesOf(Copy->arg(0));
  Fixed.set_subtract(variablesOf(Copy->arg(1)));
  Substitution S;
  if (S.unify(Call, Copy->arg(0)) != Substitution::Outcome::Unified)
    return false;
  const Term *Kept = Arena.list(Fixed.getArrayRef()),
             *Frozen = Arena.list(Given, Kept);
  VariableSet Open = variablesOf(S.apply(Arena, Kept));
  return areVariants(S.apply(Arena, Frozen), Frozen) &&
         !anySubterm(S.apply(Arena, Copy->arg(1)),
                     [&](const Term *T) { return Open.contains(T); });
}

std::optional<Derivation> clpc::replay(Database &Code, const Term *Call,
                                       const ClausePath &Path,
                                       SmallVectorImpl<SMLoc> *Places) {
  TermArena &Arena = Code.arena();
  PartialRunner Runner(Code, nullptr);
  TermList Goals{Call};
  for (unsigned Number : Path) {
    const Procedure *P =
        Goals.empty() ? nullptr : Code.find(Goals[0]->functor());
    std::optional<Resolvents> Steps =
        P ? Runner.resolve(Goals[0], {}, /*Finitely=*/true) : std::nullopt;
    if (!Steps)
      return std::nullopt;
    auto Step = llvm::find_if(
        *Steps, [&](const Resolvent &R) { return R.Number == Number; });
    if (Step == Steps->end())
      return std::nullopt;
    if (Places && Number < P->Clauses.size())
      Places->push_back(P->Clauses[Number].location());
    Call = substitute(Arena, Call, Step->Values);
    for (const Term *Later : llvm::drop_begin(Goals))
      Step->Body.push_back(substitute(Arena, Later, Step->Values));
    Goals = Step->Body;
  }
  return Goals.empty() ? std::nullopt
                       : std::optional(Derivation{Call, Goals[0], Path});
}

const Term *clpc::runPeriodic(Database &Code, const Term *Query,
                              uint64_t MaxSteps,
                              SmallVectorImpl<SMLoc> *Places) {
  PeriodicCheck Check;
  EngineOptions Options;
  Options.Check = &Check;
  Options.MaxSteps = Options.MaxSolverEffort = MaxSteps;
  Options.MaxBytes = size_t{64} << 20;
  Options.OccursCheck = true;
  llvm::SaveAndRestore<size_t> Small(Code.Shapes.MaxAtomicBytes, 1024);
  Engine E(Code, Query, Options);
  Engine::Outcome Last = Engine::Outcome::Answer;
  while ((Last = E.next()) == Engine::Outcome::Answer)
    ;
  if (Last != Engine::Outcome::Loop || Check.ErrorMayEndIt || E.Terms.MetCycle)
    return nullptr;
  for (const Node &N : E.branch().slice(Check.Repeated + 1, Check.Period))
    if (Places && N.Via)
      Places->push_back(N.Via->location());
  const Node &Start = E.branch()[Check.Repeated];
  return E.exporter(Start.When)(Start.Goals->Goal);
}

std::optional<std::string> clpc::checkWitness(const ProgramModel &Model,
                                              Database &Code,
                                              const QueryClass &Query,
                                              const Witness &Loop) {
  TermArena &Arena = Model.arena();
  const Predicate *P = Model.find(Query.Name);
  if (!P || Loop.Query->functor() != Query.Name ||
      llvm::any_of(llvm::seq(Query.Name.Arity), [&](unsigned I) {
        return hasArgument(Query.Ground, I) && !Loop.Query->arg(I)->isGround();
      }))
    return "the query is not of the class";
  if (Model.changedFlag())
    return Model.changedFlag()->Text;
  if (Loop.Is == Witness::Kind::Rounds)
    return checkRounds(Model, Loop.Query, nullptr, Loop)
               ? std::nullopt
               : std::optional<std::string>(
                     "one round need not lead to the next");
  if (Loop.Is == Witness::Kind::Periodic) {
    bool Readable =
        llvm::none_of(Model.predicates(), [&](const Predicate &Each) {
          bool Differs = Each.Opaque || Each.Settled;
          // The engine has `{}/1` and the like whatever the file imports.
          forEachGoal(Each, [&](const Goal &G) {
            Differs |= !G.Info && !G.Callee && G.Call->isCallable() &&
                       !G.Call->is("^", 2) && Code.find(G.Call->functor());
          });
          return Differs;
        });
    if (Readable && Model.isClosed() &&
        runPeriodic(Code, Loop.Query, StepsToReplay))
      return std::nullopt;
    return "the query does not repeat itself";
  }
  if (!isLogical(*P) || Loop.Cycles.empty())
    return "a cut, a test or an error may end the search";
  for (const Derivation &Claimed : Loop.Cycles) {
    std::optional<Derivation> Actual = replay(Code, Claimed.Head, Claimed.Path);
    if (!Actual || Claimed.Path.empty() ||
        !areVariants(Arena.list(Actual->Head, Actual->Next),
                     Arena.list(Claimed.Head, Claimed.Next)))
      return "the clauses do not give the cycle";
  }
  if (Loop.Is == Witness::Kind::Subsumption) {
    const Derivation &Cycle = Loop.Cycles.front();
    std::optional<Derivation> Stem = replay(Code, Loop.Query, Loop.Stem);
    if (Stem && leadsInto(Arena, Stem->Next, {}, Cycle.Head, Loop.Growing) &&
        leadsInto(Arena, Cycle.Next, Loop.Growing, Cycle.Head, Loop.Growing))
      return std::nullopt;
    return "the cycle cannot be taken again";
  }
  CounterSystem System(Loop.Towers);
  SmallVector<unsigned> Start;
  for (auto [Argument, Tower] : llvm::zip(Loop.Query->args(), Loop.Towers))
    if (std::optional<CounterSystem::Height> H =
            CounterSystem::heightOf(Argument, Tower);
        H && !H->Variable)
      Start.push_back(H->Count);
  if (Start.size() == Query.Name.Arity && Loop.Modulus > 0 &&
      llvm::all_of(Loop.Cycles,
                   [&](const Derivation &D) {
                     return D.Head->functor() == Query.Name &&
                            D.Next->functor() == Query.Name && System.add(D);
                   }) &&
      llvm::is_contained(System.recurrentSet(Loop.Modulus), Start))
    return std::nullopt;
  return "the heights need not stay in the set";
}

std::optional<std::string> clpc::check(const ProgramModel &Model,
                                       const QueryClass &Query,
                                       const Witness &Loop) {
  Database Code(Model.program(), Model.arena());
  return checkWitness(Model, Code, Query, Loop);
}
