//===- Interpreter.cpp - Running a query and explaining it ----------------===//

#include "clpc/Passes/Interpreter.h"
#include "GrowthCheck.h"
#include "Loading.h"
#include "clpc/Measures/MeasureRule.h"
#include "clpc/Resolution/Display.h"
#include "clpc/Resolution/PeriodicCheck.h"
#include "clpc/Support/Files.h"
#include "clpc/Syntax/Printer.h"
#include "clpc/Syntax/Reader.h"

using namespace clpc;
using Outcome = Engine::Outcome;
using Rule = InterpreterOptions::Rule;

namespace {

class Interpreter {
public:
  Interpreter(Compilation &C, const InterpreterOptions &Options,
              raw_ostream &Log)
      : C(C), Diags(C.Diags), Options(Options), Log(Log),
        OverSizes(Options.Abstract || !C.isProlog()),
        Show(finalSyntax(C.program()), Diags) {}

  RunStatus run(raw_ostream &Answers);

private:
  bool chooseStrategies(const Term *Query);
  const Term *readQuery();
  const Term *overNumbers(const Term *Query);
  RunStatus search(Engine &E, raw_ostream &Answers);
  RunStatus conclude(Engine &E, Outcome End);
  void explainLoop(Engine &E);
  void explainGrowth();

  Compilation &C;
  Diagnostics &Diags;
  const InterpreterOptions &Options;
  raw_ostream &Log;
  bool OverSizes;
  Display Show;
  EngineOptions Strategies;
  std::optional<PeriodicCheck> Periodic;
  std::optional<GrowthCheck> Growth;
  std::optional<SimilarityCheck> Similar;
  std::optional<MeasureTable> Table;
  std::optional<MeasureRule> Measured;
  uint64_t Found = 0, Conditional = 0;
};

} // namespace

bool Interpreter::chooseStrategies(const Term *Query) {
  bool Left = Options.Selection == Rule::Left;
  StringRef Name = Options.LoopCheck;
  std::optional<Similarity> Criterion = Similarity::parse(Name);
  if (Name == "periodic" || (Name.empty() && Left)) {
    Strategies.Check = &Periodic.emplace();
    Periodic->WhileAnswering = Options.MaxAnswers != UINT64_MAX;
    if (!OverSizes)
      Strategies.Check = &Growth.emplace(*Periodic, C.program(), Query, C.Arena,
                                         Options.MaxSteps == UINT64_MAX);
  } else if (Criterion) {
    Strategies.Check = &Similar.emplace(*Criterion, Options.Pairs);
  } else if (!Name.empty() && Name != "none") {
    Diags.error({}, "unknown loop check '" + Name + "'; see --help");
    return false;
  }
  if (!Left && (Periodic ||
                (Criterion && Criterion->By == Similarity::Family::Context))) {
    Diags.error({}, "the loop check '" + Name + "' needs --rule=left");
    return false;
  }
  if (!Left) {
    if (OverSizes)
      Table.emplace(C.listing(), C.relations(), C.measures());
    else
      Table.emplace(C.analyses());
    Strategies.Rule =
        &Measured.emplace(*Table, Options.Selection == Rule::History,
                          Options.Trace ? Log : llvm::nulls());
  }
  Strategies.MaxSteps = Options.MaxSteps;
  Strategies.MaxBytes = std::min<uint64_t>(Options.MaxMegabytes, 1U << 30)
                        << 20;
  Strategies.OccursCheck = Options.OccursCheck;
  Strategies.SolveGuards = OverSizes || !Left;
  Strategies.CollectsGarbage = !OverSizes;
  Strategies.Output = &Log;
  Strategies.Interrupted = Options.Interrupted;
  return true;
}

