//===- Overloads.cpp - Functions that take all the analyses ---------------===//
//
// Version 0.1 released these signatures. Each hands its library the parts that
// it reads.
//
//===----------------------------------------------------------------------===//

#include "clpc/Analysis/Prover.h"
#include "clpc/Analysis/SizeText.h"

using namespace clpc;

Verdict clpc::decide(Analyses &A, const QueryClass &Query, unsigned Effort) {
  return decide(A.model(), A.spine(), Query, Effort);
}

bool clpc::endsInPractice(Analyses &A, const QueryClass &Query,
                          bool TryWeights) {
  return endsInPractice(A.model(), A.spine(), Query, TryWeights);
}

const Term *clpc::findLoopingQuery(Analyses &A, const Predicate &P) {
  return findLoopingQuery(A.model(), P);
}

SizeListing clpc::listSizes(Analyses &A) {
  return listSizes(A.model(), A.normSet(), A.abstraction(), A.measures());
}

static TermList modeDirectives(Analyses &A, const Predicate &P) {
  TermArena &Arena = A.arena();
  auto Directive = [&](StringRef Name, const Condition &C) {
    std::string Text = C.isAlways()  ? "always"
                       : C.isNever() ? "unknown"
                                     : "if " + describe(C, P, A.types());
    return Arena.apply(Name,
                       {makeIndicator(Arena, P.Name), Arena.string(Text)});
  };
  return {Directive("ends", A.termination().of(P)),
          Directive("never_waits", A.control().neverWaits(P))};
}

Program clpc::printSizeText(const SizeListing &Listing, SizeStage Stage,
                            Relations &Known, Measures &Ranks, Analyses *A,
                            TermArena &Arena) {
  return printSizeText(
      Listing, Stage, Known, Ranks, Arena,
      [&](const Predicate &P) { return modeDirectives(*A, P); });
}
