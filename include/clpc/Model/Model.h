//===- Model.h - A program as predicates and calls ------------------------===//
//
// The model is what every analysis works on. Grammar rules are translated,
// `call/N` and `phrase` with known arguments are plain calls, and library
// predicates that we have clauses for are predicates like the user's own.
//
// A clause body is also given as its paths: one conjunction for each way
// through its control constructs. Paths over-approximate, in that every run of
// the clause follows one of them.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_MODEL_MODEL_H
#define CLPC_MODEL_MODEL_H

#include "clpc/IR/Builtins.h"
#include "clpc/IR/Program.h"
#include "clpc/IR/TermUtils.h"
#include "llvm/ADT/DenseSet.h"
#include <deque>

namespace clpc {

struct Predicate;
struct SourceUnit;

/// Why something is so, for a remark.
struct Reason {
  SMLoc Loc;
  std::string Text;
};

/// A goal that is no control construct. With neither callee nor built-in, it
/// is unknown.
struct Goal {
  /// As the clause has it.
  const Term *Source = nullptr;
  /// What it comes to: `p(a, X)` for `call(p(a), X)`.
  const Term *Call = nullptr;
  const Predicate *Callee = nullptr;
  const Builtin *Info = nullptr;
  /// The bodies that a built-in runs.
  TermList Inner;

  bool does(Builtin::Role Role) const { return Info && Info->Does == Role; }
  bool isUnknownMetaCall() const { return Call->isVariable(); }
  /// For a pure goal, whether its place in a conjunction can decide an error.
  bool mayRaise() const;
};

/// A goal on a path.
struct Step {
  const Goal *What;
  /// Whether a cut, a condition or a meta-call sees its answers one by one.
  bool Observed = false;
  /// An arithmetic comparison that is known to have failed.
  bool Negated = false;

  const Goal *operator->() const { return What; }
};

struct Path {
  const Term *Head;
  SmallVector<Step, 2> Steps;
  /// False for the inside of a negation, a `findall` or the like.
  bool Succeeds = true;
};

struct Clause {
  /// The index of its item in the program, for the user's clauses.
  unsigned Item = 0;
  const Term *Head = nullptr;
  const Term *Body = nullptr;
  /// Every goal, those inside meta-calls too.
  SmallVector<const Goal *, 2> Goals;
  /// Complete only if the predicate is analysable.
  SmallVector<Path, 1> Paths;
};

/// Predicates that call each other.
struct CallComponent {
  unsigned Index = 0;
  SmallVector<const Predicate *, 1> Members;
  bool Recursive = false;
  bool Analysable = true;

  // These hold of all that the members call, too.
  Purity Kind = Purity::Pure;
  /// The first thing that makes it impure.
  Reason Impurity;
  bool MayRaise = false;
  bool UsesLibrary = false;
  bool UsesClpfd = false;
  /// Whether one unification can make several pairs of variables equal.
  bool Aliases = false;
  /// Whether it calls predicates by a name that is data.
  bool CallsByName = false;
  /// Whether it calls a predicate that is neither the user's nor claimed.
  bool CallsUnseen = false;
  /// Whether it can leave a constraint or a frozen goal on a variable.
  bool Constrains = false;
  /// Whether no call can raise an error, whatever its arguments.
  bool Total = true;
};

struct Predicate {
  enum class Origin : uint8_t {
    User,
    /// Stands for the library predicate of its name.
    Library,
    /// Serves a Library predicate, and does not exist at run time.
    Helper,
    /// Defined in another file of the user's.
    External,
    /// A higher-order predicate for one closure, whose arguments come last.
    Instance,
  };
  /// The most arguments that an analysis can tell apart.
  static constexpr unsigned MaxArity = 64;

  unsigned Index = 0;
  Functor Name;
  Origin From = Origin::User;
  SMLoc Loc;
  std::vector<Clause> Clauses;

  /// Set if the clauses do not tell what a call does, or must not be changed.
  std::optional<Reason> Opaque;
  /// Set if the clauses may be edited but are too big to analyse.
  std::optional<Reason> TooLarge;
  /// Set if code that we cannot edit may call it where order can be seen.
  std::optional<Reason> Exposed;

  bool Dynamic = false;
  /// Whether its clauses here only stand for the real ones.
  bool Settled = false;
  const CallComponent *Component = nullptr;
  /// Its place among the component's members.
  unsigned Position = 0;

  /// For an external one: its file, the module to call it in where its name
  /// alone would not do, and whether its goals mean the same in this file.
  const SourceUnit *Home = nullptr;
  const Term *Qualifier = nullptr;
  bool Portable = true;

  /// For an instance: the higher-order predicate, the argument that holds the
  /// closure, the closure, and how many arguments a call adds to it.
  Functor Generic;
  unsigned ClosureIndex = 0;
  Functor Closure;
  unsigned ClosureExtra = 0;

  /// Whether nothing but `dynamic` keeps its clauses from being taken as they
  /// are.
  bool OnlyDynamic = false;
  /// Whether the program may assert a rule for it.
  bool MayGainRules = false;
  /// For a library predicate whose clauses stand for only some calls, a clause
  /// whose body holds of those. Any other call of the real one ends.
  const Term *Domain = nullptr;
  /// For a helper, a clause whose body says in the user's terms what a call
  /// of it means.
  const Term *Meaning = nullptr;
  /// Whether nothing but `meta_predicate` makes it opaque.
  bool OnlyMeta = false;

