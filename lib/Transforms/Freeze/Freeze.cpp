//===- Freeze.cpp - Compiling measures into control -----------------------===//

#include "Generator.h"
#include "clpc/Analysis/Prover.h"
#include "clpc/Syntax/Printer.h"
#include "clpc/Syntax/Reader.h"

using namespace clpc;
using Origin = Predicate::Origin;
using Part = SupportCode::Part;

static std::string identityWith(Analyses &A, const FreezeOptions &Options) {
  std::string Text;
  llvm::raw_string_ostream OS(Text);
  OS << static_cast<int>(Options.Control)
     << static_cast<int>(Options.OnUnbounded) << Options.SecondLevel
     << static_cast<int>(A.options().Norms);
  OS << identityOf(A.model());
  return Text;
}

ControlGenerator::ControlGenerator(Analyses &A, const FreezeOptions &Options)
    : A(A), Arena(A.arena()), Options(Options),
      Support(Arena, identityWith(A, Options)),
      Names(A.model().program(), Arena), Editor(A.model()), Unproved(A.model()),
      CallerNorms(A.model().components().size()) {}

bool ControlGenerator::hasTiers(const Predicate &P) {
  return A.control().of(P).Kind == Treatment::Controlled && !P.Exposed &&
         !A.termination().of(P).isAlways();
}

Symbol ControlGenerator::makeName(const Predicate &P, const Twine &Suffix,
                                  unsigned Extra) {
  std::string Stem = P.Name.Name.str().ltrim('$').str();
  if (P.From == Origin::Instance)
    Stem = (P.Generic.Name.str() + "_" + P.Closure.Name.str()).str();
  // Another compiled file may use the same library predicate.
  if (P.From != Origin::User)
    Stem = (Support.module()->text() + "_" + Stem).str();
  return Names.make(Stem + "__" + Suffix, P.arity() + Extra);
}

bool ControlGenerator::isFirstRequest(const Predicate &P, StringRef Piece,
                                      Symbol &Name, unsigned Extra) {
  auto [It, IsNew] = Pieces.try_emplace({&P, Piece});
  if (IsNew)
    It->second = makeName(P, Piece, Extra);
  Name = It->second;
  return IsNew;
}

/// A call of a built-in that the user's file may have redefined.
const Term *ControlGenerator::builtin(StringRef Name, Args Arguments) {
  const Term *Call = Arena.apply(Name, Arguments);
  if (!A.model().find(Call->functor()))
    return Call;
  return Arena.apply(":", {Arena.atom("system"), Call});
}

static constexpr StringRef SecondLevelInterface = R"(
:- multifile clpc:unfolder/1.
:- if(\+ current_predicate(clpc:unfold_waiting/1)).
clpc:(unfold_waiting(Term) :-
    findall(Module, unfolder(Module), Modules),
    unfold_in(Modules, Term)).
clpc:unfold_in([], _).
clpc:(unfold_in([Module|Modules], Term) :-
    Module:unfold_waiting(Term),
    unfold_in(Modules, Term)).
:- endif.
)";

