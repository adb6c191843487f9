//===- Abstraction.cpp - From terms to sizes ------------------------------===//

#include "clpc/Sizes/Abstraction.h"
#include "Arithmetic.h"
#include "llvm/ADT/StringSet.h"

using namespace clpc;
using Role = Builtin::Role;

/// The property that gives a term a size, if it needs one.
static std::optional<Property> sizedBy(const Norm &N, Trees Universe) {
  if (Universe == Trees::Finite || N.needs() == Norm::Needs::Nothing)
    return std::nullopt;
  return N.needs() == Norm::Needs::Spine ? Property::Rigid : Property::Ground;
}

std::optional<Linear> Abstraction::ClauseBuilder::sizeOf(const Term *T) {
  std::optional<Property> Needed = sizedBy(N, Universe);
  bool Finite = true;
  Linear Size;
  mpz_class Constant =
      N.measure(T, [&](const Term *V, const mpz_class &Factor) {
        Finite &= !Needed || State.has(V, *Needed);
        if (!Finite)
          return;
        auto [It, IsNew] = Sizes.try_emplace(V);
        if (IsNew)
          It->second = Result.addVariable(V->text(), /*Signed=*/false, V);
        if (IsNew && N.needs() == Norm::Needs::Nothing)
          Result.Guards.push_back(
              Constraint::atLeast(Linear(N.ceiling()), It->second));
        Size.add(It->second, Factor);
      });
  return Finite ? std::optional(Size + Constant) : std::nullopt;
}

std::optional<Linear> Abstraction::ClauseBuilder::valueOf(const Term *T) {
  if (T->isRational())
    return Linear(T->value());
  // A solver may not have enforced a constraint whose variables are unbound.
  if (!T->isVariable() || !State.has(T, Property::Exact) ||
      (Universe == Trees::Rational && !State.has(T, Property::Ground)))
    return std::nullopt;
  auto [It, IsNew] = Values.try_emplace(T);
  if (IsNew)
    It->second = Result.addVariable(T->text(), /*Signed=*/true, T);
  return It->second;
}

std::vector<Linear>
Abstraction::ClauseBuilder::arguments(const Term *Call,
                                      ArrayRef<Dimension> Kinds) {
  std::vector<Linear> Args;
  for (auto [Argument, Kind] : llvm::zip(Call->args(), Kinds)) {
    std::optional<Linear> Known = Kind == Dimension::Size    ? sizeOf(Argument)
                                  : Kind == Dimension::Value ? valueOf(Argument)
                                                             : std::nullopt;
    Args.push_back(Known ? *Known
                         : Result.addVariable("_", Kind != Dimension::Size));
  }
  return Args;
}

void Abstraction::ClauseBuilder::equate(const std::optional<Linear> &A,
                                        const std::optional<Linear> &B) {
  if (A && B && *A != *B)
    Result.Guards.push_back(Constraint::equal(*A, *B));
}

void Abstraction::ClauseBuilder::addBuiltin(const Step &S) {
  const Term *Call = S->Call;
  if (S->does(Role::Fail)) {
    Result.Guards.push_back(Constraint::falsity());
  } else if (S->does(Role::Unify) || S->does(Role::Identical)) {
    std::optional<Linear> Left = sizeOf(Call->arg(0));
    equate(Left, sizeOf(Call->arg(1)));
    if ((Left = valueOf(Call->arg(0))))
      equate(Left, valueOf(Call->arg(1)));
  } else if (S->does(Role::Length) && N.needs() == Norm::Needs::Spine) {
    std::optional<Linear> Length = sizeOf(Call->arg(0));
    equate(Length, valueOf(Call->arg(1)));
  } else if ((S->does(Role::Skips) || S->does(Role::Consumes)) &&
             N.needs() != Norm::Needs::Nothing) {
    std::optional<Linear> Input = sizeOf(Call->arg(Call->arity() - 2));
    if (std::optional<Linear> Left = sizeOf(Call->args().back()); Input && Left)
      Result.Guards.push_back(Constraint::atLeast(
          *Input, *Left + (S->does(Role::Consumes) ? 1 : 0)));
  } else if (Call->is("msort", 2) && N.needs() == Norm::Needs::Spine) {
    std::optional<Linear> Left = sizeOf(Call->arg(0));
    equate(Left, sizeOf(Call->arg(1)));
  }
}

