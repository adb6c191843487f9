//===- Remarks.cpp - Telling the user what each predicate got -------------===//

#include "Remarks.h"
#include "clpc/Proof/Prover.h"
#include "clpc/Syntax/Printer.h"
#include "llvm/ADT/MapVector.h"

using namespace clpc;

Promises clpc::promisesOf(Analyses &A, const Predicate &P,
                          const FreezeOptions &Options) {
  Promises Result{A.control().alwaysTerminates(P) && !A.control().mayExplode(P),
                  A.control().neverWaits(P)};
  if (Options.OnUnbounded == FreezeOptions::Unbounded::Enumerate) {
    // A call that would have waited may have answers without end.
    Result.AlwaysTerminates &=
        Result.NeverWaits.isAlways() &&
        (Options.Control == FreezeOptions::Scheme::Tiers ||
         A.termination().of(P).isAlways());
    Result.NeverWaits = Condition::always();
  } else if (Options.Control == FreezeOptions::Scheme::Delay &&
             A.control().of(P).Kind == Treatment::Controlled && !P.Exposed &&
             !A.termination().of(P).isAlways()) {
    Result.NeverWaits = Condition();
  }
  return Result;
}

static std::string describeMethod(const Route &R) {
  if (R.How == Method::Climb)
    return R.Why == Evidence::DepthBound
               ? "climbs from its base case up to the known size"
               : "climbs from its base case, in place of left recursion";
  const Version &V = *R.Code;
  return std::string(V.Depth ? "runs under a depth budget"
                             : "runs with its goals reordered") +
         (V.Bounds.empty() ? ""
                           : ", with bounds posted before the recursive call") +
         (V.Splits.empty()
              ? ""
              : ", and matches the front of a list as it builds it") +
         (V.Remembers ? ", and remembers its subproblems" : "");
}

static std::string describeGuard(const Guard &When) {
  return When.Positive
             ? " where argument " + std::to_string(*When.Positive->Guard + 1) +
                   " is not zero"
             : "";
}

/// Names the methods of \p P. Returns whether it has any.
static bool explainMethods(const Predicate &P, Planner &Plans,
                           const Types &Shapes, Diagnostics &Diags) {
  llvm::MapVector<std::string, Condition, std::map<std::string, unsigned>>
      Methods;
  for (Door By : Plans.takesControl(P)
                     ? SmallVector<Door>{Door::Control}
                     : SmallVector<Door>{Door::InOrder, Door::AfterOrder})
    for (const Route &R : Plans.of(P, By))
      if (R.How == Method::Climb || R.How == Method::Version)
        Methods[describeMethod(R) + describeGuard(R.When)].add(
            R.When.Modes.front());
  for (const auto &[Text, When] : Methods)
    Diags.remark(
        P.Loc,
        toString(P.Name) + " " + Text +
            (When.isAlways() ? "" : ", if " + describe(When, P, Shapes)));
  return !Methods.empty();
}

static void explain(Analyses &A, Planner &Plans, const Predicate &P,
                    const FreezeOptions &Options, Budget &Searches,
                    Diagnostics &Diags) {
  const Decision &D = A.control().of(P);
  const Condition &Ends = A.termination().of(P);
  std::string Name = toString(P.Name);
  if (Ends.isAlways()) {
    Diags.remark(P.Loc, Name + " needs no control: every call ends");
    return;
  }
  if (explainMethods(P, Plans, A.types(), Diags) && D.Kind == Treatment::Kept) {
    Diags.remark(D.Why.Loc.isValid() ? D.Why.Loc : P.Loc,
                 Name + " gets no other control: " + D.Why.Text);
  } else if (D.Kind == Treatment::Kept) {
    Diags.remark(D.Why.Loc.isValid() ? D.Why.Loc : P.Loc,
                 Name + " gets no control: " + D.Why.Text +
                     (D.Advice.empty() ? "" : "; " + D.Advice));
    if (const Term *Query = P.Component->Recursive && Searches.spend()
                                ? findLoopingQuery(A.model(), P)
                                : nullptr)
      Diags.remark(P.Loc, "this query does not end: " + toString(Query));
  } else if (P.Exposed) {
    Diags.remark(P.Exposed->Loc, Name + " never waits: " + P.Exposed->Text);
  } else {
    Promises Promised = promisesOf(A, P, Options);
    const Condition &Free = Promised.NeverWaits;
    Diags.remark(
        P.Loc, Name + " gets control; " +
                   (Promised.AlwaysTerminates ? "every call ends"
                    : D.MayRunUnproved
                        ? "a call whose numbers have no measure runs as written"
                    : !A.control().alwaysTerminates(P)
                        ? "a call that has no variable to wait on searches on"
                    : A.control().mayExplode(P)
                        ? "overlapping clauses can make its search too large "
                          "to wait for"
                        : "a call with answers of every size does not end") +
                   (Free.isAlways()  ? "; it never waits"
                    : Free.isNever() ? ""
                                     : "; it never waits if " +
                                           describe(Free, P, A.types())));
  }
  if (!Ends.isNever())
    Diags.remark(P.Loc, Name + ", as written, ends if " +
                            describe(Ends, P, A.types()));
}

void clpc::explainControl(Analyses &A, Planner &Plans,
                          const FreezeOptions &Options, Diagnostics &Diags) {
  for (const Hint &H : A.hints())
    if (H.Is == Hint::Modes && !A.endsIn(H))
      Diags.warning(H.Loc, toString(H.Of) +
                               " is not proved to end in this mode as written, "
                               "so it is compiled for all modes");
  // Each search for a looping query loads the whole program.
  Budget Searches(1 + 100'000 / (200 + A.model().program().Items.size()));
  for (const Predicate &P : A.model().predicates())
    if (Diags.wantsRemarks() && P.From == Predicate::Origin::User)
      explain(A, Plans, P, Options, Searches, Diags);
}
