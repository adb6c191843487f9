//===- Freeze.cpp - Compiling measures into control -----------------------===//

#include "Remarks.h"
#include "Router.h"
#include "Scope.h"
#include "Syntax/Target.h"
#include "clpc/Syntax/Reader.h"

using namespace clpc;
using Part = SupportCode::Part;

static std::string identityWith(Analyses &A, const FreezeOptions &Options) {
  std::string Text;
  llvm::raw_string_ostream OS(Text);
  OS << static_cast<int>(Options.Control)
     << static_cast<int>(Options.OnUnbounded) << Options.SecondLevel
     << static_cast<int>(A.options().Norms);
  if (Options.Rescues)
    OS << "rescue";
  OS << identityOf(A.model());
  return Text;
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

/// Adds the support code that the written calls need, and its hooks.
static void addSupport(Analyses &A, const FreezeOptions &Options, Output &Out) {
  TermArena &Arena = Out.Arena;
  std::vector<Item> Hooks;
  bool Waits = Out.UsesScheduler &&
               Options.OnUnbounded == FreezeOptions::Unbounded::Wait;
  bool Clpfd = A.model().imports(Builtin::Home::Clpfd);
  if (Options.SecondLevel)
    Hooks = itemsOf(readEmbedded(SecondLevelInterface, Arena));
  if (Out.UsesScheduler) {
    for (Part Needed :
         {Part::Schedule, Part::Bounds, Waits ? Part::Wait : Part::Enumerate})
      Out.Support.include(Needed);
    if (Clpfd)
      Out.Support.include(Part::Clpfd);
    if (A.model().imports(Builtin::Home::Clpq))
      Out.Support.include(Part::Clpq);
  }
  if (Out.UsesDoubt)
    Out.Support.include(Part::Doubt);
  if (Out.UsesRules) {
    Out.Support.include(Part::Rules);
    if (Clpfd)
      Out.Support.include(Part::Clpfd);
  }
  if (Out.UsesMemory)
    Out.Support.include(Part::Memory);
  // The support code of another system has its own hooks.
  Waits &= !Out.Support.target();
  if (Waits) {
    Out.Support.keep("attr_unify_hook", 2);
    Out.Support.keep("attribute_goals", 3);
    Out.Support.keep("waiting_goals", 2);
    // The shared runtime declares this itself.
    if (!sharedRuntimeOf(A.model().program()))
      Hooks.push_back(Item::directive(
          Arena, Arena.apply("residual_goals",
                             Arena.apply(":", {Out.Support.module(),
                                               Arena.atom("waiting_goals")}))));
  }
  auto Qualified = [&](StringRef Module, const Term *T) {
    return Arena.apply(":", {Arena.atom(Module), T});
  };
  if (Waits && Options.SecondLevel) {
    Out.Support.include(Part::Unfold);
    Out.Support.keep("unfold_waiting", 1);
    Hooks.emplace_back(
        Qualified("clpc", Arena.apply("unfolder", Out.Support.module())));
  }
  if (Waits && Clpfd) {
    const Term *Group = Arena.variable("Group");
    const Term *Hook = Arena.apply(
        "run_propagator",
        {Arena.apply(Out.Support.module()->name(), Group), Arena.variable()});
    Hooks.push_back(Item::directive(
        Arena, Arena.apply(
                   "multifile",
                   Qualified("clpfd", makeIndicator(Arena, Hook->functor())))));
    Hooks.emplace_back(makeClause(Arena, Qualified("clpfd", Hook),
                                  Out.Support.call("resume", Group)));
  }
  if (Out.UsesLists)
    Out.Editor.addShared({Item::directive(
        Arena,
        Arena.apply("use_module", {Arena.apply("library", Arena.atom("lists")),
                                   Arena.nil()}))});
  if (Out.Support.isUsed()) {
    Out.normName(A.spine());
    Out.Support.include(Part::Entry);
    Out.Support.include(Part::Norms);
    std::vector<Item> Code = Out.Support.emit();
    Code.insert(Code.begin(),
                Item::comment(Arena, "Support code, written by clpc."));
    Out.Editor.addShared(std::move(Code));
  }
  Out.Editor.addShared(std::move(Hooks));
}

Program clpc::freeze(Analyses &A, const FreezeOptions &Options,
                     Diagnostics &Diags) {
  Output Out(A.model(), A.spine(), identityWith(A, Options));
  Planner Plans(A, scopeOf(Options));
  Router Routes(A, Plans, Out);
  for (const Predicate &P : A.model().predicates())
    if (P.From == Predicate::Origin::User)
      Routes.compile(P);
  addSupport(A, Options, Out);
  explainControl(A, Plans, Options, Diags);
  return Out.Editor.finish();
}
