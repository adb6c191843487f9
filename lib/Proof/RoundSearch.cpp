//===- RoundSearch.cpp - Guessing the rounds of a loop --------------------===//

#include "RoundSearch.h"

using namespace clpc;
using Call = RoundRunner::Call;

static constexpr size_t MaxStride = 3, MaxAncestors = 200, MaxGuesses = 6;

/// Null if the three differ in their variables.
static const Term *extrapolate(TermArena &Arena, const Term *A, const Term *B,
                               const Term *C) {
  if (A->isVariable())
    return B->isVariable() && C->isVariable() ? A : nullptr;
  if (A->isInteger() && B->isInteger() && C->isInteger()) {
    mpz_class Start = A->value().get_num(), Step = B->value().get_num() - Start;
    return C->value() == Start + 2 * Step
               ? makeProgression(Arena, {Start, Step})
               : someInteger(Arena);
  }
  bool Ground = A->isGround() && B->isGround() && C->isGround();
  if (!sameNode(A, B) || !sameNode(A, C))
    return Ground ? someGroundTerm(Arena) : nullptr;
  TermList Parts;
  for (unsigned I = 0; I < A->arity(); ++I)
    if (!Parts.emplace_back(
            extrapolate(Arena, A->arg(I), B->arg(I), C->arg(I))))
      return nullptr;
  return A->isCompound() ? Arena.withArgs(A, Parts) : A;
}

/// A term that grows at its top differs in all its parts.
static const Term *blurred(TermArena &Arena, const Term *Pattern) {
  TermList Arguments(Pattern->args());
  for (const Term *&Argument : Arguments)
    if (Argument->isGround() && anySubterm(Argument, isSomeGroundTerm))
      Argument = someGroundTerm(Arena);
  return Pattern->isCompound() ? Arena.withArgs(Pattern, Arguments) : Pattern;
}

/// Says more of the arguments that change: they stay lists, or no less than
/// they are in the \p First call.
static const Term *sharpened(TermArena &Arena, const Term *Pattern,
                             const Term *First) {
  TermList Arguments(Pattern->args());
  for (auto [Argument, Start] : llvm::zip(Arguments, First->args()))
    if (isSomeGroundTerm(Argument) && isGroundList(Start))
      Argument = someList(Arena);
    else if (isWhole(Argument) && !asProgression(Argument))
      Argument = someInteger(Arena, leastValueOf(Start));
  return Pattern->isCompound() ? Arena.withArgs(Pattern, Arguments) : Pattern;
}

std::optional<std::pair<Witness, Slice>>
clpc::findRoundsOf(const ProgramModel &Model, const Term *Query,
                   const Term *Body, Budget &Work) {
  TermArena &Arena = Model.arena();
  std::optional<std::pair<Witness, Slice>> Found;
  Budget Guesses(MaxGuesses);
  size_t NextLook = 2;
  auto Tries = [&](const Call &First, TermList Patterns) {
    if (!Guesses.spend())
      return true;
    Patterns.erase(llvm::unique(Patterns, identical), Patterns.end());
    for (const Term *Pattern : Patterns) {
      Witness Loop{Witness::Kind::Rounds,
                   Query,
                   {First.Number},
                   {{Pattern, nullptr, {}}}};
      if (std::optional<Slice> Checked =
              checkRounds(Model, Query, Body, Loop)) {
        Found = {Loop, *Checked};
        return true;
      }
    }
    return Guesses.exhausted();
  };
  auto Watch = [&](const Call &Made) {
    SmallVector<const Call *> Earlier;
    size_t Seen = 0;
    for (const Call *Up = Made.Parent; Made.Atom && Up && ++Seen < MaxAncestors;
         Up = Up->Parent)
      if (Up->Of == Made.Of && Up->Atom)
        Earlier.push_back(Up);
    Work.spend(Earlier.size() / 8);
    for (const Call *Up : Earlier)
      if (areVariants(Up->Atom, Made.Atom))
        return Tries(*Up, {Up->Atom});
    if (Earlier.size() < NextLook)
      return false;
    NextLook = 3 * Earlier.size();
    for (size_t Stride = 1; Stride <= MaxStride && 2 * Stride <= Earlier.size();
         ++Stride) {
      const Call &First = *Earlier[2 * Stride - 1];
      const Term *Pattern =
          extrapolate(Arena, First.Atom, Earlier[Stride - 1]->Atom, Made.Atom);
      if (!Pattern || isSymbolic(Pattern))
        continue;
      const Term *Loose = blurred(Arena, Pattern);
      if (Tries(First, {Loose, Pattern, sharpened(Arena, Loose, First.Atom)}))
        return true;
    }
    return false;
  };
  RoundRunner Runner(Model, Work, Watch);
  if (Body)
    Runner.runBody(Body);
  else if (const Predicate *P = Model.find(Query->functor()))
    Runner.runCall(*P, Query);
  return Found;
}
