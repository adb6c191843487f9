//===- Relations.cpp - Interargument relations ----------------------------===//

#include "clpc/Measures/Relations.h"
#include "clpc/Domain/Polyhedron.h"

using namespace clpc;

/// How often a relation may grow before it is widened.
static constexpr unsigned WideningDelay = 3;
static constexpr uint64_t WorkPerComponent = 40'000'000;

Constraints Relations::contextOf(const SizeClause &C) {
  return clpc::contextOf(C, [&](const SizePredicate &P) { return of(P); });
}

void Relations::prepare(const SizeClause &C) {
  for (const SizeCall &Call : C.Calls)
    solve(*Call.Callee->Component);
}

/// Constraints that widening keeps if they hold: signs, and which of two
/// arguments is the greater.
static Constraints wideningLimits(const SizePredicate &P) {
  constexpr unsigned MaxCompared = 8;
  Constraints Limits;
  for (unsigned I = 0; I < P.arity(); ++I) {
    if (P.Dimensions[I] == Dimension::Ignored)
      continue;
    Linear X = Linear::variable(I);
    Limits.insert(Limits.end(), {{X}, {X - 1}});
    for (unsigned J = 0; J < P.arity() && P.arity() <= MaxCompared; ++J)
      if (J != I && P.Dimensions[J] != Dimension::Ignored)
        Limits.insert(Limits.end(), {{X - Linear::variable(J)},
                                     {X - Linear::variable(J) - 1}});
  }
  return Limits;
}

void Relations::iterate(const SizeComponent &C, Solution &Current) {
  auto IsRecursive = [&](const SizeClause &Each) {
    return llvm::any_of(Each.Calls, [&](const SizeCall &Call) {
      return Call.Callee->Component == &C;
    });
  };
  auto JoinClauses = [&](Polyhedron Result, const SizePredicate &P,
                         bool Recursive) {
    for (const SizeClause &Each : P.Clauses)
      if (IsRecursive(Each) == Recursive)
        Result.join(Polyhedron::image(Each.Head, Each.Variables.size(),
                                      contextOf(Each)));
    return Result;
  };

  std::vector<Polyhedron> Base;
  for (const SizePredicate &P : C.Members) {
    Base.push_back(JoinClauses(Polyhedron::empty(P.arity()), P, false));
    Current.Members[P.Position] = Base.back().constraints();
  }
  if (!C.Recursive)
    return;

  std::vector<Polyhedron> Sets = Base;
  std::vector<unsigned> Growths(Sets.size());
  bool Widened = false;
  for (bool Changed = true; Changed;) {
    Changed = false;
    for (const SizePredicate &P : C.Members) {
      Polyhedron &Set = Sets[P.Position];
      Polyhedron Grown = JoinClauses(Set, P, true);
      if (Set.contains(Grown))
        continue;
      if (++Growths[P.Position] >= WideningDelay) {
        Grown.widen(Set, wideningLimits(P));
        Widened = true;
      }
      Set = std::move(Grown);
      Current.Members[P.Position] = Set.constraints();
      Changed = true;
    }
  }
  for (const SizePredicate &P : C.Members)
    if (Widened)
      Current.Members[P.Position] =
          JoinClauses(Base[P.Position], P, true).constraints();
}

const Relations::Solution &Relations::solve(const SizeComponent &C) {
  auto [It, IsNew] = Solutions.try_emplace(&C);
  Solution &Result = It->second;
  if (!IsNew)
    return Result;
  Result.Members.resize(C.Members.size());
  for (const SizePredicate &P : C.Members)
    for (const SizeClause &Each : P.Clauses)
      prepare(Each);
  uint64_t Allowed = Shared ? std::min(WorkPerComponent, Shared->left() / 2)
                            : WorkPerComponent;
  Budget Work(Allowed);
  Result.OutOfBudget = !runWithin(Work, [&] { iterate(C, Result); });
  if (Shared)
    Shared->spend(Allowed - Work.left());
  if (Result.OutOfBudget)
    for (const SizePredicate &P : C.Members)
      Result.Members[P.Position] = P.signs();
  return Result;
}

const Constraints &Relations::of(const SizePredicate &P) {
  return solve(*P.Component).Members[P.Position];
}

Constraints Relations::beyondSigns(const SizePredicate &P) {
  Constraints Relation = of(P), Signs = P.signs();
  llvm::erase_if(Relation, [&](const Constraint &C) {
    return llvm::is_contained(Signs, C);
  });
  return Relation;
}

bool Relations::ranOutOfBudget(const SizeComponent &C) {
  return solve(C).OutOfBudget;
}
