//===- SupportCode.cpp - The Prolog that compiled files carry -------------===//

#include "clpc/Runtime/SupportCode.h"
#include "Sources.h"
#include "Syntax/Target.h"
#include "clpc/Syntax/Reader.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/xxhash.h"

using namespace clpc;

SupportCode::SupportCode(TermArena &Arena, StringRef Identity) : Arena(Arena) {
  uint64_t Hash = llvm::xxh3_64bits(Identity);
  // Compiled output can be compiled again.
  auto Name = [&] { return "clpc_" + llvm::utohexstr(Hash >> 32, true, 8); };
  while (Arena.hasSymbol(Name()))
    Hash = llvm::xxh3_64bits(Name());
  Module = Arena.atom(Name());
}

SupportCode::SupportCode(TermArena &Arena, StringRef Identity,
                         const Program &Source)
    : SupportCode(Arena, Identity) {
  System = targetOf(Source);
  Shared = sharedRuntimeOf(Source);
  Home = Arena.atom("user");
  for (const Item &I : Source.Items)
    if (const Term *Goal = I.directiveGoal(); Goal && Goal->is("module", 2))
      Home = Goal->arg(0);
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
  for (const Term *Clause :
       readEmbedded(partSources()[static_cast<size_t>(Which)].Text, Arena))
    if (Clause->is(":-", 1))
      declare(Clause->arg(0));
    else
      definitionOf(headOf(Clause)).Clauses.push_back(named(Clause));
}

/// \p Clause with the module's name for the placeholder.
const Term *SupportCode::named(const Term *Clause) {
  return rewrite(Arena, Clause, [&](const Term *T) -> const Term * {
    if (T->isVariable() || T->text() != ModulePlaceholder)
      return nullptr;
    TermList Args;
    for (const Term *Argument : T->args())
      Args.push_back(named(Argument));
    return Arena.apply(Module->name(), Args);
  });
}

void SupportCode::declare(const Term *Goal) {
  for (Functor Name : declaredBy(Goal)) {
    Definition &D = Definitions.insert({Name.key(), {Name, {}}}).first->second;
    D.Tabled = Goal->is("table", 1);
    D.Volatile = Goal->is("volatile", 1);
  }
}

void SupportCode::addRow(const Term *Clause) {
  Definition &D = definitionOf(headOf(Clause));
  D.Clauses.push_back(Clause);
  D.Rows.insert(Clause);
}

void SupportCode::keep(StringRef Name, unsigned Arity) {
  Roots.push_back(Functor{Arena.symbol(Name), Arity}.key());
}

const Term *SupportCode::call(StringRef Name, ArrayRef<const Term *> Args) {
  keep(Name, Args.size());
  return System ? flat(Name, Args)
                : Arena.apply(":", {Module, Arena.apply(Name, Args)});
}

void SupportCode::removeDeadClauses() {
  auto IsEmpty = [&](const Term *Goal) {
    auto *It = Definitions.find(Goal->functor().key());
    return It != Definitions.end() && It->second.Clauses.empty() &&
           !It->second.Volatile;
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

void SupportCode::emitDefinition(const Definition &D, std::vector<Item> &To) {
  auto Qualify = [&](const Term *T) { return Arena.apply(":", {Module, T}); };
  auto Declare = [&](StringRef As) {
    To.push_back(Item::directive(
        Arena, Arena.apply(As, Qualify(makeIndicator(Arena, D.Name)))));
  };
  size_t First = To.size();
  if (D.Name.Name.str() == "home") {
    // Only the head is qualified, so the body runs in the user's module.
    const Term *User = Arena.variable("Module");
    To.emplace_back(makeClause(Arena, Qualify(Arena.apply("home", User)),
                               Arena.apply("context_module", User)));
  } else {
    if (D.Clauses.empty() || D.Tabled)
      Declare(D.Clauses.empty() ? "dynamic" : "table");
    for (const Term *Clause : D.Clauses)
      To.emplace_back(Qualify(Clause));
  }
  To[First].BlankLineBefore = true;
}

std::vector<Item> SupportCode::emitWhole() {
  addRow(Arena.apply("home", Arena.variable()));
  DenseSet<Functor::Key> Documented;
  for (const Term *Clause : readEmbedded(documentedSource(), Arena)) {
    definitionOf(headOf(Clause)).Clauses.push_back(Clause);
    Documented.insert(headOf(Clause)->functor().key());
  }
  removeDeadClauses();
  DenseSet<Functor::Key> Reached = findReachable();
  std::vector<Item> Fallback, Others;
  for (const auto &[Key, D] : Definitions)
    if (Reached.contains(Key))
      emitDefinition(D, Documented.contains(Key) ? Fallback : Others);

  std::vector<Item> Items{Item::directive(
      Arena,
      Arena.apply(
          "set_module",
          Arena.apply(":",
                      {Module, Arena.apply("base", Arena.atom("system"))})))};
  // A clause takes the system's predicate unless ours is there before it.
  if (!Fallback.empty()) {
    Items.push_back(
        Item::directive(Arena, Arena.apply("if", lacksBuiltins(Arena))));
    llvm::append_range(Items, Fallback);
    Items.push_back(Item::directive(Arena, Arena.atom("endif")));
  }
  llvm::append_range(Items, Others);
  return Items;
}

std::vector<Item> SupportCode::emit() {
  return System ? emitPorted() : Shared ? emitTables() : emitWhole();
}
