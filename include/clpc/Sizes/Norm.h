//===- Norm.h - Sizes of terms --------------------------------------------===//
//
// A norm gives every finite ground term a size in N: a weight for its functor
// plus a multiple of the size of each argument. It is total, so what follows
// from it holds of ill-typed terms too.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_SIZES_NORM_H
#define CLPC_SIZES_NORM_H

#include "clpc/Sizes/Types.h"

namespace clpc {

class Norm {
public:
  /// What makes the size of a term the same for all its instances.
  enum class Needs : uint8_t {
    /// No variable stands where the program's spine norm looks.
    Spine,
    Ground,
    /// The sizes of all terms lie in a finite range.
    Nothing,
  };

  struct Rule {
    Functor Name;
    unsigned Weight = 1;
    SmallVector<unsigned, 2> Coefficients;
  };

  /// Counts the cells of a list.
  static Norm listLength(TermArena &Arena);
  /// Counts the nodes along the recursive arguments of each inferred type: the
  /// cells of a list, the value of a Peano number, the nodes of a tree.
  static Norm spine(TermArena &Arena, const Types &Shapes);
  /// Counts all compound subterms.
  static Norm termSize();
  /// As termSize(), but the first or last recursive argument of a branching
  /// functor counts twice, so that rotating a tree changes its size. Nothing if
  /// no functor branches.
  static std::optional<Norm> lopsided(const Types &Shapes, bool First);
  /// The height of a constant in the acyclic graphs that facts form. Nothing
  /// if there are none.
  static std::optional<Norm> rank(const ProgramModel &Model);

  Norm(StringRef Name, Needs Rigidity) : Name(Name), Rigidity(Rigidity) {}
  void addRule(Rule R);

  StringRef name() const { return Name; }
  Needs needs() const { return Rigidity; }
  ArrayRef<Rule> rules() const { return Rules; }
  /// Whether a compound without a rule has weight 1 and coefficients 1. If
  /// not, its size is 0.
  bool countsOtherFunctors() const { return Rigidity == Needs::Ground; }

  /// For a norm that needs nothing, the greatest size.
  unsigned ceiling() const { return Ceiling; }

  /// Returns the constant part of the size of \p T, and passes each counted
  /// occurrence of a variable to \p Visit with its coefficient.
  mpz_class
  measure(const Term *T,
          function_ref<void(const Term *, const mpz_class &)> Visit) const;

private:
  const Rule *ruleFor(const Term *T) const;

  std::string Name;
  Needs Rigidity;
  unsigned Ceiling = 0;
  std::vector<Rule> Rules;
  DenseMap<Functor::Key, unsigned> RuleIndex;
};

} // namespace clpc

#endif // CLPC_SIZES_NORM_H
