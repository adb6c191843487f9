//===- clpc.cpp - The compiler's command line -----------------------------===//

#include "Lint/CheckDriver.h"
#include "Runtime/Sources.h"
#include "clpc/Passes/Driver.h"
#include "clpc/Support/Files.h"
#include "clpc/Support/Process.h"
#include "llvm/Support/CommandLine.h"
#include "llvm/Support/Format.h"

using namespace clpc;
namespace cl = llvm::cl;

static cl::OptionCategory General("General options");
static cl::OptionCategory Controlling("Options of the freeze pass");
static cl::OptionCategory Specializing("Options of the specialize pass");
static cl::OptionCategory Inspecting("Inspecting the pipeline");

static cl::list<std::string> Inputs(cl::Positional, cl::desc("<input.pl or ->"),
                                    cl::cat(General));
static cl::opt<std::string> Output("o",
                                   cl::desc("Write the result to this file"),
                                   cl::value_desc("file"), cl::init("-"),
                                   cl::cat(General));
static cl::opt<std::string> OutputFolder(
    "output-dir",
    cl::desc("Compile the input and the files that it loads into this folder"),
    cl::value_desc("folder"), cl::cat(General));
static cl::opt<std::string> PassNames(
    "passes",
    cl::desc("Passes to run (default: abstract,measures,rescue,freeze)"),
    cl::value_desc("a,b,..."), cl::init("abstract,measures,rescue,freeze"),
    cl::cat(General));
static cl::opt<bool> ListPasses("list-passes", cl::desc("List the passes"),
                                cl::cat(General));
static cl::opt<bool>
    Remarks("remarks", cl::desc("Explain each decision at its source line"),
            cl::cat(General));
static cl::opt<std::string>
    ReportPath("report",
               cl::desc("Write what holds of each predicate, as JSON"),
               cl::value_desc("file"), cl::cat(General));
static cl::opt<NormChoice> Norms(
    "norm", cl::desc("How terms are measured"), cl::init(NormChoice::Automatic),
    cl::values(clEnumValN(NormChoice::Automatic, "auto",
                          "whichever gives a predicate measures (default)"),
               clEnumValN(NormChoice::ListLength, "list-length", "list cells"),
               clEnumValN(NormChoice::TermSize, "term-size",
                          "compound subterms")),
    cl::cat(General));

static cl::opt<FreezeOptions::Scheme>
    Scheme("control", cl::desc("The control to generate"),
           cl::values(clEnumValN(FreezeOptions::Scheme::Tiers, "tiers",
                                 "the cheapest that fits each call (default)"),
                      clEnumValN(FreezeOptions::Scheme::Delay, "delay",
                                 "size constraints and delays alone")),
           cl::cat(Controlling));
static cl::opt<FreezeOptions::Unbounded> OnUnbounded(
    "on-unbounded", cl::desc("What a call does if no measure is bounded"),
    cl::values(clEnumValN(FreezeOptions::Unbounded::Wait, "wait",
                          "wait (default)"),
               clEnumValN(FreezeOptions::Unbounded::Enumerate, "enumerate",
                          "give its answers by increasing size")),
    cl::cat(Controlling));
static cl::opt<bool> SecondLevel("second-level",
                                 cl::desc("Define clpc:unfold_waiting/1"),
                                 cl::cat(Controlling));

using Unfolding = SpecializeOptions::Unfolding;
using Generalization = SpecializeOptions::Generalization;
using SoundCheck = SpecializeOptions::SoundCheck;
static cl::list<std::string> Goals(
    "goal",
    cl::desc(
        "A goal to specialise for, or a mode to prove; it may be repeated"),
    cl::value_desc("goal"), cl::cat(General));
static cl::opt<bool> Prove("prove",
                           cl::desc("Say whether calls end: YES, NO or MAYBE"),
                           cl::cat(General));
