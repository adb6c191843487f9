//===- Fusion.cpp - One pass over a list in place of two ------------------===//
//
// A call that leaves a proper list, and a later follower of that list, become
// one predicate. If nothing else sees the list it is never built
// (deforestation), and else it is gone through once (tupling). Unlike
// conjunctive partial deduction, this moves the follower past cuts, tests and
// arithmetic.
//
// Two appends in a row are regrouped, as in Wadler, "The Concatenate Vanishes".
// That makes naive reverse linear.
//
//===----------------------------------------------------------------------===//

#include "Followers.h"
#include "llvm/ADT/Sequence.h"
#include <map>
#include <set>

using namespace clpc;

namespace {
/// The predicate that leaves the list, the argument, whether nothing else sees
/// that, and the follower.
using Pairing =
    std::tuple<const Definition *, unsigned, bool, const Definition *>;

class Fuser {
public:
  Fuser(Residual &Program, const Definition &Append,
        std::set<Pairing> &Fruitless);
  /// False if it has found a fruitless pairing, and has left things half done.
  bool run();
  bool hasFused() const { return !Fused.empty(); }

private:
  const Follower *followerFor(const Term *Goal) const;
  TermList asAppend(const Term *Goal) const;
  bool isFree(const ResidualRule &Rule, size_t Index, const Term *T) const;
  bool unfold(ResidualRule &Rule, size_t Index);
  bool regroup(ResidualRule &Rule, size_t Index);
  bool pull(ResidualRule &Rule, size_t Index);
  const Term *fusedCall(const Pairing &Pair, const Term *First,
                        const Term *Second);

  Residual &Program;
  TermArena &Arena;
  std::set<Pairing> &Fruitless;
  const Definition *Append;
  KindAnalysis Analysis{Program};
  DenseMap<const Definition *, Follower> Followers;
  /// The rules before any fusion, and the arguments that are free in all calls.
  DenseMap<const Definition *, std::vector<ResidualRule>> Originals;
  DenseSet<std::pair<const Definition *, unsigned>> Outputs;
  std::map<Pairing, Definition *> Fused;
};
} // namespace

static Definition &defineAppend(Residual &Program) {
  TermArena &Arena = Program.Arena;
  Definition &D = Program.add("append");
  const Term *X = Arena.variable("X"), *Xs = Arena.variable("Xs"),
             *Tail = Arena.variable("Tail"), *Ys = Arena.variable("Ys");
  D.Rules = {{Arena.apply(D.Name, {Arena.nil(), Tail, Tail}), {}},
             {Arena.apply(D.Name, {Arena.list(X, Xs), Tail, Arena.list(X, Ys)}),
              {Arena.apply(D.Name, {Xs, Tail, Ys})}}};
  D.Goals = D.Rules[1].Body[0];
  return D;
}

Fuser::Fuser(Residual &Program, const Definition &Append,
             std::set<Pairing> &Fruitless)
    : Program(Program), Arena(Program.Arena), Fruitless(Fruitless),
      Append(&Append) {
  ArgumentMarks Free(Program);
  findOutputs(Program, Free);
  Program.forEachRule([&](Definition &D, ResidualRule &Rule) {
    Originals[&D].push_back(Rule);
    for (unsigned I = 0; I < Rule.Head->arity(); ++I)
      if (Free.has(D, I))
        Outputs.insert({&D, I});
  });
  for (std::unique_ptr<Definition> &D : Program.Definitions)
    if (std::optional<Follower> F = Follower::of(Program, Analysis, *D))
      Followers.try_emplace(D.get(), *F);
}

const Follower *Fuser::followerFor(const Term *Goal) const {
  auto It = Followers.find(Program.find(Goal));
  return It == Followers.end() ? nullptr : &It->second;
}

TermList Fuser::asAppend(const Term *Goal) const {
  if (Goal->is("append", 3) && Program.K.builtinFor(Goal))
    return TermList(Goal->args());
  const Follower *F = followerFor(Goal);
  return F ? F->asAppend(Arena, Goal) : TermList();
}

/// Whether \p T is a variable that the goal at \p Index is the first to see.
bool Fuser::isFree(const ResidualRule &Rule, size_t Index,
                   const Term *T) const {
  if (!T->isVariable())
    return false;
  size_t Count = 0;
  for (auto [Place, Argument] : llvm::enumerate(Rule.Head->args()))
    if (!Outputs.contains({Program.find(Rule.Head), Place}))
      Count += occurrencesOf(T, Argument);
  for (const Term *Goal : ArrayRef(Rule.Body).take_front(Index + 1))
    Count += occurrencesOf(T, Goal);
  return Count == 1;
}

