//===- InOrder.cpp - The entry for callers that can see the order ---------===//

#include "Freeze/Router.h"

using namespace clpc;

namespace {

class InOrderWriter : public MethodWriter {
public:
  using MethodWriter::MethodWriter;
  const Term *call(const Predicate &P, const Route &R, Args Arguments) override;
};

} // namespace

const Term *InOrderWriter::call(const Predicate &P, const Route &,
                                Args Arguments) {
  Symbol Name;
  bool IsFirst = Out.isFirstRequest(P, "in_order", Name);
  if (!Plans.takesControl(P))
    Name = P.Name.Name;
  if (IsFirst) {
    TermList Own = freshVariables(Arena, P.arity());
    Out.addEntry(P, Name, Own,
                 Routes.choose(P, Plans.of(P, Door::InOrder), Own));
  }
  return Arena.apply(Name, Arguments);
}

std::unique_ptr<MethodWriter> clpc::makeInOrderWriter(const Workshop &Shared) {
  return std::make_unique<InOrderWriter>(Shared);
}
