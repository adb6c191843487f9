//===- World.h - What a run can change beside its terms -------------------===//

#ifndef CLPC_LIB_RESOLUTION_WORLD_H
#define CLPC_LIB_RESOLUTION_WORLD_H

#include "clpc/Resolution/Database.h"
#include "clpc/Syntax/SyntaxState.h"
#include <random>

namespace clpc {

/// The traits of a goal of which nothing is known.
constexpr Traits AnyGoal =
    Traits::Tests | Traits::HasEffects | Traits::MayRaise;

/// Text on its way out, and the column that it has reached.
struct Sink {
  std::string Text;
  size_t Column = 0;
};

size_t columnAfter(size_t Column, StringRef Text);

struct World {
  struct Module {
    StringRef Name;
    /// Whether it is one of SWI-Prolog's, where the user's names do not count.
    bool IsLibrary;
  };

  /// Makes it, if it is new.
  ModuleId moduleNamed(StringRef Name);
  /// Where \p In keeps what it defines or imports by that name.
  Procedure *&slotOf(Shape *Name, ModuleId In) {
    return In ? Members[{Name, In}] : Name->User;
  }
  /// Fills \p Slot if it is empty.
  Procedure &define(Procedure *&Slot, const Shape *Name, ModuleId In);
  /// Whether SWI-Prolog is sure to find no predicate of this name either.
  bool isUndefined(const Shape &Name) const;

  bool IsFull = false;
  std::deque<Procedure> Procedures;
  std::vector<Module> Modules{{"user", false}};
  DenseMap<std::pair<const Shape *, unsigned>, Procedure *> Members;
  ModuleId QueryModule = 0;
  llvm::StringSet<> ImportedLibraries;
  /// False if loading the program may define more than its clauses show.
  bool KnowsAllNames = true;

  /// Counts what makes two nodes with the same goals go on differently.
  uint64_t Changes = 0;
  /// Whether the program or the query names a predicate that makes a change.
  bool MayChange = false;
  /// Set once goals may do more than their traits say.
  bool IsUnpredictable = false;
  /// In all clause tables.
  size_t AssertedBytes = 0;

  SyntaxState Syntax;
  /// The real output, which keeps no text, then the open with_output_to/2s.
  SmallVector<Sink, 1> Sinks{1};
  /// Seeded alike each time, so that a run can be repeated.
  std::minstd_rand Random; // NOLINT(cert-msc32-c,cert-msc51-cpp)
};

} // namespace clpc

#endif // CLPC_LIB_RESOLUTION_WORLD_H
