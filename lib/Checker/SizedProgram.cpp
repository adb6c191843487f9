//===- SizedProgram.cpp - Traces over the sizes of one stage --------------===//

#include "SizedProgram.h"
#include "TraceClause.h"
#include "clpc/Support/Components.h"

using namespace clpc;

bool clpc::countsEverything(const Norm &N) {
  return N.countsOtherFunctors() &&
         llvm::none_of(N.rules(), [](const Norm::Rule &R) {
           return llvm::is_contained(R.Coefficients, 0U);
         });
}

bool clpc::skipsElements(const Norm &N) {
  auto IsCell = [](const Norm::Rule &R) {
    return R.Name.Arity == 2 && R.Name.Name.str() == "[|]";
  };
  const Norm::Rule *Cell = llvm::find_if(N.rules(), IsCell);
  return Cell != N.rules().end() && Cell->Weight == 1 &&
         Cell->Coefficients[0] == 0 && Cell->Coefficients[1] == 1;
}

/// For each node of \p Graph, the number of its component.
static std::vector<unsigned> componentNumbers(const Digraph &Graph) {
  std::vector<unsigned> Numbers(Graph.size());
  for (auto [Number, C] : llvm::enumerate(findComponents(Graph)))
    for (unsigned Node : C.Nodes)
      Numbers[Node] = Number;
  return Numbers;
}

std::vector<bool> clpc::onCycles(const Evaluation &Traces,
                                 const std::vector<bool> &Active) {
  Digraph Graph(Traces.Answers.size());
  for (auto [Index, Call] : llvm::enumerate(Traces.Calls))
    if (Active[Index])
      Graph[Call.From].push_back(Call.Events.back().Pattern);
  std::vector<unsigned> Numbers = componentNumbers(Graph);
  std::vector<bool> Result;
  for (auto [Index, Call] : llvm::enumerate(Traces.Calls))
    Result.push_back(Active[Index] &&
                     Numbers[Call.From] == Numbers[Call.Events.back().Pattern]);
  return Result;
}

bool SizedProgram::isRigid(const Term *T, const VariableSet &Rigid) const {
  bool All = true;
  if (!T->isGround())
    Stage.By.measure(
        T, [&](const Term *V, const mpz_class &) { All &= Rigid.contains(V); });
  return All;
}

ArgumentSet SizedProgram::maskOf(ArrayRef<const Term *> Terms,
                                 const VariableSet &Rigid) const {
  ArgumentSet Mask = 0;
  for (auto [Index, T] : llvm::enumerate(Terms))
    Mask |= isRigid(T, Rigid) ? argumentBit(Index) : 0;
  return Mask;
}

void SizedProgram::learn(const Term *T, VariableSet &Rigid) const {
  if (!T->isGround())
    Stage.By.measure(
        T, [&](const Term *V, const mpz_class &) { Rigid.insert(V); });
}

void SizedProgram::learnFrom(const Event &E, VariableSet &Rigid) {
  bool Whole = countsEverything(Stage.By);
  auto Passes = [&](unsigned From, unsigned To) {
    if (Whole && isRigid(E.Terms[From], Rigid))
      learn(E.Terms[To], Rigid);
  };
  switch (E.Is) {
  case Event::Call: {
    ArgumentSet Exit = ExitOf({E.Pattern, maskOf(E.Terms, Rigid)});
    for (auto [Index, Each] : llvm::enumerate(E.Terms))
      if (hasArgument(Exit, Index))
        learn(Each, Rigid);
    return;
  }
  case Event::Sublist:
    Passes(0, 1);
    [[fallthrough]];
  case Event::List:
    if (skipsElements(Stage.By))
      learn(E.Terms.back(), Rigid);
    return;
  case Event::Arguments:
    Passes(1, 0);
    [[fallthrough]];
  case Event::MadeOf:
  case Event::Part:
    return Passes(0, 1);
  default:
    if (E.Is == Event::Ground || E.Is == Event::Atomic || E.Is >= Event::Less)
      for (const Term *Each : E.Terms)
        collectVariables(Each, Rigid);
  }
}