void ControlGenerator::finishSupport() {
  std::vector<Item> Hooks;
  bool Waits =
      UsesScheduler && Options.OnUnbounded == FreezeOptions::Unbounded::Wait;
  bool Clpfd = A.model().imports(Builtin::Home::Clpfd);
  if (Options.SecondLevel)
    Hooks = itemsOf(readEmbedded(SecondLevelInterface, Arena));
  if (UsesScheduler) {
    for (Part Needed :
         {Part::Schedule, Part::Bounds, Waits ? Part::Wait : Part::Enumerate})
      Support.include(Needed);
    if (Clpfd)
      Support.include(Part::Clpfd);
    if (A.model().imports(Builtin::Home::Clpq))
      Support.include(Part::Clpq);
  }
  if (UsesDoubt)
    Support.include(Part::Doubt);
  if (Waits) {
    Support.keep("attr_unify_hook", 2);
    Support.keep("attribute_goals", 3);
    Support.keep("waiting_goals", 2);
    Hooks.push_back(Item::directive(
        Arena, Arena.apply("residual_goals",
                           Arena.apply(":", {Support.module(),
                                             Arena.atom("waiting_goals")}))));
  }
  auto Qualified = [&](StringRef Module, const Term *T) {
    return Arena.apply(":", {Arena.atom(Module), T});
  };
  if (Waits && Options.SecondLevel) {
    Support.include(Part::Unfold);
    Support.keep("unfold_waiting", 1);
    Hooks.emplace_back(
        Qualified("clpc", Arena.apply("unfolder", Support.module())));
  }
  if (Waits && Clpfd) {
    const Term *Group = Arena.variable("Group");
    const Term *Hook = Arena.apply(
        "run_propagator",
        {Arena.apply(Support.module()->name(), Group), Arena.variable()});
    Hooks.push_back(Item::directive(
        Arena, Arena.apply(
                   "multifile",
                   Qualified("clpfd", makeIndicator(Arena, Hook->functor())))));
    Hooks.emplace_back(makeClause(Arena, Qualified("clpfd", Hook),
                                  Support.call("resume", Group)));
  }
  if (UsesLists)
    Editor.addShared({Item::directive(
        Arena,
        Arena.apply("use_module", {Arena.apply("library", Arena.atom("lists")),
                                   Arena.nil()}))});
  if (Support.isUsed()) {
    normName(A.spine());
    Support.include(Part::Entry);
    Support.include(Part::Norms);
    Editor.addShared({Item::comment(Arena, "Support code, written by clpc.")});
    Editor.addShared(Support.emit());
  }
  Editor.addShared(std::move(Hooks));
}

Program ControlGenerator::run() {
  bool AnyTiers = false, AnyByName = false;
  for (const CallComponent &C : A.model().components())
    for (const Predicate *P : C.Members) {
      AnyTiers |= P->From == Origin::User && hasTiers(*P);
      AnyByName |= C.CallsByName || C.CallsUnseen || P->MayGainRules;
    }
  NeedsOrderGuards = AnyTiers && AnyByName;

  for (const CallComponent &C : llvm::reverse(A.model().components())) {
    if (A.control().of(*C.Members.front()).Kind != Treatment::Controlled)
      continue;
    for (const DepthView &View : A.depthBounds().viewsOf(C))
      if (View.By->needs() != Norm::Needs::Nothing)
        CallerNorms[C.Index].insert(View.By);
    for (const Predicate *P : C.Members)
      forEachGoal(*P, [&](const Goal &G) {
        if (G.Callee && !P->isRecursiveCall(G))
          CallerNorms[G.Callee->Component->Index].set_union(
              CallerNorms[C.Index]);
      });
  }

  for (const Predicate &P : A.model().predicates()) {
    if (P.From != Origin::User || P.Opaque)
      continue;
    TermList Arguments = freshVariables(Arena, P.arity());
    if (hasTiers(P))
      addTestedEntry(P);
    else if (hasInOrderEntry(P))
      inOrderCall(P, Arguments);
    rewriteClauses(P);
  }
  finishSupport();
  return Editor.finish();
}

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
                                ? findLoopingQuery(A, P)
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

Program clpc::freeze(Analyses &A, const FreezeOptions &Options,
                     Diagnostics &Diags) {
  Program Result = ControlGenerator(A, Options).run();
  for (const Hint &H : A.hints())
    if (H.Is == Hint::Modes && !A.endsIn(H))
      Diags.warning(H.Loc, toString(H.Of) +
                               " is not proved to end in this mode as written, "
                               "so it is compiled for all modes");
  // Each search for a looping query loads the whole program.
  Budget Searches(1 + 100'000 / (200 + A.model().program().Items.size()));
  for (const Predicate &P : A.model().predicates())
    if (Diags.wantsRemarks() && P.From == Origin::User)
      explain(A, P, Options, Searches, Diags);
  return Result;
}
