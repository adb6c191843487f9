//===- Loops.h - What makes a derivation repeat for ever ------------------===//

#ifndef CLPC_LIB_CHECKER_LOOPS_H
#define CLPC_LIB_CHECKER_LOOPS_H

#include "clpc/Checker/Certificate.h"
#include "clpc/Resolution/PartialRun.h"

namespace clpc {

/// Whether all that \p P can run is defined, and has no test, cut, error or
/// effect. Then any infinite branch makes the search for all answers endless.
bool isLogical(const Predicate &P);

/// Whether \p Call is more general than an instance of \p Head in which just
/// the variables \p Growing are bound, to ground terms. That must hold whatever
/// ground terms stand for \p Given in the call.
bool leadsInto(TermArena &Arena, const Term *Call, ArrayRef<const Term *> Given,
               const Term *Head, ArrayRef<const Term *> Growing);

/// Clauses that only add to and take from the heights of towers.
class CounterSystem {
public:
  /// A term as a height above a variable, or above the base if that is null.
  struct Height {
    unsigned Count;
    const Term *Variable;
  };
  static std::optional<Height> heightOf(const Term *T,
                                        const Witness::Tower &Of);

  explicit CounterSystem(ArrayRef<Witness::Tower> Towers) : Towers(Towers) {}
  /// False if \p Step is not of this form.
  bool add(const Derivation &Step);

  /// The heights, small or standing for their remainder, from which some clause
  /// always leads to another of them. Nothing if they are too many to look at.
  std::vector<SmallVector<unsigned>> recurrentSet(unsigned Modulus) const;

private:
  struct Rule {
    SmallVector<Height> Head, Next;
  };
  std::optional<SmallVector<unsigned>> apply(const Rule &R,
                                             ArrayRef<unsigned> From) const;

  ArrayRef<Witness::Tower> Towers;
  std::vector<Rule> Rules;
};

/// Runs \p Query with the periodic check. Returns the goal that repeats, or
/// null, and adds the places of the clauses of one period to \p Places.
const Term *runPeriodic(Database &Code, const Term *Query, uint64_t MaxSteps,
                        SmallVectorImpl<SMLoc> *Places = nullptr);

/// Takes \p Path from \p Call. Returns the call as then bound and the next
/// goal, and adds the places of the clauses to \p Places.
std::optional<Derivation> replay(Database &Code, const Term *Call,
                                 const ClausePath &Path,
                                 SmallVectorImpl<SMLoc> *Places = nullptr);

std::optional<std::string> checkWitness(const ProgramModel &Model,
                                        Database &Code, const QueryClass &Query,
                                        const Witness &Loop);

} // namespace clpc

#endif // CLPC_LIB_CHECKER_LOOPS_H
