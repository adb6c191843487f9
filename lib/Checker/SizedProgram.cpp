//===- SizedProgram.cpp - Traces over the sizes of one stage --------------===//

#include "SizedProgram.h"
#include "clpc/Support/Components.h"

using namespace clpc;

bool clpc::countsEverything(const Norm &N) {
  return N.countsOtherFunctors() &&
         llvm::none_of(N.rules(), [](const Norm::Rule &R) {
           return llvm::is_contained(R.Coefficients, 0U);
         });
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

/// The rigid variables once the first \p Count events of \p T have succeeded.
VariableSet SizedProgram::rigidAfter(const Trace &T, ArgumentSet Given,
                                     size_t Count) {
  VariableSet Rigid;
  auto Learn = [&](ArrayRef<const Term *> Terms, ArgumentSet Mask) {
    for (auto [Index, Each] : llvm::enumerate(Terms))
      if (hasArgument(Mask, Index) && !Each->isGround())
        Stage.By.measure(
            Each, [&](const Term *V, const mpz_class &) { Rigid.insert(V); });
  };
  Learn(T.Head, Given);
  // What a later goal binds may make an earlier answer rigid.
  for (size_t Before = ~size_t{0};
       std::exchange(Before, Rigid.size()) != Rigid.size();)
    for (const Event &E : ArrayRef(T.Events).take_front(Count))
      if (E.Is == Event::Call)
        Learn(E.Terms, ExitOf({E.Pattern, maskOf(E.Terms, Rigid)}));
      else
        for (const Term *Each : E.Terms)
          collectVariables(Each, Rigid);
  return Rigid;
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
      PatternMode Callee{Call.Pattern,
                         maskOf(Call.Terms, rigidAfter(T, Nodes[From].second,
                                                       T.Events.size() - 1))};
      // Knowing nothing is always sound, and bounds the number of modes.
      constexpr size_t MaxModesEach = 12;
      if (Nodes.size() > MaxModesEach * Patterns.size() &&
          !Numbers.contains(Callee))
        Callee.second = 0;
      auto [It, IsNew] = Numbers.try_emplace(Callee, Nodes.size());
      if (IsNew)
        Nodes.push_back(Callee);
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

/// Every ground term has a value: what is/2 gives, where that gives one.
class SizedProgram::ClauseBuilder {
public:
  ClauseBuilder(SizedProgram &Owner, const Trace &T, ArgumentSet Given,
                size_t Count)
      : Owner(Owner), Rigid(Owner.rigidAfter(T, Given, Count)) {
    for (const Event &E : ArrayRef(T.Events).take_front(Count))
      add(E);
  }

  std::vector<Linear> measure(ArrayRef<const Term *> Terms,
                              ArrayRef<Dimension> Kinds) {
    std::vector<Linear> Args;
    for (auto [T, Kind] : llvm::zip(Terms, Kinds))
      Args.push_back(
          Kind == Dimension::Ignored ? Result.addVariable("_", /*Signed=*/true)
          : Kind == Dimension::Size  ? sizeOf(T)
                                     : valueOf(T, /*Evaluated=*/false));
    return Args;
  }

  SizeClause Result;

private:
  Linear variable(const Term *V, bool IsValue) {
    auto [It, IsNew] = Known.try_emplace({V, IsValue});
    return IsNew ? It->second = Result.addVariable(V->text(), IsValue, V)
                 : It->second;
  }

  Linear sizeOf(const Term *T) {
    Linear Size;
    mpz_class Constant =
        Owner.Stage.By.measure(T, [&](const Term *V, const mpz_class &Factor) {
          Size.add(variable(V, false), Factor);
        });
    return Size + Constant;
  }

  Linear valueOf(const Term *T, bool Evaluated) {
    if (T->isVariable() || T->isInteger())
      return T->isVariable() ? variable(T, true) : Linear(T->value());
    if (T->is("-", 1) || T->is("+", 1))
      return valueOf(T->arg(0), Evaluated) * (T->is("-", 1) ? -1 : 1);
    constexpr StringRef Names[] = {"*", "//", "mod", "min", "max", "+", "-"};
    size_t Index =
        llvm::find_if(Names, [&](StringRef Name) { return T->is(Name, 2); }) -
        Names;
    if (Index == std::size(Names))
      return Result.addVariable("_", /*Signed=*/true);
    Linear A = valueOf(T->arg(0), Evaluated), B = valueOf(T->arg(1), Evaluated);
    if (Index > Operation::Maximum)
      return T->is("+", 2) ? A + B : A - B;
    if (T->is("*", 2) && (A.isConstant() || B.isConstant()))
      return A.isConstant() ? B * A.constant() : A * B.constant();
    Linear Value = Result.addVariable("_", /*Signed=*/true);
    if (Evaluated)
      Result.Operations.push_back(
          {static_cast<Operation::Kind>(Index), Value, A, B});
    return Value;
  }

  void add(const Event &E) {
    if (E.Is == Event::Call) {
      const SizePredicate *Callee = Owner.Views.at(Owner.viewFor(E, Rigid));
      Result.Calls.push_back({Callee, measure(E.Terms, Callee->Dimensions)});
    } else if (E.Is == Event::Atomic && E.Terms[0]->isVariable()) {
      Result.Guards.push_back({sizeOf(E.Terms[0]), Constraint::Zero});
    } else if (E.Is >= Event::Less && !Owner.Stage.Numeric.empty()) {
      Linear Left = valueOf(E.Terms[0], /*Evaluated=*/true);
      Result.Guards.push_back(
          {valueOf(E.Terms[1], /*Evaluated=*/true) - Left -
               (E.Is == Event::Less ? 1 : 0),
           E.Is == Event::Equal ? Constraint::Zero : Constraint::NonNegative});
    }
  }

  SizedProgram &Owner;
  VariableSet Rigid;
  std::map<std::pair<const Term *, bool>, Linear> Known;
};

void SizedProgram::abstract(ArrayRef<unsigned> Wanted) {
  std::vector<PatternMode> Keys;
  std::map<PatternMode, unsigned> Numbers;
  auto NeededBy = [&](const Trace &T, ArgumentSet Given, size_t Count) {
    SmallVector<unsigned, 4> Needed;
    VariableSet Rigid = rigidAfter(T, Given, Count);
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
      ClauseBuilder Builder(*this, Answer, Key.second, Answer.Events.size());
      Builder.Result.Head = Builder.measure(Answer.Head, View->Dimensions);
      View->Clauses.push_back(std::move(Builder.Result));
    }
  for (unsigned Index : Wanted) {
    const Trace &T = Traces.Calls[Edges[Index].Call];
    PatternMode From = Nodes[Edges[Index].From], To = Nodes[Edges[Index].To];
    ClauseBuilder Builder(*this, T, From.second, T.Events.size() - 1);
    Builder.Result.Head =
        Builder.measure(T.Head, dimensionsOf(From.first, From.second));
    EdgeCalls[Index] = Builder.measure(T.Events.back().Terms,
                                       dimensionsOf(To.first, To.second));
    EdgeClauses[Index] = std::move(Builder.Result);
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
