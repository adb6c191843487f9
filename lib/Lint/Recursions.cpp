//===- Recursions.cpp - Left recursion, and searches of cyclic facts ------===//
//
// No mode need be declared for these, so a query must be one that the author
// surely meant to work. Its arguments are ground, but for those that the
// clauses and their callers show to be results.
//
//===----------------------------------------------------------------------===//

#include "Hangs.h"
#include "Proof/SmallCalls.h"
#include "clpc/Support/Components.h"
#include "clpc/Syntax/Printer.h"
#include "llvm/ADT/SetVector.h"
#include "llvm/ADT/StringMap.h"

using namespace clpc;

static constexpr uint64_t StepsOfLeftCall = 150, StepsOfLeftCalls = 600;
static constexpr uint64_t StepsOfSearch = 6000, StepsOfSearches = 20'000;
static constexpr size_t MaxPlaces = 12, MaxColumns = 4;

namespace {
/// The arguments in which some caller passes a new variable, and those in which
/// some caller passes what it has computed or written out.
struct Usage {
  ArgumentSet Free = 0, Bound = 0;
};
} // namespace

static DenseMap<const Predicate *, Usage> findUsage(const ProgramModel &Model) {
  DenseMap<const Predicate *, Usage> Found;
  for (const Predicate &P : Model.predicates())
    for (const Clause &C : P.Clauses) {
      VariableSet Given = variablesOf(C.Head), Computed;
      for (const Goal *G : C.Goals) {
        if (G->Callee && !P.isRecursiveCall(*G) &&
            G->Callee->arity() <= Predicate::MaxArity)
          for (auto [Index, T] : llvm::enumerate(G->Call->args())) {
            if (!T->isVariable() || Computed.contains(T))
              Found[G->Callee].Bound |= argumentBit(Index);
            else if (!Given.contains(T) && G->Inner.empty())
              Found[G->Callee].Free |= argumentBit(Index);
          }
        if (G->Inner.empty())
          collectVariables(G->Call, Computed);
      }
    }
  return Found;
}

static bool hasTerminal(const Goal &G) {
  return G.Call->is("=", 2) && llvm::any_of(G.Call->args(), [](const Term *T) {
           return T->isCons() && T->arg(0)->isGround();
         });
}

/// Adds the recursive calls of \p P that nothing need have been consumed
/// before.
static void addLeftCalls(const ProgramModel &Model, const Predicate &P,
                         DenseSet<const Goal *> &To) {
  bool IsGrammar = isGrammarRule(Model, P);
  forEachPath(P, [&](const Path &Each) {
    for (const Step &S : Each.Steps) {
      if (P.isRecursiveCall(*S.What))
        To.insert(S.What);
      // An earlier nonterminal may be empty.
      if (IsGrammar ? hasTerminal(*S.What)
                    : S->Callee || S->does(Builtin::Role::Is) ||
                          onlyWrites(Model, *S.What))
        break;
    }
  });
}

/// A rule that spells out a token parses text, so its trees are results. One
/// that only rearranges its argument is given that, and so is one that recurs
/// after another goal, as for each element of a list.
static ArgumentSet treesOf(const Predicate &P,
                           const DenseSet<const Goal *> &Left) {
  bool Parses = llvm::any_of(P.Clauses, [&](const Clause &C) {
    return !C.Goals.empty() && Left.contains(C.Goals.front()) &&
           llvm::any_of(C.Goals, [&](const Goal *G) {
             return hasTerminal(*G) || (G->Callee && G->Callee != &P);
           });
  });
  return Parses ? allArguments(P.arity() - 2) : 0;
}

/// The arguments that a clause computes, and those that list the places where
/// the search has been.
static ArgumentSet resultsOf(const Predicate &P) {
  ArgumentSet Trails = 0, Computed = 0;
  for (const Clause &C : P.Clauses)
    for (const Goal *G : C.Goals)
      for (auto [Index, T] : llvm::enumerate(C.Head->args()))
        if (G->does(Builtin::Role::Is) && G->Call->arg(0) == T)
          Computed |= argumentBit(Index);
        else if (G->Callee == &P && T->isCons() &&
                 G->Call->arg(Index) == T->arg(1) &&
                 anySubterm(T->arg(0), [&](const Term *Part) {
                   return Part->isVariable() &&
                          (llvm::is_contained(C.Head->args(), Part) ||
                           llvm::is_contained(G->Call->args(), Part));
                 }))
          Trails |= argumentBit(Index);
  // With nothing given, it is a generator.
  return Trails | (Computed == allArguments(P.arity()) ? 0 : Computed);
}

static bool isTable(const Predicate &P) {
  return P.From != Predicate::Origin::Library &&
         P.From != Predicate::Origin::Helper && P.arity() >= 2 &&
         !P.Clauses.empty() && llvm::all_of(P.Clauses, [](const Clause &C) {
           return C.Goals.empty() && C.Head->isGround();
         });
}

