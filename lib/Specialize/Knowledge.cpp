//===- Knowledge.cpp - What the specialiser knows of a goal ---------------===//

#include "Knowledge.h"
#include "Obstacles.h"

using namespace clpc;

/// A larger table is better left to SWI-Prolog's indexes than copied.
static constexpr size_t MaxClauses = 400;
/// A longer atom or number is better made at run time, if it is needed at all.
static constexpr size_t MaxAtomicBytes = 256;
static constexpr unsigned MaxRemarksEach = 6;
static constexpr size_t MaxCopiedNodes = 70;

size_t clpc::sizeOf(const Predicate &P) {
  size_t Size = 0;
  for (const Clause &C : P.Clauses)
    Size += termSize(C.Head) + (C.Goals.empty() ? 0 : termSize(C.Body));
  return Size;
}

Knowledge::Knowledge(Analyses &A, const SpecializeOptions &Options,
                     Diagnostics &Diags)
    : A(A), Arena(A.arena()), Options(Options),
      Names(A.model().program(), Arena), Code(A.model().program(), Arena),
      Runner(Code, [this](Functor Name,
                          bool InLibrary) { return mayRun(Name, InLibrary); }),
      Diags(Diags) {
  Code.Shapes.MaxAtomicBytes = MaxAtomicBytes;
  for (const Predicate &P : A.model().predicates())
    if (llvm::any_of(P.Clauses, [](const Clause &C) {
          return hasLambda(C.Head) || hasLambda(C.Body);
        }))
      WithLambdas.insert(&P);
}

bool Knowledge::mayRun(Functor Name, bool InLibrary) const {
  if (InLibrary)
    return A.model().findBuiltin(Name) != nullptr;
  const Predicate *P = A.model().find(Name);
  return P && !P->Opaque && !P->Settled && !hasLambdas(*P);
}

const Builtin *Knowledge::builtinFor(const Term *Goal) const {
  return Goal->isCallable() ? A.model().findBuiltin(Goal->functor()) : nullptr;
}

/// Only plain clauses of library(lists) qualify, and only if the file replaces
/// none of the predicates that they call.
Knowledge::Facts Knowledge::describeLibrary(Functor Name) {
  Facts Result{true, false, true, true};
  SmallVector<Functor> Reached{Name};
  for (size_t I = 0; I < Reached.size() && Result.Unfoldable; ++I) {
    const Procedure *P = Code.find(Reached[I]);
    if (!P || P->Clauses.empty() || A.model().find(Reached[I]) ||
        (!Reached[I].Name.str().starts_with("$") && !mayRun(Reached[I], true)))
      return {};
    for (const StoredClause &C : P->Clauses)
      for (const StoredClause::BodyGoal &G : C.Body)
        if (G.Source->text() == "call")
          Result.Pure = false;
        else if (!llvm::is_contained(Reached, G.Source->functor()))
          Reached.push_back(G.Source->functor());
  }
  return Name.Name.str() == "repeat" ? Facts() : Result;
}

Knowledge::Facts Knowledge::factsOf(Functor Name) {
  if (auto It = Known.find(Name.key()); It != Known.end())
    return It->second;
  const Predicate *P = A.model().find(Name);
  if (!P)
    return Known[Name.key()] = describeLibrary(Name);
  const CallComponent &C = *P->Component;
  return Known[Name.key()] = {
             mayRun(Name, false) && P->Clauses.size() <= MaxClauses &&
                 llvm::all_of(P->Clauses,
                              [](const Clause &Each) {
                                return fitsWithin(Each.Head, 20'000) &&
                                       fitsWithin(Each.Body, 20'000);
                              }),
             llvm::any_of(P->Clauses,
                          [](const Clause &Each) { return hasCut(Each.Body); }),
             C.Kind == Purity::Pure && !C.MayRaise && !P->Settled,
             C.Recursive || C.CallsByName, sizeOf(*P) <= MaxCopiedNodes};
}

bool Knowledge::isUnfoldable(const Term *Goal) {
  if (!Goal->isCallable() || Goal->isNil() || isControlConstruct(Goal))
    return false;
  Facts Own = factsOf(Goal->functor());
  if (!Own.Unfoldable || !Focus || Goal->functor() == Focus->Name)
    return Own.Unfoldable;
  return !isLibraryCall(Goal) &&
         (Own.Small ||
          !llvm::all_of(Goal->args(), std::mem_fn(&Term::isVariable)));
}

bool Knowledge::hasCuts(const Term *Goal) {
  return factsOf(Goal->functor()).Cuts;
}

bool Knowledge::isRecursive(const Term *Goal) {
  return factsOf(Goal->functor()).Recursive;
}

bool Knowledge::isPure(const Term *Goal) {
  if (Goal->is(",", 2) || Goal->is(";", 2))
    return llvm::all_of(operandsOf(Goal, Goal->text()),
                        [&](const Term *Part) { return isPure(Part); });
  if (!Goal->isCallable() || isControlConstruct(Goal))
    return false;
  const Builtin *B = builtinFor(Goal);
  if (B && B->Kind == Purity::Pure)
    return !B->mayRaise() ||
           (B->Does == Builtin::Role::QRelation &&
            Options.Unfold == SpecializeOptions::Unfolding::Mesnard);
  return factsOf(Goal->functor()).Pure;
}

bool Knowledge::isFinite(const Term *Goal) {
  const Predicate *P = A.model().find(Goal->functor());
  return P && P->isAnalysable() &&
         A.termination().of(*P).holdsFor(
             Instantiation(A.dependencies(), Arena.nil(), Mode()).modeOf(Goal));
}

void Knowledge::remark(const Term *Goal, function_ref<std::string()> Text) {
  const Predicate *P = A.model().find(Goal->functor());
  if (Silent || !Diags.wantsRemarks() ||
      RemarkCounts[Goal->functor().key()] >= MaxRemarksEach)
    return;
  if (std::string Message = Text(); Said.insert(Message).second) {
    ++RemarkCounts[Goal->functor().key()];
    Diags.remark(P ? P->Loc : SMLoc(), Message);
  }
}
