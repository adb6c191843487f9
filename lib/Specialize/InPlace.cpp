//===- InPlace.cpp - Specialising with no goal ----------------------------===//

#include "InPlace.h"
#include "Closures/Closures.h"
#include "Estimate.h"
#include "Loading.h"
#include "Obstacles.h"
#include "Syntax/Target.h"
#include "clpc/Syntax/Printer.h"

using namespace clpc;

static constexpr uint64_t MaxWork = 20'000'000;
static constexpr size_t MaxNodes = 2000, MaxGrowth = 4, MaxExtraNodes = 600;

/// Puts \p New for the clauses of \p P, and adds its names to \p Made.
static void install(Residual &New, const Predicate &P, ProgramEditor &Editor,
                    DenseSet<Functor::Key> &Made) {
  TermArena &Arena = New.Arena;
  deferTypeErrors(New);
  New.rewriteCalls([&](Definition &D, const Term *Call) {
    return D.IsEntry ? Arena.apply(P.Name.Name, Call->args()) : nullptr;
  });
  for (const Clause &C : P.Clauses)
    Editor.replace(C, nullptr);
  for (std::unique_ptr<Definition> &D : New.Definitions) {
    if (D->Rules.empty())
      D->Rules.push_back({D->Goals, {Arena.atom("fail")}});
    if (!D->IsEntry)
      Made.insert(D->Rules[0].Head->functor().key());
    New.K.Names.avoid(Arena.atom(D->Name));
    Editor.addBefore(P, itemsOf(Arena, D->Rules));
  }
}

/// Returns why \p P keeps its clauses, if it does.
static std::optional<Reason> improve(Knowledge &K, const Predicate &P,
                                     ProgramEditor &Editor,
                                     DenseSet<Functor::Key> &Made) {
  const Term *Goal =
      K.Arena.apply(P.Name.Name, freshVariables(K.Arena, P.arity()));
  K.Focus = &P;
  if (sizeOf(P) > MaxNodes || K.Runner.Work > MaxWork)
    return Reason{{}, "it is too large, or the file's budget is spent"};
  if (std::optional<Reason> Why = findObstacle(K, Goal))
    return Why;
  std::unique_ptr<Residual> New = searchWithinReason(K, Goal, K.Drawing);
  if (New->Gain < CostOfCall)
    return Reason{{}, "the new code would be no faster"};
  if (New->size() > MaxGrowth * sizeOf(P) + MaxExtraNodes)
    return Reason{{}, "the code would grow too large"};
  std::optional<Reason> Why = findObstacle(*New);
  if (!Why && !(Why = findUnknownGoal(*New)))
    install(*New, P, Editor, Made);
  return Why;
}

/// Drops the \p Helpers that nothing else mentions, as copies have replaced
/// them.
static void removeUnused(Program &Code, const DenseSet<Functor::Key> &Helpers) {
  auto OwnerOf = [](const Item &I) {
    return (I.Content->is(":-", 2) ? I.Content->arg(0) : I.Content)
        ->functor()
        .key();
  };
  DenseMap<Functor::Key, TermList> Unused;
  TermList Pending;
  for (const Item &I : Code.Items)
    if (I.Content)
      (Helpers.contains(OwnerOf(I)) ? Unused[OwnerOf(I)] : Pending)
          .push_back(I.Content);
  while (!Pending.empty())
    walk(Pending.pop_back_val(), [&](const Term *T) {
      if (auto It = Unused.find(T->functor().key()); It != Unused.end()) {
        Pending.append(It->second);
        Unused.erase(It);
      }
      return true;
    });
  std::erase_if(Code.Items, [&](const Item &I) {
    return I.Content && Unused.contains(OwnerOf(I));
  });
}

Program clpc::specializeInPlace(Analyses &A, const SpecializeOptions &Options,
                                Diagnostics &Diags, TreeDrawing *Drawing) {
  DenseSet<Functor::Key> Helpers;
  Program Plain = removeClosures(A.model(), Helpers);
  Analyses OfPlain(Plain, A.arena(), A.options());
  const ProgramModel &Model = OfPlain.model();
  Knowledge K(OfPlain, Options, Diags);
  K.Drawing = Drawing;
  // Any predicate may be handed the terms that such a goal has touched.
  std::optional<Reason> OfFile = findObstacleInFile(K);
  ProgramEditor Editor(Model);
  DenseSet<Functor::Key> Made = Helpers;
  for (const Predicate &P : Model.predicates()) {
    if (P.From != Predicate::Origin::User ||
        llvm::all_of(P.Clauses,
                     [](const Clause &C) { return C.Body->is("true", 0); }))
      continue;
    bool IsHelper = Helpers.contains(P.Name.key());
    K.FocusStem =
        IsHelper ? P.Name.Name.str().rsplit("__").first.str() : stemFor(P.Name);
    std::optional<Reason> Why = OfFile ? OfFile : improve(K, P, Editor, Made);
    if (!IsHelper)
      Diags.remark(Why && Why->Loc.isValid() ? Why->Loc : P.Loc,
                   toString(P.Name) + (Why ? " is not unfolded: " + Why->Text
                                           : " is unfolded"));
  }
  Program Result = Editor.finish();
  removeUnused(Result, Made);
  if (!Model.changedFlag() && !targetOf(Result))
    compileArithmetic(Result, Model);
  return Result;
}
