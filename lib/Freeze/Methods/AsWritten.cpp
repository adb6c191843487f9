//===- AsWritten.cpp - The user's clauses ---------------------------------===//

#include "Freeze/Router.h"

using namespace clpc;

namespace {

class AsWrittenWriter : public MethodWriter {
public:
  using MethodWriter::MethodWriter;
  const Term *call(const Predicate &P, const Route &R, Args Arguments) override;
};

} // namespace

const Term *AsWrittenWriter::call(const Predicate &P, const Route &R,
                                  Args Arguments) {
  return R.Through == Door::InOrder ? Calls.orderedCall(P, Arguments)
                                    : Calls.originalCall(P, Arguments);
}

std::unique_ptr<MethodWriter>
clpc::makeAsWrittenWriter(const Workshop &Shared) {
  return std::make_unique<AsWrittenWriter>(Shared);
}
