//===- Porting.cpp - The support code for another system ------------------===//
//
// There is no module, so each predicate gets the module's name in front of its
// own. The support code passes its goals around as data, so the name changes
// wherever that code has it. A row holds the user's terms, and only its head
// and goals change.
//
// In lib/Runtime/portable, `system:Goal` is the built-in, `here:Goal` is Goal
// in the user's module, and `Module:Clause` is a hook, which keeps its name.
//
//===----------------------------------------------------------------------===//

#include "Sources.h"
#include "Syntax/Target.h"
#include "clpc/IR/Builtins.h"
#include "clpc/IR/TermUtils.h"
#include "clpc/Syntax/Reader.h"
#include "llvm/ADT/StringExtras.h"

using namespace clpc;

const Term *SupportCode::flat(StringRef Name, ArrayRef<const Term *> Args) {
  return Arena.apply(
      Arena.symbol(Module->text() + "_" +
                   (Name == "=@=" ? "variant" : Name.ltrim('$'))),
      Args);
}

void SupportCode::overlay(StringRef Source, TermList &Directives,
                          TermList &Hooks) {
  TermList Clauses;
  for (const Term *Each : readEmbedded(Source, Arena)) {
    const Term *Goal = Each->is(":-", 1) ? Each->arg(0) : nullptr;
    if (!Goal)
      (Each->is(":", 2) ? Hooks : Clauses).push_back(named(Each));
    else if (!Goal->is("dynamic", 1) && !Goal->is("volatile", 1))
      Directives.push_back(Goal);
    else
      declare(Goal);
  }
  // A table that no part fills stays empty.
  DenseSet<Functor::Key> Replaced;
  for (const Term *Clause : Clauses) {
    const Term *Head = Clause->is(":-", 2) ? Clause->arg(0) : Clause;
    auto *Old = Definitions.find(Head->functor().key());
    if (Old != Definitions.end() && Old->second.Clauses.empty() &&
        !Old->second.Volatile)
      continue;
    Definition &Own = definitionOf(Head);
    if (Replaced.insert(Head->functor().key()).second)
      Own.Clauses.clear();
    Own.Clauses.push_back(Clause);
    Own.Volatile = false;
  }
}

/// The support code also has patterns for these goals of the user's.
static bool isAlsoData(const Term *T) {
  return T->is("succ", 2) || T->is("plus", 3) || T->is("length", 2);
}

static bool takesGoal(const Term *T, unsigned Index) {
  return isControlConstruct(T) || T->is(":-", 2) ||
         llvm::any_of(
             findBuiltins(T->text(), T->arity()),
             [&](const Builtin &B) { return B.isGoalArgument(Index); });
}

const Term *SupportCode::ported(const Term *T, bool IsGoal) {
  if (T->isInteger())
    return Arena.number(T->value());
  if (!T->isCallable() || T->isNil())
    return T;
  if (T->is(":", 2) && T->arg(0)->is("here", 0))
    return Arena.apply(":", {Home, ported(T->arg(1), true)});
  if (T->is(":", 2) &&
      (T->arg(0)->isVariable() || identical(T->arg(0), Module)))
    return ported(T->arg(1), true);
  const Term *Call = T->is(":", 2) ? T->arg(1) : T;
  TermList Args;
  for (auto [Index, Argument] : llvm::enumerate(Call->args()))
    Args.push_back(ported(Argument, IsGoal && takesGoal(Call, Index)));
  if (Call == T && Definitions.contains(T->functor().key()) &&
      (IsGoal || !isAlsoData(T)))
    return flat(T->text(), Args);
  Call = Call->isCompound() ? Arena.withArgs(Call, Args) : Call;
  return !T->is(":", 2) || T->arg(0)->is("system", 0)
             ? Call
             : Arena.apply(":", {T->arg(0), Call});
}

std::vector<Item> SupportCode::emitPorted() {
  addRow(Arena.apply("home", Arena.atom("user")));
  TermList Directives, Hooks;
  for (StringRef Source :
       portableSources(*System, llvm::is_contained(Included, Part::Wait)))
    overlay(Source, Directives, Hooks);
  for (const Term *Hook : Hooks)
    walk(Hook->arg(1)->arg(1), [&](const Term *T) {
      if (T->isCallable())
        Roots.push_back(T->functor().key());
      return true;
    });
  removeDeadClauses();
  DenseSet<Functor::Key> Reached = findReachable();

  std::vector<Item> Items;
  for (const Term *Goal : Directives)
    Items.push_back(Item::directive(Arena, Goal));
  for (const Term *Hook : Hooks) {
    const Term *Head = Hook->arg(1)->arg(0);
    if (!Hook->arg(0)->is("user", 0))
      Head = Arena.apply(":", {Hook->arg(0), Head});
    Items.emplace_back(
        makeClause(Arena, Head, ported(Hook->arg(1)->arg(1), true)),
        /*BlankLineBefore=*/true);
  }
  auto OfRow = [&](const Term *T, bool) {
    return T->isCallable() && Definitions.contains(T->functor().key())
               ? flat(T->text(), T->args())
               : T;
  };
  for (const auto &[Key, D] : Definitions) {
    if (!Reached.contains(Key))
      continue;
    size_t First = Items.size();
    const Term *Any =
        flat(D.Name.Name.str(), freshVariables(Arena, D.Name.Arity));
    if (D.Volatile)
      Items.push_back(Item::directive(
          Arena, Arena.apply("dynamic", makeIndicator(Arena, Any->functor()))));
    else if (D.Clauses.empty())
      Items.emplace_back(makeClause(Arena, Any, Arena.atom("fail")));
    for (const Term *Clause : D.Clauses)
      Items.emplace_back(
          !D.Rows.contains(Clause) ? ported(Clause, true)
          : Clause->is(":-", 2)
              ? makeClause(Arena, OfRow(Clause->arg(0), true),
                           mapGoals(Arena, Clause->arg(1), OfRow))
              : OfRow(Clause, true));
    Items[First].BlankLineBefore = true;
  }
  return Items;
}
