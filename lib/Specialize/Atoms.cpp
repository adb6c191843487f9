//===- Atoms.cpp - Martens' algorithm 4.5 ---------------------------------===//
//
// Each predicate gets one new version, for the msg of all its calls. The goals
// themselves are kept apart, so the set of atoms is independent, and it is
// closed because every call is an instance of its predicate's atom. The closed
// variant lets a call that is an instance of a goal go to that goal's clauses.
//
//===----------------------------------------------------------------------===//

#include "Residual.h"
#include "Unfolder.h"
#include "clpc/IR/Substitution.h"
#include "clpc/Syntax/Printer.h"

using namespace clpc;

namespace {
class AtomSet {
public:
  explicit AtomSet(Residual &Program)
      : Program(Program), K(Program.K), Arena(K.Arena) {}

  void run(ArrayRef<const Term *> Goals);

private:
  const Term *callFor(const Term *Goal);
  void define(Definition &D);

  Residual &Program;
  Knowledge &K;
  TermArena &Arena;
  std::deque<Ancestor> Ancestors;
  SmallVector<Definition *> Entries;
  DenseMap<Functor::Key, Definition *> Versions;
  llvm::SetVector<Definition *> Unmarked;
};
} // namespace

const Term *AtomSet::callFor(const Term *Goal) {
  if (!K.isUnfoldable(Goal))
    return Goal;
  for (const Definition *Entry : Entries)
    if (K.Options.Generalize == SpecializeOptions::Generalization::MsgClosed &&
        subsumes(Entry->Goals, Goal))
      return Arena.apply(Entry->Name, Goal->args());
  Definition *&D = Versions[Goal->functor().key()];
  if (!D) {
    D = &Program.add(Goal->text());
    D->Goals = renameApart(Arena, Goal);
    Unmarked.insert(D);
  } else if (!subsumes(D->Goals, Goal)) {
    D->Goals =
        K.isExhausted()
            ? Arena.apply(Goal->name(), freshVariables(Arena, Goal->arity()))
            : mostSpecificGeneralization(Arena, D->Goals, Goal);
    K.remark(Goal, [&] {
      return toString(Goal) + " is generalised to " + toString(D->Goals);
    });
    Unmarked.insert(D);
  }
  return Arena.apply(D->Name, Goal->args());
}

void AtomSet::define(Definition &D) {
  const Term *Atom = D.Goals;
  const Term *Head = Arena.apply(D.Name, Atom->args());
  std::optional<UnfoldedTree> Tree =
      Unfolder(K, Ancestors)
          .unfold({Head,
                   Arena.list(variablesOf(Atom).getArrayRef()),
                   Atom,
                   {{Atom}}});
  if (!Tree) {
    // The most general call takes its first step without a cyclic term.
    const Term *Bare =
        Arena.apply(Atom->name(), freshVariables(Arena, Atom->arity()));
    D.Rules = {{Head, {Arena.apply(callFor(Bare)->name(), Atom->args())}}};
    return;
  }
  std::vector<ResidualRule> Rules;
  for (const Resultant &Leaf : Tree->Leaves) {
    ResidualRule &Rule = Rules.emplace_back(ResidualRule{Leaf.Head, {}});
    for (const Literal &L : Leaf.Body)
      Rule.Body.push_back(mapGoals(
          Arena, L.Goal, [&](const Term *G, bool) { return callFor(G); }));
  }
  if (Rules.empty())
    Rules.push_back({Head, {Arena.atom("fail")}});
  D.Rules = std::move(Rules);
}

void AtomSet::run(ArrayRef<const Term *> Goals) {
  for (const Term *Goal : Goals) {
    Definition &Entry = Program.add((Goal->text() + "__goal").str());
    Entry.Goals = Goal;
    Entry.IsEntry = true;
    Entries.push_back(&Entry);
  }
  for (Definition *Entry : Entries)
    define(*Entry);
  while (!Unmarked.empty())
    define(*Unmarked.pop_back_val());
}

void clpc::specializeAtoms(Residual &Program, ArrayRef<const Term *> Goals) {
  AtomSet(Program).run(Goals);
}