/// Takes one step of a follower whose first cell is known.
bool Fuser::unfold(ResidualRule &Rule, size_t Index) {
  const Term *Goal = Rule.Body[Index];
  const Follower *F = followerFor(Goal);
  if (!F || !isFree(Rule, Index, Goal->arg(F->Out)))
    return false;
  TermList Args(Goal->args());
  const Term *&List = Args[F->List];
  for (const Term *Earlier : ArrayRef(Rule.Body).take_front(Index))
    if (Earlier->is("=", 2) && Earlier->arg(0) == List && List->isVariable())
      List = Earlier->arg(1);
  if (!List->isNil() && !List->isCons())
    return false;
  ResidualRule Taken = renamed(Arena, List->isNil() ? F->Base : F->Step);
  unsigned Out = F->Out;
  TermList Formal(Taken.Head->args());
  Formal[Out] = Args[Out];
  Bindings Values = *match(Arena.list(Formal), Arena.list(Args));
  Bindings Result;
  Result[Args[Out]] = substitute(Arena, Taken.Head->arg(Out), Values);
  for (const Term *&Part : Taken.Body)
    Part = substitute(Arena, Part, Values);
  Rule.Body.insert(Rule.Body.erase(Rule.Body.begin() + Index),
                   Taken.Body.begin(), Taken.Body.end());
  Rule = substitute(Arena, Rule, Result);
  return true;
}

/// (A ++ B) ++ C is A ++ (B ++ C).
bool Fuser::regroup(ResidualRule &Rule, size_t Index) {
  TermList Outer = asAppend(Rule.Body[Index]);
  if (Outer.empty() || occurrencesIn(Rule, Outer[0]) != 2)
    return false;
  for (size_t At = 0; At < Index; ++At) {
    TermList Inner = asAppend(Rule.Body[At]);
    if (Inner.empty() || Inner[2] != Outer[0] || !Inner[2]->isVariable())
      continue;
    Kinds Here = Analysis.before(Rule, At);
    if (!Here.has(Inner[0], Kinds::List) || !Here.has(Inner[1], Kinds::List))
      return false;
    const Term *Back = Arena.variable("Back");
    Rule.Body[Index] = Arena.apply(Append->Name, {Inner[0], Back, Outer[2]});
    Rule.Body.insert(Rule.Body.begin() + Index,
                     Arena.apply(Append->Name, {Inner[1], Outer[1], Back}));
    Rule.Body.erase(Rule.Body.begin() + At);
    return true;
  }
  return false;
}

/// \p First and \p Second as one call, or as the head of one clause.
const Term *Fuser::fusedCall(const Pairing &Pair, const Term *First,
                             const Term *Second) {
  auto [Maker, Place, Hidden, Reader] = Pair;
  const Follower &F = Followers.find(Reader)->second;
  auto [It, IsNew] = Fused.try_emplace(Pair);
  if (IsNew)
    It->second = &Program.addLike(*Maker);
  Definition &D = *It->second;
  TermList Args(First->args());
  if (Hidden)
    Args.erase(Args.begin() + Place);
  for (auto [Index, Argument] : llvm::enumerate(Second->args())) {
    if (Index == F.Out)
      Outputs.insert({&D, Args.size()});
    if (Index != F.List)
      Args.push_back(Argument);
  }
  for (size_t I = 0; IsNew && I < Originals[Maker].size(); ++I) {
    ResidualRule Rule = renamed(Arena, Originals[Maker][I]);
    TermList Own;
    for (auto [Index, Like] : llvm::enumerate(F.Step.Head->args()))
      Own.push_back(Index == F.List      ? Rule.Head->arg(Place)
                    : Like->isVariable() ? Arena.variable(Like->text())
                                         : Arena.variable("Out"));
    Rule.Body.push_back(Arena.apply(Reader->Name, Own));
    Rule.Head = fusedCall(Pair, Rule.Head, Rule.Body.back());
    D.Rules.push_back(Rule);
  }
  return Arena.apply(D.Name, Args);
}

