//===- Pruning.cpp - What lets a version fail early -----------------------===//

#include "Pruning.h"

using namespace clpc;
using Role = Builtin::Role;
using Call = ModeGraph::Call;

static constexpr uint64_t WorkPerCall = 500'000;

/// Posts what is known of \p Next before the first recursive call that can.
static void addBounds(Version &V, Relations &Known, ArrayRef<Call> Calls) {
  const Call &Next = Calls.back();
  const SizePredicate &Sizes =
      V.Depth->View->Sizes->Members[Next.Made->Callee->Position];
  const Constraints &Relation = Known.of(Sizes);
  VariableSet Integers;
  DenseMap<const Term *, const Call *> Places;
  for (const Call &C : Calls) {
    if (C.Made->does(Role::FdRelation))
      collectVariables(C.Made->Call, Integers);
    for (const Term *Variable : C.Target ? Integers : VariableSet())
      Places.try_emplace(Variable, &C);
  }

  SmallVector<Version::Bound, 2> Found;
  Budget Work(WorkPerCall);
  runWithin(Work, [&] {
    LinearProgram Answers(Sizes.arity(), Relation);
    for (auto [Index, Argument] : llvm::enumerate(Next.Made->Call->args()))
      for (int Sign : {1, -1})
        if (Integers.contains(Argument) &&
            Sizes.Dimensions[Index] == Dimension::Value)
          if (std::optional<mpq_class> Least =
                  Answers.minimum(Linear::variable(Index, Sign))) {
            mpz_class Rounded;
            mpz_cdiv_q(Rounded.get_mpz_t(), Least->get_num_mpz_t(),
                       Least->get_den_mpz_t());
            Found.push_back({Argument, Sign > 0, Rounded * Sign});
          }
  });
  // A budget would let the first call take all that a split has to share.
  const Call *First =
      llvm::find_if(Calls, [](const Call &C) { return C.Target.has_value(); });
  if (First != &Next && V.Depth->View->By->needs() != Norm::Needs::Nothing)
    runWithin(Work, [&] {
      LinearProgram Answers(Sizes.arity(), Relation);
      for (auto [Index, Argument] : llvm::enumerate(Next.Made->Call->args()))
        if (Argument->isVariable() &&
            Sizes.Dimensions[Index] == Dimension::Size &&
            Answers.entailsNonNegative(Linear::variable(Index) - 1))
          V.Nonempty[First].push_back(Argument);
    });
  for (const Version::Bound &B : Found)
    V.Bounds[Places[B.Variable]].push_back(B);
}

static bool isAppend(const Predicate &P) {
  if (P.arity() != 3 || P.Clauses.size() != 2)
    return false;
  const Clause *Base = &P.Clauses.front(), *Step = &P.Clauses.back();
  if (!Base->Goals.empty())
    std::swap(Base, Step);
  const Term *Stop = Base->Head, *Head = Step->Head, *Body = Step->Body;
  if (!Base->Goals.empty() || !Stop->arg(0)->isNil() ||
      !Stop->arg(1)->isVariable() || Stop->arg(1) != Stop->arg(2) ||
      !sameNode(Head, Body) || !Head->arg(0)->isCons() ||
      !Head->arg(2)->isCons())
    return false;
  const Term *Element = Head->arg(0)->arg(0);
  return Element->isVariable() && Element == Head->arg(2)->arg(0) &&
         variablesOf(Head).size() == 4 &&
         llvm::all_of(Body->args(), std::mem_fn(&Term::isVariable)) &&
         Body->args() == ArrayRef({Head->arg(0)->arg(1), Head->arg(1),
                                   Head->arg(2)->arg(1)});
}

/// Whether each clause either closes the list in argument \p Index, or adds to
/// it and leaves the rest to one recursive call.
static bool buildsList(const Predicate &P, unsigned Index) {
  if (P.Component->Members.size() > 1 || !P.Component->Recursive || P.Domain)
    return false;
  return llvm::all_of(P.Clauses, [&](const Clause &C) {
    TermList Elements;
    const Term *End = splitList(C.Head->arg(Index), Elements);
    SmallVector<const Goal *> Recursive;
    llvm::copy_if(C.Goals, std::back_inserter(Recursive),
                  [&](const Goal *G) { return P.isRecursiveCall(*G); });
    if (Recursive.empty())
      return End->isNil();
    return Recursive.size() == 1 && C.Paths.size() == 1 && !Elements.empty() &&
           End->isVariable() && Recursive[0]->Call->arg(Index) == End &&
           occurrencesOf(End, C.Head) == 1 && occurrencesOf(End, C.Body) == 1;
  });
}

static void addSplit(Version &V, Termination &Ends, const Call &Split,
                     const Call &Next) {
  if (Split.Target || Next.Target || !Split.Made->Callee ||
      !Next.Made->Callee || !isAppend(*Split.Made->Callee) ||
      Split.In.level(2) == Level::Any || Split.In.level(0) != Level::Any)
    return;
  const Term *Front = Split.Made->Call->arg(0);
  ArrayRef<const Term *> Arguments = Next.Made->Call->args();
  unsigned Index =
      llvm::find_if(Arguments,
                    [&](const Term *T) { return identical(T, Front); }) -
      Arguments.begin();
  // The rest of the split is not known while the two run as one.
  const Predicate &Builder = *Next.Made->Callee;
  if (Index < Arguments.size() && buildsList(Builder, Index) &&
      !Builder.Component->MayRaise &&
      Ends.of(Builder).holdsFor(Mode().with(Index, Next.In.level(Index))))
    V.Splits[&Split] = Index;
}

static bool recurs(const ModeGraph::Schedule &Each) {
  return llvm::any_of(Each.Calls,
                      [](const Call &C) { return C.Target.has_value(); });
}

static bool recursTwiceAfterChoice(const ModeGraph::Schedule &Each) {
  const Call *Choice = llvm::find_if(Each.Calls, [](const Call &C) {
    return C.Made->Callee && !C.Target && C.Made->Callee->Component->Recursive;
  });
  return std::count_if(Choice, Each.Calls.end(),
                       [](const Call &C) { return C.Target.has_value(); }) > 1;
}

void clpc::findPruning(Version &V, Relations &Known, Termination &Ends) {
  // A recursion that leaves no choice behind need not return through its calls.
  for (ModeGraph::Node &Node : V.Graph.Nodes)
    llvm::stable_sort(Node.Paths, [](const ModeGraph::Schedule &A,
                                     const ModeGraph::Schedule &B) {
      return !recurs(A) && recurs(B);
    });

  // Answers are found ahead of their turn, and copied.
  const CallComponent &C = *V.Graph.Nodes.front().Of->Component;
  V.Remembers = !C.MayRaise && !C.Constrains &&
                llvm::any_of(V.Graph.Nodes, [](const ModeGraph::Node &Node) {
                  return llvm::any_of(Node.Paths, recursTwiceAfterChoice);
                });
  for (const ModeGraph::Node &Node : V.Graph.Nodes)
    for (const ModeGraph::Schedule &Each : Node.Paths)
      for (auto [Index, Next] : llvm::enumerate(Each.Calls)) {
        if (Next.Target && V.Depth)
          addBounds(V, Known, ArrayRef(Each.Calls).take_front(Index + 1));
        if (Index > 0)
          addSplit(V, Ends, Each.Calls[Index - 1], Next);
      }
}
