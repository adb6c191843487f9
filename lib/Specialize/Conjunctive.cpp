//===- Conjunctive.cpp - Conjunctive partial deduction --------------------===//
//
// After De Schreye, Glück, Jørgensen, Leuschel, Martens and Sørensen,
// "Conjunctive Partial Deduction: Foundations, Control, Algorithms, and
// Experiments". Neighbouring goals that pass data through a local variable
// become one predicate, so that the data need never be built.
//
// A conjunction that embeds an ancestor is split if it is longer. If not, both
// give way to their msg. The boldest search spares it, once, if their
// characteristic trees differ. Goals never change places.
//
//===----------------------------------------------------------------------===//

#include "Conjunction.h"
#include "Obstacles.h"
#include "Residual.h"
#include "Unfolder.h"
#include "clpc/Syntax/Printer.h"

using namespace clpc;
using Role = Conjunction::Role;

static constexpr size_t MaxGoals = 7, MaxPredicates = 300, MaxNodes = 4000;

namespace {
class GlobalTree {
public:
  GlobalTree(Residual &Program, Boldness Level)
      : Program(Program), K(Program.K), Arena(K.Arena), Level(Level) {}

  void addEntry(const Term *Goal);

private:
  struct Version {
    Conjunction Of;
    const Term *Call;
    uint64_t Character;
  };

  TermList residualBody(const Resultant &Leaf);
  const Term *residualGoal(const Literal &L, const VariableSet &Unknown,
                           const VariableSet &Shared);
  const Term *residualPart(const Term *Part, const Literal &In,
                           const VariableSet &Unknown,
                           const VariableSet &Shared);
  TermList callsFor(const Conjunction &C);
  TermList split(const Conjunction &C, std::initializer_list<size_t> Ends);
  TermList callsThrough(const Conjunction &General, const Conjunction &C);
  TermList mostGeneralCall(const Conjunction &C);
  const Term *findVariant(const Conjunction &C);
  std::optional<UnfoldedTree> unfold(const Conjunction &C);
  TermList define(const Conjunction &C, const UnfoldedTree &Tree);

  Residual &Program;
  Knowledge &K;
  TermArena &Arena;
  Boldness Level;
  std::deque<Ancestor> Ancestors;
  std::deque<Version> Versions;
  DenseMap<Functor::Key, SmallVector<const Version *>> ByFirstGoal;
  /// Those whose clauses are being written, the oldest first.
  SmallVector<const Version *> Open;
  /// One of those, which is to be replaced by Successor.
  const Version *Withdrawn = nullptr;
  Conjunction Successor;
  /// The calls that unfolding has taken out of the youngest of those.
  unsigned Saved = 0;
};
} // namespace

/// Specialises a body that stands inside a control construct or a meta-call.
const Term *GlobalTree::residualPart(const Term *Part, const Literal &In,
                                     const VariableSet &Unknown,
                                     const VariableSet &Shared) {
  if (Part->isVariable())
    return Part;
  TermList Inputs, Visible;
  for (const Term *V : variablesOf(Part)) {
    if (Unknown.contains(V))
      Inputs.push_back(V);
    if (Unknown.contains(V) || Shared.contains(V))
      Visible.push_back(V);
  }
  Resultant Root{
      Arena.list(Visible), Arena.list(Inputs), Part, {{Part}}, /*Sealed=*/true};
  std::optional<UnfoldedTree> Tree =
      Unfolder(K, Ancestors)
          .unfold(Root.after(Arena, {0, 0, true, {}}, {{}, {Part}}, In.Parent));
  if (Tree->Leaves.empty())
    return Arena.atom("fail");
  Saved += Tree->Saved;
  return asBranch(Arena,
                  makeConjunction(Arena, residualBody(Tree->Leaves.front())));
}

