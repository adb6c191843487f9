//===- Matcher.cpp - Comparing a goal with an earlier one -----------------===//

#include "Matcher.h"

using namespace clpc;

/// Walks two terms in step, and leaves to \p AtVariable each place where the
/// first has a variable.
template <typename Fn>
static bool agree(Cell A, Time TimeOfA, Cell B, Time TimeOfB, Budget &Work,
                  Fn AtVariable) {
  for (SmallVector<std::pair<Cell, Cell>, 16> Pending{{A, B}};
       !Pending.empty();) {
    auto [Left, Right] = Pending.pop_back_val();
    Cell X = Left.resolved(TimeOfA), Y = Right.resolved(TimeOfB);
    if (!Work.spend() ||
        (X.isVariable() ? !AtVariable(X, Y) : X.key() != Y.key()))
      return false;
    if (X.isCompound() && (X != Y || X.isOpenCompound()))
      for (unsigned I = X.shape()->Arity; I-- > 0;)
        Pending.emplace_back(X.arg(I), Y.arg(I));
  }
  return true;
}

bool Matcher::identical(Cell A, Cell B) {
  return A == B || agree(A, Later, B, Later, Work, std::equal_to<>());
}

bool Matcher::bind(Cell Variable, Cell Value) {
  if (auto It = Images.find(Variable.bits()); It != Images.end())
    return identical(It->second, Value);
  if (Variable.record().Constrained ||
      (RenamingOnly && (!Value.isVariable() || Value.record().Constrained ||
                        !Taken.insert(Value.bits()).second)))
    return false;
  Images[Variable.bits()] = Value;
  Bound.push_back(Variable);
  return true;
}

bool Matcher::match(Cell Old, Cell New) {
  return agree(Old, Earlier, New, Later, Work, [&](Cell Variable, Cell Value) {
    return bind(Variable, Value);
  });
}

void Matcher::undo(size_t Mark) {
  while (Bound.size() > Mark) {
    auto It = Images.find(Bound.pop_back_val().bits());
    Taken.erase(It->second.bits());
    Images.erase(It);
  }
}
