//===- FailureSlice.cpp - A loop, and the places that make it -------------===//

#include "FailureSlice.h"
#include "Checker/Loops.h"
#include "Searches.h"

using namespace clpc;

std::optional<SlicedLoop> clpc::findSlicedLoop(const ProgramModel &Model,
                                               const Predicate &P,
                                               ArgumentSet Ground,
                                               uint64_t Steps) {
  std::optional<Witness> Loop = findLoop(Model, {P.Name, Ground}, Steps);
  if (!Loop || check(Model, {P.Name, Ground}, *Loop))
    return std::nullopt;
  SlicedLoop Result{Loop->Query, {{}, {}, &P, true, true}};
  Database Code(Model.program(), Model.arena());
  if (Loop->Is == Witness::Kind::Periodic)
    runPeriodic(Code, Loop->Query, UINT64_MAX, &Result.Clauses);
  for (const Derivation &Cycle : Loop->Cycles)
    replay(Code, Cycle.Head, Cycle.Path, &Result.Clauses);
  return Result;
}

/// The goals before \p Call in its clause that give it a variable.
static SmallVector<const Goal *> feedersOf(const Predicate &Caller,
                                           const Goal &Call) {
  SmallVector<const Goal *> Feeders;
  for (const Clause &C : Caller.Clauses) {
    const auto *Own = llvm::find(C.Goals, &Call);
    if (Own == C.Goals.end())
      continue;
    VariableSet Known = variablesOf(C.Head), Needed = variablesOf(Call.Call);
    for (const Goal *G : llvm::make_range(C.Goals.begin(), Own))
      if (G->Inner.empty() &&
          llvm::count_if(variablesOf(G->Call), [&](const Term *V) {
            return Known.insert(V) && Needed.contains(V);
          }))
        Feeders.push_back(G);
  }
  return Feeders;
}

std::vector<Reason> clpc::describeSlice(const Slice &Goals,
                                        ArrayRef<SMLoc> Clauses, SMLoc Blamed) {
  std::vector<Reason> Notes;
  DenseSet<const char *> Marked;
  auto Mark = [&](SMLoc Loc, const char *Text) {
    if (Marked.insert(Loc.getPointer()).second)
      Notes.push_back({Loc, Text});
  };
  for (SMLoc Loc : Clauses)
    Mark(Loc, "the loop goes through this clause");
  for (const Goal *G : Goals.Stem)
    if (!llvm::is_contained(Goals.Cycle, G) && G->Source->loc() != Blamed)
      Mark(G->Source->loc(), "this call leads to the loop");
  const Predicate *Caller = Goals.Of;
  for (const Goal *G : Goals.Cycle) {
    for (const Goal *Feeder : feedersOf(*Caller, *G))
      Mark(Feeder->Source->loc(), "this goal succeeds in each round");
    Mark(G->Source->loc(), G->Callee == Goals.Of
                               ? "this call starts the next round"
                               : "the loop goes through this call");
    Caller = G->Callee;
  }
  return Notes;
}
