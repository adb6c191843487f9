//===- SortedTable.h - Looking up generated tables ------------------------===//

#ifndef CLPC_LIB_IR_SORTEDTABLE_H
#define CLPC_LIB_IR_SORTEDTABLE_H

#include "clpc/Support/LLVM.h"

namespace clpc {

/// A name and an arity.
using TableKey = std::pair<StringRef, size_t>;

/// \p Table is sorted by \p KeyOf.
template <typename Row, typename KeyFunction>
ArrayRef<Row> rowsWithKey(ArrayRef<Row> Table, StringRef Name, size_t Arity,
                          KeyFunction KeyOf) {
  TableKey Key(Name, Arity);
  const Row *First = llvm::partition_point(
      Table, [&](const Row &Each) { return KeyOf(Each) < Key; });
  return Table.drop_front(First - Table.begin())
      .take_while([&](const Row &Each) { return KeyOf(Each) == Key; });
}

} // namespace clpc

#endif // CLPC_LIB_IR_SORTEDTABLE_H
