//===- DepthBounds.cpp - Bounding a recursion from its call ---------------===//

#include "clpc/Analysis/DepthBounds.h"
#include "clpc/Analysis/Analyses.h"

using namespace clpc;

static constexpr uint64_t WorkPerQuestion = 2'000'000;

/// The answer to \p Question, or false if that takes too much work.
static bool surely(function_ref<bool()> Question) {
  Budget Work(WorkPerQuestion);
  bool Answer = false;
  return runWithin(Work, [&] { Answer = Question(); }) && Answer;
}

/// Whether \p New has a measure that bounds a call which \p Old leave unbounded.
bool DepthBounds::addsMeasure(const DepthView &New, ArrayRef<DepthView> Old) {
  if (New.Rank->Levels.size() != 1)
    return false;
  for (const SizePredicate &P : New.Sizes->Members)
    for (const RankFunction &Function : New.Rank->Levels.front()) {
      ArgumentSet Needed = boundingArguments(Function[P.Position], P);
      bool Covered = llvm::any_of(Old, [&](const DepthView &View) {
        const SizePredicate &Other = View.Sizes->Members[P.Position];
        return llvm::any_of(View.Rank->Levels.front(), [&](const auto &Known) {
          ArgumentSet Fixed = Needed;
          for (unsigned I = 0; I < P.arity(); ++I)
            if (P.Dimensions[I] != Other.Dimensions[I])
              Fixed &= ~argumentBit(I);
          return surely([&] {
            return isBoundedGiven(Known[P.Position], A.relations().of(Other),
                                  P.arity(), Fixed);
          });
        });
      });
      if (!Covered)
        return true;
    }
  return false;
}

/// The predicate of \p Base for the calls that satisfy \p Guard, or null if a
/// recursive call may leave them.
const SizeComponent *DepthBounds::restrict(const DepthView &Base,
                                           const Constraint &Guard) {
  for (const RankEdge &E : Base.Rank->Graph.Edges)
    if (!surely([&] {
          LinearProgram Context(E.VariableCount, E.Context);
          Context.add(Guard.substitute(E.Head));
          return Context.entailsNonNegative(Guard.Expression.substitute(E.Call));
        }))
      return nullptr;
  const SizePredicate &Whole = Base.Sizes->Members.front();
  SizeComponent &Part = Restricted.emplace_back();
  Part.Recursive = true;
  Part.NormName = Base.Sizes->NormName;
  SizePredicate &P = Part.addMember(Whole.Name, Whole.Loc);
  P.Dimensions = Whole.Dimensions;
  P.Clauses = Whole.Clauses;
  for (SizeClause &C : P.Clauses) {
    C.Guards.push_back(Guard.substitute(C.Head));
    for (SizeCall &Call : C.Calls)
      if (Call.Callee == &Whole)
        Call.Callee = &P;
  }
  return &Part;
}

/// Whether an argument of a recursive clause is used in more than passing it on.
static bool feedsOtherArguments(const Ranking &Rank, unsigned Argument) {
  return llvm::any_of(Rank.Calls, [&](const Ranking::RecursiveCall &Site) {
    ArrayRef<Linear::Monomial> Own = Site.In->Head[Argument].terms();
    if (Own.size() != 1)
      return false;
    auto Uses = [&](const Linear &L) {
      return L.coefficient(Own.front().Variable) != 0;
    };
    size_t Count = 0;
    for (const SizeCall &Call : Site.In->Calls)
      Count += llvm::count_if(Call.Args, Uses);
    return Count > 1 || !Site.In->Operations.empty() ||
           llvm::any_of(Site.In->Guards,
                        [&](const Constraint &C) { return Uses(C.Expression); });
  });
}

void DepthBounds::addGuardedViews(const DepthView &Base,
                                  std::vector<DepthView> &Views) {
  const SizePredicate &P = Base.Sizes->Members.front();
  if (Base.Rank->Graph.Edges.size() != Base.Rank->Calls.size())
    return;
  for (unsigned I = 0; I < P.arity(); ++I) {
    if (!feedsOtherArguments(*Base.Rank, I))
      continue;
    const SizeComponent *Part = restrict(Base, {Linear::variable(I) - 1});
    if (!Part)
      continue;
    DepthView Guarded{Base.By, Part, &A.measures().of(*Part), I};
    if (!addsMeasure(Guarded, Views))
      continue;
    if (P.Dimensions[I] == Dimension::Size)
      Guarded.Otherwise = restrict(Base, {Linear::variable(I, -1)});
    Views.push_back(Guarded);
  }
}

std::vector<DepthView> DepthBounds::chooseViews(const CallComponent &C) {
  const Predicate &P = *C.Members.front();
  std::vector<DepthView> Views, Layered;
  auto Consider = [&](const Norm &N, const SizePredicate &Sizes) {
    DepthView View{&N, Sizes.Component, &A.measures().of(*Sizes.Component), {}};
    if (View.Rank->Levels.size() > 1)
      Layered.push_back(View);
    else if (addsMeasure(View, Views))
      Views.push_back(View);
    return View;
  };
  for (const Norm *N : A.norms()) {
    // Ranks bound every call, so they are worth having beside other measures.
    if (!Views.empty() && N->needs() != Norm::Needs::Nothing)
      continue;
    const SizePredicate &Plain = A.abstraction().plainView(P, *N);
    const SizePredicate &Numeric = A.abstraction().numericView(P, *N);
    DepthView Fullest = Consider(*N, Plain);
    if (&Numeric != &Plain)
      Fullest = Consider(*N, Numeric);
    if (N == A.norms().front() && C.Members.size() == 1 && !Views.empty())
      addGuardedViews(Fullest, Views);
  }
  if (Views.empty() && !Layered.empty())
    Views.push_back(Layered.front());
  return Views;
}

