//===- PatternSearch.cpp - Choosing call patterns -------------------------===//

#include "Searches.h"
#include "clpc/IR/Substitution.h"

using namespace clpc;

static constexpr size_t MaxNodes = 60, MaxParameters = 10;

namespace {
class PatternSearch {
public:
  PatternSearch(const ProgramModel &Model, unsigned Patience,
                Certificate &Proof);

  unsigned choose(unsigned From, const PendingCall &Call);
  unsigned add(const Term *Atom, const PendingCall *Call,
               std::optional<unsigned> Parent);
  const Term *mostGeneral(Functor Name) {
    return Arena.apply(Name.Name, freshVariables(Arena, Name.Arity));
  }

private:
  CallPattern patternFor(const Term *Atom, const PendingCall *Call);

  TermArena &Arena;
  unsigned Patience;
  Certificate &Proof;
  /// Only a cut or a test cares whether a variable is free.
  bool TracksFreeness = false;
  std::vector<std::optional<unsigned>> Parents;
  DenseMap<Functor::Key, SmallVector<unsigned>> ByPredicate;
};
} // namespace

PatternSearch::PatternSearch(const ProgramModel &Model, unsigned Patience,
                             Certificate &Proof)
    : Arena(Model.arena()), Patience(Patience), Proof(Proof) {
  for (const CallComponent &C : Model.components())
    TracksFreeness |= C.Kind != Purity::Pure && Proof.Unfolds;
}

CallPattern PatternSearch::patternFor(const Term *Atom,
                                      const PendingCall *Call) {
  CallPattern P{Atom, TermList(variablesOf(Atom).getArrayRef()), 0,
                Call && Call->InLibrary};
  for (size_t I = 0; Call && TracksFreeness && I < P.Parameters.size(); ++I)
    if (P.Free ^= argumentBit(I); !argumentsFor(P, *Call))
      P.Free ^= argumentBit(I);
  return P;
}

unsigned PatternSearch::add(const Term *Atom, const PendingCall *Call,
                            std::optional<unsigned> Parent) {
  CallPattern New = patternFor(renameApart(Arena, Atom), Call);
  SmallVector<unsigned> &Siblings = ByPredicate[Atom->functor().key()];
  for (unsigned Index : Siblings)
    if (const CallPattern &Old = Proof.Patterns[Index];
        Old.Free == New.Free && Old.InLibrary == New.InLibrary &&
        areVariants(Old.Atom, Atom))
      return Index;
  Siblings.push_back(Proof.Patterns.size());
  Proof.Patterns.push_back(std::move(New));
  Parents.push_back(Parent);
  return Siblings.back();
}

unsigned PatternSearch::choose(unsigned From, const PendingCall &Call) {
  const Term *Atom = Call.Atom;
  ArrayRef<unsigned> Siblings = ByPredicate[Atom->functor().key()];
  bool Crowded = Siblings.size() >= 5 * (size_t{Patience} + 1);
  if (Crowded)
    for (unsigned Index : llvm::reverse(Siblings))
      if (argumentsFor(Proof.Patterns[Index], Call))
        return Index;
  unsigned Embedded = 0;
  for (std::optional<unsigned> Up = From; Up && fitsWithin(Atom, MaxNodes);
       Up = Parents[*Up])
    if (const Term *Earlier = Proof.Patterns[*Up].Atom;
        sameNode(Earlier, Atom) && isEmbedded(Earlier, Atom) &&
        ++Embedded > Patience)
      Atom = mostSpecificGeneralization(Arena, Earlier, Atom);
  if (Crowded || !Proof.Unfolds || !fitsWithin(Atom, MaxNodes) ||
      variablesOf(Atom).size() > MaxParameters)
    Atom = mostGeneral(Atom->functor());
  VariableSet All = variablesOf(Call.Atom);
  PendingCall Known{Call.Atom, Call.InLibrary, Crowded ? All : Call.Unknown};
  return add(Atom, &Known, From);
}

/// Small calls are, and those of a recursion while they are determinate.
/// With \p Patience, so is a ground call once, since a cut may follow its first
/// answer.
static bool isWorthEntering(const MetCall &Call, unsigned Patience) {
  constexpr size_t MaxRules = 8, MaxChoices = 40;
  if (Call.OpenChoices > MaxChoices || Call.RuleCount > MaxRules)
    return false;
  bool IsOpen = false;
  for (const Unfolded *U = Call.Inside; U; U = U->Parent) {
    IsOpen |= sameNode(U->Atom, Call.Atom);
    // The pattern's own atom, which comes last, may take one determinate step.
    if (U->Parent && sameNode(U->Atom, Call.Atom) &&
        isEmbedded(U->Atom, Call.Atom))
      return false;
  }
  if ((!IsOpen && !Call.CallsItself) || (Patience && Call.Atom->isGround()))
    return true;
  size_t Matching = Call.CountMatchingRules();
  return Matching == 0 || (Matching == 1 && Call.RuleCount > 1);
}

Evaluation clpc::findPatterns(const ProgramModel &Model,
                              const QueryClass &Query, unsigned Patience,
                              Certificate &Proof) {
  PatternSearch Search(Model, Patience, Proof);
  Search.add(Search.mostGeneral(Query.Name), nullptr, std::nullopt);
  auto StepsInto = [&](const MetCall &Call) -> bool {
    Proof.Entered.push_back(Proof.Unfolds && isWorthEntering(Call, Patience));
    return Proof.Entered.back();
  };
  auto PatternFor = [&](unsigned From, const PendingCall &Call) {
    return Proof.Choices.emplace_back(Search.choose(From, Call));
  };
  return Evaluator(Model, {StepsInto, PatternFor}).run(Proof.Patterns);
}