/// Joins the follower at \p Index to the call that completes its list.
bool Fuser::pull(ResidualRule &Rule, size_t Index) {
  constexpr size_t MaxFused = 12;
  const Term *Goal = Rule.Body[Index];
  if (TermList Parts = asAppend(Goal); !Parts.empty())
    Goal = Arena.apply(Append->Name, Parts);
  const Follower *F = followerFor(Goal);
  if (!F || !Goal->arg(F->List)->isVariable())
    return false;
  const Term *List = Goal->arg(F->List);
  size_t At = llvm::find_if(Rule.Body,
                            [&](const Term *G) {
                              return Program.find(G) &&
                                     llvm::is_contained(G->args(), List);
                            }) -
              Rule.Body.begin();
  if (At >= Index || !Originals.contains(Program.find(Rule.Body[At])) ||
      !Analysis.before(Rule, At + 1).has(List, F->Needs[F->List]))
    return false;
  const Term *First = Rule.Body[At];
  Pairing Pair{Program.find(First),
               llvm::find(First->args(), List) - First->args().begin(),
               occurrencesIn(Rule, List) == 2, Program.find(Goal)};
  if (Fruitless.contains(Pair) ||
      (Fused.size() >= MaxFused && !Fused.contains(Pair)))
    return false;

  // Arithmetic between the two that cannot go wrong moves in front of both.
  TermList Front(ArrayRef(Rule.Body).take_front(At)), Between;
  Kinds Here = Analysis.before(Rule, At);
  for (size_t I = At + 1; I < Index; ++I) {
    const Term *G = Rule.Body[I];
    bool Moves = G->is("is", 2) && Here.isIntegral(G->arg(1)) &&
                 isFree(Rule, I, G->arg(0));
    (Moves ? Front : Between).push_back(G);
    if (Moves)
      Analysis.run(G, Here);
  }
  TermList Args(Goal->args());
  for (auto [Place, Argument] : llvm::enumerate(Args)) {
    if (Place == F->Out && !isFree(Rule, Index, Argument)) {
      Between.push_back(Arena.apply("=", {Argument, Arena.variable("Out")}));
      Argument = Between.back()->arg(1);
    }
    if (Place != F->Out && Place != F->List &&
        !Here.has(Argument, F->Needs[Place]))
      return false;
  }
  Front.push_back(fusedCall(Pair, First, Arena.withArgs(Goal, Args)));
  Front.append(Between);
  Front.append(Rule.Body.begin() + Index + 1, Rule.Body.end());
  Rule.Body = Front;
  return true;
}

bool Fuser::run() {
  constexpr unsigned MaxSteps = 150;
  auto Step = [&] {
    Analysis.update();
    for (size_t Next = 0; Next < Program.Definitions.size(); ++Next) {
      Definition &D = *Program.Definitions[Next];
      for (ResidualRule &Rule : D.Rules) {
        auto Goals = llvm::seq(Rule.Body.size());
        if (llvm::any_of(Goals,
                         [&](size_t I) {
                           return unfold(Rule, I) || regroup(Rule, I);
                         }) ||
            llvm::any_of(Goals, [&](size_t I) { return pull(Rule, I); }))
          return true;
      }
    }
    return false;
  };
  for (unsigned Count = 0; Count < MaxSteps && Step();)
    ++Count;
  size_t Before = Fruitless.size();
  for (auto &[Pair, D] : Fused)
    for (const ResidualRule &Rule : D->Rules)
      Program.forEachCall(Rule,
                          [&, &Own = Pair](Definition &Callee, const Term *) {
                            if (&Callee == std::get<3>(Own))
                              Fruitless.insert(Own);
                          });
  return Fruitless.size() == Before;
}

bool clpc::fuseTraversals(Residual &Program) {
  constexpr unsigned MaxTries = 4;
  std::vector<std::pair<Definition *, std::vector<ResidualRule>>> Saved;
  for (std::unique_ptr<Definition> &D : Program.Definitions)
    Saved.emplace_back(D.get(), D->Rules);
  const Definition &Append = defineAppend(Program);
  std::set<Pairing> Fruitless;
  for (unsigned Try = 0; Try < MaxTries; ++Try) {
    Fuser Attempt(Program, Append, Fruitless);
    bool Whole = Attempt.run();
    if (Whole && Attempt.hasFused())
      return Program.removeDead(), true;
    for (auto &[D, Rules] : Saved)
      D->Rules = Rules;
    for (auto &Left : llvm::drop_begin(Program.Definitions, Saved.size() + 1))
      Left->Rules.clear();
    if (Whole)
      break;
  }
  Program.removeDead();
  return false;
}