ArrayRef<DepthView> DepthBounds::viewsOf(const CallComponent &C) {
  auto [It, IsNew] = Chosen.try_emplace(&C);
  if (IsNew && C.Recursive && C.Analysable)
    It->second = chooseViews(C);
  return It->second;
}

bool DepthBounds::isExact(const Predicate &P, const SizePredicate &View,
                          const Mode &In) {
  ArgumentSet Values = View.argumentsOf(Dimension::Value);
  return !Values || !(Values & ~A.dependencies().afterSuccess(
                                   P, Property::Exact, In.numbers()));
}

Condition DepthBounds::exactnessNeeds(const Predicate &P,
                                      const SizePredicate &View) {
  if (isExact(P, View, Mode()))
    return Condition::always();
  return Condition::learn(P.arity(), View.argumentsOf(Dimension::Value), {},
                          [&](const Mode &In) { return isExact(P, View, In); });
}

/// The simplest upper bound on \p Measure over the arguments in \p Fixed.
static std::optional<Linear> upperBound(const Linear &Measure,
                                        const Constraints &Relation,
                                        unsigned Arity, ArgumentSet Fixed) {
  if (llvm::all_of(Measure.terms(), [&](const Linear::Monomial &M) {
        return hasArgument(Fixed, M.Variable);
      }))
    return Measure;
  std::vector<Linear> Outputs(Arity);
  for (unsigned I = 0; I < Arity; ++I)
    if (hasArgument(Fixed, I))
      Outputs[I] = Linear::variable(I);
  Outputs.push_back(Measure);
  std::optional<Linear> Best;
  for (const Constraint &C : project(Outputs, Arity, Relation)) {
    if (C == Constraint::falsity())
      return Linear();
    mpq_class Own = C.Expression.coefficient(Arity);
    if (Own == 0 || (Own > 0 && C.Is != Constraint::Zero))
      continue;
    Linear Solved = C.Expression * (-1 / Own), Bound(Solved.constant());
    for (const Linear::Monomial &M : Solved.terms())
      if (M.Variable < Arity && hasArgument(Fixed, M.Variable))
        Bound.add(Linear::variable(M.Variable, M.Coefficient));
    if (!Best || Bound.terms().size() < Best->terms().size())
      Best = Bound;
  }
  return Best;
}

std::optional<DepthFormula>
DepthBounds::derive(const Predicate &P, const DepthView &View, const Mode &In) {
  const SizePredicate &Sizes = View.Sizes->Members[P.Position];
  ArgumentSet Sized = View.By->needs() == Norm::Needs::Spine ? In[Property::Rigid]
                      : View.By->needs() == Norm::Needs::Ground
                          ? In[Property::Ground]
                          : 0;
  ArgumentSet Fixed = (Sized & Sizes.argumentsOf(Dimension::Size)) |
                      (In.numbers() & Sizes.argumentsOf(Dimension::Value));
  if (View.Rank->Levels.size() != 1 || !isExact(P, Sizes, In) ||
      (View.Guard && !hasArgument(Fixed, *View.Guard)))
    return std::nullopt;
  for (const RankFunction &Function : View.Rank->Levels.front()) {
    std::optional<Linear> Bound;
    if (surely([&] {
          Bound = upperBound(Function[P.Position], A.relations().of(Sizes),
                             P.arity(), Fixed);
          return true;
        }) &&
        Bound)
      return DepthFormula{&View, &Function, *Bound};
  }
  return std::nullopt;
}

const DepthFormula *DepthBounds::formula(const Predicate &P, const Mode &In,
                                         bool Guarded) {
  auto [It, IsNew] = Formulas.try_emplace({&P, In, Guarded});
  std::optional<DepthFormula> &Found = It->second;
  for (const DepthView &View : viewsOf(*P.Component))
    if (IsNew && !Found && View.Guard.has_value() == Guarded)
      Found = derive(P, View, In);
  return Found ? &*Found : nullptr;
}

mpz_class DepthBounds::decrement(const DepthFormula &F, const Goal &G) {
  const Ranking &Rank = *F.View->Rank;
  std::optional<mpq_class> Least;
  bool Finished = surely([&] {
    for (auto [Site, E] : llvm::zip(Rank.Calls, Rank.Graph.Edges)) {
      if (Site.Call->Origin != &G)
        continue;
      std::optional<mpq_class> Fall =
          LinearProgram(E.VariableCount, E.Context)
              .minimum((*F.Measure)[E.From].substitute(E.Head) -
                       (*F.Measure)[E.To].substitute(E.Call));
      if (Fall && (!Least || *Fall < *Least))
        Least = Fall;
    }
    return true;
  });
  return Finished && Least ? mpz_class(*Least) : mpz_class(1);
}
