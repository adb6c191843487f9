//===- Dependencies.h - How properties spread through calls ---------------===//
//
// For each predicate and property, a positive Boolean function says which
// arguments have the property after a success: `app` has (1 and 2) iff 3. The
// functions hold of rational trees too, since a cyclic term is neither rigid
// nor ground. They are computed bottom-up for each component, when first
// needed.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_SIZES_DEPENDENCIES_H
#define CLPC_SIZES_DEPENDENCIES_H

#include "clpc/Domain/BoolFunction.h"
#include "clpc/Model/Mode.h"
#include "clpc/Sizes/Norm.h"
#include "llvm/ADT/SmallPtrSet.h"
#include <map>

namespace clpc {

/// If all of some variables have a property, so do some others.
struct Implication {
  TermList If, Then;
};

class Dependencies {
public:
  explicit Dependencies(const Norm &Spine) : Spine(Spine) {}

  /// The variables that must have \p Which for \p T to have it. Nothing if that
  /// would not be enough.
  std::optional<TermList> supportOf(const Term *T, Property Which) const;
  /// What the success of a built-in says.
  ArrayRef<Implication> ofBuiltin(const Goal &G, Property Which);
  /// The arguments that have \p Which after a success, if \p Given do.
  ArgumentSet afterSuccess(const Predicate &P, Property Which,
                           ArgumentSet Given);

private:
  const BoolFunction &functionOf(const Predicate &P, Property Which);
  void solve(const CallComponent &C, Property Which);
  BoolFunction ofPath(const Path &P, Property Which);

  const Norm &Spine;
  std::map<std::pair<const Predicate *, Property>, BoolFunction> Functions;
  std::map<std::pair<const Goal *, Property>, SmallVector<Implication, 2>>
      Builtins;
  std::map<std::tuple<const Predicate *, Property, ArgumentSet>, ArgumentSet>
      Successes;
};

/// What is known of a clause's variables once some of its goals have succeeded.
class Instantiation {
public:
  Instantiation(Dependencies &Deps, const Term *Head, const Mode &HeadMode);

  void recordSuccess(const Step &S);
  bool has(const Term *Variable, Property Which) const {
    return Known[static_cast<unsigned>(Which)].contains(Variable);
  }
  bool termHas(const Term *T, Property Which) const;
  Mode modeOf(const Term *Call) const;

private:
  bool learn(const Term *Variable, Property Which);
  bool learnArguments(const Term *Call, ArgumentSet Arguments, Property Which);
  bool propagate(const Goal &G, Property Which);

  Dependencies *Deps;
  std::array<llvm::SmallPtrSet<const Term *, 16>, 3> Known;
  SmallVector<const Goal *> Succeeded;
};

} // namespace clpc

#endif // CLPC_SIZES_DEPENDENCIES_H