static cl::opt<std::string> TargetName(
    "target", cl::value_desc("system"), cl::init("swi"),
    cl::desc("Read and write for swi (default), scryer, trealla or iso"),
    cl::cat(General));
namespace {
enum class RuntimeKind : uint8_t { Standalone, Library };
} // namespace
static cl::opt<RuntimeKind> Runtime(
    "runtime", cl::desc("Where the support code is"),
    cl::values(clEnumValN(RuntimeKind::Standalone, "standalone",
                          "in the output (default)"),
               clEnumValN(RuntimeKind::Library, "library",
                          "in the installed pack, or the output folder")),
    cl::cat(General));
static cl::opt<bool>
    PrintRuntime("print-runtime",
                 cl::desc("Write the library that --runtime=library loads"),
                 cl::cat(General));
static cl::opt<std::string>
    InputList("list-inputs", cl::value_desc("file"),
              cl::desc("Write the paths of the files that were read"),
              cl::cat(General));
static cl::opt<bool> Check("check",
                           cl::desc("Warn of hangs in these files and folders"),
                           cl::cat(General));
static cl::opt<CheckOptions::Format>
    Format("format", cl::desc("How --check reports"),
           cl::values(clEnumValN(CheckOptions::Format::Text, "text",
                                 "as clang does (default)"),
                      clEnumValN(CheckOptions::Format::Sarif, "sarif",
                                 "in SARIF 2.1.0")),
           cl::cat(General));
static cl::opt<unsigned>
    Effort("effort", cl::desc("Multiply the budgets of --prove (default: 1)"),
           cl::init(1), cl::cat(General));
static cl::opt<Unfolding>
    Unfold("unfold", cl::desc("Where unfolding stops"),
           cl::values(clEnumValN(Unfolding::Embedding, "embedding",
                                 "where a goal embeds an ancestor (default)"),
                      clEnumValN(Unfolding::Martens, "martens",
                                 "where its weight does not fall"),
                      clEnumValN(Unfolding::MartensExtended, "martens-extended",
                                 "the same, unless only constants change"),
                      clEnumValN(Unfolding::OverSize1, "oversize1",
                                 "at --unfold-depth ancestors"),
                      clEnumValN(Unfolding::OverSize2, "oversize2",
                                 "at so many with no more symbols"),
                      clEnumValN(Unfolding::OverSize3, "oversize3",
                                 "the same, argument by argument"),
                      clEnumValN(Unfolding::Variant, "variant",
                                 "at a variant of an ancestor"),
                      clEnumValN(Unfolding::Instance, "instance",
                                 "at an instance of an ancestor"),
                      clEnumValN(Unfolding::General, "general",
                                 "at a generalisation of an ancestor"),
                      clEnumValN(Unfolding::Unifying, "unifying",
                                 "where it unifies with an ancestor"),
                      clEnumValN(Unfolding::Mesnard, "mesnard",
                                 "where measures and the history say")),
           cl::cat(Specializing));
static cl::opt<unsigned>
    UnfoldDepth("unfold-depth",
                cl::desc("The bound of the oversize rules (default: 1)"),
                cl::init(1), cl::cat(Specializing));
static cl::opt<Generalization> Generalize(
    "generalize", cl::desc("How the remaining goals become predicates"),
    cl::values(clEnumValN(Generalization::Conjunctive, "conjunctive",
                          "by embedding, then cleaned up (default)"),
               clEnumValN(Generalization::Msg, "msg", "one for each predicate"),
               clEnumValN(Generalization::MsgClosed, "msg-closed",
                          "as msg, but instances of a goal call its clauses")),
    cl::cat(Specializing));
static cl::opt<SoundCheck>
    Prune("sound-check", cl::desc("Remove branches that repeat a resultant"),
          cl::values(clEnumValN(SoundCheck::None, "none",
                                "keep repeated answers (default)"),
                     clEnumValN(SoundCheck::Evr, "evr", "as a variant"),
                     clEnumValN(SoundCheck::Eir, "eir", "as an instance")),
          cl::cat(Specializing));
