//===- Directory.cpp - What exists in SWI-Prolog --------------------------===//

#include "Directory.h"
#include "SortedTable.h"

using namespace clpc;
using Reach = KnownPredicate::Reach;
using Takes = KnownPredicate::Takes;

namespace {
struct FactRow {
  StringRef Name;
  unsigned Arity;
  SystemFact Is;
};
} // namespace

static constexpr KnownPredicate Definitions[] = {
#include "definitions.inc"
};

static constexpr FactRow Facts[] = {
#include "properties.inc"
};

template <typename Row> static TableKey keyOf(const Row &Each) {
  return {Each.Name, Each.Arity};
}

ArrayRef<KnownPredicate> clpc::findKnownPredicates(StringRef Name,
                                                   unsigned Arity) {
  return rowsWithKey(ArrayRef(Definitions), Name, Arity, keyOf<KnownPredicate>);
}

bool clpc::holds(SystemFact Fact, StringRef Name, unsigned Arity) {
  return llvm::any_of(rowsWithKey(ArrayRef(Facts), Name, Arity, keyOf<FactRow>),
                      [&](const FactRow &Row) { return Row.Is == Fact; });
}