/// Reads the arguments of each call as linear expressions. A variable that
/// stands in a size is not negative.
const Term *Interpreter::overNumbers(const Term *Query) {
  TermArena &Arena = C.Arena;
  TermList Guards, Calls;
  for (const Term *Call : conjunctsOf(Query)) {
    const SizePredicate *Callee = nullptr;
    for (const auto &First : ArrayRef(C.listing().Sections).take_front())
      for (const SizeListing::Entry &E : First.Entries)
        if (Call->functor() == Functor{E.Name, E.Sizes->arity()})
          Callee = E.Sizes;
    TermList Args(Call->args());
    for (unsigned I = 0; Callee && I < Args.size(); ++I) {
      if (Callee->Dimensions[I] == Dimension::Size)
        for (const Term *Variable : variablesOf(Args[I]))
          Guards.push_back(Arena.apply(">=", {Variable, Arena.number(0)}));
      if (!Args[I]->isVariable() && !Args[I]->isRational()) {
        Args[I] = Arena.variable();
        Guards.push_back(Arena.apply("=", {Args[I], Call->arg(I)}));
      }
    }
    Calls.push_back(Arena.withArgs(Call, Args));
  }
  if (!Guards.empty())
    Calls.insert(Calls.begin(),
                 Arena.apply("{}", makeConjunction(Arena, Guards)));
  return makeConjunction(Arena, Calls);
}

const Term *Interpreter::readQuery() {
  const Term *Query = readTerm("--goal", Options.Goal, finalSyntax(C.program()),
                               C.Arena, Diags);
  return Query && Query->is("?-", 1) ? Query->arg(0) : Query;
}

void Interpreter::explainLoop(Engine &E) {
  constexpr unsigned MaxShown = 20;
  ArrayRef<Node> Round =
      E.branch().slice(Periodic->Repeated, Periodic->Period + 1);
  Diags.warning(
      {},
      "the query loops with period " + Twine(Periodic->Period) + ": " +
          Show.goals(E, Round.front(), Periodic->Active) +
          " leads back to itself" +
          (Periodic->ErrorMayEndIt ? ", unless an error ends the run" : ""));
  for (unsigned I = 1; I < Round.size() && I <= MaxShown; ++I) {
    const Node &From = Round[I - 1];
    const StoredClause *Via = Round[I].Via;
    SMLoc Loc = Via && Via->Source && !Via->InLibrary
                    ? Via->location()
                    : From.Goals->Source->loc();
    Diags.note(Loc, "step " + Twine(I) + ": " + Show.goals(E, From, 1) +
                        (!Via             ? " runs"
                         : Via->InLibrary ? " takes a clause of the library"
                         : !Via->Source   ? " takes an asserted clause"
                                          : " takes this clause"));
  }
  if (Periodic->Period > MaxShown)
    Diags.note({}, "--trace shows the other steps");
  Diags.note({}, "G" + Twine(Periodic->Repeated) + " is cyclic, seen at G" +
                     Twine(E.depth()) +
                     "; to search past the loop, try --loop-check=svr or "
                     "--rule=delay");
}

void Interpreter::explainGrowth() {
  if (!Growth)
    return;
  const GrowingLoop *Loop = Growth->findLoop();
  if (!Loop)
    Loop = Growth->suspect();
  if (!Loop)
    return;
  SyntaxState Syntax = finalSyntax(C.program());
  Diags.warning({},
                Loop->Call ? "the search for all answers of " +
                                 toString(Loop->Call, &Syntax) + " does not end"
                : Loop->Round
                    ? "the query does not end: each call " +
                          toString(Loop->Round, &Syntax) + " leads to the next"
                    : "the query does not end: each round of a recursion "
                      "leads to another");
  size_t Shown = 0;
  for (const Reason &Note : Loop->Notes)
    if (Diags.lineOf(Note.Loc) && Shown++ < MaxSliceNotes)
      Diags.note(Note.Loc, Note.Text);
  if (Loop->MayAnswer && !Loop->Call)
    Diags.note({}, "later rounds may still give answers; --loop-check=none "
                   "searches on");
}

