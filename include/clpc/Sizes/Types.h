//===- Types.h - The shapes of a program's data ---------------------------===//
//
// A well-typing, after Bruynooghe, Gallagher and Van Humbeeck, "Inference of
// Well-Typings for Logic Programs with Application to Termination Analysis":
// places that a variable connects get one type, and a type is the functors
// seen at its places. Types only guide the choice of norms and tests. Nothing
// is assumed of ill-typed terms.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_SIZES_TYPES_H
#define CLPC_SIZES_TYPES_H

#include "clpc/Model/Model.h"
#include "llvm/ADT/MapVector.h"

namespace clpc {

class Types {
public:
  explicit Types(const ProgramModel &Model);

  struct RecursiveFunctor {
    Functor Name;
    /// The arguments in which the functor's own type occurs again.
    SmallVector<unsigned, 2> Arguments;
  };
  /// In the order of their first occurrence.
  ArrayRef<RecursiveFunctor> recursiveFunctors() const { return Recursive; }

  /// Whether the only compounds in an argument are list cells.
  bool isList(const Predicate &P, unsigned Argument) const {
    return ListArguments[P.Index] >> Argument & 1;
  }
  /// A bit for each argument whose value can reach arithmetic.
  uint64_t numericArguments(const Predicate &P) const {
    return NumericArguments[P.Index];
  }

  /// Whether no recursive type lies within the type of any argument.
  bool hasBoundedDepth(const Predicate &P) const {
    return BoundedDepth[P.Index];
  }

private:
  std::vector<bool> BoundedDepth;
  std::vector<RecursiveFunctor> Recursive;
  std::vector<uint64_t> ListArguments, NumericArguments;
};

} // namespace clpc

#endif // CLPC_SIZES_TYPES_H