static cl::opt<std::string>
    DotPath("dot", cl::desc("Draw the unfolded trees for Graphviz"),
            cl::value_desc("file"), cl::cat(Specializing));

static cl::opt<std::string>
    PrintBefore("print-before", cl::desc("Print the IR before these passes"),
                cl::value_desc("a,b,..."), cl::cat(Inspecting));
static cl::opt<std::string>
    PrintAfter("print-after", cl::desc("Print the IR after these passes"),
               cl::value_desc("a,b,..."), cl::cat(Inspecting));
static cl::opt<bool> PrintAfterAll("print-after-all",
                                   cl::desc("Print the IR after each pass"),
                                   cl::cat(Inspecting));
static cl::opt<bool> VerifyEach("verify-each",
                                cl::desc("Verify the result of each pass"),
                                cl::cat(Inspecting));
static cl::opt<bool> TimePasses("time-passes", cl::desc("Time each pass"),
                                cl::cat(Inspecting));

static CheckResult check(Diagnostics &Diags) {
  if (Inputs.empty())
    Diags.error({}, "--check needs a file or a folder");
  if (TargetName != "swi")
    Diags.error({}, "--check is only for --target=swi");
  if (Prove || PassNames.getNumOccurrences() || !Goals.empty() ||
      !OutputFolder.empty() || !ReportPath.empty() || !DotPath.empty())
    Diags.error({}, "--check takes no --prove, --passes, --goal, --output-dir, "
                    "--report or --dot");
  return Diags.errorCount()
             ? CheckResult::Errors
             : runCheck({Inputs, Output, Format, CLPC_VERSION}, Diags);
}

static bool compile(Diagnostics &Diags) {
  if (Inputs.size() > 1)
    Diags.error({}, "only --check takes several inputs");
  if (Format.getNumOccurrences())
    Diags.error({}, "--format is an option of --check");
  std::optional<PassList> Passes = parsePasses(PassNames, Diags);
  std::optional<PassList> Before = parsePasses(PrintBefore, Diags);
  std::optional<PassList> After = parsePasses(PrintAfter, Diags);
  if (Prove && PassNames.getNumOccurrences())
    Diags.error({}, "--prove runs no passes");
  return Diags.errorCount() == 0 &&
         runCompiler(
             {.Input = Inputs.empty() ? "" : Inputs.front(),
              .Output = Output,
              .ReportPath = ReportPath,
              .DotPath = DotPath,
              .OutputFolder = OutputFolder,
              .Passes = *Passes,
              .OfPasses = {{.Norms = Norms},
                           {Scheme, OnUnbounded, SecondLevel},
                           {Unfold, Generalize, Prune, UnfoldDepth},
                           Goals},
              .Watch = {*Before, *After, PrintAfterAll, VerifyEach, TimePasses},
              .Prove = Prove,
              .Effort = Effort,
              .Target = TargetName,
              .SharedRuntime = Runtime == RuntimeKind::Library,
              .InputListPath = InputList},
             Diags);
}

int main(int Argc, char **Argv) {
  cl::HideUnrelatedOptions(
      {&General, &Controlling, &Specializing, &Inspecting});
  cl::SetVersionPrinter(
      [](raw_ostream &OS) { OS << "clpc " CLPC_VERSION "\n"; });
  cl::ParseCommandLineOptions(Argc, Argv,
                              "clpc writes the control for a Prolog program\n");
  if (ListPasses) {
    for (const Pass &P : allPasses())
      llvm::outs() << llvm::left_justify(P.Name, 12) << P.Help << '\n';
    return 0;
  }
  Diagnostics Diags(llvm::errs());
  if (PrintRuntime)
    return writeFile(Output, sharedRuntimeText(), Diags) ? 0 : 1;
  if (Remarks)
    Diags.enableRemarks();
  return runOnDeepStack(
      [&] { return Check ? static_cast<int>(check(Diags)) : !compile(Diags); });
}
