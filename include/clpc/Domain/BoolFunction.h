//===- BoolFunction.h - Boolean functions, as BuDDy's BDDs ----------------===//

#ifndef CLPC_DOMAIN_BOOLFUNCTION_H
#define CLPC_DOMAIN_BOOLFUNCTION_H

#include "clpc/Support/LLVM.h"

namespace clpc {

/// An operation that needs too many nodes gives `true`, which every function
/// entails. So a result is safe wherever a weaker one would be.
class BoolFunction {
public:
  /// Variables are numbered below this.
  static constexpr unsigned MaxVariables = 256;

  explicit BoolFunction(bool Value = true);
  BoolFunction(const BoolFunction &Other);
  BoolFunction &operator=(BoolFunction Other);
  ~BoolFunction();

  static BoolFunction variable(unsigned Index);
  /// The conjunction of some variables.
  static BoolFunction all(ArrayRef<unsigned> Indices);

  BoolFunction operator&(const BoolFunction &Other) const;
  BoolFunction operator|(const BoolFunction &Other) const;
  BoolFunction implies(const BoolFunction &Other) const;
  BoolFunction iff(const BoolFunction &Other) const;
  /// Quantifies \p Indices existentially.
  BoolFunction exists(ArrayRef<unsigned> Indices) const;
  /// Puts \p Values[I] for variable I, all at once.
  BoolFunction compose(ArrayRef<BoolFunction> Values) const;

  bool operator==(const BoolFunction &Other) const {
    return Root == Other.Root;
  }
  /// False too if that takes too many nodes to tell.
  bool entails(const BoolFunction &Other) const;
  unsigned nodeCount() const;

private:
  static BoolFunction adopt(int Node);

  int Root;
};

} // namespace clpc

#endif // CLPC_DOMAIN_BOOLFUNCTION_H
