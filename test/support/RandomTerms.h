//===- RandomTerms.h - Generators of terms --------------------------------===//

#ifndef CLPC_TEST_SUPPORT_RANDOMTERMS_H
#define CLPC_TEST_SUPPORT_RANDOMTERMS_H

#include "clpc/IR/TermUtils.h"
#include <rapidcheck.h>

namespace clpc {

/// One of \p Choices, inside a property.
template <typename T> T pick(std::initializer_list<T> Choices) {
  return *rc::gen::elementOf(std::vector<T>(Choices));
}

/// A number below \p Limit, inside a property.
inline unsigned below(unsigned Limit) {
  return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(0U, Limit));
}

/// A term over \p Variables, two constants, `f/1` and `g/2`.
inline const Term *plainTerm(TermArena &Arena, const TermList &Variables,
                             unsigned Depth) {
  auto Part = [&] { return plainTerm(Arena, Variables, Depth - 1); };
  switch (below(Depth ? 5 : 2)) {
  case 0:
    return Variables[below(Variables.size())];
  case 1:
    return Arena.atom(pick({"a", "b"}));
  case 2:
    return Arena.apply("f", Part());
  default:
    return Arena.apply("g", {Part(), Part()});
  }
}

} // namespace clpc

#endif // CLPC_TEST_SUPPORT_RANDOMTERMS_H
