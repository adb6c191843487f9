//===- RoundRunner.h - Running all rounds of a loop at once ---------------===//
//
// This runs the user's clauses as SWI-Prolog would, on terms that may stand for
// every round of a loop. It gives up at the first step that some round would
// not take: a test on which they differ, an error, a cyclic term, or a built-in
// that it does not have.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_LIB_CHECKER_ROUNDRUNNER_H
#define CLPC_LIB_CHECKER_ROUNDRUNNER_H

#include "RoundValues.h"
#include "clpc/IR/Generalization.h"
#include "clpc/Model/Model.h"
#include "clpc/Support/Budget.h"

namespace clpc {

class RoundRunner {
public:
  struct Call;
  /// A goal that is still to run.
  struct Frame {
    enum Kind : uint8_t {
      Run,
      /// The end of a condition or a negation.
      Commit,
      /// The end of the goal of findall/3 or the like.
      Collect,
    };
    Kind Is;
    const Term *Source;
    /// The variables of this use of its clause.
    Bindings *Variables;
    unsigned CutTo;
    const Call *Owner;
    const Frame *Next;
  };
  struct Call {
    /// As it was when it was made. Null if that is large.
    const Term *Atom;
    const Predicate *Of;
    /// Null for the query.
    const Goal *Site;
    const Call *Parent;
    const Frame *Rest;
    /// How many calls came before it.
    unsigned Number;
  };
  /// Sees each call before it is made, and returns whether to stop there.
  using Observer = function_ref<bool(const Call &)>;

  RoundRunner(const ProgramModel &Model, Budget &Work, Observer Watch)
      : Model(Model), Arena(Model.arena()), Work(Work), Watch(Watch) {}

  /// Each searches for all answers, and returns whether the observer stopped
  /// it.
  bool runCall(const Predicate &P, const Term *Atom);
  /// \p Body is part of a clause or a directive, with its variables free.
  bool runBody(const Term *Body);

  /// Whether the goals after \p Made can neither cut nor raise an error,
  /// whatever its answers. Only for an observer.
  bool isHarmlessAfter(const Call &Made);

  /// The answers so far, and whether the search came to its end.
  size_t Answers = 0;
  bool Ended = false;

private:
  static constexpr size_t MaxNodes = 300;

  const Term *resolve(const Term *T) const;
  const Term *snapshot(const Term *T);
  const Term *instance(const Term *Source, Bindings &Variables);
  bool unify(const Term *A, const Term *B);
  void undo(size_t Mark);
  void giveUp() { Halted = true; }
  const Frame *frame(const Frame &Like, const Term *Source, const Frame *Next,
                     Frame::Kind Is = Frame::Run);
  /// Whether the choice \p Level goes on to its next branch.
  bool retries(unsigned Level, size_t Mark);

  void solve(const Frame *F);
  void branch(const Frame &F, const Term *If, const Term *Then,
              const Term *Else);
  void call(const Predicate &P, const Term *Atom, const Goal *Site,
            const Call *Parent, const Frame *Rest);
  void runMeta(const Frame &F, const Goal &G);
  std::optional<bool> test(const Goal &G, const Term *Call);
  /// Whether the library's \p Call has one answer, which binds its last
  /// argument to a ground list that differs from round to round.
  bool joinsSomeList(const Term *Call);

  const ProgramModel &Model;
  TermArena &Arena;
  Budget &Work;
  Observer Watch;
  DenseMap<const Term *, const Term *> Values;
  TermList Trail;
  std::deque<Frame> Frames;
  std::deque<Bindings> Uses;
  unsigned Calls = 0, Levels = 0;
  /// The choice back to which a cut has removed the alternatives, or 0.
  unsigned Unwinding = 0;
  bool Halted = false, Stopped = false;
};

/// Whether \p G only writes, and so succeeds once whatever its variables are.
bool onlyWrites(const ProgramModel &Model, const Goal &G);

} // namespace clpc

#endif // CLPC_LIB_CHECKER_ROUNDRUNNER_H
