//===- PipelineFuzzer.cpp - A libFuzzer target for all passes -------------===//

#include "clpc/IR/Verifier.h"
#include "clpc/Model/Project.h"
#include "clpc/Passes/Pipeline.h"
#include "clpc/Passes/Proving.h"
#include "clpc/Syntax/Printer.h"
#include "clpc/Syntax/Reader.h"
#include "clpc/Syntax/SourceText.h"
#include "llvm/Support/JSON.h"

using namespace clpc;

static void require(bool Holds, StringRef Fault, StringRef Text) {
  if (Holds)
    return;
  llvm::errs() << Text << '\n' << Fault << '\n';
  std::abort();
}

/// What was printed for a program must read back.
static void checkReadable(const std::string &Text, Encoding Saved) {
  TermArena Arena;
  Diagnostics Quiet(llvm::nulls());
  std::optional<Program> Again =
      readProgram("fuzz.pl", encodeSource(Text, Saved), Arena, Quiet);
  require(Again.has_value(), "the output cannot be read", Text);
}

/// The most general call of the first clause's predicate, or a mode of it.
static std::vector<std::string> firstGoal(const Program &P, TermArena &Arena,
                                          StringRef Argument) {
  ProgramModel Model(P, Arena);
  if (Model.predicates().empty())
    return {};
  Functor Name = Model.predicates().front().Name;
  std::string Goal = toString(Arena.atom(Name.Name.str()));
  for (unsigned I = 0; I < std::min(Name.Arity, 100U); ++I)
    Goal += (I ? "," : "(") + Argument.str();
  return {Name.Arity ? Goal + ")" : Goal};
}

static void compile(const SourceUnit &Unit, TermArena &Arena,
                    Diagnostics &Diags, size_t Choice) {
  constexpr StringRef Pipelines[] = {"freeze",   "loopcheck,freeze",
                                     "modes",    "specialize",
                                     "measures", "freeze"};
  StringRef Names = Pipelines[Choice % std::size(Pipelines)];
  PassOptions Options;
  Options.Analysis.Context.Unit = &Unit;
  if (Names == "specialize")
    Options.Goals = firstGoal(Unit.Source, Arena, "_");
  std::unique_ptr<Compilation> C =
      Compilation::create(Unit.Source, Arena, Options, Diags);
  if (!C)
    return;
  if (C->isProlog())
    C->Findings.emplace(C->analyses());
  if (!runPipeline(*C, *parsePasses(Names, Diags), {}, llvm::nulls()))
    return;
  require(verify(C->result(), Diags), "the output is malformed",
          C->resultText());
  checkReadable(C->resultText(), Unit.Source.TextEncoding);
  if (C->Findings) {
    std::string Json = C->Findings->toJson();
    require(llvm::expectedToOptional(llvm::json::parse(Json)).has_value(),
            "the report is not JSON", Json);
  }
}

static void prove(const Project &Files, TermArena &Arena, Diagnostics &Diags,
                  StringRef Mode) {
  PassOptions Options;
  Options.Goals = firstGoal(Files.units().front().Source, Arena, Mode);
  if (std::unique_ptr<Compilation> C =
          Compilation::create(Files.flatten(), Arena, Options, Diags))
    proveTermination(*C, /*Effort=*/1);
}

// The length of the input chooses the job, so that every input is a plain file.
// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const char *Data, size_t Size) {
  std::string Messages;
  llvm::raw_string_ostream Log(Messages);
  TermArena Arena;
  Diagnostics Diags(Log);
  Diags.enableRemarks();
  std::optional<Program> Source =
      readProgram("fuzz.pl", {Data, Size}, Arena, Diags);
  if (!Source)
    return 0;
  checkReadable(printProgram(*Source, Singletons::Keep), Source->TextEncoding);
  if (!verify(*Source, Diags))
    return 0;
  Project Files(std::move(*Source), /*Strict=*/false, Arena, Diags);
  if (Size % 8 < 6)
    compile(Files.units().front(), Arena, Diags, Size % 8);
  else
    prove(Files, Arena, Diags, Size % 2 ? "i" : "o");
  // The input itself is quoted in messages.
  require(!StringRef(Messages).contains("internal error") ||
              StringRef(Data, Size).contains("internal error"),
          "a pass failed its own check", Messages);
  return 0;
}