  unsigned arity() const { return Name.Arity; }
  bool isAnalysable() const { return Component->Analysable; }
  bool isRecursiveCall(const Goal &G) const {
    return G.Callee && G.Callee->Component == Component;
  }
  /// The call as the user would write it, with \p ClosureName if given.
  const Term *sourceCall(TermArena &Arena, ArrayRef<const Term *> Args,
                         std::optional<Symbol> ClosureName = {}) const;
};

/// What a file can do to predicates that other files define.
struct Outreach {
  /// Why none of their clauses may change.
  std::optional<Reason> FixesAll;
  /// The names whose clauses it reads or changes.
  SmallVector<Symbol, 0> Reflected{};
  /// Where it runs a goal that it is given as data.
  std::optional<SMLoc> RunsData;
  /// Where it may set a flag that changes what built-ins do.
  std::optional<Reason> ChangesFlag{};
};

/// What is known beyond the text of a program.
struct ModelContext {
  /// Known to be pure and to end, whatever their clauses say. They appear as
  /// one fact that always holds.
  SmallVector<Functor, 0> Settled{};
  /// The program's place in a project.
  const SourceUnit *Unit = nullptr;
  /// The names that other files call where they would notice a delay.
  SmallVector<Symbol, 0> CalledElsewhere{};
  /// The predicates that were made of goals of the user's clauses.
  SmallVector<Symbol, 0> Parts{};
};

class ProgramModel {
public:
  ProgramModel(const Program &Source, TermArena &Arena,
               const ModelContext &Context = {});
  ProgramModel(const ProgramModel &) = delete;

  const Program &program() const { return Source; }
  TermArena &arena() const { return Arena; }

  /// The user's come first, in the order of their first clauses.
  const std::deque<Predicate> &predicates() const { return Predicates; }
  /// Callees come before their callers.
  const std::deque<CallComponent> &components() const { return Components; }
  /// The user's predicate of that name.
  const Predicate *find(Functor Name) const {
    return ByName.lookup(Name.key());
  }
  /// The goal for a term that stands as one in some clause's body.
  const Goal &goalAt(const Term *T) const { return *BySource.find(T)->second; }

  /// The built-in that a call of \p Name is sure to run, in the user's code or
  /// in the library's. Null if there is none.
  const Builtin *findBuiltin(Functor Name, bool InLibrary = false) const;
  /// Whether no file of the user's can define what this one does not.
  bool isClosed() const { return Imported.empty() && !LibraryMayBeReplaced; }
  /// Whether a call of \p Name is sure to raise an existence error: neither the
  /// program nor SWI-Prolog defines it, and nothing that runs can.
  bool isUndefined(Functor Name) const;
  /// Whether SWI-Prolog, with the program's imports, defines \p Name.
  bool isProvided(Functor Name) const;
  /// Whether library(yall) is loaded, so that a lambda may not see the
  /// variables of its clause.
  bool compilesLambdas() const {
    return llvm::is_contained(Libraries, "yall") ||
           llvm::is_contained(Libraries, "apply_macros");
  }
  /// Whether print/1 may run a clause of portray/1.
  bool mayPortray() const;
  /// A place where the program may set a flag that changes what built-ins do.
  const std::optional<Reason> &changedFlag() const { return ChangedFlag; }
  /// The names in goals that nothing known defines, or that may be run as data.
  ArrayRef<Symbol> unknownNames() const { return UnknownNames; }
  const Outreach &outreach() const { return Reach; }
  /// Keeps the user's predicate \p P from ever waiting.
  void expose(const Predicate &P, const Reason &Why);
  /// Whether the program imports the solver \p Home.
  bool imports(Builtin::Home Home) const {
    return llvm::is_contained(Solvers, Home);
  }

private:
  friend class ModelBuilder;
  friend class GoalResolver;
  friend class Trust;

  const Program &Source;
  TermArena &Arena;
  std::deque<Predicate> Predicates;
  std::deque<CallComponent> Components;
  std::deque<Goal> Goals;
  DenseMap<Functor::Key, Predicate *> ByName;
  DenseMap<const Term *, const Goal *> BySource;
  SmallVector<Builtin::Home> Solvers;
  DenseSet<Functor::Key> Imported;
  std::vector<Symbol> UnknownNames;
  Outreach Reach;
  bool LibraryMayBeReplaced = false;
  /// The libraries that it imports, and those to which it adds clauses.
  std::vector<std::string> Libraries, Extended;
  std::optional<Reason> ChangedFlag;
  DenseSet<Functor::Key> Asserted;
  bool MayDefineAnything = false;
};

/// Calls \p Visit on every path of \p P.
void forEachPath(const Predicate &P, function_ref<void(const Path &)> Visit);
/// Calls \p Visit on every goal of \p P.
void forEachGoal(const Predicate &P, function_ref<void(const Goal &)> Visit);

/// Whether a directive only declares something, and calls none of the program.
bool isDeclaration(const Term *Directive);
/// Whether a directive may call the program while the file is still loading.
bool runsWhileLoading(const Term *Directive);

} // namespace clpc

#endif // CLPC_MODEL_MODEL_H
