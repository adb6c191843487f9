//===- GoalSizes.cpp - What measures say of a given goal ------------------===//

#include "clpc/Measures/GoalSizes.h"
#include "clpc/Domain/Polyhedron.h"

using namespace clpc;

static MeasureTable::View makeView(const Norm *By, const SizePredicate &Sizes,
                                   Relations &Known, Measures &Ranks) {
  MeasureTable::View Result{By, &Sizes, Known.of(Sizes), {}};
  if (!Sizes.Component->Recursive)
    return Result;
  if (const Ranking &Rank = Ranks.of(*Sizes.Component); Rank.Levels.size() == 1)
    for (const RankFunction &Function : Rank.Levels.front())
      Result.Measures.push_back(Function[Sizes.Position]);
  return Result;
}

MeasureTable::MeasureTable(const SizeListing &Listing, Relations &Known,
                           Measures &Ranks) {
  for (const SizeListing::Section &First :
       ArrayRef(Listing.Sections).take_front())
    for (const SizeListing::Entry &E : First.Entries)
      Entries[{Functor{E.Name, E.Sizes->arity()}.key(), false}] = {
          E.Sizes->Component->Recursive ? E.Sizes->Component : nullptr,
          {makeView(nullptr, *E.Sizes, Known, Ranks)}};
}

bool MeasureTable::isOverRationals() const {
  return !Reads || Reads->Model.imports(Builtin::Home::Clpq);
}

const MeasureTable::Entry *MeasureTable::find(Functor Name, bool InLibrary) {
  auto [It, IsNew] = Entries.try_emplace({Name.key(), InLibrary});
  if (!IsNew || !Reads)
    return It->second ? &*It->second : nullptr;
  const auto &All = Reads->Model.predicates();
  auto P = llvm::find_if(All, [&](const Predicate &Each) {
    return Each.Name == Name && !Each.Home &&
           (Each.From != Predicate::Origin::User) == InLibrary;
  });
  if (P == All.end() || !P->isAnalysable())
    return nullptr;
  Entry &Result = It->second.emplace();
  Result.Recursion = P->Component->Recursive ? P->Component : nullptr;
  for (const Norm *N : Reads->Norms.all())
    for (const SizePredicate *Sizes : {&Reads->Abstract.plainView(*P, *N),
                                       &Reads->Abstract.numericView(*P, *N)})
      if (Result.Views.empty() || Result.Views.back().Sizes != Sizes)
        Result.Views.push_back(makeView(N, *Sizes, Reads->Known, Reads->Ranks));
  return &Result;
}

GoalSizes::GoalSizes(Constraints Store, ArrayRef<const Term *> Numbers)
    : System(std::move(Store)), Count(Numbers.size()) {
  for (auto [Place, Variable] : llvm::enumerate(Numbers))
    Index[{Variable, nullptr}] = Place;
}

GoalSizes GoalSizes::of(Engine &E, TermExporter &Export) {
  SmallVector<Cell> Variables;
  Constraints Store = E.Store.linear(Variables);
  TermList Numbers;
  for (Cell V : Variables)
    Numbers.push_back(Export(V));
  return {std::move(Store), Numbers};
}

Linear GoalSizes::variableFor(const Term *Variable, const Norm *By) {
  auto [It, IsNew] = Index.try_emplace({Variable, By}, Count);
  Linear Result = Linear::variable(It->second);
  Count += IsNew;
  if (IsNew && By)
    System.push_back({Result});
  if (IsNew && By && By->needs() == Norm::Needs::Nothing)
    System.push_back(Constraint::atLeast(Linear(By->ceiling()), Result));
  return Result;
}

std::optional<std::vector<Linear>>
GoalSizes::argumentsOf(const Term *Goal, const MeasureTable::View &V) {
  std::vector<Linear> Result;
  for (auto [Argument, Kind] : llvm::zip(Goal->args(), V.Sizes->Dimensions)) {
    Linear Size;
    if (Kind == Dimension::Ignored) {
      Size = Linear::variable(Count++);
    } else if (V.By && Kind == Dimension::Size) {
      mpz_class Constant = V.By->measure(
          Argument, [&](const Term *Part, const mpz_class &Factor) {
            Size.add(variableFor(Part, V.By), Factor);
          });
      Size = Size + Constant;
    } else if (Argument->isRational()) {
      Size = Linear(Argument->value());
    } else if (TrustsVariables ? Argument->isVariable()
                               : Index.contains({Argument, nullptr})) {
      Size = variableFor(Argument, nullptr);
      if (Kind == Dimension::Size)
        System.push_back({Size});
    } else {
      return std::nullopt;
    }
    Result.push_back(std::move(Size));
  }
  return Result;
}

void GoalSizes::assumeSuccess(const Term *Goal,
                              const MeasureTable::Entry &Known) {
  for (const MeasureTable::View &V : Known.Views)
    if (std::optional<std::vector<Linear>> Sizes = argumentsOf(Goal, V))
      for (const Constraint &C : V.Relation)
        System.push_back(C.substitute(*Sizes));
}

bool GoalSizes::isFeasible() const {
  return LinearProgram(Count, System).isFeasible();
}

std::optional<mpq_class> GoalSizes::minimum(const Linear &Size) const {
  return Size.isConstant() ? Size.constant()
                           : LinearProgram(Count, System).minimum(Size);
}

std::optional<mpq_class> GoalSizes::maximum(const Linear &Size) const {
  return Size.isConstant() ? Size.constant()
                           : LinearProgram(Count, System).maximum(Size);
}
