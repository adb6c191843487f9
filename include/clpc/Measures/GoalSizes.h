//===- GoalSizes.h - What measures say of a given goal --------------------===//
//
// The analyses speak of predicates. Selection rules and the specialiser ask of
// one goal, whose arguments are partly known: is its measure bounded, and how
// small can it be?
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_MEASURES_GOALSIZES_H
#define CLPC_MEASURES_GOALSIZES_H

#include "clpc/Measures/MeasureText.h"
#include "clpc/Resolution/Engine.h"

namespace clpc {

struct MeasureTableInputs {
  const ProgramModel &Model;
  const NormSet &Norms;
  Abstraction &Abstract;
  Relations &Known;
  Measures &Ranks;
};

/// For each predicate, its abstractions under every norm.
class MeasureTable {
public:
  struct View {
    /// Null if every argument is a number.
    const Norm *By;
    const SizePredicate *Sizes;
    Constraints Relation;
    /// Each falls by at least 1 on every recursive call of a proof, from a
    /// value of at least 1. Lexicographic measures are left out.
    std::vector<Linear> Measures;
  };
  struct Entry {
    /// The same for predicates that call each other; null without recursion.
    const void *Recursion = nullptr;
    std::vector<View> Views;
  };

  explicit MeasureTable(const MeasureTableInputs &Reads) : Reads(Reads) {}
  /// For the program that toConstraintProgram() makes of \p Listing.
  MeasureTable(const SizeListing &Listing, Relations &Known, Measures &Ranks);

  /// Whether the program's numbers are those of library(clpq), and so exact.
  bool isOverRationals() const;
  /// Null if nothing is known.
  const Entry *find(Functor Name, bool InLibrary = false);

private:
  /// Nothing for a listing.
  std::optional<MeasureTableInputs> Reads;
  std::map<std::pair<Functor::Key, bool>, std::optional<Entry>> Entries;
};

/// Linear constraints on the sizes and values of some variables.
class GoalSizes {
public:
  /// \p Store speaks of \p Numbers, which a solver keeps exact.
  GoalSizes(Constraints Store, ArrayRef<const Term *> Numbers);

  /// For the constraints that \p E holds now.
  static GoalSizes of(Engine &E, TermExporter &Export);

  /// The sizes of the arguments. Nothing if \p V does not apply to \p Goal.
  std::optional<std::vector<Linear>> argumentsOf(const Term *Goal,
                                                 const MeasureTable::View &V);
  /// Adds what the success of \p Goal would imply.
  void assumeSuccess(const Term *Goal, const MeasureTable::Entry &Known);

  bool isFeasible() const;
  std::optional<mpq_class> minimum(const Linear &Size) const;
  std::optional<mpq_class> maximum(const Linear &Size) const;

  /// Whether any variable is taken to stand for an exact number where one is
  /// due.
  bool TrustsVariables = false;

private:
  Linear variableFor(const Term *Variable, const Norm *By);

  Constraints System;
  unsigned Count;
  DenseMap<std::pair<const Term *, const Norm *>, unsigned> Index;
};

} // namespace clpc

#endif // CLPC_MEASURES_GOALSIZES_H
