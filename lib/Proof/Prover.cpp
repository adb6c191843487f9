//===- Prover.cpp - Cheap methods first -----------------------------------===//

#include "clpc/Proof/Prover.h"
#include "Searches.h"
#include "SmallCalls.h"
#include "clpc/Syntax/Printer.h"

using namespace clpc;

static constexpr uint64_t QuickWork = 4'000'000, RoundWork = 25'000'000;
static constexpr uint64_t QuickSteps = 2500, RoundSteps = 30'000;

namespace {
struct Attempt {
  bool Unfolds;
  unsigned Patience;
  bool Weights;
};
} // namespace

static std::string describeStuck(const CallPattern &In, const Trace &Stuck,
                                 const Evaluation &Traces) {
  if (In.InLibrary)
    return "a library predicate may be given a term that is not known enough";
  bool Rounds = llvm::any_of(Stuck.Events, [&](const Event &E) {
    return E.Is >= Event::Less && llvm::any_of(E.Terms, [&](const Term *T) {
             return !isExact(Traces, T);
           });
  });
  return "no measure was found for the recursion of " +
         toString(In.Atom->functor()) +
         (Rounds ? ", whose numbers need not be integers" : "");
}

/// Fills in the proof or the obstacle of \p Result.
static bool prove(const ProgramModel &Model, const Norm &Spine,
                  const QueryClass &Query, Attempt How, bool Idealised,
                  uint64_t Allowed, Verdict &Result) {
  Certificate Proof;
  Proof.Unfolds = How.Unfolds;
  Evaluation Traces = findPatterns(Model, Query, How.Patience, Proof);
  if (Traces.Obstacle) {
    if (Result.Obstacle.empty()) {
      Result.Obstacle = Traces.Obstacle->Text;
      Result.Where = Traces.Obstacle->Loc;
    }
    Result.OutOfBudget |= Traces.OutOfBudget;
    return false;
  }
  if (!Idealised && (Traces.UsedOccursCheck || !Traces.Undefined.empty() ||
                     !Traces.Dynamic.empty()))
    return false;
  Budget Work(Allowed);
  if (const Trace *Stuck = findStages(Spine, Query, Traces,
                                      {Idealised, How.Weights}, Work, Proof)) {
    Result.Obstacle =
        describeStuck(Proof.Patterns[Stuck->From], *Stuck, Traces);
    Result.Where = Stuck->Loc;
    Result.OutOfBudget |= Work.exhausted();
    return false;
  }
  if (std::optional<std::string> Fault = check(Model, Query, Proof)) {
    Result.InternalError = *Fault;
    return false;
  }
  Result.Is = Verdict::Yes;
  Result.Proof = std::move(Proof);
  return true;
}

Verdict clpc::decide(const ProgramModel &Model, const Norm &Spine,
                     const QueryClass &Query, unsigned Effort) {
  Verdict Result;
  auto Proves = [&](Attempt How) {
    return prove(Model, Spine, Query, How, /*Idealised=*/true,
                 RoundWork * Effort, Result) ||
           !Result.InternalError.empty();
  };
  auto Accepts = [&](std::optional<Witness> Loop) {
    if (!(Result.Loop = std::move(Loop)))
      return false;
    Result.InternalError = check(Model, Query, *Result.Loop).value_or("");
    Result.Is = Result.InternalError.empty() ? Verdict::No : Verdict::Maybe;
    return true;
  };
  auto Refutes = [&](uint64_t Steps) {
    return Accepts(findLoop(Model, Query, Steps));
  };
  auto Drifts = [&](uint64_t Steps) {
    return Accepts(findRounds(Model, Query, Steps));
  };
  bool Decided = Proves({true, 0, false}) || Refutes(QuickSteps) ||
                 Drifts(QuickSteps) || Proves({false, 0, false}) ||
                 Proves({true, 0, true}) || Proves({true, 1, false}) ||
                 Refutes(RoundSteps * Effort) ||
                 Drifts(2 * RoundSteps * Effort);
  for (unsigned Patience = 1; !Decided && Patience < Effort; ++Patience)
    Decided =
        Proves({true, Patience, true}) || Proves({true, Patience + 1, false});
  return Result;
}

bool clpc::endsInPractice(const ProgramModel &Model, const Norm &Spine,
                          const QueryClass &Query, bool TryWeights) {
  Verdict Result;
  return prove(Model, Spine, Query, {true, 0, TryWeights}, /*Idealised=*/false,
               QuickWork, Result);
}

const Term *clpc::findLoopingQuery(const ProgramModel &Model,
                                   const Predicate &P) {
  for (ArgumentSet Ground : {allArguments(P.arity()), ArgumentSet{0}})
    if (std::optional<Witness> Loop =
            findLoop(Model, {P.Name, Ground}, QuickSteps))
      return Loop->Query;
  return nullptr;
}
