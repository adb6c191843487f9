//===- Control.cpp - What takes over from the user's clauses --------------===//

#include "Freeze/Router.h"

using namespace clpc;

namespace {

class ControlWriter : public MethodWriter {
public:
  using MethodWriter::MethodWriter;
  const Term *call(const Predicate &P, const Route &R, Args Arguments) override;
};

} // namespace

const Term *ControlWriter::call(const Predicate &P, const Route &R,
                                Args Arguments) {
  const Plan &Later = Plans.of(P, R.Through);
  if (Later.front().How == Method::Schedule)
    return Routes.choose(P, Later, Arguments);
  Symbol Name;
  if (Out.isFirstRequest(P,
                         R.Through == Door::Control     ? "controlled"
                         : R.Through == Door::Collected ? "collected"
                                                        : "after_order",
                         Name)) {
    TermList Own = freshVariables(Arena, P.arity());
    Out.addEntry(P, Name, Own, Routes.choose(P, Later, Own));
  }
  return Arena.apply(Name, Arguments);
}

std::unique_ptr<MethodWriter> clpc::makeControlWriter(const Workshop &Shared) {
  return std::make_unique<ControlWriter>(Shared);
}