/// The rigid variables once the first \p Count events of \p T have succeeded.
VariableSet SizedProgram::rigidAfter(const Trace &T, ArgumentSet Given,
                                     size_t Count, bool AtCall) {
  VariableSet Rigid;
  for (auto [Index, Each] : llvm::enumerate(T.Head))
    if (hasArgument(Given, Index))
      learn(Each, Rigid);
  // What a later goal binds may make an earlier answer rigid, but not a copy.
  auto Saturate = [&](size_t Upto) {
    for (size_t Before = ~size_t{0};
         std::exchange(Before, Rigid.size()) != Rigid.size();)
      for (const Event &E : ArrayRef(T.Events).take_front(Upto))
        learnFrom(E, Rigid);
  };
  for (auto [Index, E] :
       llvm::enumerate(ArrayRef(T.Events).take_front(AtCall ? Count : 0)))
    if (E.Is == Event::Copy) {
      Saturate(Index);
      if (isRigid(E.Terms[0], Rigid))
        learn(E.Terms[1], Rigid);
    }
  Saturate(Count);
  return Rigid;
}

/// Whether \p T needs a term to be a variable where it is rigid.
bool SizedProgram::isDead(const Trace &T, ArgumentSet Given) {
  return llvm::any_of(llvm::enumerate(T.Events), [&](auto Each) {
    const Event &E = Each.value();
    return E.Is == Event::Unbound && E.Terms[0]->isVariable() &&
           rigidAfter(T, Given, Each.index(), /*AtCall=*/true)
               .contains(E.Terms[0]);
  });
}

bool SizedProgram::isFinite(const Trace &T, const Term *Element) {
  auto IsConstant = [&](const Trace &In, const Term *V) {
    return V->isGround() || llvm::any_of(In.Events, [&](const Event &E) {
             return E.Is == Event::Call &&
                    llvm::any_of(llvm::enumerate(E.Terms), [&](auto Each) {
                      return Each.value() == V &&
                             hasArgument(Constants[E.Pattern], Each.index());
                    });
           });
  };
  // No answer builds a term here, so by induction all come from the text.
  for (bool Changed = Constants.empty(); std::exchange(Changed, false);) {
    Constants.resize(Patterns.size(), ~ArgumentSet{0});
    for (auto [Pattern, Answers] : llvm::enumerate(Traces.Answers))
      for (const Trace &Answer : Answers)
        for (auto [Index, Each] : llvm::enumerate(Answer.Head))
          if (hasArgument(Constants[Pattern], Index) &&
              !IsConstant(Answer, Each)) {
            Constants[Pattern] &= ~argumentBit(Index);
            Changed = true;
          }
  }
  return llvm::all_of(variablesOf(Element),
                      [&](const Term *V) { return IsConstant(T, V); });
}

ArgumentSet SizedProgram::exitFromRules(PatternMode Key) {
  ArgumentSet Mask = allArguments(Patterns[Key.first].Parameters.size());
  for (const Trace &Answer : Traces.Answers[Key.first])
    Mask &= maskOf(Answer.Head,
                   rigidAfter(Answer, Key.second, Answer.Events.size()));
  return Mask;
}

void SizedProgram::reach(ArgumentSet Ground,
                         const std::vector<bool> &ActiveCalls) {
  std::vector<SmallVector<unsigned>> CallsOf(Patterns.size());
  for (auto [Index, Call] : llvm::enumerate(Traces.Calls))
    CallsOf[Call.From].push_back(Index);
  Nodes = {{0, Ground}};
  std::map<PatternMode, unsigned> Numbers{{Nodes[0], 0}};
  for (unsigned From = 0; From < Nodes.size(); ++From)
    for (unsigned Index : CallsOf[Nodes[From].first]) {
      const Trace &T = Traces.Calls[Index];
      const Event &Call = T.Events.back();
      if (isDead(T, Nodes[From].second))
        continue;
      PatternMode Callee{
          Call.Pattern,
          maskOf(Call.Terms, rigidAfter(T, Nodes[From].second,
                                        T.Events.size() - 1, /*AtCall=*/true))};
      // Knowing nothing is always sound, and bounds the number of modes.
      constexpr size_t MaxModesEach = 12;
      if (Nodes.size() > MaxModesEach * Patterns.size() &&
          !Numbers.contains(Callee))
        Callee.second = 0;
      auto [It, IsNew] = Numbers.try_emplace(Callee, Nodes.size());
      if (IsNew)
        Nodes.push_back(Callee);
      AllEdges.push_back({From, It->second, Index});
      if (ActiveCalls[Index])
        Edges.push_back({From, It->second, Index});
    }
}

