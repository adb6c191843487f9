//===- Remarks.cpp - Telling the user what each predicate got -------------===//

#include "Remarks.h"
#include "clpc/Proof/Prover.h"
#include "clpc/Syntax/Printer.h"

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

static void explain(Analyses &A, const Predicate &P,
                    const FreezeOptions &Options, Budget &Searches,
                    Diagnostics &Diags) {
  const Decision &D = A.control().of(P);
  const Condition &Ends = A.termination().of(P);
  std::string Name = toString(P.Name);
  if (Ends.isAlways()) {
    Diags.remark(P.Loc, Name + " needs no control: every call ends");
    return;
  }
  if (D.Kind == Treatment::Kept) {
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

void clpc::explainControl(Analyses &A, const FreezeOptions &Options,
                          Diagnostics &Diags) {
  for (const Hint &H : A.hints())
    if (H.Is == Hint::Modes && !A.endsIn(H))
      Diags.warning(H.Loc, toString(H.Of) +
                               " is not proved to end in this mode as written, "
                               "so it is compiled for all modes");
  // Each search for a looping query loads the whole program.
  Budget Searches(1 + 100'000 / (200 + A.model().program().Items.size()));
  for (const Predicate &P : A.model().predicates())
    if (Diags.wantsRemarks() && P.From == Predicate::Origin::User)
      explain(A, P, Options, Searches, Diags);
}
