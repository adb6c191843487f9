//===- Knowledge.h - What the specialiser knows of a goal -----------------===//

#ifndef CLPC_LIB_SPECIALIZE_KNOWLEDGE_H
#define CLPC_LIB_SPECIALIZE_KNOWLEDGE_H

#include "clpc/Editing/Editing.h"
#include "clpc/Resolution/PartialRun.h"
#include "clpc/Specialize/Specialize.h"
#include "llvm/ADT/StringSet.h"

namespace clpc {

/// The number of nodes in the clauses of \p P.
size_t sizeOf(const Predicate &P);

/// What all parts of one run of the specialiser share.
class Knowledge {
public:
  Knowledge(Analyses &A, const SpecializeOptions &Options, Diagnostics &Diags);

  /// Whether the clauses that the engine has for \p Goal may replace it.
  bool isUnfoldable(const Term *Goal);
  bool hasLambdas(const Predicate &P) const { return WithLambdas.contains(&P); }
  /// Whether a clause for it has a cut.
  bool hasCuts(const Term *Goal);
  bool isRecursive(const Term *Goal);
  bool isLibraryCall(const Term *Goal) const {
    return !A.model().find(Goal->functor());
  }
  /// Whether bindings and failure may move to its left.
  bool isPure(const Term *Goal);
  /// Whether the analyses prove that it ends.
  bool isFinite(const Term *Goal);
  /// Null unless \p Goal calls a built-in that the file has not replaced.
  const Builtin *builtinFor(const Term *Goal) const;

  /// Starts a search that may do so much work.
  void allowWork(uint64_t Work) { WorkLimit = Runner.Work + Work; }
  bool isExhausted() const { return Runner.Work > WorkLimit; }
  /// Makes a remark at the predicate of \p Goal, but only a few for each.
  void remark(const Term *Goal, function_ref<std::string()> Text);

  Analyses &A;
  TermArena &Arena;
  const SpecializeOptions &Options;
  NameMaker Names;
  Database Code;
  PartialRunner Runner;
  /// For each predicate, how often running a call of it was a waste of time.
  DenseMap<Functor::Key, unsigned> Overruns;
  TreeDrawing *Drawing = nullptr;
  /// Set while one predicate is specialised for all its calls. The others stay
  /// in the file, and are copied only if they are small or get known data.
  const Predicate *Focus = nullptr;
  /// What the new predicates for it are named after.
  std::string FocusStem;
  /// Set while a search is only being tried.
  bool Silent = false;

private:
  struct Facts {
    bool Unfoldable = false, Cuts = false, Pure = false, Recursive = false,
         Small = false;
  };
  Facts factsOf(Functor Name);
  Facts describeLibrary(Functor Name);
  bool mayRun(Functor Name, bool InLibrary) const;

  Diagnostics &Diags;
  uint64_t WorkLimit = 0;
  DenseMap<Functor::Key, Facts> Known;
  DenseSet<const Predicate *> WithLambdas;
  llvm::StringSet<> Said;
  DenseMap<Functor::Key, unsigned> RemarkCounts;
};

} // namespace clpc

#endif // CLPC_LIB_SPECIALIZE_KNOWLEDGE_H
