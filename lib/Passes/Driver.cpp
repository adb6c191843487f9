//===- Driver.cpp - From an input file to the output files ----------------===//

#include "clpc/Passes/Driver.h"
#include "Runtime/Sources.h"
#include "Syntax/Target.h"
#include "clpc/IR/Verifier.h"
#include "clpc/Model/Project.h"
#include "clpc/Passes/Proving.h"
#include "clpc/Support/Files.h"
#include "clpc/Support/Progress.h"
#include "clpc/Syntax/Imports.h"
#include "clpc/Syntax/Reader.h"
#include "clpc/Syntax/SourceText.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"

using namespace clpc;
namespace path = llvm::sys::path;

namespace {
class Driver {
public:
  Driver(const DriverOptions &Options, Diagnostics &Diags)
      : Options(Options), Diags(Diags) {}

  bool run();

private:
  bool checkOptions();
  bool checkTarget();
  const Term *runtimeFor(StringRef Output);
  bool prove(const Project &Files);
  bool compile(Program Source, const SourceUnit *Unit, StringRef Output);
  bool compileRoot(const Project &Files);
  bool compileAll(const Project &Files);
  void findCalledElsewhere(const SourceUnit &Unit);
  bool writeAll(ArrayRef<std::string> Inputs);

  const DriverOptions &Options;
  Diagnostics &Diags;
  TermArena Arena;
  Progress Status;
  SmallVector<Symbol, 0> CalledElsewhere;
  /// Paths and their bytes.
  std::vector<std::pair<std::string, std::string>> Results;
};
} // namespace

bool Driver::checkOptions() {
  bool HasExtras = !Options.ReportPath.empty() || !Options.DotPath.empty();
  if (Options.Input.empty())
    Diags.error({}, "no input file; use '-' for standard input, or see --help");
  else if (Options.Prove && (HasExtras || !Options.OutputFolder.empty()))
    Diags.error({}, "--prove takes no --report, --dot or --output-dir");
  else if (!Options.OutputFolder.empty() &&
           (HasExtras || Options.Output != "-" || Options.Input == "-" ||
            !Options.OfPasses.Goals.empty()))
    Diags.error({}, "--output-dir needs a named input, and takes no -o, "
                    "--report, --dot or --goal");
  else if (overwrites(Options.ReportPath, Options.Output) ||
           overwrites(Options.DotPath, Options.Output) ||
           overwrites(Options.DotPath, Options.ReportPath))
    Diags.error({}, "one output would overwrite another");
  return Diags.errorCount() == 0;
}

bool Driver::checkTarget() {
  if (Options.Target == "swi")
    return true;
  auto Refuse = [&](const Twine &What) {
    Diags.error({}, What + " is only for --target=swi");
  };
  if (!findTarget(Options.Target))
    Diags.error({}, "unknown target '" + Options.Target + "'");
  if (Options.SharedRuntime)
    Refuse("--runtime=library");
  if (Options.OfPasses.Freeze.SecondLevel)
    Refuse("--second-level");
  for (const Pass *P : Options.Passes)
    if (P->Name == "specialize" || P->Name == "loopcheck")
      Refuse("the pass '" + P->Name + "'");
  return Diags.errorCount() == 0;
}

/// A project has a copy at the top of its folder.
const Term *Driver::runtimeFor(StringRef Output) {
  if (Options.OutputFolder.empty())
    return Arena.apply("library", Arena.atom(SharedRuntimeName));
  StringRef Inside = Output.drop_front(Options.OutputFolder.size()).ltrim('/');
  std::string Path;
  for (size_t Depth = Inside.count('/'); Depth > 0; --Depth)
    Path += "../";
  return Arena.atom(Path + SharedRuntimeName.str());
}

bool Driver::prove(const Project &Files) {
  Status.setTask("proving");
  std::unique_ptr<Compilation> C =
      Compilation::create(Files.flatten(), Arena, Options.OfPasses, Diags);
  std::optional<std::string> Verdicts =
      C ? proveTermination(*C, Options.Effort) : std::nullopt;
  if (Verdicts)
    Results.emplace_back(Options.Output, std::move(*Verdicts));
  return Verdicts.has_value();
}

bool Driver::compile(Program Source, const SourceUnit *Unit, StringRef Output) {
  Encoding TextEncoding = Source.TextEncoding;
  std::string Name = path::filename(Source.Path).str();
  if (Options.SharedRuntime)
    Source.Inherited.push_back(declareSharedRuntime(runtimeFor(Output), Arena));
  PassOptions Own = Options.OfPasses;
  Own.Analysis.Context = {{}, Unit, CalledElsewhere};
  std::unique_ptr<Compilation> C =
      Compilation::create(std::move(Source), Arena, Own, Diags);
  if (!C)
    return false;
  if (!Options.ReportPath.empty() && !C->isProlog()) {
    Diags.error({}, "--report needs the Prolog source, and the input is IR");
    return false;
  }
  Status.setTask("analysing " + Name);
  if (!Options.ReportPath.empty())
    C->Findings.emplace(C->analyses());
  if (!Options.DotPath.empty())
    C->Drawing.emplace();
  Instrumentation Watch = Options.Watch;
  Watch.BeforeEach = [&](const Pass &P) {
    Status.setTask(P.Name + " on " + Name);
  };
  if (!runPipeline(*C, Options.Passes, Watch, llvm::errs()))
    return false;
  if (C->Findings)
    Results.emplace_back(Options.ReportPath, C->Findings->toJson());
  if (C->Drawing)
    Results.emplace_back(Options.DotPath, C->Drawing->toDot());
  Results.emplace_back(Output, encodeSource(C->resultText(), TextEncoding));
  return true;
}

