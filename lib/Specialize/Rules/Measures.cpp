//===- Measures.cpp - Unfolding by valid measures -------------------------===//
//
// Mesnard, "Towards Automatic Control for CLP(X) Programs", sections 5 and 7. A
// recursion whose measure is bounded is unfolded to that depth. The history
// holds the root of the tree, if that is unbounded: its recursion is unfolded
// while the least value of its measure stays the same. Any other unbounded goal
// becomes the root of a tree of its own.
//
//===----------------------------------------------------------------------===//

#include "../UnfoldRule.h"
#include "clpc/Measures/GoalSizes.h"

using namespace clpc;

namespace {
class MeasureUnfolding : public UnfoldRule {
public:
  explicit MeasureUnfolding(Knowledge &K) : K(K), Table(K.A) {}

  StringRef objection(const Resultant &R, size_t Index) override;
  StringRef objectionTo(const Resultant &Child) override;

private:
  struct Reading {
    const MeasureTable::View *View;
    const Linear *Measure;
    mpq_class Value;
  };
  const MeasureTable::Entry *entryOf(const Term *Goal) {
    return Table.find(Goal->functor(), K.isLibraryCall(Goal));
  }
  GoalSizes sizesOf(const Resultant &R);
  std::optional<Reading> read(GoalSizes Sizes, const Term *Goal, bool Least);

  Knowledge &K;
  MeasureTable Table;
  /// For each recursive goal that was taken, how many may follow below it.
  DenseMap<const Term *, mpq_class> Allowances;
  std::optional<Reading> History;
};
} // namespace

GoalSizes MeasureUnfolding::sizesOf(const Resultant &R) {
  bool HasStore = !R.Body.empty() && R.Body.front().Goal->is("{}", 1);
  Engine E(K.Code, HasStore ? R.Body.front().Goal : K.Arena.atom("true"));
  TermExporter Export = (E.next(), E.exporter());
  GoalSizes Sizes = GoalSizes::of(E, Export);
  // Sizes only decide how far to unfold, so a wrong guess loses no answer.
  Sizes.TrustsVariables = true;
  return Sizes;
}

std::optional<MeasureUnfolding::Reading>
MeasureUnfolding::read(GoalSizes Sizes, const Term *Goal, bool Least) {
  for (const MeasureTable::View &V : entryOf(Goal)->Views)
    if (std::optional<std::vector<Linear>> Args = Sizes.argumentsOf(Goal, V))
      for (const Linear &Measure : V.Measures)
        if (std::optional<mpq_class> Value =
                Least ? Sizes.minimum(Measure.substitute(*Args))
                      : Sizes.maximum(Measure.substitute(*Args)))
          return Reading{&V, &Measure, *Value};
  return std::nullopt;
}

StringRef MeasureUnfolding::objection(const Resultant &R, size_t Index) {
  const Literal &L = R.Body[Index];
  const MeasureTable::Entry *Own = entryOf(L.Goal);
  if (!Own || !Own->Recursion)
    return coveringAncestors(L).empty() ? "" : "it has no measure";
  if (L.Parent && entryOf(L.Parent->Goal) &&
      entryOf(L.Parent->Goal)->Recursion == Own->Recursion) {
    auto It = Allowances.find(L.Parent->Goal);
    if (It == Allowances.end() || It->second < 1)
      return "its measure is used up or unknown";
    Allowances[L.Goal] = mpq_class(It->second - 1);
    return {};
  }
  GoalSizes Sizes = sizesOf(R), Related = Sizes;
  for (const Literal &Other : R.Body)
    if (const MeasureTable::Entry *Known =
            Other.Goal->isCallable() ? entryOf(Other.Goal) : nullptr)
      Related.assumeSuccess(Other.Goal, *Known);
  std::optional<Reading> Limit = read(Related, L.Goal, /*Least=*/false);
  if (!Limit && L.Goal == R.Origin)
    Limit = History = read(Sizes, L.Goal, /*Least=*/true);
  if (!Limit)
    return "no measure of it is bounded";
  Allowances[L.Goal] = Limit->Value;
  return {};
}

StringRef MeasureUnfolding::objectionTo(const Resultant &Child) {
  if (!History)
    return {};
  GoalSizes Sizes = sizesOf(Child);
  std::optional<std::vector<Linear>> Args =
      Sizes.argumentsOf(Child.Origin, *History->View);
  return Args && Sizes.minimum(History->Measure->substitute(*Args)) >
                     History->Value
             ? "a clause would raise the minimum in the history"
             : "";
}

std::unique_ptr<UnfoldRule> clpc::makeMeasureRule(Knowledge &K) {
  return std::make_unique<MeasureUnfolding>(K);
}