RunStatus Interpreter::conclude(Engine &E, Outcome End) {
  auto Limit = [&](StringRef Flag, uint64_t Value) {
    Diags.warning({}, "stopped at the limit --" + Flag + "=" + Twine(Value));
    if (Flag != "max-answers")
      explainGrowth();
    if (Similar && Similar->MetImpurity)
      Diags.note({}, "tests, cuts or side effects ahead kept the loop check "
                     "from pruning in full");
    if (Measured && Measured->RanUnmeasured)
      Diags.note(
          {},
          "goals that are impure or have no measure ran from left to right");
    return RunStatus::Limit;
  };
  switch (End) {
  case Outcome::Answer:
  case Outcome::Waiting:
    return Limit("max-answers", Options.MaxAnswers);
  case Outcome::StepLimit:
    return Limit("max-steps", Options.MaxSteps);
  case Outcome::MemoryLimit:
    return Limit("max-memory", Options.MaxMegabytes);
  case Outcome::Interrupted:
    Diags.warning({},
                  "interrupted by Ctrl-C after " + Twine(E.steps()) + " steps");
    explainGrowth();
    return RunStatus::Interrupted;
  case Outcome::Loop:
    Growth && Growth->hasStopped() ? explainGrowth() : explainLoop(E);
    return RunStatus::Loop;
  case Outcome::Error:
    Diags.error(E.errorLocation(), E.error());
    return RunStatus::Error;
  case Outcome::Exhausted:
    break;
  }
  if (Found == 0)
    Diags.note({}, "no answers");
  if (Conditional)
    Diags.note({}, "an answer that ends in goals holds if those do: the rule "
                   "made them wait");
  return RunStatus::Done;
}

RunStatus Interpreter::search(Engine &E, raw_ostream &Answers) {
  Outcome Last = Outcome::Answer;
  while (Found < Options.MaxAnswers &&
         ((Last = E.next()) == Outcome::Answer || Last == Outcome::Waiting)) {
    ++Found;
    Conditional += Last == Outcome::Waiting;
    Answers << Show.answer(E) << '\n';
    Answers.flush();
  }
  return conclude(E, Last);
}

RunStatus Interpreter::run(raw_ostream &Answers) {
  const Term *Query = readQuery();
  if (!Query || !chooseStrategies(Query))
    return RunStatus::Error;
  // The other rules know predicates by their names alone.
  const Project *Files =
      Options.Selection == Rule::Left ? Options.Files : nullptr;
  std::unique_ptr<Database> Code =
      OverSizes ? std::make_unique<Database>(
                      toConstraintProgram(C.listing(), C.Arena), C.Arena)
                : loadInFull(C.program(), Files, Query, C.Arena, Diags);
  Tracer Steps(Show, Strategies.Check, Log);
  TreeRecorder Picture(Show, Strategies.Check);
  if (Options.Trace)
    Strategies.Observers.push_back(&Steps);
  if (!Options.DotPath.empty())
    Strategies.Observers.push_back(&Picture);

  Engine E(*Code, OverSizes ? overNumbers(Query) : Query, Strategies,
           OverSizes ? Query : nullptr);
  RunStatus Status = search(E, Answers);
  if (Options.Stats)
    Log << "steps: " << E.steps() << "\ncomparisons: "
        << (Periodic  ? Periodic->Comparisons
            : Similar ? Similar->Comparisons
                      : 0)
        << "\npruned: " << E.prunedCount() << "\nanswers: " << Found << '\n';
  if (Picture.Truncated)
    Diags.warning({}, "the drawing shows only the first " +
                          Twine(TreeDrawing::MaxNodes) + " nodes");
  if (Options.DotPath == "-")
    Log << Picture.Tree.toDot();
  else if (!Options.DotPath.empty() &&
           !writeFile(Options.DotPath, Picture.Tree.toDot(), Diags))
    return RunStatus::Error;
  return Status;
}

RunStatus clpc::interpret(Compilation &C, const InterpreterOptions &Options,
                          raw_ostream &Answers, raw_ostream &Log) {
  return Interpreter(C, Options, Log).run(Answers);
}
