//===- RankSynthesis.cpp - Finding functions that fall --------------------===//

#include "clpc/Domain/Polyhedron.h"
#include "clpc/Measures/Ranking.h"

using namespace clpc;

RankSynthesis::RankSynthesis(const RankGraph &Graph)
    : Graph(Graph), Generators(Graph.Edges.size()) {
  for (ArrayRef<Dimension> Node : Graph.Nodes) {
    FirstUnknown.push_back(UnknownCount);
    SmallVector<unsigned> &Arguments = Counted.emplace_back();
    for (auto [Index, Kind] : llvm::enumerate(Node))
      if (Kind != Dimension::Ignored)
        Arguments.push_back(Index);
    UnknownCount += 1 + Arguments.size();
  }
}

/// The generators over the counted arguments of the head, then of the call.
const std::vector<Generator> &RankSynthesis::generatorsOf(unsigned Edge) {
  std::optional<std::vector<Generator>> &Known = Generators[Edge];
  if (!Known) {
    const RankEdge &E = Graph.Edges[Edge];
    std::vector<Linear> Outputs;
    for (unsigned Argument : Counted[E.From])
      Outputs.push_back(E.Head[Argument]);
    for (unsigned Argument : Counted[E.To])
      Outputs.push_back(E.Call[Argument]);
    Known = Polyhedron::image(Outputs, E.VariableCount, E.Context).generators();
  }
  return *Known;
}

Constraints RankSynthesis::conditions(unsigned Edge, bool Strict) {
  const RankEdge &E = Graph.Edges[Edge];
  Constraints Result;
  for (const Generator &G : generatorsOf(Edge)) {
    int AtPoint = G.Is == Generator::Point;
    auto ValueAt = [&](unsigned Node, size_t Offset) {
      Linear Value = Linear::variable(FirstUnknown[Node], AtPoint);
      for (unsigned I = 0; I < Counted[Node].size(); ++I)
        Value.addTerm(FirstUnknown[Node] + 1 + I, G.Coordinates[Offset + I]);
      return Value;
    };
    Linear Before = ValueAt(E.From, 0);
    Linear Fall = Before - ValueAt(E.To, Counted[E.From].size());
    auto Sign =
        G.Is == Generator::Line ? Constraint::Zero : Constraint::NonNegative;
    Result.push_back({Fall - (Strict ? AtPoint : 0), Sign});
    if (Strict)
      Result.push_back({Before - AtPoint, Sign});
  }
  return Result;
}

RankFunction RankSynthesis::functionAt(ArrayRef<mpq_class> Point) const {
  RankFunction Function;
  for (auto [First, Arguments] : llvm::zip(FirstUnknown, Counted)) {
    Linear &F = Function.emplace_back(Point[First]);
    for (auto [Index, Argument] : llvm::enumerate(Arguments))
      F.add(Linear::variable(Argument, Point[First + 1 + Index]));
  }
  return Function;
}

EdgeSet RankSynthesis::findStrict(ArrayRef<unsigned> Active,
                                  RankFunction &Witness) {
  LinearProgram AllStrict(UnknownCount, {});
  for (unsigned Edge : Active)
    AllStrict.add(conditions(Edge, true));
  if (AllStrict.isFeasible()) {
    Witness = functionAt(AllStrict.solution());
    return EdgeSet(Active);
  }
  if (Active.size() == 1)
    return {};

  LinearProgram Accepted(UnknownCount, {});
  for (unsigned Edge : Active)
    Accepted.add(conditions(Edge, false));
  EdgeSet Strict;
  for (unsigned Edge : Active) {
    LinearProgram Trial = Accepted;
    Trial.add(conditions(Edge, true));
    if (!Trial.isFeasible())
      continue;
    Witness = functionAt(Trial.solution());
    Accepted = Trial;
    Strict.push_back(Edge);
  }
  return Strict;
}

std::vector<RankFunction> RankSynthesis::extremes(ArrayRef<unsigned> Active,
                                                  ArrayRef<unsigned> Strict,
                                                  bool Signed) {
  Polyhedron Valid(UnknownCount, {});
  for (unsigned Unknown = 0; Unknown < UnknownCount && !Signed; ++Unknown)
    Valid.add(Constraint{Linear::variable(Unknown)});
  for (unsigned Edge : Active)
    Valid.add(conditions(Edge, llvm::is_contained(Strict, Edge)));
  std::vector<RankFunction> Result;
  for (const Generator &G : Valid.generators())
    if (G.Is == Generator::Point)
      Result.push_back(functionAt(G.Coordinates));
  return Result;
}

mpq_class clpc::commonFactor(const RankFunction &Function) {
  Linear All;
  unsigned Next = 0;
  for (const Linear &F : Function) {
    for (const Linear::Monomial &M : F.terms())
      All.add(Linear::variable(Next++, M.Coefficient));
    All.add(Linear::variable(Next++, F.constant()));
  }
  return All.integralFactor();
}
