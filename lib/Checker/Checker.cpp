//===- Checker.cpp - Checking a proof of termination ----------------------===//

#include "SizedProgram.h"
#include "clpc/Domain/Polyhedron.h"

using namespace clpc;
using Fault = std::optional<std::string>;

static bool isWellFormed(const CallPattern &P) {
  return P.Atom->isCallable() && P.Parameters.size() <= Predicate::MaxArity &&
         ArrayRef(P.Parameters) == variablesOf(P.Atom).getArrayRef();
}

static bool
isInductive(const SizePredicate &View,
            function_ref<Constraints(const SizePredicate &)> RelationOf) {
  Constraints Claimed = RelationOf(View);
  for (const Constraint &C : Claimed)
    for (const Linear::Monomial &M : C.Expression.terms())
      if (M.Variable >= View.arity() ||
          View.Dimensions[M.Variable] == Dimension::Ignored)
        return false;
  return Claimed.empty() ||
         llvm::all_of(View.Clauses, [&](const SizeClause &Each) {
           LinearProgram Context(Each.Variables.size(),
                                 contextOf(Each, RelationOf));
           return llvm::all_of(Claimed, [&](const Constraint &C) {
             Linear Value = C.Expression.substitute(Each.Head);
             return Context.entailsNonNegative(Value) &&
                    (C.Is != Constraint::Zero ||
                     Context.entailsNonNegative(Value * -1));
           });
         });
}

/// Takes out of \p Active the calls that the stage shows to occur only finitely
/// often on any branch.
static Fault checkStage(const Certificate &Proof, const Evaluation &Traces,
                        const ProofStage &Stage, ArgumentSet Ground,
                        std::vector<bool> &Active) {
  for (const std::vector<ArgumentSet> &Sets : {Stage.Numeric, Stage.Marked})
    if (!Sets.empty() && Sets.size() != Proof.Patterns.size())
      return "it does not say what the parameters of each pattern stand for";
  if (Stage.Reads != ProofStage::Reading::Size &&
      (!Stage.By.rules().empty() ||
       Stage.By.countsOtherFunctors() ==
           (Stage.Reads == ProofStage::Reading::Text) ||
       (Stage.Finite && Stage.Reads == ProofStage::Reading::Unseen)))
    return "its norm does not suit what it measures";
  if (llvm::any_of(Stage.By.rules(),
                   [](const Norm::Rule &R) { return R.Name.Arity == 0; }))
    return "its norm gives a constant a size";
  SizedProgram Sized(Proof.Patterns, Traces, Stage, [&](PatternMode Key) {
    auto It = Stage.Exits.find(Key);
    return It == Stage.Exits.end() ? Key.second : It->second;
  });
  for (auto [Key, Claimed] : Stage.Exits)
    if (Key.first >= Proof.Patterns.size() ||
        (Claimed & ~Sized.exitFromRules(Key)))
      return "an answer need not be as rigid as it claims";
  Sized.reach(Ground, Active);
  EdgeSet Left = llvm::to_vector(llvm::seq<unsigned>(Sized.Edges.size())),
          Cyclic;
  for (const EdgeSet &Cycle : Sized.cyclesIn(Left))
    Cyclic.append(Cycle);
  Sized.abstract(Cyclic);

  auto RelationOf = [&](const SizePredicate &View) {
    auto It = Stage.Relations.find(Sized.KeyOfView.lookup(&View));
    return It == Stage.Relations.end() ? Constraints() : It->second;
  };
  for (auto [Key, View] : Sized.Views)
    if (!isInductive(*View, RelationOf))
      return "a relation does not hold of every answer";
  for (const ProofStage::Descent &D : Stage.Descents) {
    if (!llvm::is_contained(Sized.cyclesIn(Left), D.Cycle))
      return "a descent leaves out calls of its cycle";
    RankGraph Graph = Sized.graphOf(D.Cycle, RelationOf);
    EdgeSet All = llvm::to_vector(llvm::seq<unsigned>(D.Cycle.size())), Strict;
    llvm::copy_if(All, std::back_inserter(Strict), [&](unsigned I) {
      return llvm::is_contained(D.Strict, D.Cycle[I]);
    });
    if (D.Measure.empty() ? !satisfiesSizeChange(Graph, All)
                          : !checkRankFunction(Graph, D.Measure, All, Strict))
      return "a measure does not fall as it claims";
    for (unsigned I : Strict)
      llvm::erase(Left, D.Cycle[I]);
  }
  Active = Sized.callsOnCycles(Left);
  return std::nullopt;
}

Fault clpc::check(const ProgramModel &Model, const QueryClass &Query,
                  const Certificate &Proof) {
  if (Proof.Patterns.empty() || !llvm::all_of(Proof.Patterns, isWellFormed))
    return "a pattern is malformed";
  const CallPattern &Root = Proof.Patterns.front();
  if (Root.Atom->functor() != Query.Name ||
      ArrayRef(Root.Parameters) != Root.Atom->args() || Root.Free ||
      Root.InLibrary)
    return "the first pattern is not that of the query";
  Evaluation Traces = evaluateAgain(Model, Proof);
  if (Traces.Obstacle)
    return Traces.Obstacle->Text;
  std::vector<bool> Active =
      onCycles(Traces, std::vector<bool>(Traces.Calls.size(), true));
  for (const ProofStage &Stage : Proof.Stages) {
    if (Fault Found = checkStage(Proof, Traces, Stage, Query.Ground, Active))
      return Found;
    Active = onCycles(Traces, Active);
  }
  return llvm::is_contained(Active, true) ? Fault("a cycle of calls is left")
                                          : std::nullopt;
}
