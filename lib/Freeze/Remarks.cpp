//===- Remarks.cpp - Telling the user what each predicate got -------------===//

#include "Remarks.h"
#include "clpc/Proof/Prover.h"
#include "clpc/Syntax/Printer.h"
#include "llvm/ADT/MapVector.h"
#include "llvm/ADT/StringExtras.h"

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

namespace {

/// Says in one sentence what a predicate got.
class Explainer {
public:
  Explainer(Analyses &A, Planner &Plans, const FreezeOptions &Options,
            Diagnostics &Diags)
      : A(A), Plans(Plans), Options(Options), Diags(Diags),
        Searches(1 + 100'000 / (200 + A.model().program().Items.size())) {}

  Reason explain(const Predicate &P);

private:
  using Clauses = SmallVector<std::string>;

  void addMethods(const Predicate &P, Clauses &To);
  void addRescues(const Predicate &P, Clauses &To);
  void addPromises(const Predicate &P, Clauses &To);

  Analyses &A;
  Planner &Plans;
  const FreezeOptions &Options;
  Diagnostics &Diags;
  /// Each search for a looping query loads the whole program.
  Budget Searches;
};

} // namespace

static bool isPart(Analyses &A, const Predicate &P) {
  return llvm::is_contained(A.options().Context.Parts, P.Name.Name);
}

std::string clpc::nameOf(const ProgramModel &Model, const Predicate &P) {
  if (P.Clauses.empty() ||
      !Model.program().Items[P.Clauses.front().Item].Content->is("-->", 2))
    return toString(P.Name);
  return toString(Model.arena().atom(P.Name.Name)) + "//" +
         std::to_string(P.arity() - 2);
}

Reason clpc::whyKept(Analyses &A, const Predicate &P) {
  Reason Why = A.control().of(P).Why;
  forEachGoal(P, [&](const Goal &G) {
    if (!G.Callee || !StringRef(Why.Text).starts_with("it calls " +
                                                      toString(G.Callee->Name)))
      return;
    if (isPart(A, *G.Callee))
      Why = whyKept(A, *G.Callee);
    else if (G.Callee->From == Predicate::Origin::Instance)
      Why.Text = "it calls " + toString(G.Callee->Generic) +
                 " with a closure that has no control";
  });
  return Why;
}

void Explainer::addMethods(const Predicate &P, Clauses &To) {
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
    To.push_back(
        Text + (When.isAlways() ? "" : ", if " + describe(When, P, A.types())));
}

void Explainer::addRescues(const Predicate &P, Clauses &To) {
  if (Plans.isRescued(P) && !Plans.takesControl(P)) {
    RescuePlan Plan = Plans.rescueOf(P);
    To.push_back(
        !Plan.Searches ? "is tabled once a call loops"
        : Plan.Tables
            ? "is pruned or tabled once a call loops, if the answers are "
              "finitely many"
            : "is pruned once a call loops, if the answers are finitely many");
  }
  if (Plans.isSolved(P))
    To.push_back("is solved for a value that a built-in lacks");
}

void Explainer::addPromises(const Predicate &P, Clauses &To) {
  Promises Promised = promisesOf(A, P, Options);
  const Condition &Free = Promised.NeverWaits;
  To.push_back(
      Promised.AlwaysTerminates ? "every call ends"
      : A.control().of(P).MayRunUnproved
          ? "a call whose numbers have no measure runs as written"
      : !A.control().alwaysTerminates(P)
          ? "a call that has no variable to wait on searches on"
      : A.control().mayExplode(P)
          ? "overlapping clauses can make its search too large to wait for"
          : "a call with answers of every size does not end");
  if (!Free.isNever())
    To.push_back(Free.isAlways()
                     ? "it never waits"
                     : "it never waits if " + describe(Free, P, A.types()));
}

Reason Explainer::explain(const Predicate &P) {
  bool Controlled = Plans.takesControl(P);
  const Decision &D = A.control().of(P);
  const Condition &Ends = A.termination().of(P);
  SMLoc Loc = P.Loc;
  Clauses Got, More;
  addMethods(P, Got);
  addRescues(P, Got);
  if (isPart(A, P))
    return {Loc,
            "these goals are searched together if they loop or lack a value"};

  if (Ends.isAlways()) {
    if (Got.empty())
      Got.push_back("needs no control: every call ends");
  } else if (Controlled) {
    if (Got.empty())
      Got.push_back("gets control");
    addPromises(P, More);
  } else if (Got.empty() && Plans.helpsInOrder(P)) {
    Got.push_back(P.Component->Recursive
                      ? "runs in order under a depth budget where one is known"
                      : "gains from the control of its callees");
  } else if (Got.empty()) {
    Reason Why = D.Kind == Treatment::Kept ? whyKept(A, P) : *P.Exposed;
    Loc = Diags.lineOf(Why.Loc) ? Why.Loc : Loc;
    Got.push_back(
        (D.Kind == Treatment::Kept ? "gets no control: " : "never waits: ") +
        Why.Text);
    if (!Options.Rescues && Plans.prospects().of(P).isHopeful())
      More.push_back("the pass 'rescue' may end it");
    else if (Ends.isNever() && !D.Advice.empty())
      More.push_back(D.Advice);
    if (Ends.isNever() && Searches.spend())
      if (const Term *Query = findLoopingQuery(A.model(), P))
        More.push_back("this query does not end: " + toString(Query));
  }
  if (!Ends.isNever() && !Ends.isAlways())
    More.push_back("as written, it ends if " + describe(Ends, P, A.types()));
  More.insert(More.begin(), llvm::join(Got, "; it "));
  return {Loc, nameOf(A.model(), P) + " " + llvm::join(More, "; ")};
}

std::string clpc::describeControl(Analyses &A, Planner &Plans,
                                  const FreezeOptions &Options,
                                  Diagnostics &Diags, const Predicate &P) {
  return Explainer(A, Plans, Options, Diags).explain(P).Text;
}

void clpc::explainControl(Analyses &A, Planner &Plans,
                          const FreezeOptions &Options, Diagnostics &Diags) {
  for (const Hint &H : A.hints())
    if (H.Is == Hint::Modes && !A.endsIn(H))
      Diags.warning(H.Loc, toString(H.Of) +
                               " is not proved to end in this mode as written, "
                               "so it is compiled for all modes");
  Explainer Remarks(A, Plans, Options, Diags);
  for (const Predicate &P : A.model().predicates())
    if (Diags.wantsRemarks() && P.From == Predicate::Origin::User &&
        (P.Component->Recursive || Plans.takesControl(P) || Plans.hasDoor(P))) {
      Reason Said = Remarks.explain(P);
      Diags.remark(Said.Loc, Said.Text);
    }
}
