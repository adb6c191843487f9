//===- SupportCode.cpp - The Prolog that compiled files carry -------------===//

#include "clpc/Runtime/SupportCode.h"
#include "clpc/IR/TermUtils.h"
#include "clpc/Syntax/Reader.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/xxhash.h"

using namespace clpc;

/// In the order of SupportCode::Part.
static constexpr StringRef Sources[] = {
#include "entry.pl.inc"
    ,
#include "norms.pl.inc"
    ,
#include "schedule.pl.inc"
    ,
#include "bounds.pl.inc"
    ,
#include "wait.pl.inc"
    ,
#include "enumerate.pl.inc"
    ,
#include "unfold.pl.inc"
    ,
#include "clpfd.pl.inc"
    ,
#include "clpq.pl.inc"
    ,
#include "loops.pl.inc"
    ,
#include "doubt.pl.inc"
#include "evidence.pl.inc"
#include "prefix.pl.inc"
#include "takeover.pl.inc"
#include "watch.pl.inc"
    ,
#include "search.pl.inc"
    ,
#include "memory.pl.inc"
    ,
#include "feasible.pl.inc"
#include "growth.pl.inc"
#include "repeats.pl.inc"
#include "rules.pl.inc"
#include "stored.pl.inc"
#include "unravel.pl.inc"
    ,
#include "vigil.pl.inc"
    ,
#include "retrace.pl.inc"
    ,
#include "tables.pl.inc"
    ,
#include "unknowns.pl.inc"
    ,
#include "finish.pl.inc"
};

/// Stands in the sources for the name of the module.
static constexpr StringRef Placeholder = "clpc_runtime";

SupportCode::SupportCode(TermArena &Arena, StringRef Identity) : Arena(Arena) {
  uint64_t Hash = llvm::xxh3_64bits(Identity);
  // Compiled output can be compiled again.
  auto Name = [&] { return "clpc_" + llvm::utohexstr(Hash >> 32, true, 8); };
  while (Arena.hasSymbol(Name()))
    Hash = llvm::xxh3_64bits(Name());
  Module = Arena.atom(Name());
}

static const Term *headOf(const Term *Clause) {
  return Clause->is(":-", 2) ? Clause->arg(0) : Clause;
}

SupportCode::Definition &SupportCode::definitionOf(const Term *Head) {
  return Definitions.insert({Head->functor().key(), {Head->functor(), {}}})
      .first->second;
}

void SupportCode::include(Part Which) {
  if (llvm::is_contained(Included, Which))
    return;
  Included.push_back(Which);
  if (Which == Part::Schedule) {
    include(Part::Search);
    include(Part::Doubt);
  }
  if (Which == Part::Rules) {
    include(Part::Bounds);
    include(Part::Doubt);
  }
  if (Which == Part::Doubt || Which == Part::Loops)
    include(Part::Entry);
  auto Rename = [&](auto &Recur, const Term *Clause) -> const Term * {
    return rewrite(Arena, Clause, [&](const Term *T) -> const Term * {
      if (T->isVariable() || T->text() != Placeholder)
        return nullptr;
      TermList Args;
      for (const Term *Argument : T->args())
        Args.push_back(Recur(Recur, Argument));
      return Arena.apply(Module->name(), Args);
    });
  };
  for (const Term *Clause :
       readEmbedded(Sources[static_cast<unsigned>(Which)], Arena)) {
    if (!Clause->is(":-", 1)) {
      addRow(Rename(Rename, Clause));
      continue;
    }
    for (const Term *Table : conjunctsOf(Clause->arg(0)->arg(0))) {
      Functor Name{Table->arg(0)->name(),
                   Table->arg(1)->asIndex(9).value_or(0)};
      Definitions.insert({Name.key(), {Name, {}}}).first->second.Tabled =
          Clause->arg(0)->is("table", 1);
    }
  }
}

void SupportCode::addRow(const Term *Clause) {
  definitionOf(headOf(Clause)).Clauses.push_back(Clause);
}

void SupportCode::keep(StringRef Name, unsigned Arity) {
  Roots.push_back(Functor{Arena.symbol(Name), Arity}.key());
}

const Term *SupportCode::call(StringRef Name, ArrayRef<const Term *> Args) {
  keep(Name, Args.size());
  return Arena.apply(":", {Module, Arena.apply(Name, Args)});
}

void SupportCode::removeDeadClauses() {
  auto IsEmpty = [&](const Term *Goal) {
    auto *It = Definitions.find(Goal->functor().key());
    return It != Definitions.end() && It->second.Clauses.empty();
  };
  for (bool Changed = true; Changed;) {
    Changed = false;
    for (auto &[Key, D] : Definitions)
      Changed |= std::erase_if(D.Clauses, [&](const Term *Clause) {
                   return Clause->is(":-", 2) &&
                          llvm::any_of(conjunctsOf(Clause->arg(1)), IsEmpty);
                 }) > 0;
  }
}

DenseSet<Functor::Key> SupportCode::findReachable() {
  DenseSet<Functor::Key> Reached;
  for (SmallVector<Functor::Key> Pending = Roots; !Pending.empty();) {
    auto *It = Definitions.find(Pending.pop_back_val());
    if (It == Definitions.end() || !Reached.insert(It->first).second)
      continue;
    // Goals are passed around as data, so every subterm may be a call.
    for (const Term *Clause : It->second.Clauses)
      walk(Clause, [&](const Term *T) {
        if (T->isCallable() && Definitions.contains(T->functor().key()))
          Pending.push_back(T->functor().key());
        return true;
      });
  }
  return Reached;
}

std::vector<Item> SupportCode::emit() {
  auto Qualify = [&](const Term *T) { return Arena.apply(":", {Module, T}); };
  addRow(Arena.apply("home", Arena.variable()));
  removeDeadClauses();
  DenseSet<Functor::Key> Reached = findReachable();
  std::vector<Item> Items{Item::directive(
      Arena, Arena.apply("set_module",
                         Qualify(Arena.apply("base", Arena.atom("system")))))};
  for (const auto &[Key, D] : Definitions) {
    if (!Reached.contains(Key))
      continue;
    size_t First = Items.size();
    if (D.Name.Name.str() == "home") {
      // Only the head is qualified, so the body runs in the user's module.
      const Term *Home = Arena.variable("Module");
      Items.emplace_back(makeClause(Arena, Qualify(Arena.apply("home", Home)),
                                    Arena.apply("context_module", Home)));
    } else if (D.Clauses.empty()) {
      Items.push_back(Item::directive(
          Arena,
          Arena.apply("dynamic", Qualify(makeIndicator(Arena, D.Name)))));
    } else {
      if (D.Tabled)
        Items.push_back(Item::directive(
            Arena,
            Arena.apply("table", Qualify(makeIndicator(Arena, D.Name)))));
      for (const Term *Clause : D.Clauses)
        Items.emplace_back(Qualify(Clause));
    }
    Items[First].BlankLineBefore = true;
  }
  return Items;
}
