//===- ViewTables.cpp - Relations and measures, for the runtime -----------===//
//
// The format is described in lib/Runtime/bounds.pl.
//
//===----------------------------------------------------------------------===//

#include "Generator.h"
#include "clpc/Resolution/LinearTerms.h"
#include "llvm/ADT/Sequence.h"

using namespace clpc;

/// The runtime's name for \p N, whose rules it is given.
const Term *ControlGenerator::normName(const Norm &N) {
  const Term *Name = Arena.atom(&N == &A.spine() ? "spine" : N.name());
  if (llvm::is_contained(UsedNorms, &N))
    return Name;
  UsedNorms.push_back(&N);
  for (const Norm::Rule &R : N.rules()) {
    TermList Arguments = freshVariables(Arena, R.Name.Arity), Parts;
    for (auto [Factor, Argument] : llvm::zip(R.Coefficients, Arguments))
      if (Factor != 0)
        Parts.push_back(Arena.apply("-", {Arena.number(Factor), Argument}));
    if (!R.Name.Name.isReserved())
      Support.addRow(Arena.apply("weighs", {Arena.apply(R.Name.Name, Arguments),
                                            Name, Arena.list(Parts)}));
  }
  return Name;
}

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
const Term *ControlGenerator::viewTerm(const Predicate &P,
                                       const DepthView &View, Args Arguments) {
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
            : Arena.apply("size", {normName(*View.By), Argument}));
  ViewWriter Writer(Arena, Quantities);
  Writer.addCase(A.relations().beyondSigns(Sizes),
                 View.Rank ? Writer.levels(*View.Rank, Sizes) : TermList());

  TermList Ways;
  Condition Needs = A.depthBounds().exactnessNeeds(P, Sizes);
  for (const Mode &In : Needs.modes())
    Ways.push_back(modeTest(P, In, Arguments));
  const Term *Applies =
      Ways.empty() ? Arena.atom("fail") : joinWith(Arena, ";", Ways);
  if (!View.Guard)
    return Writer.finish(Applies);

  unsigned Guard = *View.Guard;
  if (Sizes.Dimensions[Guard] == Dimension::Value)
    return Writer.finish(makeConjunction(
        Arena, {Applies, Arena.apply("rational", Arguments[Guard]),
                Arena.apply(">=", {Arguments[Guard], Arena.number(1)})}));
  Constraints Rest{{Linear::variable(Guard), Constraint::Zero}};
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

const Term *ControlGenerator::viewsOf(const Predicate &P, Args Arguments) {
  const CallComponent &C = *P.Component;
  SmallVector<DepthView> Views;
  if (A.control().of(P).Kind == Treatment::Controlled)
    llvm::append_range(Views, A.depthBounds().viewsOf(C));
  // A caller's measure may be bounded only through this relation.
  for (const Norm *N : CallerNorms[C.Index])
    for (const SizePredicate *Sizes : {&A.abstraction().plainView(P, *N),
                                       &A.abstraction().numericView(P, *N)})
      if (!A.relations().beyondSigns(*Sizes).empty() &&
          llvm::none_of(Views, [&](const DepthView &V) {
            return V.Sizes == Sizes->Component;
          }))
        Views.push_back({N, Sizes->Component, nullptr, {}});
  TermList Terms;
  for (const DepthView &View : Views)
    Terms.push_back(viewTerm(P, View, Arguments));
  return Arena.list(Terms);
}

/// What an arithmetic goal will enforce, on numbers that are sure to be exact.
const Term *ControlGenerator::builtinViews(const Path &Each, const Step &S) {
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
                 : Arena.apply("size", {normName(A.spine()), V.Origin}));
  ViewWriter Writer(Arena, Quantities);
  Writer.addCase(Sizes.Guards, {});
  return Arena.list(Writer.finish(Arena.atom("true")));
}
