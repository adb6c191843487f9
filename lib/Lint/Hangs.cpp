//===- Hangs.cpp - Calls and declared modes that do not end ---------------===//

#include "Hangs.h"
#include "DeclaredModes.h"
#include "Proof/FailureSlice.h"
#include "Proof/RoundSearch.h"
#include "Proof/SmallCalls.h"
#include "llvm/ADT/Sequence.h"

using namespace clpc;

static constexpr uint64_t StepsPerGoal = 4000, StepsOfAllGoals = 400'000;
static constexpr uint64_t StepsPerCall = 300, StepsPerMode = 2500,
                          StepsPerClass = 60'000;

bool clpc::isGrammarRule(const ProgramModel &Model, const Predicate &P) {
  return P.From == Predicate::Origin::User && !P.Clauses.empty() &&
         Model.program().Items[P.Clauses.front().Item].Content->is("-->", 2);
}

static bool keepsAnswering(const ProgramModel &Model, const Term *Query,
                           const Term *Body) {
  Budget Work(StepsPerGoal);
  RoundRunner *Running = nullptr;
  size_t Answers = 0, Calls = 0, LastAnswer = 0;
  auto Count = [&](const RoundRunner::Call &Made) {
    if (Calls = Made.Number;
        std::exchange(Answers, Running->Answers) != Running->Answers)
      LastAnswer = Calls;
    return false;
  };
  RoundRunner Runner(Model, Work, Count);
  Running = &Runner;
  Body ? Runner.runBody(Body)
       : Runner.runCall(*Model.find(Query->functor()), Query);
  return Answers > 2 && 4 * LastAnswer > Calls;
}

std::optional<Hang> clpc::findHang(const ProgramModel &Model, const Term *Query,
                                   const Term *Body, uint64_t Steps,
                                   Budget &Work) {
  uint64_t Allowed = std::min(Steps, Work.left());
  Budget Own(Allowed);
  auto Found = findRoundsOf(Model, Query, Body, Own);
  Work.spend(1 + Allowed - Own.left());
  if (!Found)
    return std::nullopt;
  const Slice &Goals = Found->second;
  const Predicate *Root =
      Body ? Goals.Stem.front()->Callee : Model.find(Query->functor());
  Hang Result{nullptr, Root, Root->Loc, Body ? Body : Query, Root, Goals};
  if (Goals.AnswersEachRound) {
    Result.KeepsAnswering = keepsAnswering(Model, Query, Body);
    Work.spend(Steps);
  }
  return Result;
}

std::optional<Hang>
clpc::findHangAmong(const ProgramModel &Model, const Predicate &P,
                    ArrayRef<TermList> Choices, uint64_t StepsEach,
                    uint64_t Steps, function_ref<bool(const Hang &)> Wanted) {
  Budget Work(Steps);
  std::optional<Hang> Found;
  // A query convinces if its arguments look like those of the heads.
  std::vector<TermList> Ordered(Choices);
  for (auto [Index, Own] : llvm::enumerate(Ordered))
    std::ranges::stable_partition(Own, [&, Place = Index](const Term *T) {
      return T->isVariable() || llvm::any_of(P.Clauses, [&](const Clause &C) {
               const Term *Like = C.Head->arg(Place);
               return sameNode(Like, T) || (Like->isNumber() && T->isNumber());
             });
    });
  forEachSmallCall(P, Ordered, Model.arena(), [&](const Term *Call) {
    if (Found = findHang(Model, Call, nullptr, StepsEach, Work);
        Found && !Wanted(*Found))
      Found.reset();
    return Found || Work.exhausted();
  });
  return Found;
}

/// The prover's other searches narrow down to a query, which need not be small.
static std::optional<Hang> findHangOfClass(const ProgramModel &Model,
                                           const Predicate &P,
                                           ArgumentSet Ground) {
  std::optional<SlicedLoop> Loop =
      findSlicedLoop(Model, P, Ground, StepsPerClass / 2);
  if (!Loop)
    return std::nullopt;
  Budget Work(StepsPerGoal);
  if (std::optional<Hang> Sliced =
          findHang(Model, Loop->Query, nullptr, StepsPerGoal, Work))
    return Sliced;
  return Hang{nullptr, &P, P.Loc, Loop->Query, &P, Loop->Goals, Loop->Clauses};
}

static void addLoopingMode(const ProgramModel &Model, const DeclaredMode &Mode,
                           std::vector<Hang> &Found) {
  if (Mode.Choices.size() != Mode.Of->arity())
    return;
  std::optional<Hang> Own = findHangAmong(
      Model, *Mode.Of, Mode.Choices, StepsPerCall,
      Mode.Ground ? StepsPerClass : StepsPerMode, [&](const Hang &Each) {
        return Mode.PromisesEnd || !Each.KeepsAnswering;
      });
  if (!Own && Mode.Ground)
    Own = findHangOfClass(Model, *Mode.Of, *Mode.Ground);
  if (!Own)
    return;
  Own->Breaks = &LoopingMode;
  Own->Loc = Mode.Loc;
  Found.push_back(std::move(*Own));
}

