//===- Registry.cpp - The passes ------------------------------------------===//

#include "Freeze/Scope.h"
#include "Syntax/Target.h"
#include "clpc/LoopCheck/LoopCheck.h"
#include "clpc/Passes/Pipeline.h"
#include "clpc/Syntax/Printer.h"
#include "clpc/Syntax/Reader.h"

using namespace clpc;

template <SizeStage Stage> static void showSizes(Compilation &C) {
  C.showSizes(Stage);
}

static void runModes(Compilation &C) {
  C.showSizes(SizeStage::Modes);
  if (!C.isProlog() || !C.Diags.wantsRemarks())
    return;
  Analyses &A = C.analyses();
  for (const Predicate &P : A.model().predicates()) {
    auto Say = [&](StringRef What, const Condition &When) {
      if (P.From == Predicate::Origin::User && !When.isNever())
        C.Diags.remark(P.Loc,
                       toString(P.Name) + " " + What +
                           (When.isAlways()
                                ? " in any mode"
                                : " if " + describe(When, P, A.types())));
    };
    Say("ends", A.termination().of(P));
    Say("never waits", A.control().neverWaits(P));
  }
}

static FreezeOptions freezeOptions(const Compilation &C) {
  FreezeOptions Options = C.Options.Freeze;
  Options.Rescues |= C.Rescues;
  if (const Target *System = targetOf(C.program());
      System && !System->HasAttributes)
    Options.OnUnbounded = FreezeOptions::Unbounded::Enumerate;
  return Options;
}

static void runRescue(Compilation &C) {
  C.Rescues = true;
  if (!C.isProlog() || scopeOf(freezeOptions(C)) != Planner::Scope::Rescue)
    return;
  if (std::optional<Program> Result = outlineSearches(C.analyses(), C.Parts))
    C.replaceProgram(std::move(*Result));
}

static void runPlan(Compilation &C) {
  Planner Plans(C.analyses(), scopeOf(freezeOptions(C)));
  C.show(printPlans(Plans, C.analyses().model()));
}

static void runFreeze(Compilation &C) {
  Program Result = freeze(C.analyses(), freezeOptions(C), C.Diags);
  if (C.Findings)
    C.Findings->recordFreeze(C.analyses(), freezeOptions(C));
  C.noteFreeze();
  C.replaceProgram(std::move(Result));
}

static void runLoopCheck(Compilation &C) {
  Analyses &A = C.analyses();
  Cycles Plans(A, [&](const Predicate &P) { return !C.isGenerated(P.Name); });
  Program Result = compileLoopChecks(A, Plans, C.Diags);
  if (C.Findings)
    C.Findings->recordLoopChecks(A, Plans);
  for (const Predicate &P : A.model().predicates())
    if (Plans.of(*P.Component).Complete && P.Component->Kind == Purity::Pure &&
        !P.Component->MayRaise)
      C.Settled.push_back(P.Name);
  C.replaceProgram(std::move(Result));
}

static void runSpecialize(Compilation &C) {
  SyntaxState Syntax = finalSyntax(C.program());
  TermList Goals;
  for (const std::string &Text : C.Options.Goals)
    Goals.push_back(readTerm("--goal", Text, Syntax, C.Arena, C.Diags));
  if (C.Diags.errorCount())
    return;
  if (std::optional<Program> Result =
          specialize(C.analyses(), Goals, C.Options.Specialize, C.Diags,
                     C.Drawing ? &*C.Drawing : nullptr))
    C.replaceProgram(std::move(*Result));
}

static constexpr Pass Passes[] = {
    {"abstract", "map terms to sizes under a norm", true,
     showSizes<SizeStage::Abstract>},
    {"relations", "infer relations between the sizes of arguments", true,
     showSizes<SizeStage::Relations>},
    {"measures", "synthesise measures that fall on every recursive call", true,
     showSizes<SizeStage::Measures>},
    {"modes", "infer when a call ends as written, and when it never waits",
     true, runModes},
    {"plan", "show which control each call would get", false, runPlan},
    {"rescue", "have freeze also end cycles, and calls that cannot wait", true,
     runRescue},
    {"freeze", "compile measures into control", false, runFreeze},
    {"specialize", "specialise the program for each --goal, or for all calls",
     false, runSpecialize},
    {"loopcheck", "compile loop checks into recursion over cyclic data", false,
     runLoopCheck},
};

ArrayRef<Pass> clpc::allPasses() { return Passes; }