std::vector<EdgeSet> SizedProgram::cyclesIn(ArrayRef<unsigned> Active) const {
  Digraph Graph(Nodes.size());
  for (unsigned Index : Active)
    Graph[Edges[Index].From].push_back(Edges[Index].To);
  std::vector<unsigned> Numbers = componentNumbers(Graph);
  std::vector<EdgeSet> Cycles(Nodes.size());
  for (unsigned Index : Active)
    if (Numbers[Edges[Index].From] == Numbers[Edges[Index].To])
      Cycles[Numbers[Edges[Index].From]].push_back(Index);
  std::erase_if(Cycles, std::mem_fn(&EdgeSet::empty));
  return Cycles;
}

std::vector<bool> SizedProgram::callsOnCycles(ArrayRef<unsigned> Active) const {
  std::vector<bool> Result(Traces.Calls.size());
  for (const EdgeSet &Cycle : cyclesIn(Active))
    for (unsigned Index : Cycle)
      Result[Edges[Index].Call] = true;
  return Result;
}

PatternMode SizedProgram::viewFor(const Event &Call,
                                  const VariableSet &Rigid) const {
  return {Call.Pattern, Stage.Finite ? allArguments(Call.Terms.size())
                                     : maskOf(Call.Terms, Rigid)};
}

SmallVector<Dimension> SizedProgram::dimensionsOf(unsigned Pattern,
                                                  ArgumentSet Sized) const {
  SmallVector<Dimension> Kinds;
  for (unsigned I = 0; I < Patterns[Pattern].Parameters.size(); ++I)
    Kinds.push_back(!hasArgument(Sized, I) ? Dimension::Ignored
                    : !Stage.Numeric.empty() &&
                            hasArgument(Stage.Numeric[Pattern], I)
                        ? Dimension::Value
                        : Dimension::Size);
  return Kinds;
}

void SizedProgram::abstract(ArrayRef<unsigned> Wanted) {
  std::vector<PatternMode> Keys;
  std::map<PatternMode, unsigned> Numbers;
  auto NeededBy = [&](const Trace &T, ArgumentSet Given, size_t Count) {
    SmallVector<unsigned, 4> Needed;
    VariableSet Rigid =
        rigidAfter(T, Given, Count, /*AtCall=*/Count < T.Events.size());
    for (const Event &E : ArrayRef(T.Events).take_front(Count))
      if (E.Is == Event::Call) {
        auto [It, IsNew] = Numbers.try_emplace(viewFor(E, Rigid), Keys.size());
        if (IsNew)
          Keys.push_back(It->first);
        Needed.push_back(It->second);
      }
    return Needed;
  };
  for (unsigned Index : Wanted) {
    const Trace &T = Traces.Calls[Edges[Index].Call];
    NeededBy(T, Nodes[Edges[Index].From].second, T.Events.size() - 1);
  }
  for (const Edge &E : Stage.Invariants ? ArrayRef(AllEdges) : ArrayRef<Edge>())
    NeededBy(Traces.Calls[E.Call], Nodes[E.From].second,
             Traces.Calls[E.Call].Events.size() - 1);
  Digraph Needs;
  while (Needs.size() < Keys.size()) {
    auto [Pattern, Given] = Keys[Needs.size()];
    SmallVector<unsigned, 4> &Own = Needs.emplace_back();
    for (const Trace &Answer : Traces.Answers[Pattern])
      Own.append(NeededBy(Answer, Given, Answer.Events.size()));
  }
  for (const Component &Found : findComponents(Needs)) {
    SizeComponent &C = Components.emplace_back();
    C.Recursive = Found.HasCycle;
    for (unsigned Index : Found.Nodes) {
      PatternMode Key = Keys[Index];
      const CallPattern &P = Patterns[Key.first];
      SizePredicate &View = C.addMember(
          {P.Atom->name(), static_cast<unsigned>(P.Parameters.size())}, {});
      View.Dimensions = dimensionsOf(Key.first, ExitOf(Key));
      KeyOfView[Views[Key] = &View] = Key;
    }
  }
  for (auto [Key, View] : Views)
    for (const Trace &Answer : Traces.Answers[Key.first]) {
      TraceClause Builder(*this, Answer, Key.second, Answer.Events.size());
      Builder.Result.Head =
          Builder.measure(Key.first, Answer.Head, View->Dimensions);
      View->Clauses.push_back(std::move(Builder.Result));
    }
  if (Stage.Invariants)
    addInvariants();
  for (unsigned Index : Wanted)
    EdgeClauses[Index] = clauseOf(Edges[Index], EdgeCalls[Index]);
}

