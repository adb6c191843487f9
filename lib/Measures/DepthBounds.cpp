//===- DepthBounds.cpp - Bounding a recursion from its call ---------------===//

#include "clpc/Measures/DepthBounds.h"

using namespace clpc;

static constexpr uint64_t WorkPerQuestion = 2'000'000;

/// The answer to \p Question, or false if that takes too much work.
static bool surely(function_ref<bool()> Question) {
  Budget Work(WorkPerQuestion);
  bool Answer = false;
  return runWithin(Work, [&] { Answer = Question(); }) && Answer;
}

/// Whether fixing the arguments in \p Fixed bounds a measure of \p P in \p
/// View.
bool DepthBounds::bounds(const DepthView &View, unsigned Position,
                         ArgumentSet Fixed) {
  const SizePredicate &P = View.Sizes->Members[Position];
  return llvm::any_of(View.Rank->Levels.front(), [&](const RankFunction &F) {
    return surely([&] {
      return isBoundedGiven(F[Position], Reads.Known.of(P), P.arity(), Fixed);
    });
  });
}

/// Whether \p New bounds a call which \p Old leave unbounded.
bool DepthBounds::addsMeasure(const DepthView &New, ArrayRef<DepthView> Old) {
  if (New.Rank->Levels.size() != 1)
    return false;
  for (const SizePredicate &P : New.Sizes->Members) {
    llvm::SmallSetVector<ArgumentSet, 8> Calls;
    for (const RankFunction &Function : New.Rank->Levels.front()) {
      ArgumentSet Needed = boundingArguments(Function[P.Position], P);
      Calls.insert(Needed);
      // The relation may bound it without an argument that it names.
      for (unsigned I = 0; I < P.arity(); ++I)
        if (hasArgument(Needed, I))
          Calls.insert(allArguments(P.arity()) & ~argumentBit(I));
    }
    for (ArgumentSet Fixed : Calls) {
      auto Covers = [&](const DepthView &View) {
        ArgumentSet Alike =
            ~(P.argumentsOf(Dimension::Value) ^
              View.Sizes->Members[P.Position].argumentsOf(Dimension::Value));
        return bounds(View, P.Position, Fixed & Alike);
      };
      if (llvm::none_of(Old, Covers) && bounds(New, P.Position, Fixed))
        return true;
    }
  }
  return Old.empty();
}

/// Whether no one argument is needed to bound a measure.
bool DepthBounds::leavesNothingOpen(ArrayRef<DepthView> Views) {
  for (const SizePredicate &P : Views.front().Sizes->Members)
    for (unsigned I = 0; I < P.arity(); ++I)
      if (llvm::none_of(Views, [&](const DepthView &View) {
            return bounds(View, P.Position,
                          allArguments(P.arity()) & ~argumentBit(I));
          }))
        return P.arity() == 1;
  return true;
}

