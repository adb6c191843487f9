//===- Certificate.h - The evidence for a verdict -------------------------===//
//
// A search may guess as it likes. What it finds is data of the types here, and
// counts only once check() has accepted it. That trusts the rules of symbolic
// evaluation, the translation to sizes, the engine and the simplex, and none of
// the code that chooses patterns, unfoldings, norms, relations, measures or
// loops: this library does not link that.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_CHECKER_CERTIFICATE_H
#define CLPC_CHECKER_CERTIFICATE_H

#include "clpc/Checker/RankGraph.h"
#include "clpc/Model/Mode.h"
#include "clpc/Model/Model.h"
#include "clpc/Sizes/Norm.h"
#include <map>

namespace clpc {

/// All calls of a predicate that are ground in some arguments.
struct QueryClass {
  Functor Name;
  ArgumentSet Ground = 0;
};

/// A class of calls: the instances of an atom.
struct CallPattern {
  const Term *Atom;
  /// The variables of the atom.
  TermList Parameters;
  /// The parameters that are distinct free variables in every call.
  ArgumentSet Free = 0;
  bool InLibrary = false;
};

/// A pattern, and those of its parameters that have a size.
using PatternMode = std::pair<unsigned, ArgumentSet>;

/// Takes some recursive calls off all cycles, by the sizes under one norm.
struct ProofStage {
  struct Descent {
    /// Calls, as the stage numbers them.
    EdgeSet Cycle, Strict;
    /// Empty if the size-change principle settles the whole cycle.
    RankFunction Measure;
  };

  Norm By;
  /// Whether all terms are taken to be finite, as with the occurs check.
  bool Finite = false;
  /// For each pattern, the parameters that stand for their integer value.
  std::vector<ArgumentSet> Numeric{};
  /// The parameters that have a size in an answer where these have one.
  std::map<PatternMode, ArgumentSet> Exits{};
  /// What holds of those sizes.
  std::map<PatternMode, Constraints> Relations{};
  std::vector<Descent> Descents{};

  /// What the parameters in Marked stand for, in the place of their size.
  enum class Reading : uint8_t {
    Size,
    /// The length of a text. Nothing is marked, as this holds of all.
    Text,
    /// The sizes of a list's elements together.
    Elements,
    /// How many of the program's finitely many constants a list lacks.
    Unseen,
    /// The absolute value of an integer, in measures alone.
    Magnitude,
  };
  Reading Reads = Reading::Size;
  std::vector<ArgumentSet> Marked{};
  /// Whether there are relations for the calls of each pattern too. They have
  /// the keys of its answers, with the number of patterns added.
  bool Invariants = false;
};

/// Every call of the class ends, left to right, with all its answers.
struct Certificate {
  /// The first is the query's.
  std::vector<CallPattern> Patterns;
  /// The pattern for each call that evaluation meets, in its order.
  std::vector<unsigned> Choices;
  /// Whether evaluation steps into calls, or leaves them all to patterns.
  bool Unfolds = true;
  std::vector<ProofStage> Stages;
  /// For each call that evaluation meets, whether it steps into it.
  std::vector<bool> Entered{};
};

/// Clauses by their numbers, each taken for the leftmost goal. A built-in takes
/// number 0.
using ClausePath = std::vector<unsigned>;

/// Along Path, the call Head comes to a call Next.
struct Derivation {
  const Term *Head, *Next;
  ClausePath Path;
};

/// A query of the class that does not end.
struct Witness {
  enum class Kind : uint8_t {
    /// Cycles[0] can be taken again and again, with any ground terms for the
    /// variables in Growing.
    Subsumption,
    /// The engine's periodic check fires.
    Periodic,
    /// The arguments are towers of a context each, and the heights of these
    /// stay in a set from which one of Cycles always goes on.
    Counters,
    /// The call numbered Stem[0] is the first of the rounds in Cycles[0].Head,
    /// of which each comes to the next.
    Rounds,
  };
  /// The terms Base, Context[Base], Context[Context[Base]] and so on.
  struct Tower {
    const Term *Context, *Hole, *Base;
  };

  Kind Is;
  const Term *Query;
  /// From the query to the first call of the cycle.
  ClausePath Stem{};
  std::vector<Derivation> Cycles{};
  TermList Growing{};
  std::vector<Tower> Towers{};
  /// Large heights are told apart by their remainder under this.
  unsigned Modulus = 1;
};

/// Each returns what is wrong with the evidence, or nothing if it holds.
std::optional<std::string> check(const ProgramModel &Model,
                                 const QueryClass &Query,
                                 const Certificate &Proof);
std::optional<std::string> check(const ProgramModel &Model,
                                 const QueryClass &Query, const Witness &Loop);

} // namespace clpc

#endif // CLPC_CHECKER_CERTIFICATE_H
