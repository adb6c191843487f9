//===- Growth.cpp - How fast a finite search can grow ---------------------===//

#include "clpc/Planning/Growth.h"
#include "clpc/IR/Substitution.h"
#include "clpc/IR/TermUtils.h"
#include "clpc/Support/Budget.h"

using namespace clpc;

static bool isRecursive(const Predicate &P, const Clause &C) {
  return llvm::any_of(C.Goals,
                      [&](const Goal *G) { return P.isRecursiveCall(*G); });
}

/// Clauses that compare numbers are taken to exclude each other.
static bool overlap(TermArena &Arena, const Clause &A, const Clause &B) {
  auto Compares = [](const Goal *G) { return G->mayRaise(); };
  return !(llvm::any_of(A.Goals, Compares) &&
           llvm::any_of(B.Goals, Compares)) &&
         Substitution().unify(A.Head, renameApart(Arena, B.Head)) ==
             Substitution::Outcome::Unified;
}

static Growth ofOverlaps(TermArena &Arena, const Predicate &P) {
  Growth Result = Growth::Constant;
  Budget Pairs(10'000);
  for (const Clause &A : P.Clauses) {
    if (!isRecursive(P, A))
      continue;
    for (const Clause &B : P.Clauses)
      if (&A != &B && Pairs.spend() && overlap(Arena, A, B))
        Result = std::max(Result, isRecursive(P, B) ? Growth::Exponential
                                                    : Growth::Polynomial);
  }
  return Result;
}

static Growth ofBody(const Predicate &P, const Clause &C,
                     ArrayRef<Growth> Known) {
  SmallVector<Growth> Calls(2, Growth::Constant);
  for (const Goal *G : C.Goals)
    if (G->Callee && !P.isRecursiveCall(*G))
      Calls.push_back(Known[G->Callee->Component->Index]);
  llvm::sort(Calls, std::greater());
  if (!isRecursive(P, C))
    return Calls[1] >= Growth::Exponential ? Growth::Explosive : Calls[0];
  if (Calls[0] >= Growth::Exponential || Calls[1] == Growth::Polynomial)
    return Growth::Explosive;
  return Calls[0] == Growth::Polynomial ? Growth::Exponential
                                        : Growth::Constant;
}

std::vector<Growth> clpc::estimateGrowth(const ProgramModel &Model) {
  std::vector<Growth> Result;
  for (const CallComponent &C : Model.components()) {
    Growth Worst = Growth::Constant;
    for (const Predicate *P : C.Members) {
      Worst = std::max(Worst, ofOverlaps(Model.arena(), *P));
      for (const Clause &Each : P->Clauses)
        Worst = std::max(Worst, ofBody(*P, Each, Result));
    }
    Result.push_back(Worst);
  }
  return Result;
}