/// The predicate of \p Base for the calls that satisfy \p Guard, or null if a
/// recursive call may leave them.
const SizeComponent *DepthBounds::restrict(const DepthView &Base,
                                           const Constraint &Guard) {
  for (const RankEdge &E : Base.Rank->Graph.Edges)
    if (!surely([&] {
          LinearProgram Context(E.VariableCount, E.Context);
          Context.add(Guard.substitute(E.Head));
          return Context.entailsNonNegative(
              Guard.Expression.substitute(E.Call));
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

/// Whether an argument of a recursive clause is used in more than passing it
/// on.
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
           llvm::any_of(Site.In->Guards, [&](const Constraint &C) {
             return Uses(C.Expression);
           });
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
    DepthView Guarded{Base.By, Part, &Reads.Ranks.of(*Part), I};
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
    DepthView View{&N, Sizes.Component, &Reads.Ranks.of(*Sizes.Component), {}};
    if (View.Rank->Levels.size() > 1)
      Layered.push_back(View);
    else if (addsMeasure(View, Views))
      Views.push_back(View);
    return View;
  };
  for (const Norm *N : Reads.Norms.of(C)) {
    // Ranks bound every call, and term size sees what grows inside elements, so
    // both are worth having beside other measures.
    if (!Views.empty() && N->needs() != Norm::Needs::Nothing &&
        (!N->rules().empty() || leavesNothingOpen(Views)))
      continue;
    const SizePredicate &Plain = Reads.Abstract.plainView(P, *N);
    const SizePredicate &Numeric = Reads.Abstract.numericView(P, *N);
    DepthView Fullest = Consider(*N, Plain);
    if (&Numeric != &Plain)
      Fullest = Consider(*N, Numeric);
    if (N == Reads.Norms.of(C).front() && C.Members.size() == 1 &&
        !Views.empty())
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
  return !Values ||
         !(Values & ~Reads.Deps.afterSuccess(P, Property::Exact, In.numbers()));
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
  for (const Constraint &C :
       Polyhedron::image(Outputs, Arity, Relation).constraints()) {
    if (C == Constraint::falsity())
      return Linear();
    mpq_class Own = C.Expression.coefficient(Arity);
    if (Own == 0 || (Own > 0 && C.Is != Constraint::Zero))
      continue;
    Linear Solved = C.Expression * (-1 / Own), Bound(Solved.constant());
    for (const Linear::Monomial &M : Solved.terms())
      if (M.Variable < Arity && hasArgument(Fixed, M.Variable))
        Bound.add(Linear::variable(M.Variable, M.Coefficient));
    if (C.Is == Constraint::Zero)
      return Bound;
    if (!Best || Bound.terms().size() < Best->terms().size())
      Best = Bound;
  }
  return Best;
}

/// The one integer that \p Quantity can be, if there is just one.
static std::optional<mpz_class> onlyValue(const Linear &Quantity,
                                          unsigned Variables,
                                          ArrayRef<Constraint> Context) {
  LinearProgram Known(Variables, Context);
  std::optional<mpq_class> Least = Known.minimum(Quantity);
  if (!Least || Least->get_den() != 1 || Least != Known.maximum(Quantity))
    return std::nullopt;
  return Least->get_num();
}

bool DepthBounds::isTight(const DepthFormula &F, const SizePredicate &Sizes) {
  const RankFunction &M = *F.Measure;
  const Ranking &Rank = *F.View->Rank;
  return surely([&] {
    // One goal is one step of the budget, on whichever path it lies.
    DenseMap<const Goal *, mpz_class> Falls;
    for (auto [Site, E] : llvm::zip(Rank.Calls, Rank.Graph.Edges)) {
      std::optional<mpz_class> Fall =
          onlyValue(M[E.From].substitute(E.Head) - M[E.To].substitute(E.Call),
                    E.VariableCount, E.Context);
      if (!Fall ||
          Falls.try_emplace(Site.Call->Origin, *Fall).first->second != *Fall)
        return false;
    }
    return onlyValue(M[Sizes.Position] - F.Bound, Sizes.arity(),
                     Reads.Known.of(Sizes)) == mpz_class(0);
  });
}

std::optional<mpz_class> DepthBounds::budgetOf(const DepthFormula &F,
                                               const Predicate &P,
                                               const Path &Each) {
  std::optional<mpz_class> Value;
  for (const SizeClause &C : F.View->Sizes->Members[P.Position].Clauses)
    if (F.Exact && C.Origin == &Each)
      surely([&] {
        Value = onlyValue((*F.Measure)[P.Position].substitute(C.Head),
                          C.Variables.size(), Reads.Known.contextOf(C));
        return true;
      });
  return Value;
}

std::optional<DepthFormula>
DepthBounds::derive(const Predicate &P, const DepthView &View, const Mode &In) {
  const SizePredicate &Sizes = View.Sizes->Members[P.Position];
  ArgumentSet Sized =
      View.By->needs() == Norm::Needs::Spine    ? In[Property::Rigid]
      : View.By->needs() == Norm::Needs::Ground ? In[Property::Ground]
                                                : 0;
  ArgumentSet Fixed = (Sized & Sizes.argumentsOf(Dimension::Size)) |
                      (In.numbers() & Sizes.argumentsOf(Dimension::Value));
  if (View.Rank->Levels.size() != 1 || !isExact(P, Sizes, In) ||
      (View.Guard && !hasArgument(Fixed, *View.Guard)))
    return std::nullopt;
  for (const RankFunction &Function : View.Rank->Levels.front()) {
    std::optional<Linear> Bound;
    if (surely([&] {
          Bound = upperBound(Function[P.Position], Reads.Known.of(Sizes),
                             P.arity(), Fixed);
          return true;
        }) &&
        Bound) {
      DepthFormula Result{&View, &Function, *Bound};
      Result.Exact = isTight(Result, Sizes);
      return Result;
    }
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
