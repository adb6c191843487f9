//===- Calls.h - Redirecting the goals of a clause ------------------------===//

#ifndef CLPC_LIB_FREEZE_CALLS_H
#define CLPC_LIB_FREEZE_CALLS_H

#include "Output.h"
#include "Planning/Planner.h"

namespace clpc {

class CallWriter {
public:
  enum class Context : uint8_t {
    /// The call is proved to end as it is.
    Proved,
    /// The call must not wait, and its answers keep their order.
    InOrder,
    /// The same, but nothing can see them unless the call ends.
    Collected,
  };
  /// Gives what a goal becomes, or null to leave that to the context.
  using Override = function_ref<const Term *(const Goal &)>;
  using RoutedCall =
      std::function<const Term *(const Predicate &, const Route &, Args)>;

  CallWriter(Output &Out, const ProgramModel &Model, Termination &Ends,
             Treatments &Decided, Planner &Plans, RoutedCall Routed)
      : Out(Out), Arena(Out.Arena), Model(Model), Ends(Ends), Decided(Decided),
        Plans(Plans), Routed(std::move(Routed)) {}

  /// A call of the user's clauses, or of the library's.
  const Term *originalCall(const Predicate &P, Args Arguments);
  /// The same, but without a recursion of its own \p P gains from the doors of
  /// its callees.
  const Term *orderedCall(const Predicate &P, Args Arguments);
  const Term *redirect(const Goal &G, Context Where, Override Special = {});
  const Term *redirectBody(const Term *Body, Context Where,
                           Override Special = {});
  /// Gives the user's clauses of \p P their final name and goals.
  void rewriteClauses(const Predicate &P);

private:
  Symbol originalName(const Predicate &P);
  const Term *redirectInner(const Goal &G, Context Where);
  bool collectsAll(const Goal &G) const;
  bool needsOrderGuard(const Goal &G);

  Output &Out;
  TermArena &Arena;
  const ProgramModel &Model;
  Termination &Ends;
  Treatments &Decided;
  Planner &Plans;
  RoutedCall Routed;
};

} // namespace clpc

#endif // CLPC_LIB_FREEZE_CALLS_H
