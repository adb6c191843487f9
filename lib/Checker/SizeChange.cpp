//===- SizeChange.cpp - The size-change principle -------------------------===//
//
// Lee, Jones and Ben-Amram, "The Size-Change Principle for Program
// Termination".
//
//===----------------------------------------------------------------------===//

#include "clpc/Checker/RankGraph.h"
#include "clpc/Domain/Polyhedron.h"
#include "llvm/ADT/Sequence.h"
#include <set>

using namespace clpc;

static constexpr size_t MaxGraphs = 2000;

namespace {
/// How each argument at the end of a chain of calls compares with each at its
/// start.
struct Change {
  enum Arc : uint8_t { None, Weak, Strict };
  unsigned From, To;
  std::vector<std::vector<Arc>> Arcs;

  auto operator<=>(const Change &) const = default;
};
} // namespace

static Change compose(const Change &A, const Change &B, size_t Width) {
  Change Result{A.From, B.To,
                std::vector(A.Arcs.size(), std::vector(Width, Change::None))};
  for (size_t I = 0; I < A.Arcs.size(); ++I)
    for (size_t J = 0; J < B.Arcs.size(); ++J)
      for (size_t K = 0; K < Width && A.Arcs[I][J]; ++K)
        if (B.Arcs[J][K])
          Result.Arcs[I][K] =
              std::max({Result.Arcs[I][K], A.Arcs[I][J], B.Arcs[J][K]});
  return Result;
}

bool clpc::satisfiesSizeChange(const RankGraph &Graph,
                               ArrayRef<unsigned> Active) {
  std::vector<Change> Steps;
  for (unsigned Index : Active) {
    const RankEdge &E = Graph.Edges[Index];
    LinearProgram Context(E.VariableCount, E.Context);
    if (!Context.isFeasible())
      continue;
    Change &Step = Steps.emplace_back(Change{E.From, E.To, {}});
    for (auto [Before, Kind] : llvm::zip(E.Head, Graph.Nodes[E.From])) {
      std::vector<Change::Arc> &Row = Step.Arcs.emplace_back();
      for (auto [After, OtherKind] : llvm::zip(E.Call, Graph.Nodes[E.To])) {
        std::optional<mpq_class> Fall =
            Kind != Dimension::Ignored && Kind == OtherKind
                ? Context.minimum(Before - After)
                : std::nullopt;
        Row.push_back(!Fall || *Fall < 0                      ? Change::None
                      : *Fall >= 1 && Context.minimum(Before) ? Change::Strict
                                                              : Change::Weak);
      }
    }
  }
  std::set<Change> Closure(Steps.begin(), Steps.end());
  for (std::vector<Change> Pending = Steps; !Pending.empty();) {
    Change Chain = std::move(Pending.back());
    Pending.pop_back();
    size_t Width = Chain.Arcs.size();
    if (Closure.size() > MaxGraphs ||
        (Chain.From == Chain.To && compose(Chain, Chain, Width) == Chain &&
         llvm::none_of(llvm::seq(Width), [&](size_t I) {
           return Chain.Arcs[I][I] == Change::Strict;
         })))
      return false;
    for (const Change &Step : Steps)
      if (Step.From == Chain.To)
        if (auto [It, IsNew] = Closure.insert(
                compose(Chain, Step, Graph.Nodes[Step.To].size()));
            IsNew)
          Pending.push_back(*It);
  }
  return true;
}
