//===- Prover.cpp - Cheap methods first -----------------------------------===//

#include "clpc/Analysis/Prover.h"
#include "Searches.h"
#include "clpc/Analysis/Analyses.h"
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
static bool prove(Analyses &A, const QueryClass &Query, Attempt How,
                  bool Idealised, uint64_t Allowed, Verdict &Result) {
  Certificate Proof;
  Proof.Unfolds = How.Unfolds;
  Evaluation Traces = findPatterns(A.model(), Query, How.Patience, Proof);
  if (Traces.Obstacle) {
    Result.Obstacle =
        Result.Obstacle.empty() ? Traces.Obstacle->Text : Result.Obstacle;
    return false;
  }
  if (!Idealised && (Traces.UsedOccursCheck || !Traces.Undefined.empty()))
    return false;
  Budget Work(Allowed);
  if (const Trace *Stuck =
          findStages(A, Query, Traces, {Idealised, How.Weights}, Work, Proof)) {
    Result.Obstacle = "no measure was found for the recursion of " +
                      toString(Proof.Patterns[Stuck->From].Atom->functor());
    return false;
  }
  if (std::optional<std::string> Fault = check(A.model(), Query, Proof)) {
    Result.InternalError = *Fault;
    return false;
  }
  Result.Is = Verdict::Yes;
  Result.Proof = std::move(Proof);
  return true;
}

Verdict clpc::decide(Analyses &A, const QueryClass &Query, unsigned Effort) {
  Verdict Result;
  auto Proves = [&](Attempt How) {
    return prove(A, Query, How, /*Idealised=*/true, RoundWork * Effort,
                 Result) ||
           !Result.InternalError.empty();
  };
  auto Refutes = [&](uint64_t Steps) {
    if (!(Result.Loop = findLoop(A.model(), Query, Steps)))
      return false;
    Result.InternalError = check(A.model(), Query, *Result.Loop).value_or("");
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

bool clpc::endsInPractice(Analyses &A, const QueryClass &Query,
                          bool TryWeights) {
  Verdict Result;
  return prove(A, Query, {true, 0, TryWeights}, /*Idealised=*/false, QuickWork,
               Result);
}

const Term *clpc::findLoopingQuery(Analyses &A, const Predicate &P) {
  for (ArgumentSet Ground : {allArguments(P.arity()), ArgumentSet{0}})
    if (std::optional<Witness> Loop =
            findLoop(A.model(), {P.Name, Ground}, QuickSteps))
      return Loop->Query;
  return nullptr;
}
