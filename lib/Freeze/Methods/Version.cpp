//===- Version.cpp - Code for one mode ------------------------------------===//
//
// Planning/Versions.h says what a version is, and why it keeps the answers.
//
//===----------------------------------------------------------------------===//

#include "Freeze/Budgets.h"
#include "Freeze/Router.h"
#include "clpc/Syntax/Printer.h"
#include "llvm/ADT/StringMap.h"

using namespace clpc;

namespace {

class VersionWriter : public MethodWriter {
public:
  using MethodWriter::MethodWriter;
  const Term *call(const Predicate &P, const Route &R, Args Arguments) override;

private:
  const Term *versionCall(const Version &V, Args Arguments);
  TermList versionClauses(const Version &V, const ModeGraph::Node &Node,
                          ArrayRef<Symbol> NodeNames);
  const Term *prefixCall(const Goal &Builder, unsigned Index,
                         const Term *Split);
  BudgetWriter budgets(const Version &V) {
    return {Out, A.depthBounds(), *V.Depth};
  }

  std::map<const Version *, Symbol> VersionNames;
  llvm::StringMap<Symbol> VersionsByText;
  std::map<std::pair<const Predicate *, unsigned>, Symbol> PrefixNames;
};

} // namespace

/// A call of \p Builder whose list, in argument \p Index, is the front of what
/// \p Split appends. It takes the same cells off a difference list.
const Term *VersionWriter::prefixCall(const Goal &Builder, unsigned Index,
                                      const Term *Split) {
  const Predicate &P = *Builder.Callee;
  auto [Known, IsNew] = PrefixNames.try_emplace({&P, Index});
  Symbol Name = Known->second =
      IsNew ? Out.makeName(P, "prefix", 2) : Known->second;
  auto Open = [&](const Term *Call, const Term *List, const Term *Back) {
    return addArguments(Arena, Arena.apply(Name, Call->args()), {List, Back});
  };

  TermList Clauses;
  for (const Clause &C : IsNew ? ArrayRef(P.Clauses) : ArrayRef<Clause>()) {
    TermList Elements;
    const Term *Back = Arena.variable("Back"),
               *End = splitList(C.Head->arg(Index), Elements);
    const Term *Rest = End->isNil() ? Back : Arena.variable("Rest");
    auto Recursion = [&](const Goal &G) {
      return P.isRecursiveCall(G) ? Open(G.Call, Rest, Back) : nullptr;
    };
    Clauses.push_back(
        makeClause(Arena, Open(C.Head, Arena.list(Elements, Rest), Back),
                   Calls.redirectBody(C.Body, Context::Proved, Recursion)));
  }
  Out.Editor.addAfter(P, itemsOf(Clauses));
  return Open(Builder.Call, Split->arg(2), Split->arg(1));
}

TermList VersionWriter::versionClauses(const Version &V,
                                       const ModeGraph::Node &Node,
                                       ArrayRef<Symbol> NodeNames) {
  TermList Clauses;
  for (const ModeGraph::Schedule &Each : Node.Paths) {
    std::optional<mpz_class> Known;
    if (V.Depth)
      Known = A.depthBounds().budgetOf(*V.Depth, *Node.Of, *Each.Source);
    const Term *Budget = Known ? Arena.number(*Known) : Arena.variable("Depth");
    const Term *Memory = Arena.variable("Memory");
    TermList Goals;
    const ModeGraph::Call *Split = nullptr;
    for (const ModeGraph::Call &C : Each.Calls) {
      const Goal &G = *C.Made.What;
      if (V.Splits.contains(&C)) {
        Split = &C;
        continue;
      }
      if (auto It = V.Nonempty.find(&C); It != V.Nonempty.end())
        for (const Term *Part : It->second)
          if (anySubterm(makeConjunction(Arena, Goals),
                         [&](const Term *T) { return T == Part; }))
            Goals.push_back(Arena.apply("\\+", Arena.apply("atomic", Part)));
      if (auto It = V.Bounds.find(&C); It != V.Bounds.end())
        for (const Version::Bound &B : It->second)
          Goals.push_back(Arena.apply(
              ":", {Arena.atom(Out.Support.target() ? "clpz" : "clpfd"),
                    Arena.apply(B.IsLower ? "#>=" : "#=<",
                                {B.Variable, Arena.number(B.Value)})}));
      const Term *Call = nullptr;
      if (const ModeGraph::Call *Before = std::exchange(Split, nullptr))
        Call = prefixCall(G, V.Splits.at(Before), Before->Made->Call);
      else if (C.Target && V.Depth)
        Call = budgets(V).spend(G, NodeNames[*C.Target], Budget);
      else if (C.Target)
        Call = Arena.apply(NodeNames[*C.Target], G.Call->args());
      else if (!G.Callee || A.termination().of(*G.Callee).holdsFor(C.In))
        Call = Calls.redirect(G, Context::Proved);
      else
        Call = versionCall(*A.versions().find(*G.Callee, C.In), G.Call->args());
      Goals.append(conjunctsOf(Call));
      if (C.Target && V.Remembers)
        Goals.back() = Out.Support.call("remembered", {Goals.back(), Memory});
    }
    const Term *Head = Arena.apply(NodeNames[&Node - V.Graph.Nodes.data()],
                                   Each.Source->Head->args());
    if (V.Depth)
      Head = budgets(V).withBudget(Head->name(), Head->args(), Budget);
    if (V.Remembers)
      Head = addArguments(Arena, Head, Memory);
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

const Term *VersionWriter::versionCall(const Version &V, Args Arguments) {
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
        Name = Out.makeName(*Node.Of, suffixOf(Node),
                            (V.Depth ? 1 : 0) + (V.Remembers ? 1 : 0));
      Same->second = NodeNames.front();
      for (const ModeGraph::Node &Node : Nodes)
        Out.Editor.addAfter(*Node.Of,
                            itemsOf(versionClauses(V, Node, NodeNames)));
    }
    Known->second = VersionsByText[Text];
  }
  const Term *Call = V.Depth ? budgets(V).start(P, Known->second, Arguments)
                             : Arena.apply(Known->second, Arguments);
  if (!V.Remembers)
    return Call;
  Out.UsesMemory = true;
  const Term *Memory = Arena.variable("Memory");
  TermList Goals = conjunctsOf(Call);
  Goals.back() = addArguments(Arena, Goals.back(), Memory);
  Goals.insert(Goals.begin(), Out.builtin("trie_new", Memory));
  return makeConjunction(Arena, Goals);
}

const Term *VersionWriter::call(const Predicate &, const Route &R,
                                Args Arguments) {
  return versionCall(*R.Code, Arguments);
}

std::unique_ptr<MethodWriter> clpc::makeVersionWriter(const Workshop &Shared) {
  return std::make_unique<VersionWriter>(Shared);
}