void Abstraction::ClauseBuilder::addSteps(ArrayRef<Step> Steps,
                                          const CallComponent *Own,
                                          const SizeComponent *OwnView) {
  auto Lookup = [&](const Term *V) { return valueOf(V); };
  ArithmeticTranslator Arithmetic(Result, Lookup);
  for (const Step &S : Steps)
    if (S->Info)
      Arithmetic.noteIntegers(*S.What);
  for (const Step &S : Steps) {
    if (S->Info) {
      addBuiltin(S);
      Arithmetic.addGoal(S);
    } else if (S->Callee && S->Callee->isAnalysable()) {
      const SizePredicate &Callee =
          S->Callee->Component == Own
              ? OwnView->Members[S->Callee->Position]
              : Owner.view(*S->Callee, N, Universe, State.modeOf(S->Call));
      Result.Calls.push_back(
          {&Callee, arguments(S->Call, Callee.Dimensions), S.What});
    }
  }
}

/// Drops from \p M what makes no difference to a view.
Mode Abstraction::relevantPart(const Predicate &P, const Norm &N,
                               Trees Universe, const Mode &M) const {
  Mode Part;
  if (N.needs() != Norm::Needs::Nothing)
    Part[Property::Exact] =
        Shapes.numericArguments(P) &
        (Universe == Trees::Finite ? M[Property::Exact] : M.numbers());
  if (std::optional<Property> Needed = sizedBy(N, Universe)) {
    Part[Property::Ground] = Part[Property::Exact];
    Part[*Needed] |= M[*Needed] & allArguments(P.arity());
    // Elements can bound a recursion on lists of lists, say.
    Part[Property::Ground] |= M[Property::Ground] & allArguments(P.arity());
  }
  return Part;
}

SmallVector<Dimension> Abstraction::dimensionsOf(const Predicate &P,
                                                 const Norm &N, Trees Universe,
                                                 const Mode &M) const {
  Mode Part = relevantPart(P, N, Universe, M);
  std::optional<Property> Needed = sizedBy(N, Universe);
  SmallVector<Dimension> Kinds;
  for (unsigned I = 0; I < P.arity(); ++I)
    Kinds.push_back(hasArgument(Part[Property::Exact], I) ? Dimension::Value
                    : !Needed || hasArgument(Part[*Needed], I)
                        ? Dimension::Size
                        : Dimension::Ignored);
  return Kinds;
}

Instantiation Abstraction::stateAfter(const Path &P, const Mode &HeadMode) {
  Instantiation State(Deps, P.Head, HeadMode);
  for (const Step &S : P.Steps)
    State.recordSuccess(S);
  return State;
}