SizeClause SizedProgram::clauseOf(const Edge &E, std::vector<Linear> &Call) {
  const Trace &T = Traces.Calls[E.Call];
  PatternMode From = Nodes[E.From], To = Nodes[E.To];
  TraceClause Builder(*this, T, From.second, T.Events.size() - 1);
  Builder.Result.Head = Builder.measure(From.first, T.Head,
                                        dimensionsOf(From.first, From.second));
  Call = Builder.measure(To.first, T.Events.back().Terms,
                         dimensionsOf(To.first, To.second));
  if (Stage.Invariants)
    Builder.Result.Calls.push_back(
        {Views.at(entryKey(From)), Builder.Result.Head});
  return std::move(Builder.Result);
}

/// The calls of a node are the answers of a predicate with a clause for each
/// edge that leads to it. The query's can be anything.
void SizedProgram::addInvariants() {
  Digraph Callers(Nodes.size());
  for (const Edge &E : AllEdges)
    Callers[E.To].push_back(E.From);
  for (const Component &Found : findComponents(Callers)) {
    SizeComponent &C = Components.emplace_back();
    C.Recursive = Found.HasCycle;
    for (unsigned Node : Found.Nodes) {
      const CallPattern &P = Patterns[Nodes[Node].first];
      SizePredicate &View = C.addMember(
          {P.Atom->name(), static_cast<unsigned>(P.Parameters.size())}, {});
      View.Dimensions = dimensionsOf(Nodes[Node].first, Nodes[Node].second);
      KeyOfView[Views[entryKey(Nodes[Node])] = &View] = entryKey(Nodes[Node]);
    }
  }
  SizePredicate &Query = *Views.at(entryKey(Nodes[0]));
  SizeClause &Any = Query.Clauses.emplace_back();
  for (Dimension Kind : Query.Dimensions)
    Any.Head.push_back(Any.addVariable("_", Kind != Dimension::Size));
  for (const Edge &E : AllEdges) {
    std::vector<Linear> Call;
    SizeClause Reaches = clauseOf(E, Call);
    Reaches.Head = std::move(Call);
    Views.at(entryKey(Nodes[E.To]))->Clauses.push_back(std::move(Reaches));
  }
}

SmallVector<unsigned> SizedProgram::nodesOf(ArrayRef<unsigned> Cycle) const {
  llvm::SmallSetVector<unsigned, 8> Found;
  for (unsigned Index : Cycle) {
    Found.insert(Edges[Index].From);
    Found.insert(Edges[Index].To);
  }
  return {Found.begin(), Found.end()};
}

RankGraph SizedProgram::graphOf(
    ArrayRef<unsigned> Cycle,
    function_ref<Constraints(const SizePredicate &)> RelationOf) const {
  RankGraph Graph;
  SmallVector<unsigned> Own = nodesOf(Cycle);
  for (unsigned Node : Own)
    Graph.Nodes.push_back(dimensionsOf(Nodes[Node].first, Nodes[Node].second));
  auto Place = [&](unsigned Node) -> unsigned {
    return llvm::find(Own, Node) - Own.begin();
  };
  for (unsigned Index : Cycle) {
    const SizeClause &C = EdgeClauses.at(Index);
    Graph.Edges.push_back({Place(Edges[Index].From), Place(Edges[Index].To),
                           static_cast<unsigned>(C.Variables.size()),
                           contextOf(C, RelationOf), C.Head,
                           EdgeCalls.at(Index)});
  }
  return Graph;
}
