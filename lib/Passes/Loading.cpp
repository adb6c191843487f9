//===- Loading.cpp - A program as the interpreter runs it -----------------===//

#include "Loading.h"
#include "IR/Directory.h"
#include "Resolution/World.h"

using namespace clpc;

using ClausesByName = llvm::StringMap<TermList>;

static const Term *headOf(const Term *Clause) {
  while (Clause->is(":-", 2) || Clause->is("-->", 2) || Clause->is("=>", 2) ||
         Clause->is(",", 2) || Clause->is(":", 2))
    Clause = Clause->arg(Clause->is(":", 2));
  return Clause;
}

static bool changesState(const Term *T) {
  if (T->is("set_prolog_flag", 2))
    return !holds(SystemFact::HarmlessFlag, T->arg(0)->text());
  return llvm::is_contained<StringRef>({"assert", "asserta", "assertz",
                                        "retract", "retractall", "nb_setval",
                                        "b_setval", "compile_aux_clauses"},
                                       T->text()) ||
         T->is("flag", 3) || T->is("arithmetic_function", 1);
}

/// Whether \p Goal, or a clause that it leads to by name, changes the state.
static bool mayChangeState(const Term *Goal, const ClausesByName &Clauses) {
  llvm::StringSet<> Seen;
  for (TermList Pending{Goal}; !Pending.empty();)
    if (anySubterm(Pending.pop_back_val(), [&](const Term *T) {
          if (!T->isCallable())
            return false;
          if (auto It = Clauses.find(T->text());
              It != Clauses.end() && Seen.insert(T->text()).second)
            Pending.append(It->second);
          return changesState(T);
        }))
      return true;
  return false;
}

/// Returns whether it found anything.
static bool warnOfLoading(ArrayRef<Database::Unit> Units, const Term *Query,
                          Diagnostics &Diags) {
  ClausesByName Clauses;
  TermList Directives;
  for (const Database::Unit &Each : Units)
    for (const Item &I : Each.Source->Items)
      if (const Term *Goal = I.directiveGoal())
        Directives.push_back(Goal);
      else if (I.Content)
        Clauses[headOf(I.Content)->text()].push_back(I.Content);
  bool Found = false;
  for (StringRef Hook : {"term_expansion", "goal_expansion"})
    if (auto It = Clauses.find(Hook); It != Clauses.end()) {
      Diags.warning(headOf(It->second.front())->loc(),
                    "the clauses run as written, without " + Hook);
      Found = true;
    }
  for (const Term *Directive : Directives) {
    bool IsLater =
        Directive->text() == "initialization" && Directive->isCompound();
    const Term *Goal = IsLater ? Directive->arg(0) : Directive;
    if ((isDeclaration(Directive) && !changesState(Directive)) ||
        (IsLater && Directive->args().back()->is("main", 0) &&
         Directive->arity() == 2) ||
        llvm::any_of(
            conjunctsOf(Query),
            [&](const Term *Part) { return areVariants(Part, Goal); }) ||
        !mayChangeState(Goal, Clauses))
      continue;
    Diags.warning(
        Goal->loc(),
        "this directive is not run, and the answers may depend on it");
    Found = true;
  }
  return Found;
}

std::unique_ptr<Database> clpc::loadInFull(const Program &Flat,
                                           const Project *Files,
                                           const Term *Query, TermArena &Arena,
                                           Diagnostics &Diags) {
  SmallVector<Database::Unit> Units;
  if (Files)
    for (const SourceUnit &Each : Files->units())
      Units.push_back({&Each.Source, Each.Owner->Module
                                         ? Each.Owner->Module->text()
                                         : "user"});
  else
    Units.push_back({&Flat, "user"});
  auto Code = std::make_unique<Database>(Units, Query, Arena);
  if (warnOfLoading(Units, Query, Diags))
    Code->world().KnowsAllNames = false;
  return Code;
}
