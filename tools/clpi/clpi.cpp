//===- clpi.cpp - The interpreter's command line --------------------------===//

#include "clpc/IR/Verifier.h"
#include "clpc/Model/Project.h"
#include "clpc/Passes/Interpreter.h"
#include "clpc/Support/Files.h"
#include "clpc/Support/Process.h"
#include "clpc/Syntax/Reader.h"
#include "llvm/Support/CommandLine.h"

using namespace clpc;
namespace cl = llvm::cl;
using Levels = Checkpoints::Levels;
using Rule = InterpreterOptions::Rule;

static cl::OptionCategory Searching("The search");
static cl::OptionCategory Watching("Watching and limiting it");

static cl::opt<std::string> Input(cl::Positional, cl::desc("<input.pl or ->"),
                                  cl::cat(Searching));
static cl::opt<std::string> Query("goal", cl::desc("The query to run"),
                                  cl::value_desc("goal"), cl::cat(Searching));
static cl::opt<std::string> Check(
    "loop-check",
    cl::desc(
        "periodic (default), none, or one of Bol's: e, s or c (equality,\n"
        "subsumption, context), then v or i (variant, instance), then g or r\n"
        "(goal, resultant), as in evr; e and s may add -multiset or -list"),
    cl::value_desc("name"), cl::cat(Searching));
static cl::opt<Levels>
    At("checkpoints", cl::desc("The depths at which Bol's checks compare"),
       cl::values(clEnumValN(Levels::Full, "full", "all (default)"),
                  clEnumValN(Levels::Tortoise, "tortoise",
                             "all, each with the one halfway up"),
                  clEnumValN(Levels::Even, "even", "0, 2, 4, 6, ..."),
                  clEnumValN(Levels::Powers, "powers", "0, 1, 2, 4, 8, ..."),
                  clEnumValN(Levels::Triangular, "triangular",
                             "0, 1, 3, 6, 10, ...")),
       cl::cat(Searching));
enum class Selection : uint8_t { Double, Single };
static cl::opt<Selection> Selected(
    "selected", cl::desc("What a checkpoint is compared with"),
    cl::values(clEnumValN(Selection::Double, "double",
                          "earlier checkpoints (default)"),
               clEnumValN(Selection::Single, "single", "all earlier depths")),
    cl::cat(Searching));
static cl::opt<Rule> Choosing(
    "rule", cl::desc("Which goal runs next"),
    cl::values(clEnumValN(Rule::Left, "left", "the leftmost (default)"),
               clEnumValN(Rule::Delay, "delay",
                          "the leftmost whose measure is bounded"),
               clEnumValN(Rule::History, "history",
                          "as delay, then others while no minimum rises")),
    cl::cat(Searching));
static cl::opt<bool>
    Abstract("abstract", cl::desc("Run the program's abstraction to sizes"),
             cl::cat(Searching));
static cl::opt<bool> OccursCheck("occurs-check",
                                 cl::desc("Unify with the occurs check"),
                                 cl::cat(Searching));

static cl::opt<std::string>
    Dot("dot", cl::ValueOptional,
        cl::desc("Draw the tree for Graphviz, to a file or to standard error"),
        cl::value_desc("file"), cl::cat(Watching));
static cl::opt<bool> Trace("trace", cl::desc("Print each step"),
                           cl::cat(Watching));
static cl::opt<uint64_t> MaxSteps("max-steps",
                                  cl::desc("Stop after so many steps"),
                                  cl::init(UINT64_MAX), cl::cat(Watching));
static cl::opt<uint64_t> MaxAnswers("max-answers",
                                    cl::desc("Stop after so many answers"),
                                    cl::init(UINT64_MAX), cl::cat(Watching));
static cl::opt<uint64_t>
    MaxMemory("max-memory",
              cl::desc("Stop at so many megabytes (default: 2048)"),
              cl::init(2048), cl::cat(Watching));

static volatile std::sig_atomic_t Interrupted = 0;

static RunStatus run(bool Stats, Diagnostics &Diags) {
  if (Input.empty() || Query.empty())
    Diags.error({},
                "give a file and a query, as in: clpi file.pl --goal='p(X)'");
  else if (overwrites(Dot, Input))
    Diags.error({}, "the drawing would overwrite the input '" + Input + "'");
  TermArena Arena;
  std::optional<Program> Source;
  if (Diags.errorCount() || !(Source = readProgramFile(Input, Arena, Diags)) ||
      !verify(*Source, Diags))
    return RunStatus::Error;
  Project Files(std::move(*Source), /*Strict=*/true, Arena, Diags);
  PassOptions Passes;
  std::unique_ptr<Compilation> C =
      Compilation::create(Files.flatten(), Arena, Passes, Diags);
  if (!C)
    return RunStatus::Error;

  // A second Ctrl-C ends the process at once.
  std::signal(SIGINT, [](int) {
    Interrupted = 1;
    std::signal(SIGINT, SIG_DFL);
  });
  return interpret(
      *C,
      {.Goal = Query,
       .LoopCheck = Check,
       .Pairs = {At, Selected == Selection::Double},
       .Selection = Choosing,
       .Abstract = Abstract,
       .OccursCheck = OccursCheck,
       .Trace = Trace,
       .Stats = Stats,
       .DotPath = Dot.getNumOccurrences() && Dot.empty() ? "-" : Dot.getValue(),
       .MaxSteps = MaxSteps,
       .MaxAnswers = MaxAnswers,
       .MaxMegabytes = MaxMemory,
       .Interrupted = &Interrupted,
       .Files = &Files},
      llvm::outs(), llvm::errs());
}

int main(int Argc, char **Argv) {
  // LLVM registers a --stats of its own, when it is first asked for options.
  if (cl::Option *Theirs = cl::getRegisteredOptions().lookup("stats"))
    Theirs->removeArgument();
  cl::opt<bool> Stats("stats", cl::desc("Count steps and comparisons"),
                      cl::cat(Watching));
  cl::HideUnrelatedOptions({&Searching, &Watching});
  cl::SetVersionPrinter(
      [](raw_ostream &OS) { OS << "clpi " CLPC_VERSION "\n"; });
  cl::ParseCommandLineOptions(
      Argc, Argv, "clpi runs a Prolog query, and explains its loops\n");
  Diagnostics Diags(llvm::errs(), "clpi");
  return runOnDeepStack([&] { return static_cast<int>(run(Stats, Diags)); });
}
