//===- Directory.h - What exists in SWI-Prolog ----------------------------===//
//
// The tables are made from directory.pl, which SWI-Prolog itself supplied, and
// from claims.pl. Builtins.h has what is relied on beyond existence.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_LIB_IR_DIRECTORY_H
#define CLPC_LIB_IR_DIRECTORY_H

#include "clpc/IR/Term.h"

namespace clpc {

/// A predicate that the system defines or that a library exports.
struct KnownPredicate {
  enum class Reach : uint8_t { Iso, System, Autoload, Import };
  /// The worst that it can do with its arguments, by its declaration.
  enum class Takes : uint8_t { Data, Goals, Names };

  StringRef Name;
  unsigned Arity;
  StringRef Library;
  Reach Reached;
  Takes Given;
  /// A bit for each argument that may name a predicate to be read or changed.
  uint32_t Naming;
};

/// One for each library that has the name.
ArrayRef<KnownPredicate> findKnownPredicates(StringRef Name, unsigned Arity);

enum class SystemFact : uint8_t {
  Evaluable,
  /// SWI-Prolog calls a predicate of this name in the user's module.
  Hook,
  // The others are about a name alone.
  Library,
  /// The library may change what the clauses of its client mean.
  Rewrites,
  ChangesTerms,
  HarmlessFlag,
};

bool holds(SystemFact Fact, StringRef Name, unsigned Arity = 0);

} // namespace clpc

#endif // CLPC_LIB_IR_DIRECTORY_H
