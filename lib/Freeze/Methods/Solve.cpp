//===- Solve.cpp - The goal that is solved for its unknowns ---------------===//
//
// The router puts it beside the routes that raise the error.
//
//===----------------------------------------------------------------------===//

#include "Freeze/Router.h"

using namespace clpc;

namespace {

class SolveWriter : public MethodWriter {
public:
  using MethodWriter::MethodWriter;
  const Term *call(const Predicate &P, const Route &R, Args Arguments) override;
};

} // namespace

const Term *SolveWriter::call(const Predicate &P, const Route &,
                              Args Arguments) {
  Out.Support.include(SupportCode::Part::Unknowns);
  return Rules.goal(P, Arguments);
}

std::unique_ptr<MethodWriter> clpc::makeSolveWriter(const Workshop &Shared) {
  return std::make_unique<SolveWriter>(Shared);
}
