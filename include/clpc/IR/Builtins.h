//===- Builtins.h - What is known of predefined predicates ----------------===//
//
// Every pass learns about built-in and library predicates from this one table,
// which is made from lib/IR/claims.pl. A predicate that is not in it may do
// anything.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_IR_BUILTINS_H
#define CLPC_IR_BUILTINS_H

#include "clpc/IR/Term.h"

namespace clpc {

/// Ordered: a conjunction has the highest value of its goals.
enum class Purity : uint8_t {
  /// Has the same answers wherever it stands in a conjunction.
  Pure,
  /// Depends on how far its arguments are bound, or commits to an answer.
  Test,
  /// Changes or reads the world.
  Effect,
};

struct Builtin {
  enum class Role : uint8_t {
    Other,
    True,
    Fail,
    Cut,
    Unify,
    /// `==`
    Identical,
    Dif,
    Is,
    /// `<` and the like.
    Compare,
    /// `#<` and the like, and `in`.
    FdRelation,
    /// `{}` of CLP(Q).
    QRelation,
    /// Any other constraint.
    Constraint,
    Labeling,
    Length,
    Between,
    Succ,
    Plus,
    /// Reads the clauses of the predicate that its first argument names.
    Reflect,
    /// Adds or removes the clause in its first argument.
    Update,
    /// A nonterminal that leaves a suffix of its input, or a proper one.
    Skips,
    Consumes,
  };

  /// Who defines the predicate, and so who can replace it.
  enum class Home : uint8_t { Iso, System, Library, Clpfd, Clpq, Clpr };

  StringRef Name;
  /// One character for each argument.
  ///   0-9  a goal that lacks so many arguments    ^  a goal under `^`
  ///   /    a grammar body                         .  nothing is known
  /// After a success the argument is
  ///   g  ground    a  atomic    i  an integer    l  a proper list
  StringRef Arguments;
  Purity Kind;
  Role Does;
  Home From;
  /// A call ends if its goal arguments do, and this holds: `*` always, `?`
  /// unknown, or the digits of arguments of which one must be a proper list.
  /// With `g` in front, all of those must be ground instead.
  StringRef Ends;
  /// The library that defines it, or `system`.
  StringRef Library{};
  /// Whether it raises no error of its own, whatever its arguments.
  bool Total = false;
  /// Whether its goal arguments must stay as they are written.
  bool KeepsGoals = false;
  bool Constrains = false;
  /// The argument, counted from 1, that is a text for format/2; or 0.
  unsigned Format = 0;
  /// Whether its library must be imported, though it is no solver.
  bool NeedsImport = false;

  /// What lets a goal that is not pure run at another time than as written.
  enum class Timing : uint8_t {
    Fixed,
    /// It binds nothing, and stays true as more is bound.
    Lasts,
    /// It binds nothing.
    Checks,
    /// It raises an instantiation error until it knows enough.
    Guarded,
    /// Its only effect is to raise an error.
    Raises,
  };
  Timing Runs = Timing::Fixed;
  /// The digits of arguments that a success leaves as lists of one length.
  StringRef Alike{};
  /// The digits of arguments from whose parts a success makes all the others.
  StringRef Sources{};

  bool isGoalArgument(unsigned Index) const;
  /// Whether a pure call can raise an error for a value that a goal to its
  /// left would have ruled out.
  bool mayRaise() const;
};

/// The entries for a name and arity. There can be one for each Home.
ArrayRef<Builtin> findBuiltins(StringRef Name, unsigned Arity);

/// Prolog text that defines the common predicates of library(lists).
StringRef listLibraryText();

/// `,`, `;`, `|`, `->`, `*->` and `\+`.
bool isControlConstruct(const Term *Goal);

/// Whether a cut stands in \p Body, outside all negations and meta-calls.
bool hasCut(const Term *Body);

/// Whether \p T applies one of the common arithmetic functions.
bool isArithmeticFunction(const Term *T);

/// Whether an arithmetic expression can have two values, as `random(9)` does.
bool isVolatileExpression(const Term *Expression);

} // namespace clpc

#endif // CLPC_IR_BUILTINS_H
