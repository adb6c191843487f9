//===- Plan.h - Which control a call gets, as data ------------------------===//
//
// A plan holds no Prolog. It points to the evidence, which the analyses own,
// and `--passes=plan` prints it.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_LIB_PLANNING_PLAN_H
#define CLPC_LIB_PLANNING_PLAN_H

#include "clpc/Planning/Cycles.h"
#include "clpc/Planning/Versions.h"

namespace clpc {

struct Climb;

enum class Method : uint8_t {
#define METHOD(Name, Text) Name,
#include "Methods.def"
};

/// How a call comes to a predicate.
enum class Door : uint8_t {
  /// By the user's name.
  Entry,
  /// From code that can see the order of the answers. It never waits.
  InOrder,
  /// From that door, once the user's clauses have had their turn.
  AfterOrder,
  /// From `findall/3` or the like, which sees nothing of a call that loops.
  Collected,
  /// Once the user's clauses are known to loop.
  Control,
  /// From the scheduler, each time that it looks at a call.
  Wake,
};

/// A test of a call's arguments.
struct Guard {
  enum Kind : uint8_t {
    Always,
    /// The call is in one of Modes, and has a size of at least 1 where
    /// Positive has its guard. The arguments in Sets, if any, are free.
    InMode,
    /// Code that is running can see the order of the answers.
    OrderIsSeen,
    /// The arguments in Sets[0] are numbers, and the others are free.
    Driven,
    /// Those in one of Sets are distinct free variables, or in none are.
    Free,
    NotFree,
    /// Those in one of Sets may all lack a value.
    Open,
  };
  Kind Is = Always;
  SmallVector<Mode, 2> Modes{};
  /// The test fails on an argument of more cells, unless this is 0.
  unsigned Limit = 0;
  const DepthView *Positive = nullptr;
  SmallVector<ArgumentSet, 2> Sets{};
  /// Whether a free argument must not occur in another.
  bool Apart = false;
};

/// Why a method is right for the calls that pass a guard.
enum class Evidence : uint8_t {
  /// Nothing better is known.
  None,
  /// The user's clauses are proved to end.
  Ends,
  /// The user's clauses have an infinite branch.
  Loops,
  /// In the order of the version, the recursive calls run out.
  Descent,
  /// No proof is deeper than a formula of the known sizes.
  DepthBound,
  /// Every proof has a measure that falls.
  Measures,
};

/// An estimate of the work for one answer, in the size of that answer.
enum class Cost : uint8_t { AsWritten, Linear, Polynomial, Exponential };

/// What is expected of the user's clauses, where they run before a method.
enum class Outlook : uint8_t {
  Open,
  /// Only an error can end the call.
  Endless,
  /// What takes over has the same answers in the same order.
  Bounded,
  /// What takes over has another order, and the caller can see that.
  Ordered,
};

struct Route {
  Guard When;
  Method How;
  Evidence Why = Evidence::None;
  Cost Estimate = Cost::AsWritten;
  /// Set if the user's clauses go first, watched, and the method takes over
  /// only from a loop.
  std::optional<Outlook> Doubt{};
  /// For Method::Version.
  const Version *Code = nullptr;
  /// For Method::BudgetInOrder.
  const DepthFormula *Depth = nullptr;
  /// For Method::Climb.
  const Climb *Ascent = nullptr;
  /// For Method::Control. For Method::AsWritten, the door of the callees.
  Door Through = Door::Control;
};

/// A call takes the first route whose guard it passes. Method::Solve leads on
/// to the routes after it.
using Plan = std::vector<Route>;

/// How to tell a loop while the user's clauses run.
struct WatchPlan {
  /// How a call must be related to an ancestor.
  enum class Match : uint8_t { None, Variant, General };
  Match Repeats;
  bool SteeredByNumbers;
  /// The size of the largest table that a call can reach.
  size_t DataSize;
};

/// What a rescue may do, as lib/Runtime/rescue/vigil.pl describes.
struct RescuePlan {
  WatchPlan::Match Repeats;
  enum class World : uint8_t { Fixed, Changing, Effects } Meets;
  bool Searches, Tables;
  size_t DataSize;
  /// If set, the tables are written for this shape.
  std::optional<Closure> Linear;
};

} // namespace clpc

#endif // CLPC_LIB_PLANNING_PLAN_H