const Term *GlobalTree::residualGoal(const Literal &L,
                                     const VariableSet &Unknown,
                                     const VariableSet &Shared) {
  const Term *Goal = L.Goal;
  const Builtin *Info = K.builtinFor(Goal);
  if (Info ? Info->KeepsGoals : !isControlConstruct(Goal) || Goal->is("|", 2))
    return Goal;
  TermList Args(Goal->args());
  for (auto [Index, Argument] : llvm::enumerate(Args)) {
    if (Info && (Info->Arguments[Index] != '0' || !isFixedBody(Argument)))
      continue;
    VariableSet Bound = Unknown, Outer = Shared;
    // A built-in may run its goal at any time, and a branch follows its
    // condition.
    if (Info)
      Bound.set_union(Shared);
    for (auto [Other, Sibling] : llvm::enumerate(Goal->args()))
      if (Other != Index && !Goal->is(";", 2))
        collectVariables(Sibling, Info || Other < Index ? Bound : Outer);
    bool IsCondition = Goal->is(";", 2) && Index == 0 &&
                       (Argument->is("->", 2) || Argument->is("*->", 2));
    Argument = IsCondition ? residualGoal({Argument, L.Parent}, Bound, Outer)
                           : residualPart(Argument, L, Bound, Outer);
  }
  return Arena.withArgs(Goal, Args);
}

TermList GlobalTree::residualBody(const Resultant &Leaf) {
  TermList Goals = Leaf.goals(), Result;
  VariableSet Unknown = variablesOf(Leaf.Inputs);
  for (size_t Begin = 0, End = 1; Begin < Goals.size(); Begin = End++) {
    auto Joins = [&](const Term *G) {
      return K.isUnfoldable(G) && !K.hasCuts(G);
    };
    while (Joins(Goals[Begin]) && End < Goals.size() && Joins(Goals[End]))
      ++End;
    VariableSet Shared = variablesOf(Leaf.Head);
    for (const Term *Later : llvm::drop_begin(Goals, End))
      collectVariables(Later, Shared);
    ArrayRef<const Term *> Run = ArrayRef(Goals).slice(Begin, End - Begin);
    if (K.isUnfoldable(Run.front()))
      Result.append(callsFor(Conjunction::within(Run, Unknown, Shared)));
    else
      Result.push_back(residualGoal(Leaf.Body[Begin], Unknown, Shared));
    for (const Term *Done : Run)
      collectVariables(Done, Unknown);
  }
  return Result;
}

TermList GlobalTree::split(const Conjunction &C,
                           std::initializer_list<size_t> Ends) {
  TermList Result;
  size_t Begin = 0;
  for (size_t End : Ends)
    if (End > Begin)
      Result.append(callsFor(C.slice(std::exchange(Begin, End), End)));
  return Result;
}

TermList GlobalTree::callsThrough(const Conjunction &General,
                                  const Conjunction &C) {
  K.remark(C.Goals[0], [&] {
    return toString(makeConjunction(Arena, C.Goals)) + " is generalised to " +
           toString(makeConjunction(Arena, General.Goals));
  });
  if (size_t Front = General.firstBlock(); Front < C.Goals.size())
    return split(C, {Front, C.Goals.size()});
  TermList Calls = callsFor(General);
  Bindings Values = *General.cover(Arena, C);
  for (const Term *&Call : Calls)
    Call = substitute(Arena, Call, Values);
  return Calls;
}

const Term *GlobalTree::findVariant(const Conjunction &C) {
  for (const Version *V : ByFirstGoal[C.Goals[0]->functor().key()])
    if (V->Of.Goals.size() == C.Goals.size() &&
        V->Of.Roles.size() == C.Roles.size())
      if (std::optional<Bindings> Values = V->Of.cover(Arena, C);
          Values && areVariants(Arena.list(V->Of.Goals), Arena.list(C.Goals)))
        return substitute(Arena, V->Call, *Values);
  return nullptr;
}

std::optional<UnfoldedTree> GlobalTree::unfold(const Conjunction &C) {
  Resultant Root{Arena.list(C.variablesUpTo(Role::Output)),
                 Arena.list(C.variablesUpTo(Role::Input)),
                 makeConjunction(Arena, C.Goals),
                 {}};
  for (const Term *Goal : C.Goals)
    Root.Body.push_back({Goal});
  return Unfolder(K, Ancestors).unfold(std::move(Root));
}

