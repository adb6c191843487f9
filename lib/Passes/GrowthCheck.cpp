//===- GrowthCheck.cpp - Loops whose terms or numbers grow ----------------===//

#include "GrowthCheck.h"
#include "Proof/RoundSearch.h"

using namespace clpc;

/// Steps without an answer before the prover is first asked, and before a loop
/// that may still answer is stopped.
static constexpr uint64_t FirstTry = 1 << 13, Patience = 1 << 20;
static constexpr uint64_t StepsOfProver = 20'000;
static constexpr unsigned MaxSampleSize = 200, MaxSamples = 4, MaxTried = 4;
static constexpr StringRef QueryName = "$query";

static bool isSmallAndPlain(Cell Root) {
  SmallVector<Cell, 16> Pending{Root};
  for (unsigned Size = 0; !Pending.empty(); ++Size) {
    Cell Next = Pending.pop_back_val().resolved();
    if (Size > MaxSampleSize ||
        (Next.isVariable() && Next.record().Constrained) ||
        (Next.isConstant() && Next.text().size() > MaxSampleSize))
      return false;
    llvm::append_range(Pending, Next.args());
  }
  return true;
}

void GrowthCheck::sample(const Frame &Goal) {
  if (Goal.InLibrary || !Goal.Runs || Goal.Runs->Clauses.empty() ||
      Goal.Runs->Clauses.front().InLibrary)
    return;
  Calls &Own = Called[Goal.Runs];
  if (!llvm::has_single_bit(++Own.Count) || !isSmallAndPlain(Goal.Goal))
    return;
  if (Own.Samples.size() == MaxSamples)
    Own.Samples.erase(Own.Samples.begin() + 1);
  Own.Samples.push_back(TermExporter(Arena)(Goal.Goal));
}

const ProgramModel &GrowthCheck::model() {
  if (!Model) {
    Extended = Source;
    Extended.Items.erase(llvm::find_if(Extended.Items,
                                       [](const Item &I) {
                                         return I.Content &&
                                                I.Content->is("end_of_file", 0);
                                       }),
                         Extended.Items.end());
    Extended.Items.emplace_back(
        Arena.apply(":-", {Arena.atom(QueryName), Query}));
    Model = std::make_unique<ProgramModel>(Extended, Arena);
  }
  return *Model;
}

std::optional<GrowingLoop> GrowthCheck::roundsOf(const Term *Call) {
  Budget Work(StepsOfProver);
  auto Proof = findRoundsOf(model(), Call, nullptr, Work);
  if (!Proof)
    return std::nullopt;
  const auto &[Loop, Goals] = *Proof;
  bool MayAnswer = Goals.AnswersFirst || Goals.AnswersEachRound;
  return GrowingLoop{showRound(Arena, Loop.Cycles.front().Head),
                     describeSlice(Goals, {}), MayAnswer};
}

std::optional<GrowingLoop> GrowthCheck::loopOfQuery() {
  const Term *Call = Arena.atom(QueryName);
  const Predicate *Root = model().find(Call->functor());
  if (!Root || Root->Clauses.size() != 1)
    return std::nullopt;
  if (std::optional<GrowingLoop> Rounds = roundsOf(Call))
    return Rounds;
  std::optional<SlicedLoop> Other =
      findSlicedLoop(model(), *Root, 0, StepsOfProver);
  if (!Other)
    return std::nullopt;
  return GrowingLoop{nullptr, describeSlice(Other->Goals, Other->Clauses),
                     /*MayAnswer=*/true};
}

/// A call within the query counts only if it has no answer. Then the engine,
/// which has made that call, cannot have left it.
std::optional<GrowingLoop> GrowthCheck::loopOfBusyCall() {
  SmallVector<std::pair<uint64_t, const Procedure *>> Busy;
  for (auto &[Runs, Own] : Called)
    if (uint64_t Recent =
            Own.Count - std::exchange(Own.CountWhenTried, Own.Count))
      Busy.emplace_back(Recent, Runs);
  // The predicate that loops calls the others at least once in each round.
  llvm::stable_sort(Busy, llvm::less_first());
  llvm::erase_if(Busy, [&](const auto &Each) {
    const Predicate *P =
        model().find({Each.second->Name->Name, Each.second->Name->Arity});
    // Another module may have a predicate of the same name.
    return Each.first < 8 || !P || P->From != Predicate::Origin::User ||
           P->Clauses.empty() || !P->Component->Recursive ||
           Extended.Items[P->Clauses.front().Item].Content !=
               Each.second->Clauses.front().Source;
  });
  if (Suspect && llvm::none_of(Busy, [&](const auto &Each) {
        return Each.second->Name->Name == Suspect->Call->name();
      }))
    Suspect.reset();
  for (const auto &Each : ArrayRef(Busy).take_front(MaxTried))
    for (const Term *Call : std::exchange(Called[Each.second].Samples, {})) {
      std::optional<GrowingLoop> Rounds = roundsOf(Call);
      if (Rounds && !Rounds->MayAnswer)
        return Rounds;
      if (Rounds && !Suspect) {
        Suspect = std::move(Rounds);
        Suspect->Call = Call;
      }
    }
  return std::nullopt;
}

const GrowingLoop *GrowthCheck::findLoop() {
  if (!std::exchange(TriedQuery, true))
    Found = loopOfQuery();
  if (!Found || Found->MayAnswer)
    if (std::optional<GrowingLoop> Final = loopOfBusyCall()) {
      // The proof for the query shows the way into the loop too.
      if (Found && Found->Round &&
          Found->Round->functor() == Final->Round->functor())
        Found->MayAnswer = false;
      else
        Found = std::move(Final);
    }
  return Found ? &*Found : nullptr;
}

LoopCheck::Verdict GrowthCheck::check(Engine &E) {
  if (Verdict Given = Periodic.check(E); Given != Verdict::Continue) {
    Repeated = Periodic.Repeated;
    return Given;
  }
  if (!E.goals()) {
    Silence = 0;
    return Verdict::Continue;
  }
  sample(*E.goals());
  if (++Silence < FirstTry || !MayStop)
    return Verdict::Continue;
  if (E.steps() >= NextTry) {
    NextTry = 4 * E.steps();
    findLoop();
  }
  Stopped = Found && (!Found->MayAnswer ||
                      (Silence >= Patience && !Periodic.WhileAnswering));
  Repeated = E.depth();
  return Stopped ? Verdict::Stop : Verdict::Continue;
}
