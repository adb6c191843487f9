//===- Wired.h - The analyses, connected by hand --------------------------===//

#ifndef CLPC_TEST_SUPPORT_WIRED_H
#define CLPC_TEST_SUPPORT_WIRED_H

#include "Parsed.h"
#include "clpc/Planning/Versions.h"

namespace clpc {

// A test takes the first of these that has what it needs, and so links no more.

struct Sized : Parsed {
  using Parsed::Parsed;

  Types Shapes{Model};
  NormSet Norms{Model, Shapes, NormChoice::Automatic, {}};
  Dependencies Deps{Norms.spine()};
  Abstraction Abstract{Shapes, Deps};
};

struct Measured : Sized {
  using Sized::Sized;

  Relations Known;
  Measures Ranks{Known};
  DepthBounds Depths{{Norms, Deps, Abstract, Known, Ranks}};
};

struct Moded : Measured {
  using Measured::Measured;

  DescentInputs Descent{Norms, Deps, Abstract, Known, Trees::Rational};
  Termination Ends{{Model, Shapes, Norms, Deps, Descent}};
};

struct Treated : Moded {
  using Moded::Moded;

  Treatments Decided{{Model, Shapes, Norms, Abstract, Ranks, Ends, Depths}};
  Versions ByMode{{Shapes, Deps, Descent, Ends, Depths, Decided}};
};

inline Mode known(unsigned Argument, Level How = Level::Rigid) {
  return Mode().with(Argument, How);
}

} // namespace clpc

#endif // CLPC_TEST_SUPPORT_WIRED_H
