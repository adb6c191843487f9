//===- Residual.h - The new predicates ------------------------------------===//

#ifndef CLPC_LIB_SPECIALIZE_RESIDUAL_H
#define CLPC_LIB_SPECIALIZE_RESIDUAL_H

#include "Knowledge.h"
#include "llvm/ADT/SmallBitVector.h"

namespace clpc {

struct ResidualRule {
  const Term *Head;
  TermList Body;
};

ResidualRule renamed(TermArena &Arena, const ResidualRule &Rule);
ResidualRule substitute(TermArena &Arena, const ResidualRule &Rule,
                        const Bindings &Values);
size_t occurrencesIn(const ResidualRule &Rule, const Term *Variable);

/// A variable that only branches share, and one of them just once, is renamed
/// apart, as SWI-Prolog would warn of it.
const Term *clauseOf(TermArena &Arena, const ResidualRule &Rule);
std::vector<Item> itemsOf(TermArena &Arena, ArrayRef<ResidualRule> Rules);

/// \p Goal, such that it takes no other branch of a disjunction as its else.
const Term *asBranch(TermArena &Arena, const Term *Goal);

struct Definition {
  /// A name that occurs nowhere else, so every term with it is a call.
  Symbol Name;
  std::vector<ResidualRule> Rules;
  /// The goals that it stands for.
  const Term *Goals = nullptr;
  /// Whether it is called from outside, and so keeps its arguments.
  bool IsEntry = false;
  /// How many calls unfolding has taken out of its rules.
  unsigned Saved = 0;
};

/// Makes up the names of the new predicates, and holds them in order.
class Residual {
public:
  explicit Residual(Knowledge &K) : K(K), Arena(K.Arena) {}

  /// A new predicate, named after \p Stem.
  Definition &add(StringRef Stem);
  /// One that does the work of \p Model in another way.
  Definition &addLike(const Definition &Model);
  /// The predicate that \p T calls, or null.
  Definition *find(const Term *T) const {
    return T->isCallable() ? ByName.lookup(Functor{T->name(), 0}.key())
                           : nullptr;
  }
  void forEachRule(function_ref<void(Definition &, ResidualRule &)> Visit);
  /// Visits each call in the body of \p Rule, however deep it stands.
  void forEachCall(const ResidualRule &Rule,
                   function_ref<void(Definition &, const Term *)> Visit) const;
  /// Puts what \p Replace returns for each head and call; null changes nothing.
  void
  rewriteCalls(function_ref<const Term *(Definition &, const Term *)> Replace);
  /// Drops the predicates that no entry reaches.
  void removeDead();
  /// The number of nodes in all rules.
  size_t size();

  /// Finds which of the new predicates are pure, for isPure().
  void findPure();
  bool isPure(const Term *Goal) const;

  Knowledge &K;
  TermArena &Arena;
  std::vector<std::unique_ptr<Definition>> Definitions;
  /// The time that it saves over the user's clauses, as Estimate.h counts it.
  int64_t Gain = 0;

private:
  DenseMap<Functor::Key, Definition *> ByName;
  llvm::StringMap<unsigned> Counts;
  DenseSet<const Definition *> Impure;
};

/// A mark on some arguments of the new predicates. All but those of the entries
/// start with it.
class ArgumentMarks {
public:
  explicit ArgumentMarks(Residual &Program);

  bool has(const Definition &D, unsigned Index) const;
  void clear(const Definition &D, unsigned Index);
  /// Lets \p Inspect clear marks at every rule, until it clears no more.
  void refine(function_ref<void(Definition &, const ResidualRule &)> Inspect);

private:
  Residual &Program;
  DenseMap<const Definition *, llvm::SmallBitVector> Marks;
  bool Changed = false;
};

/// Marks the arguments that are a free variable of their own in every call.
void findOutputs(Residual &Program, ArgumentMarks &Outputs);

// Each of these returns whether it changed something.

/// Removes what cannot succeed, and binds calls to what all their answers have.
bool propagateAnswers(Residual &Program);
/// Removes structure that all calls share, and arguments that nobody uses.
bool filterArguments(Residual &Program);
bool mergeRenamings(Residual &Program);
bool inlineRules(Residual &Program);
bool removeKnownTests(Residual &Program);
bool addAccumulators(Residual &Program);
bool fuseTraversals(Residual &Program);

/// Orders arguments and joins clauses as SWI-Prolog runs them fastest.
/// Returns how many clauses that has saved.
unsigned shapeForSpeed(Residual &Program);

/// What may tell two new predicates apart. Each is less than the one before.
enum class Boldness : uint8_t { Characters, Conjunctions, Atoms };

/// Each adds the entries, in the order of \p Goals, and all that they call.
void specializeConjunctions(Residual &Program, ArrayRef<const Term *> Goals,
                            Boldness Level);
void specializeAtoms(Residual &Program, ArrayRef<const Term *> Goals);

/// The default method, with its clean-up. \p Explain asks for remarks and
/// trees.
std::unique_ptr<Residual>
searchWithinReason(Knowledge &K, ArrayRef<const Term *> Goals, bool Explain);
std::unique_ptr<Residual> searchAtoms(Knowledge &K,
                                      ArrayRef<const Term *> Goals);

} // namespace clpc

#endif // CLPC_LIB_SPECIALIZE_RESIDUAL_H
