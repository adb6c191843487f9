//===- Cycles.h - Which loop check suits a recursion ----------------------===//
//
// The classes are those of Bol, "Towards More Efficient Loop Checks", 7.2. A
// method is *complete* for a component if every call then ends.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_PLANNING_CYCLES_H
#define CLPC_PLANNING_CYCLES_H

#include "clpc/Measures/DepthBounds.h"
#include "clpc/Modes/Termination.h"
#include <map>

namespace clpc {

enum class LoopMethod : uint8_t {
  /// The clauses stay as they are.
  None,
  Tabling,
  /// For a restricted component: a call is dropped if the same resultant has
  /// been seen anywhere in the search. It keeps the order of first answers.
  Resultants,
  /// A call is dropped if it repeats an ancestor in its context.
  Context,
};

/// A relation that is some steps in front, a base rule, and some steps behind,
/// maybe joined with itself (Naughton, Ramakrishnan, Sagiv and Ullman,
/// "Efficient Evaluation of Right-, Left-, and Multi-Linear Rules"). It can be
/// searched from either end, with one table for that end.
struct Closure {
  enum class Shape : uint8_t { Base, InFront, Behind, Joined, Mirrored };
  /// The two arguments that change. The others are passed on.
  std::array<unsigned, 2> Ends;
  std::vector<std::pair<const Path *, Shape>> Rules;
};

struct LoopPlan {
  LoopMethod Method = LoopMethod::None;
  /// Why there is no method, or why it is not tabling.
  Reason Why;
  bool FunctionFree = true, Restricted = true, Nvi = true, Svo = true;
  /// Whether its calls and answers are finitely many, as far as types tell.
  bool FiniteDomain = true;
  /// Whether it is proved that every call ends.
  bool Complete = false;
  bool ReadsDynamicFacts = false;
  /// Calls whose first answers decide what the program does, and for which the
  /// method would not keep those.
  SmallVector<const Goal *> OrderedCalls;
  /// Only with tabling.
  std::optional<Closure> Linear{};
};

struct CyclesInputs {
  const ProgramModel &Model;
  const Types &Shapes;
  Dependencies &Deps;
  Termination &Ends;
  DepthBounds &Depths;
};

class Cycles {
public:
  /// Only components of which \p MayChange holds for every member get a method.
  Cycles(const CyclesInputs &Reads,
         function_ref<bool(const Predicate &)> MayChange);

  const LoopPlan &of(const CallComponent &C) const { return Plans[C.Index]; }

private:
  /// How much of the order of a call's answers the program can see.
  enum class Watch : uint8_t { Nothing, Collects, Commits };
  struct Site {
    const Goal *Call;
    /// Whether the call stands in the user's text, where it can be redirected.
    bool Editable;
  };
  /// What holds of a component and all that it calls.
  struct Reach {
    std::optional<Reason> Effect;
    bool Constrains = false, Computes = false, Dynamic = false, Ends = false;
    /// Whether a goal can tell, by a test or an error, what is bound.
    bool Senses = false;
  };

  void watchBody(const Predicate &Caller, const Term *Body, Watch Level,
                 bool Editable);
  void watchGoal(const Predicate &Caller, const Goal &G, Watch Level,
                 bool Editable);
  void describe(const CallComponent &C);
  bool calleesEnd(const CallComponent &C);
  std::optional<Reason> findObstacle(const CallComponent &C);
  void choose(const CallComponent &C);

  CyclesInputs Reads;
  std::vector<LoopPlan> Plans;
  std::vector<Reach> Reaches;
  std::vector<Watch> Watched;
  std::vector<SmallVector<Site, 0>> Commitments;
};

} // namespace clpc

#endif // CLPC_PLANNING_CYCLES_H
