//===- TraceClause.h - One trace, as a clause over sizes ------------------===//
//
// Every term has a value: what is/2 gives for it once it is ground, if that
// gives one. A constraint on sizes is kept only where the terms have sizes.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_LIB_CHECKER_TRACECLAUSE_H
#define CLPC_LIB_CHECKER_TRACECLAUSE_H

#include "SizedProgram.h"

namespace clpc {

class TraceClause {
public:
  /// Takes in the first \p Count events of \p T.
  TraceClause(SizedProgram &Owner, const Trace &T, ArgumentSet Given,
              size_t Count);

  std::vector<Linear> measure(unsigned Pattern, ArrayRef<const Term *> Terms,
                              ArrayRef<Dimension> Kinds);

  SizeClause Result;

private:
  enum class Quantity : uint8_t { Size, Value, Marked };

  Linear variable(const Term *V, Quantity Of);
  Linear sizeOf(const Term *T);
  Linear textOf(const Term *T);
  Linear elementsOf(const Term *List);
  Linear unseenIn(const Term *List);
  Linear valueOf(const Term *T, bool Evaluated);
  Linear operation(Operation::Kind Is, const Linear &A, const Linear &B);
  void addStructure(const Event &E);
  void add(const Event &E);

  SizedProgram &Owner;
  const ProofStage &Stage;
  const Trace &Source;
  ArrayRef<Event> Events;
  /// Whether it leads up to a call, and not to an answer.
  bool IsEdge;
  VariableSet Rigid;
  std::map<std::pair<const Term *, Quantity>, Linear> Known;
};

} // namespace clpc

#endif // CLPC_LIB_CHECKER_TRACECLAUSE_H
