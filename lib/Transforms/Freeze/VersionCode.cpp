//===- VersionCode.cpp - Code for one mode --------------------------------===//

#include "Generator.h"
#include "clpc/Resolution/LinearTerms.h"
#include "clpc/Syntax/Printer.h"
#include "llvm/ADT/StringExtras.h"

using namespace clpc;

/// The size or value of an argument, with any goal that computes it appended.
const Term *ControlGenerator::sizeGoal(const DepthView &View,
                                       const Predicate &P, unsigned Argument,
                                       Args Arguments, TermList &Goals) {
  if (View.Sizes->Members[P.Position].Dimensions[Argument] == Dimension::Value)
    return Arguments[Argument];
  const Term *Size = Arena.variable("Size" + Twine(Argument + 1));
  Goals.push_back(
      Support.call("size", {normName(*View.By), Arguments[Argument], Size}));
  return Size;
}

/// An exact budget goes first, where it picks the clause before any other
/// argument is unified.
static const Term *withBudget(TermArena &Arena, const DepthFormula &Depth,
                              Symbol Name, ArrayRef<const Term *> Arguments,
                              const Term *Budget) {
  TermList All(Arguments);
  All.insert(Depth.Exact ? All.begin() : All.end(), Budget);
  return Arena.apply(Name, All);
}

/// Computes the budget, and calls \p Name with it.
const Term *ControlGenerator::budgetedCall(const Predicate &P,
                                           const DepthFormula &Depth,
                                           Symbol Name, Args Arguments) {
  TermList Goals, Sizes(P.arity());
  bool Integral = Depth.Bound.constant().get_den() == 1;
  for (const Linear::Monomial &M : Depth.Bound.terms()) {
    Sizes[M.Variable] = sizeGoal(*Depth.View, P, M.Variable, Arguments, Goals);
    Integral &= M.Coefficient.get_den() == 1 &&
                Sizes[M.Variable] != Arguments[M.Variable];
  }
  const Term *Budget = linearToTerm(Arena, Depth.Bound, Sizes);
  if (!Integral || Budget->isCompound()) {
    const Term *Value = Integral ? Budget : Arena.apply("floor", Budget);
    Budget = Arena.variable("Depth");
    Goals.push_back(Arena.apply("is", {Budget, Value}));
  }
  Goals.push_back(withBudget(Arena, Depth, Name, Arguments, Budget));
  return makeConjunction(Arena, Goals);
}

/// The recursive call \p G, to \p Name, if \p Budget allows it.
const Term *ControlGenerator::spend(const DepthFormula &Depth, const Goal &G,
                                    Symbol Name, const Term *Budget) {
  const Term *Left = Arena.variable("Depth");
  const Term *Cost = Arena.number(A.depthBounds().decrement(Depth, G));
  return makeConjunction(
      Arena, {Arena.apply(">", {Budget, Arena.number(0)}),
              Arena.apply("is", {Left, Arena.apply("-", {Budget, Cost})}),
              withBudget(Arena, Depth, Name, G.Call->args(), Left)});
}

TermList ControlGenerator::versionClauses(const Version &V,
                                          const ModeGraph::Node &Node,
                                          ArrayRef<Symbol> NodeNames) {
  TermList Clauses;
  for (const ModeGraph::Schedule &Each : Node.Paths) {
    std::optional<mpz_class> Known;
    if (V.Depth)
      Known = A.depthBounds().budgetOf(*V.Depth, *Node.Of, *Each.Source);
    const Term *Budget = Known ? Arena.number(*Known) : Arena.variable("Depth");
    TermList Goals;
    for (const ModeGraph::Call &C : Each.Calls) {
      const Goal &G = *C.Made.What;
      const Term *Call = nullptr;
      if (C.Target && V.Depth)
        Call = spend(*V.Depth, G, NodeNames[*C.Target], Budget);
      else if (C.Target)
        Call = Arena.apply(NodeNames[*C.Target], G.Call->args());
      else if (!G.Callee || A.termination().of(*G.Callee).holdsFor(C.In))
        Call = redirect(G, Context::Proved);
      else
        Call = versionCall(*A.versions().find(*G.Callee, C.In), G.Call->args());
      Goals.append(conjunctsOf(Call));
    }
    const Term *Head = Arena.apply(NodeNames[&Node - V.Graph.Nodes.data()],
                                   Each.Source->Head->args());
    if (V.Depth)
      Head = withBudget(Arena, *V.Depth, Head->name(), Head->args(), Budget);
    Clauses.push_back(makeClause(Arena, Head, makeConjunction(Arena, Goals)));
  }
  return Clauses;
}

