//===- Climbs.cpp - The calls that get a climb ----------------------------===//

#include "Climbs.h"

using namespace clpc;

const Climb *Climbs::proved(const ClimbRequest &Call) {
  auto [It, IsNew] = Tried.try_emplace(Call);
  if (IsNew && NodesToProve.spend())
    if (std::optional<Climb> Draft = buildClimb(Reads, Call, /*Proves=*/false);
        Draft && NodesToProve.spend(Draft->Nodes.size()))
      It->second = buildClimb(Reads, Call, /*Proves=*/true);
  return It->second ? &*It->second : nullptr;
}

/// \p Call has a climb, with all its unknown arguments free.
void Climbs::addStarts(ClimbRequest Call, std::vector<ClimbStart> &To) {
  const Climb *Best = proved(Call);
  ClimbRequest Wider = Call;
  for (unsigned I = Call.Of->arity(); I-- > 0;) {
    ClimbRequest Next = Wider;
    Next.Free &= ~argumentBit(I);
    if (Next.Free == Wider.Free)
      continue;
    if (std::optional<Climb> Draft = buildClimb(Reads, Next, /*Proves=*/false);
        Draft && Draft->Detours <= Best->Detours &&
        Draft->KeepsOrder >= Best->KeepsOrder)
      Wider = Next;
  }
  if (proved(Wider))
    Call = Wider;
  To.push_back({Call.In, Call.Free, proved(Call)});
  if (std::exchange(Call.Free, 0))
    if (const Climb *General = proved(Call))
      To.push_back({Call.In, 0, General});

  for (const Climb::Node &N : Best->Nodes)
    if (!Call.Limits && N.Of->Component->Recursive)
      Reached[N.Of].add(N.In);
}

ArrayRef<ClimbStart> Climbs::of(const Predicate &P) {
  auto [It, IsNew] = Starts.try_emplace(&P);
  if (!IsNew || P.From != Predicate::Origin::User || !Reads.Found.isBelow(P))
    return It->second;
  const Condition &Ends = Reads.Ends.of(P);
  Condition Covered = Ends;
  for (bool Limits : {false, true}) {
    auto Request = [&](const Mode &In) {
      return ClimbRequest{
          &P, In, allArguments(P.arity()) & ~In[Property::Rigid], Limits};
    };
    auto Holds = [&](const Mode &In) { return proved(Request(In)) != nullptr; };
    Condition Before = Covered;
    Condition Likely = Limits ? Condition() : Reached[&P];
    bool Inherits = !Likely.isNever();
    // Knowing more can cost a climb, by a detour, so the search for modes may
    // miss the commonest: a grammar with only its input known.
    if (!Limits && !Inherits && P.arity() >= 2)
      Likely.add(Mode().with(P.arity() - 2, Level::Rigid));
    for (const Mode &In : Likely.modes())
      if (!Covered.holdsFor(In) && Holds(In))
        Covered.add(In);
    if (!Inherits)
      Covered = Condition::learn(P.arity(), Reads.Shapes.numericArguments(P),
                                 Covered, Holds);
    for (const Mode &In : Covered.modes())
      if (!Before.holdsFor(In) && Holds(In))
        addStarts(Request(In), It->second);
  }
  return It->second;
}
