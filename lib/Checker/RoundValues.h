//===- RoundValues.h - Terms that stand for every round of a loop ---------===//
//
// They have the functor of quasi quotations, which no clause that we run can
// hold.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_LIB_CHECKER_ROUNDVALUES_H
#define CLPC_LIB_CHECKER_ROUNDVALUES_H

#include "clpc/IR/TermUtils.h"

namespace clpc {

/// The integer Start + Step * K, for each K from 0 on.
struct Progression {
  mpz_class Start, Step;
};

const Term *makeProgression(TermArena &Arena, const Progression &P);
/// Also of a plain integer.
std::optional<Progression> asProgression(const Term *T);
const Term *someInteger(TermArena &Arena,
                        const std::optional<mpz_class> &Least = std::nullopt);
/// A bound below the integer \p T in every round.
std::optional<mpz_class> leastValueOf(const Term *T);
const Term *someGroundTerm(TermArena &Arena);
bool isSomeGroundTerm(const Term *T);
/// Some ground term that is a proper list.
const Term *someList(TermArena &Arena);
inline bool isSomeList(const Term *T) {
  return isSomeGroundTerm(T) && T->arity() == 2;
}
/// Whether \p T is a ground, proper list in every round.
bool isGroundList(const Term *T);
/// Whether \p T is an integer in every round.
bool isWhole(const Term *T);
/// Whether \p T differs from round to round.
inline bool isSymbolic(const Term *T) { return T->isQuotation(); }

/// The value of \p Expression, if it is an integer in every round. Else null.
const Term *evaluateInRounds(TermArena &Arena, const Term *Expression);
/// The outcome of the comparison \p Name of two values, if all rounds agree.
std::optional<bool> compareInRounds(StringRef Name, const Term *A,
                                    const Term *B);

/// Whether \p Call is \p Pattern in its first round, or with \p Next in the
/// round after each. Variables may be renamed.
bool isRoundOf(const Term *Call, const Term *Pattern, bool Next);
/// \p Pattern as a reader would write it, with a variable K.
const Term *showRound(TermArena &Arena, const Term *Pattern);

} // namespace clpc

#endif // CLPC_LIB_CHECKER_ROUNDVALUES_H
