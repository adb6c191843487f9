//===- Evaluator.h - Symbolic evaluation of a call pattern ----------------===//
//
// Each clause of the pattern's predicate is followed from left to right. A
// call is either stepped into, or left to a pattern
// and taken to succeed with any instance. The traces cover every real run.
//
// A branch that is sure to reach a cut teaches the later branches something:
// the call did not unify with what that branch needed, or one of its
// comparisons failed. Both stay true however the variables are bound later.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_LIB_CHECKER_EVALUATOR_H
#define CLPC_LIB_CHECKER_EVALUATOR_H

#include "clpc/Checker/Certificate.h"
#include "clpc/IR/Generalization.h"

namespace clpc {

/// Something that has succeeded.
struct Event {
  enum Kind : uint8_t {
    Call,
    /// The term is ground, or atomic.
    Ground,
    Atomic,
    /// The term is a proper list.
    List,
    /// It is a variable at this time.
    Unbound,
    /// The second is a copy of the first as it is at this time.
    Copy,
    /// The second is ground once the first is.
    MadeOf,
    /// The second is a proper subterm of the first.
    Part,
    /// The second is the list of the arguments of the first, a compound.
    Arguments,
    /// The second is a list of some of the elements of the first.
    Sublist,
    /// It has no more elements than the first.
    Shorter,
    /// The first is no element of the second.
    Unseen,
    /// The text of the last is that of the others, joined.
    Joins,
    /// The second is the length of the text of the first.
    Length,
    /// Numbers in the term may have come from anywhere.
    Spoilt,
    /// They may have come from its other parts.
    Linked,
    /// is/2 has given the first the value of the second.
    Assigned,
    /// The two terms are ground, and their values are so related.
    Less,
    AtMost,
    Equal,
  };
  Kind Is;
  /// For a call, the values of its pattern's parameters.
  TermList Terms;
  unsigned Pattern = 0;
};

/// A branch of a pattern up to an answer, or up to a call that is its last
/// event.
struct Trace {
  unsigned From;
  TermList Head;
  std::vector<Event> Events;
  /// The clause that made the call, or gave the answer.
  SMLoc Loc;
};

struct Evaluation {
  std::vector<Trace> Calls;
  /// By pattern.
  std::vector<std::vector<Trace>> Answers;
  /// Set if the traces cannot cover every run.
  std::optional<Reason> Obstacle;
  bool UsedOccursCheck = false;
  /// Whether that is because a budget ran out.
  bool OutOfBudget = false;
  /// Whether arithmetic on integers gives only integers here. If not, the
  /// variables that may hold other numbers.
  bool IsIntegral = true;
  DenseSet<const Term *> Inexact;
  /// Dynamic predicates that are taken to have only facts.
  SmallVector<Functor> Dynamic;
  /// Predicates that nothing defines, and that are taken to fail.
  SmallVector<Functor> Undefined;
};

/// Whether \p T, wherever it is evaluated, may give a number that is no
/// integer.
bool mayLeaveIntegers(const Term *T);
/// Fills in the inexact variables of \p Traces.
void findInexact(Evaluation &Traces);
/// Whether linear reasoning about the value of \p T is sound.
bool isExact(const Evaluation &Traces, const Term *T);

/// A call that evaluation leaves to a pattern.
struct PendingCall {
  const Term *Atom;
  bool InLibrary;
  /// Its variables that may be bound. The others are distinct and free.
  const VariableSet &Unknown;
};

/// The calls that evaluation has stepped into, the latest first.
struct Unfolded {
  const Term *Atom;
  const Unfolded *Parent;
};

/// A call that evaluation can step into.
struct MetCall {
  const Term *Atom;
  const Unfolded *Inside;
  size_t OpenChoices, RuleCount;
  bool CallsItself;
  function_ref<size_t()> CountMatchingRules;
};

/// What evaluation leaves to others. Any answers give traces that cover every
/// run, or an obstacle.
struct Guide {
  function_ref<bool(const MetCall &)> StepsInto;
  /// Returns the index of a pattern for a call of the pattern being evaluated.
  function_ref<unsigned(unsigned From, const PendingCall &)> PatternFor;
};

/// The values of the parameters of \p P, if it covers \p Call.
std::optional<TermList> argumentsFor(const CallPattern &P,
                                     const PendingCall &Call);

/// The traces that the patterns and choices of \p Proof give.
Evaluation evaluateAgain(const ProgramModel &Model, const Certificate &Proof);

class Evaluator {
public:
  Evaluator(const ProgramModel &Model, const Guide &Ask)
      : Model(Model), Arena(Model.arena()), Ask(Ask) {}

