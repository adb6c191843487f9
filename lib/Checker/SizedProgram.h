//===- SizedProgram.h - Traces over the sizes of one stage ----------------===//
//
// A variable is *rigid* if all its instances have one size. A measure may use
// only parameters that are rigid at the call. Unless all terms are taken to be
// finite, a relation too speaks only of rigid terms, since a cyclic one has no
// size.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_LIB_CHECKER_SIZEDPROGRAM_H
#define CLPC_LIB_CHECKER_SIZEDPROGRAM_H

#include "Evaluator.h"
#include "clpc/Sizes/SizeProgram.h"
#include "llvm/ADT/Sequence.h"

namespace clpc {

class SizedProgram {
public:
  using ExitLookup = std::function<ArgumentSet(PatternMode)>;

  /// A call of a pattern in one mode from a pattern in one mode.
  struct Edge {
    unsigned From, To;
    /// Its index among the evaluation's calls.
    unsigned Call;
  };

  SizedProgram(ArrayRef<CallPattern> Patterns, const Evaluation &Traces,
               const ProofStage &Stage, ExitLookup ExitOf)
      : Patterns(Patterns), Traces(Traces), Stage(Stage),
        ExitOf(std::move(ExitOf)) {}

  /// The parameters that are rigid in every answer, given those of \p Key and
  /// what the lookup says of other calls.
  ArgumentSet exitFromRules(PatternMode Key);

  /// Finds the modes that the query reaches, and the edges of \p ActiveCalls.
  void reach(ArgumentSet Ground, const std::vector<bool> &ActiveCalls);
  /// The sets of \p Active that form a strongly connected component each.
  std::vector<EdgeSet> cyclesIn(ArrayRef<unsigned> Active) const;
  /// The calls of the evaluation that have an edge on a cycle of \p Active.
  std::vector<bool> callsOnCycles(ArrayRef<unsigned> Active) const;
  /// Makes the clauses for \p Wanted, and for all whose relations those need.
  void abstract(ArrayRef<unsigned> Wanted);

  /// The graph of the edges in \p Cycle, as edges 0, 1 and so on. Its nodes are
  /// nodesOf(Cycle). Call it under runWithin().
  RankGraph
  graphOf(ArrayRef<unsigned> Cycle,
          function_ref<Constraints(const SizePredicate &)> RelationOf) const;
  SmallVector<unsigned> nodesOf(ArrayRef<unsigned> Cycle) const;

  std::vector<PatternMode> Nodes;
  std::vector<Edge> Edges;
  /// What comes before the call of an edge.
  std::map<unsigned, SizeClause> EdgeClauses;
  std::map<PatternMode, SizePredicate *> Views;
  DenseMap<const SizePredicate *, PatternMode> KeyOfView;

private:
  friend class TraceClause;

  bool isRigid(const Term *T, const VariableSet &Rigid) const;
  ArgumentSet maskOf(ArrayRef<const Term *> Terms,
                     const VariableSet &Rigid) const;
  /// With \p AtCall, \p Given were rigid when the call began, and not only by
  /// the end of \p T.
  VariableSet rigidAfter(const Trace &T, ArgumentSet Given, size_t Count,
                         bool AtCall = false);
  void learn(const Term *T, VariableSet &Rigid) const;
  void learnFrom(const Event &E, VariableSet &Rigid);
  bool isDead(const Trace &T, ArgumentSet Given);
  bool isFinite(const Trace &T, const Term *Element);
  void addInvariants();
  SizeClause clauseOf(const Edge &E, std::vector<Linear> &Call);
  PatternMode entryKey(PatternMode Node) const {
    return {Node.first + Patterns.size(), Node.second};
  }
  PatternMode viewFor(const Event &Call, const VariableSet &Rigid) const;
  SmallVector<Dimension> dimensionsOf(unsigned Pattern,
                                      ArgumentSet Sized) const;

  ArrayRef<CallPattern> Patterns;
  const Evaluation &Traces;
  const ProofStage &Stage;
  ExitLookup ExitOf;
  std::deque<SizeComponent> Components;
  std::map<unsigned, std::vector<Linear>> EdgeCalls;
  /// Those of all calls, whether they are active or not.
  std::vector<Edge> AllEdges;
  /// For each pattern, the parameters that its answers bind to finitely many
  /// ground terms. Empty until it is needed.
  std::vector<ArgumentSet> Constants;
};

/// The calls that lie on a cycle of \p Active.
std::vector<bool> onCycles(const Evaluation &Traces,
                           const std::vector<bool> &Active);

/// Whether a term has a size under \p N only if it is ground.
bool countsEverything(const Norm &N);
/// Whether the size of a list under \p N is its length.
bool skipsElements(const Norm &N);

} // namespace clpc

#endif // CLPC_LIB_CHECKER_SIZEDPROGRAM_H