/// `given_1_3` for a mode that knows arguments 1 and 3.
static std::string suffixOf(const ModeGraph::Node &Node) {
  std::string Suffix;
  for (unsigned I = 0; I < Node.Of->arity(); ++I)
    if (Node.In.level(I) != Level::Any)
      Suffix += "_" + std::to_string(I + 1);
  return Suffix.empty() ? "bounded" : "given" + Suffix;
}

const Term *ControlGenerator::versionCall(const Version &V, Args Arguments) {
  const std::vector<ModeGraph::Node> &Nodes = V.Graph.Nodes;
  const Predicate &P = *Nodes.front().Of;
  auto [Known, IsNew] = VersionNames.try_emplace(&V);
  if (IsNew) {
    // Two modes often need the same code, which then is written once.
    SmallVector<Symbol> NodeNames;
    for (size_t Index = 0; Index < Nodes.size(); ++Index)
      NodeNames.push_back(Arena.symbol("$node" + Twine(Index)));
    std::string Text = std::to_string(P.Index);
    for (const ModeGraph::Node &Node : Nodes)
      for (const Term *Clause : versionClauses(V, Node, NodeNames))
        Text += toString(Clause);

    auto [Same, Differs] = VersionsByText.try_emplace(Text);
    if (Differs) {
      for (auto [Node, Name] : llvm::zip(Nodes, NodeNames))
        Name = makeName(*Node.Of, suffixOf(Node), V.Depth ? 1 : 0);
      Same->second = NodeNames.front();
      for (const ModeGraph::Node &Node : Nodes)
        Editor.addAfter(*Node.Of, itemsOf(versionClauses(V, Node, NodeNames)));
    }
    Known->second = VersionsByText[Text];
  }
  return V.Depth ? budgetedCall(P, *V.Depth, Known->second, Arguments)
                 : Arena.apply(Known->second, Arguments);
}

/// Calls the clauses of \p P's component in their own order, under a budget.
const Term *ControlGenerator::boundedCall(const Predicate &P,
                                          const DepthFormula &Depth,
                                          Args Arguments) {
  auto NameOf = [&](const Predicate &Member) -> Symbol & {
    return BoundedNames[{Depth.Measure, Depth.Exact, &Member}];
  };
  if (NameOf(P) == Symbol()) {
    for (const Predicate *Member : P.Component->Members)
      NameOf(*Member) = makeName(*Member, "bounded", 1);
    for (const Predicate *Member : P.Component->Members) {
      const Term *Budget = Arena.variable("Depth");
      auto Recursion = [&](const Goal &G) {
        return Member->isRecursiveCall(G)
                   ? spend(Depth, G, NameOf(*G.Callee), Budget)
                   : nullptr;
      };
      TermList Clauses;
      for (const Clause &C : Member->Clauses)
        Clauses.push_back(makeClause(
            Arena,
            withBudget(Arena, Depth, NameOf(*Member), C.Head->args(), Budget),
            redirectBody(C.Body, Context::InOrder, Recursion)));
      Editor.addAfter(*Member, itemsOf(Clauses));
    }
  }
  return budgetedCall(P, Depth, NameOf(P), Arguments);
}
