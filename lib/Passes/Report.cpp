//===- Report.cpp - The JSON report ---------------------------------------===//

#include "clpc/Passes/Report.h"
#include "Freeze/Remarks.h"
#include "Freeze/Scope.h"
#include "llvm/Support/JSON.h"

using namespace clpc;

static std::string textOf(const Condition &C, const Predicate &P, Analyses &A) {
  return C.isAlways()  ? "true"
         : C.isNever() ? "false"
                       : describe(C, P, A.types());
}

Report::Report(Analyses &Input) {
  // Callees first, or a long chain of calls would be analysed by recursion.
  for (const CallComponent &C : Input.model().components())
    Input.termination().of(*C.Members.front());
  for (const Predicate &P : Input.model().predicates()) {
    if (P.From != Predicate::Origin::User)
      continue;
    const Condition &Ends = Input.termination().of(P);
    Entry &E = Entries.emplace_back();
    E.Name = P.Name;
    E.AlwaysTerminates = Ends.isAlways();
    E.EndsIf = textOf(Ends, P, Input);
  }
}

void Report::recordFreeze(Analyses &A, const FreezeOptions &Options) {
  Planner Plans(A, scopeOf(Options));
  for (Entry &E : Entries) {
    const Predicate *P = A.model().find(E.Name);
    if (!P)
      continue;
    const Decision &D = A.control().of(*P);
    Promises Promised = promisesOf(A, *P, Options);
    E.AlwaysTerminates |= Promised.AlwaysTerminates;
    E.NeverWaitsIf = textOf(Promised.NeverWaits, *P, A);
    if (A.termination().of(*P).isAlways())
      E.Control = "not needed";
    else if (D.Kind == Treatment::Kept)
      E.Why = whyKept(A, *P).Text;
    else if (P->Exposed)
      E.Why = P->Exposed->Text;
    else
      E.Control = "generated";
    if (Plans.isRescued(*P)) {
      RescuePlan Plan = Plans.rescueOf(*P);
      if (Plan.Searches)
        E.Rescues.push_back("search");
      if (Plan.Tables)
        E.Rescues.push_back("tables");
    }
    if (Plans.isSolved(*P))
      E.Rescues.push_back("unknowns");
    if (E.Why.empty() && !E.AlwaysTerminates && A.control().mayExplode(*P))
      E.Why = "overlapping clauses can make its search too large to wait for";
    else if (E.Why.empty() && !D.MayRunUnproved && !E.AlwaysTerminates &&
             !A.control().alwaysTerminates(*P))
      E.Why = "a call that has no variable to wait on searches on";
  }
}

void Report::recordLoopChecks(Analyses &A, const Cycles &Plans) {
  constexpr StringRef Methods[] = {"none", "tabling", "resultant", "context"};
  for (Entry &E : Entries)
    if (const Predicate *P = A.model().find(E.Name)) {
      const LoopPlan &Plan = Plans.of(*P->Component);
      E.AlwaysTerminates |= Plan.Complete;
      E.LoopCheck = Methods[static_cast<unsigned>(Plan.Method)];
    }
}

std::string Report::toJson() const {
  std::string Text;
  llvm::raw_string_ostream OS(Text);
  llvm::json::OStream Json(OS);
  Json.object([&] {
    Json.attribute("version", 1);
    Json.attributeArray("predicates", [&] {
      for (const Entry &E : Entries)
        Json.object([&] {
          Json.attribute("name", E.Name.Name.str());
          Json.attribute("arity", E.Name.Arity);
          Json.attribute("always_terminates", E.AlwaysTerminates);
          Json.attribute("control", E.Control);
          if (!E.LoopCheck.empty())
            Json.attribute("loop_check", E.LoopCheck);
          if (!E.Rescues.empty())
            Json.attribute("rescue", llvm::json::Array(E.Rescues));
          if (!E.Why.empty())
            Json.attribute("reason", E.Why);
          Json.attribute("ends_if", E.EndsIf);
          Json.attribute("never_waits_if", E.NeverWaitsIf);
        });
    });
  });
  return Text + "\n";
}
