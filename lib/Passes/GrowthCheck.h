//===- GrowthCheck.h - Loops whose terms or numbers grow --------*- C++ -*-===//
//
// No goal of such a loop comes back, so the periodic check passes it. Once a
// run has gone on for a while without an answer, the prover is asked about the
// query, and about early calls of the predicates that are busy. Only a loop
// that the checker accepts is reported. A long run alone never is.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_LIB_PASSES_GROWTHCHECK_H
#define CLPC_LIB_PASSES_GROWTHCHECK_H

#include "Proof/FailureSlice.h"
#include "clpc/Resolution/PeriodicCheck.h"
#include "llvm/ADT/MapVector.h"

namespace clpc {

struct GrowingLoop {
  /// The call that starts each round, if the proof has one.
  const Term *Round;
  std::vector<Reason> Notes;
  /// Whether an answer could still come.
  bool MayAnswer;
  /// The call within the query that it was proved for, if any.
  const Term *Call = nullptr;
};

class GrowthCheck : public LoopCheck {
public:
  /// It adds to \p Periodic, and stops no search unless \p MayStop.
  GrowthCheck(PeriodicCheck &Periodic, const Program &Source, const Term *Query,
              TermArena &Arena, bool MayStop)
      : Periodic(Periodic), Source(Source), Query(Query), Arena(Arena),
        MayStop(MayStop) {}

  Verdict check(Engine &E) override;
  bool forget() override { return Periodic.forget(); }

  /// Null if none can be proved.
  const GrowingLoop *findLoop();
  /// A busy call that has answers but no end. The query may yet cut it short.
  const GrowingLoop *suspect() const { return Suspect ? &*Suspect : nullptr; }
  bool hasStopped() const { return Stopped; }

private:
  /// The calls of one of the user's predicates.
  struct Calls {
    uint64_t Count = 0, CountWhenTried = 0;
    /// Some that have not been tried.
    TermList Samples;
  };
  void sample(const Frame &Goal);
  const ProgramModel &model();
  std::optional<GrowingLoop> roundsOf(const Term *Call);
  std::optional<GrowingLoop> loopOfQuery();
  std::optional<GrowingLoop> loopOfBusyCall();

  PeriodicCheck &Periodic;
  const Program &Source;
  const Term *Query;
  TermArena &Arena;
  bool MayStop, Stopped = false, TriedQuery = false;
  uint64_t Silence = 0, NextTry = 0;
  llvm::MapVector<const Procedure *, Calls> Called;
  /// The program, with a clause whose body is the query.
  Program Extended;
  std::unique_ptr<ProgramModel> Model;
  std::optional<GrowingLoop> Found, Suspect;
};

} // namespace clpc

#endif // CLPC_LIB_PASSES_GROWTHCHECK_H