TermList GlobalTree::define(const Conjunction &C, const UnfoldedTree &Tree) {
  Definition &D = Program.add(C.Goals[0]->text());
  D.Goals = makeConjunction(Arena, C.Goals);
  const Term *Call = Arena.apply(D.Name, C.variablesUpTo(Role::Output));
  const Version *Own = &Versions.emplace_back(Version{C, Call, Tree.Character});
  Open.push_back(Own);
  unsigned Outer = std::exchange(Saved, Tree.Saved);
  ByFirstGoal[C.Goals[0]->functor().key()].push_back(Own);
  for (const Resultant &Leaf : Tree.Leaves)
    if (!Withdrawn)
      D.Rules.push_back(
          {Arena.apply(D.Name, elementsOrSelf(Leaf.Head)), residualBody(Leaf)});
  Open.pop_back();
  D.Saved = std::exchange(Saved, Outer);
  if (Withdrawn != Own)
    return {Call};
  // All that was defined since may call it.
  for (bool Done = false; !Done; Versions.pop_back()) {
    Done = &Versions.back() == Own;
    ByFirstGoal[Versions.back().Of.Goals[0]->functor().key()].pop_back();
  }
  Withdrawn = nullptr;
  return callsThrough(Conjunction(Successor), C);
}

/// The way out when all else fails: there is one such version of a predicate.
TermList GlobalTree::mostGeneralCall(const Conjunction &C) {
  if (C.Goals.size() > 1)
    return split(C, {1, C.Goals.size()});
  const Term *Goal = C.Goals[0];
  if (K.isLibraryCall(Goal) && !Goal->text().starts_with("$"))
    return {Goal};
  const Term *Bare =
      Arena.apply(Goal->name(), freshVariables(Arena, Goal->arity()));
  if (K.Focus && !K.isUnfoldable(Bare))
    return {Goal};
  Conjunction General = Conjunction::within(Bare, variablesOf(Bare), {});
  const Term *Call = findVariant(General);
  return {
      Arena.apply((Call ? Call : define(General, *unfold(General))[0])->name(),
                  Goal->args())};
}

TermList GlobalTree::callsFor(const Conjunction &C) {
  size_t Count = C.Goals.size();
  if (Withdrawn)
    return C.Goals;
  if (size_t Front =
          std::min(C.firstBlock(), Level == Boldness::Atoms ? 1 : MaxGoals);
      Front < Count)
    return split(C, {Front, Count});
  if (const Term *Known = findVariant(C))
    return {Known};
  bool TellsNothing =
      Count == 1 && K.isLibraryCall(C.Goals[0]) &&
      llvm::all_of(C.Goals[0]->args(), std::mem_fn(&Term::isVariable));
  if (TellsNothing || K.isExhausted() || Versions.size() >= MaxPredicates ||
      !fitsWithin(Arena.list(C.Goals), MaxNodes))
    return mostGeneralCall(C);

  SmallVector<const Version *> Embedded;
  for (const Version *V : llvm::reverse(Open)) {
    size_t Length = V->Of.Goals.size();
    for (size_t Offset = 0; Offset + Length <= Count; ++Offset) {
      if (!V->Of.isEmbeddedAt(C, Offset))
        continue;
      if (Length < Count)
        return split(C, {Offset, Offset + Length, Count});
      Embedded.push_back(V);
    }
  }
  std::optional<UnfoldedTree> Tree = unfold(C);
  if (!Tree)
    return mostGeneralCall(C);
  for (const Version *V : Embedded) {
    Conjunction General = V->Of.generalize(Arena, C);
    if (Level == Boldness::Characters && V->Character != Tree->Character &&
        Embedded.size() == 1)
      break;
    if (V->Of.cover(Arena, General))
      return callsThrough(General, C);
    Withdrawn = V;
    Successor = General;
    return C.Goals;
  }
  return define(C, *Tree);
}

void GlobalTree::addEntry(const Term *Goal) {
  Definition &Entry = Program.add((Goal->text() + "__goal").str());
  Entry.Goals = Goal;
  Entry.IsEntry = true;
  Entry.Rules = {{Arena.apply(Entry.Name, Goal->args()),
                  callsFor(Conjunction::within(Goal, variablesOf(Goal), {}))}};
}

void clpc::specializeConjunctions(Residual &Program,
                                  ArrayRef<const Term *> Goals,
                                  Boldness Level) {
  GlobalTree Tree(Program, Level);
  for (const Term *Goal : Goals)
    Tree.addEntry(Goal);
}
