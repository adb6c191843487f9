//===- ViewTables.cpp - Relations and measures, for the runtime -----------===//

#include "ViewTables.h"
#include "clpc/Resolution/LinearTerms.h"
#include "llvm/ADT/Sequence.h"

using namespace clpc;

namespace {

/// Writes linear things over some quantities, and lists those that it used.
class ViewWriter {
public:
  ViewWriter(TermArena &Arena, TermList Quantities)
      : Arena(Arena), Quantities(std::move(Quantities)) {
    for (size_t I = 0; I < this->Quantities.size(); ++I)
      Variables.push_back(Arena.variable("N" + Twine(I + 1)));
  }

  void addCase(const Constraints &Relation, ArrayRef<const Term *> Levels) {
    TermList Parts;
    for (const Constraint &C : Relation)
      Parts.push_back(constraintToTerm(Arena, C, Variables));
    Cases.push_back(
        Arena.apply("case", {Arena.list(Parts), Arena.list(Levels)}));
  }

  const Term *measure(const Linear &F) {
    mpq_class Step = F.integralFactor().get_num();
    return Arena.apply(
        "/", {linearToTerm(Arena, F * Step, Variables), Arena.number(Step)});
  }

  /// A measure is left out if another needs fewer arguments.
  TermList levels(const Ranking &Rank, const SizePredicate &P) {
    TermList Result;
    for (const std::vector<RankFunction> &Level : Rank.Levels) {
      SmallVector<ArgumentSet> Needs;
      for (const RankFunction &Function : Level)
        Needs.push_back(boundingArguments(Function[P.Position], P));
      TermList Kept;
      for (size_t I = 0; I < Level.size(); ++I)
        if (llvm::none_of(llvm::seq(Level.size()), [&](size_t J) {
              return Needs[I] == Needs[J] ? J < I : (Needs[J] & ~Needs[I]) == 0;
            }))
          Kept.push_back(measure(Level[I][P.Position]));
      Result.push_back(Arena.list(Kept));
    }
    return Result;
  }

  const Term *finish(const Term *Applies) {
    const Term *All = Arena.list(Cases);
    VariableSet Used = variablesOf(All);
    TermList Dimensions;
    for (auto [Variable, Quantity] : llvm::zip(Variables, Quantities))
      if (Used.contains(Variable))
        Dimensions.push_back(Arena.apply("=", {Variable, Quantity}));
    return Arena.apply("view", {Applies, Arena.list(Dimensions), All});
  }

private:
  TermArena &Arena;
  TermList Quantities, Variables, Cases;
};

} // namespace

/// \p View has no ranking if it is there for its relation alone.
const Term *ViewTables::viewTerm(const Predicate &P, const DepthView &View,
                                 Args Arguments) {
  if (View.By->needs() == Norm::Needs::Nothing) {
    // The runtime does not know ranks, only how deep they let a proof be.
    ViewWriter Writer(Arena, {});
    const DepthFormula *Depth = A.depthBounds().formula(P, Mode());
    TermList Measures;
    if (Depth)
      Measures.push_back(Writer.measure(Depth->Bound));
    Writer.addCase({}, Arena.list(Measures));
    return Writer.finish(Arena.atom("true"));
  }

  const SizePredicate &Sizes = View.Sizes->Members[P.Position];
  TermList Quantities;
  for (auto [Kind, Argument] : llvm::zip(Sizes.Dimensions, Arguments))
    Quantities.push_back(
        Kind == Dimension::Value
            ? Arena.apply("value", Argument)
            : Arena.apply("size", {Out.normName(*View.By), Argument}));
  ViewWriter Writer(Arena, Quantities);
  Writer.addCase(A.relations().beyondSigns(Sizes),
                 View.Rank ? Writer.levels(*View.Rank, Sizes) : TermList());

  Condition Needs = A.depthBounds().exactnessNeeds(P, Sizes);
  const Term *Applies = Guards.test(
      P, {Guard::InMode, SmallVector<Mode, 2>(Needs.modes())}, Arguments);
  if (!View.Guard)
    return Writer.finish(Applies);

  unsigned Positive = *View.Guard;
  if (Sizes.Dimensions[Positive] == Dimension::Value)
    return Writer.finish(makeConjunction(
        Arena, {Applies, Out.builtin("rational", Arguments[Positive]),
                Arena.apply(">=", {Arguments[Positive], Arena.number(1)})}));
  Constraints Rest{{Linear::variable(Positive), Constraint::Zero}};
  TermList Levels{Arena.nil()};
  if (View.Otherwise) {
    const SizePredicate &Zero = View.Otherwise->Members.front();
    Rest = A.relations().beyondSigns(Zero);
    if (const Ranking &Rank = A.measures().of(*View.Otherwise);
        Rank.Levels.size() == 1)
      Levels = Writer.levels(Rank, Zero);
  }
  Writer.addCase(Rest, Levels);
  return Writer.finish(Applies);
}

const Term *ViewTables::viewsOf(const Predicate &P, Args Arguments) {
  TermList Terms;
  for (const DepthView &View : Plans.scheduledViews(P))
    Terms.push_back(viewTerm(P, View, Arguments));
  return Arena.list(Terms);
}

const Term *ViewTables::builtinViews(const Path &Each, const Step &S) {
  Instantiation State(A.dependencies(), Each.Head, Mode());
  for (const Step &Other : Each.Steps)
    State.recordSuccess(Other);
  Abstraction::ClauseBuilder Builder(A.abstraction(), A.spine(), Trees::Finite,
                                     State);
  Builder.addSteps(S);
  const SizeClause &Sizes = Builder.Result;
  if (Sizes.Guards.empty() || !Sizes.Operations.empty())
    return Arena.nil();
  TermList Quantities;
  for (const SizeClause::Variable &V : Sizes.Variables)
    Quantities.push_back(
        V.Signed ? Arena.apply("value", V.Origin)
                 : Arena.apply("size", {Out.normName(A.spine()), V.Origin}));
  ViewWriter Writer(Arena, Quantities);
  Writer.addCase(Sizes.Guards, {});
  return Arena.list(Writer.finish(Arena.atom("true")));
}