/// Notes the names that \p Unit may call in other files, expecting the answers
/// in their order. `freeze` gives a file its own copy of what it controls.
void Driver::findCalledElsewhere(const SourceUnit &Unit) {
  AnalysisOptions Known = Options.OfPasses.Analysis;
  Known.Context.Unit = &Unit;
  Analyses A(Unit.Source, Arena, Known);
  bool Copies = llvm::all_of(Options.Passes, [](const Pass *P) {
    return P->AcceptsIR || P->Name == "freeze";
  });
  llvm::append_range(CalledElsewhere, A.model().unknownNames());
  for (const CallComponent &C : A.model().components())
    for (const Predicate *P : C.Members)
      if (P->From == Predicate::Origin::External &&
          (!Copies || P->Exposed ||
           A.control().of(*P).Kind != Treatment::Controlled))
        CalledElsewhere.push_back(P->Name.Name);
}

/// The other files stay as they are, so whatever they call here must not wait.
bool Driver::compileRoot(const Project &Files) {
  const SourceUnit &Root = Files.units().front();
  for (const SourceUnit &Unit : llvm::drop_begin(Files.units())) {
    ProgramModel Model(Unit.Source, Arena, {.Unit = &Unit});
    llvm::append_range(CalledElsewhere, Model.unknownNames());
    for (const Predicate &P : Model.predicates())
      if (P.Home == &Root)
        CalledElsewhere.push_back(P.Name.Name);
  }
  return compile(Root.Source, &Root, Options.Output);
}

bool Driver::compileAll(const Project &Files) {
  std::vector<std::string> Paths;
  for (const SourceUnit &Unit : Files.units()) {
    Status.setTask("linking " + path::filename(Unit.Source.Path));
    Paths.push_back(canonicalPath(Unit.Source.Path));
    findCalledElsewhere(Unit);
  }
  for (const std::string &Path : Files.includedFiles())
    Paths.push_back(canonicalPath(Path));
  StringRef Top = path::parent_path(Paths.front());
  while (Top != "/" && llvm::any_of(Paths, [&](StringRef Path) {
           return !Path.starts_with((Top + "/").str());
         }))
    Top = path::parent_path(Top);
  for (auto [Index, Path] : llvm::enumerate(Paths)) {
    llvm::SmallString<128> Target(Options.OutputFolder);
    path::append(Target, StringRef(Path).drop_front(Top.size()));
    if (Index < Files.units().size()) {
      if (!compile(Files.units()[Index].Source, &Files.units()[Index], Target))
        return false;
    } else if (std::optional<std::string> Bytes = readFile(Path, Diags)) {
      Results.emplace_back(Target.str(), std::move(*Bytes));
    }
  }
  if (Options.SharedRuntime)
    Results.emplace_back(
        (Options.OutputFolder + "/" + SharedRuntimeName + ".pl").str(),
        sharedRuntimeText());
  return Diags.errorCount() == 0;
}

bool Driver::writeAll(ArrayRef<std::string> Inputs) {
  for (const auto &[Path, Bytes] : Results)
    for (StringRef Input :
         llvm::sys::fs::exists(Path) ? Inputs : ArrayRef<std::string>())
      if (overwrites(Path, Input)) {
        Diags.error({}, "the output would overwrite the input '" + Input + "'");
        return false;
      }
  return llvm::all_of(Results, [&](const auto &Result) {
    // If this fails, so does the write, which says why.
    if (!Options.OutputFolder.empty())
      std::ignore =
          llvm::sys::fs::create_directories(path::parent_path(Result.first));
    return writeFile(Result.first, Result.second, Diags);
  });
}

bool Driver::run() {
  if (!checkOptions() || !checkTarget())
    return false;
  Status.setTask("reading");
  std::optional<Program> Source =
      readProgramFile(Options.Input, Arena, Diags,
                      declareTarget(findTarget(Options.Target), Arena));
  bool OnlyPrints =
      Options.Passes.empty() && !Options.Prove && Options.OutputFolder.empty();
  if (!Source || (!OnlyPrints && !verify(*Source, Diags))) {
    // Whoever reads the first line gets a verdict whatever happens.
    if (Options.Prove && Options.Output == "-")
      writeFile("-", "MAYBE\n\nThe program could not be read.\n", Diags);
    return false;
  }
  if (OnlyPrints)
    return compile(std::move(*Source), nullptr, Options.Output) &&
           writeAll(Options.Input);
  Project Files(std::move(*Source), /*Strict=*/!Options.OutputFolder.empty(),
                Arena, Diags);
  std::vector<std::string> Inputs = Files.includedFiles();
  for (const SourceUnit &Unit : Files.units())
    Inputs.push_back(Unit.Source.Path);
  if (Diags.errorCount())
    return false;
  bool Done = Options.Prove                  ? prove(Files)
              : Options.OutputFolder.empty() ? compileRoot(Files)
                                             : compileAll(Files);
  if (!Options.InputListPath.empty())
    Results.emplace_back(Options.InputListPath,
                         llvm::join(Inputs, "\n") + "\n");
  return Done && writeAll(Inputs);
}

bool clpc::runCompiler(const DriverOptions &Options, Diagnostics &Diags) {
  return Driver(Options, Diags).run();
}