/// Whether \p G is the same call whenever it is reached: none of its variables
/// is in \p Earlier.
static bool isClosed(const Goal &G, const VariableSet &Earlier) {
  return llvm::none_of(G.Inner.empty() ? ArrayRef(G.Call) : ArrayRef(G.Inner),
                       [&](const Term *Part) {
                         return anySubterm(Part, [&](const Term *T) {
                           return Earlier.contains(T);
                         });
                       });
}

static void addLoopingCalls(const ProgramModel &Model, const Predicate *In,
                            const Term *Head, const Term *Body, Budget &Work,
                            std::vector<Hang> &Found) {
  VariableSet Earlier = variablesOf(Head);
  // A later cut or test may take just the first answers.
  bool MayStop = !In || anySubterm(Body, [](const Term *T) {
    return T->is("!", 0) || T->is("->", 2) || T->is("\\+", 1) ||
           T->is("*->", 2) || T->is("throw", 1) || T->text() == "halt";
  });
  walk(Body, [&](const Term *T) {
    if (isControlConstruct(T))
      return true;
    const Goal &G = Model.goalAt(T);
    const Term *Run = T->is("initialization", T->arity()) && !G.Inner.empty()
                          ? G.Inner[0]
                          : T;
    if ((G.Callee || !G.Inner.empty()) && isClosed(G, Earlier))
      if (std::optional<Hang> Own =
              findHang(Model, nullptr, Run, StepsPerGoal, Work);
          Own && (!Own->mayAnswer() || (!MayStop && !Own->KeepsAnswering))) {
        Own->Breaks = &LoopingCall;
        Own->Loc = T->loc();
        Own->In = In ? In : Own->In;
        Own->IsInDirective = !In;
        Found.push_back(std::move(*Own));
      }
    collectVariables(T, Earlier);
    return false;
  });
}

static void addLoopingCalls(const ProgramModel &Model,
                            std::vector<Hang> &Found) {
  Budget Work(StepsOfAllGoals);
  for (const Item &I : Model.program().Items)
    if (const Term *Goal = I.directiveGoal(); Goal && !isDeclaration(Goal))
      addLoopingCalls(Model, nullptr, Model.arena().nil(), Goal, Work, Found);
  for (const Predicate &P : Model.predicates()) {
    if (P.From != Predicate::Origin::User || P.Opaque)
      continue;
    size_t Before = Found.size();
    for (const Clause &C : P.Clauses)
      if (!C.Goals.empty())
        addLoopingCalls(Model, &P, C.Head, C.Body, Work, Found);
    if (P.arity() > 0 || Found.size() > Before)
      continue;
    if (std::optional<Hang> Own =
            findHang(Model, Model.arena().atom(P.Name.Name), nullptr,
                     StepsPerGoal, Work);
        Own && !Own->KeepsAnswering) {
      Own->Breaks = &LoopingCall;
      Own->Loc = (Own->Goals.Stem.empty() ? Own->Goals.Cycle : Own->Goals.Stem)
                     .front()
                     ->Source->loc();
      Found.push_back(std::move(*Own));
    }
  }
}

std::vector<Hang> clpc::findHangs(const ProgramModel &Model) {
  std::vector<DeclaredMode> Modes = findDeclaredModes(Model);
  DenseMap<const Predicate *, ArgumentSet> Inputs;
  for (const DeclaredMode &Mode : Modes) {
    ArgumentSet &Bound =
        Inputs.try_emplace(Mode.Of, ~ArgumentSet{0}).first->second;
    for (auto [Index, Own] : llvm::enumerate(
             ArrayRef(Mode.Choices).take_front(Predicate::MaxArity)))
      Bound &=
          Own.front()->isVariable() ? ~argumentBit(Index) : ~ArgumentSet{0};
  }
  std::vector<Hang> Found;
  findLoopingRecursions(Model, Inputs, Found);
  size_t Recursions = Found.size();
  for (const DeclaredMode &Mode : Modes)
    addLoopingMode(Model, Mode, Found);
  addLoopingCalls(Model, Found);

  // A fault in a recursion is mended there. A bad call is mended where it is
  // made, and not in the callers of that clause.
  auto Explains = [&](size_t Cause, size_t Effect) {
    const Hang &A = Found[Cause], &B = Found[Effect];
    if (A.Loc == B.Loc || A.Goals.Of->Component != B.Goals.Of->Component)
      return A.Loc == B.Loc && Cause < Effect;
    return Cause < Recursions
               ? Cause < Effect
               : B.Breaks == &LoopingCall && !A.IsInDirective && A.In == B.Root;
  };
  std::vector<bool> Dropped(Found.size());
  std::vector<Hang> Distinct;
  for (size_t Effect = 0; Effect < Found.size(); ++Effect) {
    Dropped[Effect] = llvm::any_of(llvm::seq(Found.size()), [&](size_t Cause) {
      return !Dropped[Cause] && Explains(Cause, Effect);
    });
    if (!Dropped[Effect])
      Distinct.push_back(Found[Effect]);
  }
  return Distinct;
}
