//===- Measures.cpp - Valid measures --------------------------------------===//

#include "clpc/Measures/Measures.h"
#include "clpc/Model/Mode.h"
#include <numeric>

using namespace clpc;

static constexpr uint64_t WorkForExistence = 40'000'000;
static constexpr uint64_t WorkForExtremes = 4'000'000;

bool clpc::isBoundedGiven(const Linear &F, const Constraints &Relation,
                          unsigned Arity, uint64_t Fixed) {
  if (llvm::all_of(F.terms(), [&](const Linear::Monomial &M) {
        return hasArgument(Fixed, M.Variable);
      }))
    return true;
  // It is unbounded just if it grows along a ray of the relation.
  Constraints Rays;
  for (const Constraint &C : Relation) {
    if (C == Constraint::falsity())
      return true;
    Rays.push_back({C.Expression.withoutConstant(), C.Is});
  }
  for (unsigned I = 0; I < Arity; ++I)
    if (hasArgument(Fixed, I))
      Rays.push_back({Linear::variable(I), Constraint::Zero});
  return LinearProgram(Arity, Rays).maximum(F.withoutConstant()).has_value();
}

void Measures::buildGraph(const SizeComponent &C, Ranking &Result) {
  for (const SizePredicate &P : C.Members) {
    Result.Graph.Nodes.push_back(P.Dimensions);
    for (const SizeClause &Each : P.Clauses)
      for (const SizeCall &Call : Each.Calls) {
        if (Call.Callee->Component != &C)
          continue;
        Result.Calls.push_back({&Each, &Call});
        Result.Graph.Edges.push_back(
            {P.Position, Call.Callee->Position,
             static_cast<unsigned>(Each.Variables.size()),
             Known.contextOf(Each), Each.Head, Call.Args});
      }
  }
}

ArgumentSet clpc::boundingArguments(const Linear &F, const SizePredicate &P) {
  ArgumentSet Result = 0;
  for (const Linear::Monomial &M : F.terms())
    if (M.Coefficient > 0 || P.Dimensions[M.Variable] == Dimension::Value)
      Result |= argumentBit(M.Variable);
  return Result;
}

/// Orders measures by the arguments they use, the first argument first.
static bool comesBefore(const RankFunction &A, const RankFunction &B) {
  auto Key = [](const RankFunction &Function) {
    std::vector<mpq_class> Result;
    for (const Linear &F : Function) {
      for (const Linear::Monomial &M : F.terms())
        Result.insert(Result.end(), {M.Variable, M.Coefficient});
      Result.insert(Result.end(), {-1, F.constant()});
    }
    return Result;
  };
  return Key(A) < Key(B);
}

void Measures::findLevels(const SizeComponent &C, Ranking &Result) {
  Budget Existence(WorkForExistence), Extremes(WorkForExtremes);
  if (!runWithin(Existence, [&] { buildGraph(C, Result); }))
    return;
  RankSynthesis Synthesis(Result.Graph);
  EdgeSet Active(Result.Calls.size());
  std::iota(Active.begin(), Active.end(), 0);

  std::vector<std::vector<RankFunction>> Levels;
  do {
    EdgeSet Strict;
    RankFunction Witness;
    if (!runWithin(Existence,
                   [&] { Strict = Synthesis.findStrict(Active, Witness); }))
      return;
    if (Strict.empty() && !Active.empty()) {
      Result.Obstacle = Result.Calls[Active.front()].Call;
      return;
    }

    std::vector<RankFunction> &Level = Levels.emplace_back();
    auto AddsNothing = [&](const RankFunction &New) {
      return llvm::all_of(C.Members, [&](const SizePredicate &P) {
        return llvm::any_of(Level, [&](const RankFunction &Old) {
          return isBoundedGiven(Old[P.Position], Known.of(P), P.arity(),
                                boundingArguments(New[P.Position], P));
        });
      });
    };
    auto AddIfValid = [&](const RankFunction &Function) {
      if (checkRankFunction(Result.Graph, Function, Active, Strict))
        Level.push_back(Function);
    };
    // Differences are kept only where they bound a call that sums do not.
    runWithin(Extremes, [&] {
      for (bool Signed : {false, true}) {
        std::vector<RankFunction> Found =
            Synthesis.extremes(Active, Strict, Signed);
        llvm::sort(Found, comesBefore);
        for (const RankFunction &Function : Found)
          if (!Signed || !AddsNothing(Function))
            AddIfValid(Function);
      }
    });
    if (Level.empty())
      runWithin(Existence, [&] { AddIfValid(Witness); });
    if (Level.empty())
      return;

    for (unsigned Edge : Strict)
      Result.Calls[Edge].Level = Levels.size() - 1;
    llvm::erase_if(Active,
                   [&](unsigned E) { return llvm::is_contained(Strict, E); });
  } while (!Active.empty());
  Result.Levels = std::move(Levels);
}

const Ranking &Measures::of(const SizeComponent &C) {
  auto [It, IsNew] = Rankings.try_emplace(&C);
  if (IsNew) {
    Known.of(C.Members.front());
    findLevels(C, It->second);
  }
  return It->second;
}
