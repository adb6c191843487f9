//===- Control.cpp - What control promises --------------------------------===//

#include "clpc/Planning/Control.h"

using namespace clpc;

bool Control::alwaysTerminates(const Predicate &P) {
  const Decision &D = of(P);
  // A ground call has nothing to wait on, so it must search on instead.
  Mode Ground;
  Ground[Property::Rigid] = Ground[Property::Ground] = allArguments(P.arity());
  return Reads.Ends.of(P).isAlways() ||
         (D.Kind == Treatment::Controlled && !D.MayRunUnproved && !P.Exposed &&
          (neverWaits(P).holdsFor(Ground)));
}

bool Control::mayExplode(const Predicate &P) {
  if (Growths.empty())
    Growths = estimateGrowth(Reads.Model);
  return Growths[P.Component->Index] == Growth::Explosive;
}

Condition Control::neverWaits(const Predicate &P) {
  if (of(P).Kind != Treatment::Controlled || P.Exposed)
    return Condition::always();
  Condition Result = Reads.Ends.of(P);
  for (const Version &V : Reads.ByMode.of(P))
    if (!V.isGuarded())
      Result.add(V.In);
  return Result;
}