/// The strongest assumption for each member that \p Assumed implies for
/// \p Entry and that every recursive call keeps.
Abstraction::Assumptions Abstraction::closeAssumptions(const Predicate &Entry,
                                                       const Norm &N,
                                                       Trees Universe,
                                                       const Mode &Assumed) {
  const CallComponent &C = *Entry.Component;
  Mode Everything;
  for (Property Which : AllProperties)
    Everything[Which] = ~ArgumentSet{0};
  Assumptions Result;
  // With no value assumed of the entry, none is of the rest: one plain view.
  Mode Start =
      Universe == Trees::Finite && Assumed.isEmpty() ? Mode() : Everything;
  for (const Predicate *P : C.Members)
    Result.push_back(P == &Entry ? Assumed
                                 : relevantPart(*P, N, Universe, Start));
  for (bool Changed = C.Recursive && !Start.isEmpty(); Changed;) {
    Changed = false;
    for (const Predicate *P : C.Members)
      forEachPath(*P, [&](const Path &Each) {
        if (!Each.Succeeds || Each.Steps.empty())
          return;
        Instantiation State = stateAfter(Each, Result[P->Position]);
        for (const Step &S : Each.Steps) {
          if (!P->isRecursiveCall(*S.What))
            continue;
          Mode &Target = Result[S->Callee->Position];
          Mode Met =
              relevantPart(*S->Callee, N, Universe, State.modeOf(S->Call));
          Changed |= !Met.implies(Target);
          for (Property Which : AllProperties)
            Target[Which] &= Met[Which];
        }
      });
  }
  return Result;
}

/// Text that two ground facts share only if they have the same sizes.
static std::string pointOf(const Term *Fact, ArrayRef<Dimension> Kinds,
                           const Norm &N) {
  std::string Point;
  for (auto [Argument, Kind] : llvm::zip(Fact->args(), Kinds)) {
    if (Kind == Dimension::Value && Argument->isRational())
      Point += Argument->value().get_str();
    else if (Kind == Dimension::Size)
      Point += N.measure(Argument, nullptr).get_str();
    Point += ' ';
  }
  return Point;
}

void Abstraction::build(SizeComponent &View, const CallComponent &C,
                        const Norm &N, Trees Universe,
                        const Assumptions &Assumed) {
  View.Recursive = C.Recursive;
  View.NormName = N.name();
  for (const Predicate *P : C.Members)
    View.addMember(P->Name, P->Loc).Dimensions =
        dimensionsOf(*P, N, Universe, Assumed[P->Position]);
  for (const Predicate *P : C.Members) {
    SizePredicate &Member = View.Members[P->Position];
    llvm::StringSet<> Points;
    forEachPath(*P, [&](const Path &Each) {
      // A large table of facts has few distinct sizes.
      if (!Each.Succeeds ||
          (Each.Steps.empty() && Each.Head->isGround() &&
           !Points.insert(pointOf(Each.Head, Member.Dimensions, N)).second))
        return;
      Instantiation State = stateAfter(Each, Assumed[P->Position]);
      ClauseBuilder Builder(*this, N, Universe, State);
      Builder.Result.Head = Builder.arguments(Each.Head, Member.Dimensions);
      Builder.Result.Origin = &Each;
      Builder.addSteps(Each.Steps, &C, &View);
      Member.Clauses.push_back(std::move(Builder.Result));
    });
  }
}

const SizePredicate &Abstraction::view(const Predicate &P, const Norm &N,
                                       Trees Universe, const Mode &Assumed) {
  assert(P.isAnalysable() && "an opaque predicate has no abstraction");
  Mode Part = relevantPart(P, N, Universe, Assumed);
  const SizePredicate *&Entry = Entries[{&P, &N, Universe, Part}];
  if (Entry)
    return *Entry;
  Assumptions Closed = closeAssumptions(P, N, Universe, Part);
  auto [It, IsNew] = Views.try_emplace({P.Component, &N, Universe, Closed});
  if (IsNew)
    build(It->second, *P.Component, N, Universe, Closed);
  Entry = &It->second.Members[P.Position];
  return *Entry;
}

const SizePredicate &Abstraction::numericView(const Predicate &P,
                                              const Norm &N) {
  // One view serves the whole component, whichever member is asked for.
  const Predicate *Entry = &P;
  for (const Predicate *Member : llvm::reverse(P.Component->Members))
    if (Shapes.numericArguments(*Member))
      Entry = Member;
  Mode Assumed;
  Assumed[Property::Exact] = ~ArgumentSet{0};
  return view(*Entry, N, Trees::Finite, Assumed).Component->Members[P.Position];
}
