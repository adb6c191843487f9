//===- Prover.cpp - Cheap methods first -----------------------------------===//

#include "clpc/Proof/Prover.h"
#include "Searches.h"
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

/// Fills in the proof or the obstacle of \p Result.
static bool prove(const ProgramModel &Model, const Norm &Spine,
                  const QueryClass &Query, Attempt How, bool Idealised,
                  uint64_t Allowed, Verdict &Result) {
  Certificate Proof;
  Proof.Unfolds = How.Unfolds;
  Evaluation Traces = findPatterns(Model, Query, How.Patience, Proof);
  if (Traces.Obstacle) {
    Result.Obstacle =
        Result.Obstacle.empty() ? Traces.Obstacle->Text : Result.Obstacle;
    return false;
  }
  if (!Idealised && (Traces.UsedOccursCheck || !Traces.Undefined.empty()))
    return false;
  Budget Work(Allowed);
  if (const Trace *Stuck = findStages(Spine, Query, Traces,
                                      {Idealised, How.Weights}, Work, Proof)) {
    Result.Obstacle = "no measure was found for the recursion of " +
                      toString(Proof.Patterns[Stuck->From].Atom->functor());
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
  auto Refutes = [&](uint64_t Steps) {
    if (!(Result.Loop = findLoop(Model, Query, Steps)))
      return false;
    Result.InternalError = check(Model, Query, *Result.Loop).value_or("");
    Result.Is = Result.InternalError.empty() ? Verdict::No : Verdict::Maybe;
    return true;
  };
  bool Decided = Proves({true, 0, false}) || Refutes(QuickSteps) ||
                 Proves({false, 0, false}) || Proves({true, 0, true}) ||
                 Proves({true, 1, false}) || Refutes(RoundSteps * Effort);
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