/// The constants of the facts that \p C reads, with those on a cycle first.
static TermList placesOf(const CallComponent &C) {
  llvm::SetVector<const Predicate *> Reached(C.Members.begin(),
                                             C.Members.end());
  for (size_t I = 0; I < Reached.size() && I < 4 * MaxPlaces; ++I)
    forEachGoal(*Reached[I], [&](const Goal &G) {
      if (G.Callee && !G.Callee->Component->Recursive)
        Reached.insert(G.Callee);
    });
  TermList Places, Ordered;
  llvm::StringMap<unsigned> Numbers;
  auto NumberOf = [&](const Term *T) {
    auto [It, IsNew] = Numbers.try_emplace(toString(T), Places.size());
    if (IsNew)
      Places.push_back(T);
    return It->second;
  };
  std::vector<std::pair<unsigned, unsigned>> Links;
  for (const Predicate *P : Reached)
    for (const Clause &Fact :
         isTable(*P) ? ArrayRef(P->Clauses) : ArrayRef<Clause>()) {
      ArrayRef<const Term *> Row = Fact.Head->args().take_front(MaxColumns);
      for (size_t To = 1; To < Row.size(); ++To)
        for (size_t From = 0; From < To; ++From) {
          unsigned Start = NumberOf(Row[From]);
          Links.emplace_back(Start, NumberOf(Row[To]));
        }
    }
  Digraph Graph(Places.size());
  for (auto [From, To] : Links)
    Graph[From].push_back(To);
  for (const Component &Found : findComponents(Graph))
    for (unsigned Node :
         ArrayRef(Found.Nodes).take_front(Found.HasCycle ? 2 : 0))
      Ordered.push_back(Places[Node]);
  Ordered.append(Places);
  Ordered.truncate(std::min(Ordered.size(), MaxPlaces));
  return Ordered;
}

static std::optional<Hang> findLeftRecursion(const ProgramModel &Model,
                                             const Predicate &P,
                                             const DenseSet<const Goal *> &Left,
                                             ArgumentSet Free,
                                             ArrayRef<const Term *> Places) {
  TermArena &Arena = Model.arena();
  TermList Small(Places.take_front(3));
  Small.append(smallTerms(P, Arena));
  std::vector<TermList> Choices;
  for (auto [Index, Variable] :
       llvm::enumerate(freshVariables(Arena, P.arity())))
    Choices.push_back(hasArgument(Free, Index) ? TermList{Variable} : Small);
  if (isGrammarRule(Model, P)) {
    Choices[P.arity() - 2] = {Arena.nil(), Arena.list({Arena.number(1)})};
    Choices.back() = {Arena.nil()};
    for (const Predicate *Member : P.Component->Members)
      forEachGoal(*Member, [&](const Goal &G) {
        if (hasTerminal(G) && G.Call->arg(1)->isCons() &&
            Choices[P.arity() - 2].size() < MaxPlaces)
          Choices[P.arity() - 2].push_back(
              Arena.list({G.Call->arg(1)->arg(0)}));
      });
  }
  return findHangAmong(
      Model, P, Choices, StepsOfLeftCall, StepsOfLeftCalls,
      [&](const Hang &Each) {
        return !Each.KeepsAnswering &&
               llvm::all_of(Each.Goals.Cycle,
                            [&](const Goal *G) { return Left.contains(G); });
      });
}

static std::optional<Hang> findCyclicSearch(const ProgramModel &Model,
                                            const Predicate &P,
                                            ArgumentSet Free,
                                            ArrayRef<const Term *> Places) {
  TermArena &Arena = Model.arena();
  TermList Given(Places);
  Given.append({Arena.nil(), Arena.number(0)});
  std::vector<TermList> Choices;
  for (auto [Index, Variable] :
       llvm::enumerate(freshVariables(Arena, P.arity())))
    Choices.push_back(hasArgument(Free, Index) ? TermList{Variable} : Given);
  // Each round must be at a place, or the loop owes nothing to the facts.
  return findHangAmong(Model, P, Choices, StepsOfSearch, StepsOfSearches,
                       [&](const Hang &Each) {
                         return Each.Goals.Of->Component == P.Component &&
                                Each.Goals.IsAtConstants;
                       });
}

void clpc::findLoopingRecursions(
    const ProgramModel &Model,
    const DenseMap<const Predicate *, ArgumentSet> &Inputs,
    std::vector<Hang> &Found) {
  DenseMap<const Predicate *, Usage> Used = findUsage(Model);
  for (const CallComponent &C : Model.components()) {
    if (!C.Recursive || C.Members.front()->From != Predicate::Origin::User)
      continue;
    DenseSet<const Goal *> Left;
    for (const Predicate *P : C.Members)
      addLeftCalls(Model, *P, Left);
    TermList Places = placesOf(C);
    DenseSet<const Predicate *> Blamed;
    for (const Predicate *P : C.Members) {
      if (P->From != Predicate::Origin::User || P->Opaque ||
          P->arity() > Predicate::MaxArity || Blamed.contains(P))
        continue;
      bool IsGrammar = isGrammarRule(Model, *P), StartsLeft = false;
      forEachGoal(*P, [&](const Goal &G) { StartsLeft |= Left.contains(&G); });
      ArgumentSet Free = Inputs.contains(P)
                             ? ~Inputs.at(P)
                             : (IsGrammar ? treesOf(*P, Left) : resultsOf(*P)) &
                                   (Used[P].Free | ~Used[P].Bound);
      std::optional<Hang> Own;
      if (StartsLeft &&
          (Own = findLeftRecursion(Model, *P, Left, Free, Places)))
        Own->Breaks = &LeftRecursion;
      else if (!IsGrammar && !Places.empty() &&
               (Own = findCyclicSearch(Model, *P, Free, Places)))
        Own->Breaks = &CyclicSearch;
      if (!Own || Blamed.contains(Own->Goals.Of))
        continue;
      Own->In = Own->Goals.Of;
      Own->Loc = Own->Goals.Cycle.front()->Source->loc();
      for (const Goal *G : Own->Goals.Cycle)
        Blamed.insert(G->Callee);
      Found.push_back(std::move(*Own));
    }
  }
}