  /// \p Patterns may grow while this runs.
  Evaluation run(const std::vector<CallPattern> &Patterns);

private:
  struct Rule {
    const Term *Head, *Body;
  };
  struct Definition {
    std::vector<Rule> Rules;
    bool InLibrary = false, CallsItself = false;
  };
  struct Goal {
    const Term *What;
    /// The oldest choice that a cut here removes.
    unsigned CutTo;
    bool InLibrary;
    const Unfolded *Parent;
    SMLoc Loc;
  };
  /// What a branch has needed since one choice.
  struct Needs {
    /// The unknown variables of that time, as now bound. Null once the branch
    /// has done something that may not succeed.
    const Term *Values;
    TermList Tests;
  };
  struct State {
    TermList Head;
    std::vector<Event> Events;
    /// The next is last.
    std::vector<Goal> Goals;
    /// A term that holds every variable that may be bound.
    const Term *Unknown;
    /// The first of each pair does not unify with the second.
    SmallVector<std::pair<const Term *, const Term *>> Unlike;
    std::vector<Needs> SinceChoice;
  };
  struct Choice {
    /// What each branch that was sure to cut this choice had needed.
    std::vector<Needs> Cuts;
    bool MayBeCut = false;
  };

  const Definition *definitionOf(const Term *Call, bool InLibrary);
  static bool isConstraint(const Builtin &Info) {
    return Info.Does == Builtin::Role::Dif || Info.From >= Builtin::Home::Clpfd;
  }
  void noteArithmetic(const Rule &R);
  void giveUp(SMLoc Loc, const Twine &Why);

  bool unify(State &S, const Term *A, const Term *B);
  bool isFree(const State &S, const Term *T) const;
  bool mayBeEndless(const State &S, const Term *Call) const;
  void forget(State &S, const Term *T);
  void doubt(State &S);
  void push(State &S, const Term *Body, const Goal &Like, unsigned CutTo);
  void choose(State S, unsigned Count,
              function_ref<void(State, unsigned, unsigned)> Take);
  void assumeNoCut(State S, const Term *Variables, ArrayRef<Needs> Cuts,
                   function_ref<void(State)> Then);
  void proceed(State S);

  void call(State S, const Goal &G, const Definition &Callee);
  bool shouldUnfold(const State &S, const Goal &G, const Definition &Callee);
  void unfold(State S, const Goal &G, const Definition &Callee);
  bool runControl(State &S, const Goal &G);
  bool runMeta(State &S, const Goal &G);
  void collect(State &S, const Term *Call, const Term *Inner);
  void noteUnseen(State &S, const Term *Test, bool InLibrary);
  bool runLambda(State &S, const Goal &G);
  bool runPrimitive(State &S, const Goal &G);
  bool runStored(State &S, const Goal &G);
  void runBuiltin(State S, const Goal &G, const Builtin &Info);
  void evaluate(State S, const Term *Call);
  void runClaimed(State S, const Goal &G, const Builtin &Info);
  void succeed(State &S, const Term *Call, const Builtin &Info);
  void compare(State S, const Term *Test, bool Holds,
               function_ref<void(State)> Then);

  const ProgramModel &Model;
  TermArena &Arena;
  const Guide &Ask;
  bool MayConstrain = false;
  const std::vector<CallPattern> *Patterns = nullptr;
  Evaluation Result;
  unsigned Current = 0;
  size_t Steps = 0, AllSteps = 0, BytesAtStart = Arena.bytesUsed();
  std::vector<Choice> Choices;
  std::deque<Unfolded> Stacks;
  std::map<std::pair<Functor::Key, bool>, Definition> Definitions;
  DenseMap<Functor::Key, std::vector<Rule>> Library;
};

} // namespace clpc

#endif // CLPC_LIB_CHECKER_EVALUATOR_H
