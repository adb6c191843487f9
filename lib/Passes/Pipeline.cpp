//===- Pipeline.cpp - Running passes --------------------------------------===//

#include "clpc/Passes/Pipeline.h"
#include "clpc/IR/Verifier.h"
#include "llvm/Support/Timer.h"

using namespace clpc;

std::optional<PassList> clpc::parsePasses(StringRef Names, Diagnostics &Diags) {
  SmallVector<StringRef> Words;
  Names.split(Words, ',', /*MaxSplit=*/-1, /*KeepEmpty=*/false);
  PassList Result;
  for (StringRef Word : Words) {
    const Pass *Nearest = llvm::min_element(allPasses(), [&](auto &A, auto &B) {
      return Word.edit_distance(A.Name) < Word.edit_distance(B.Name);
    });
    if (Nearest->Name != Word.trim()) {
      Diags.error({}, "unknown pass '" + Word + "'; " +
                          (Word.edit_distance(Nearest->Name) <= 3
                               ? "did you mean '" + Nearest->Name.str() + "'?"
                               : "see --list-passes"));
      return std::nullopt;
    }
    Result.push_back(Nearest);
  }
  return Result;
}

bool clpc::runPipeline(Compilation &C, ArrayRef<const Pass *> Passes,
                       const Instrumentation &Watch, raw_ostream &Log) {
  llvm::TimerGroup Group("passes", "Pass execution timing report");
  std::deque<llvm::Timer> Timers;
  auto Dump = [&](StringRef When, const Pass &P) {
    Log << "% *** IR Dump " << When << ' ' << P.Name << " ***\n"
        << C.resultText();
  };
  for (const Pass *P : Passes) {
    if (!P->AcceptsIR && !C.isProlog()) {
      C.Diags.error({}, "the pass '" + P->Name +
                            "' needs the Prolog source, and the input is IR");
      break;
    }
    if (Watch.BeforeEach)
      Watch.BeforeEach(*P);
    if (llvm::is_contained(Watch.PrintBefore, P))
      Dump("Before", *P);
    {
      llvm::TimeRegion Timing(
          Watch.TimePasses ? &Timers.emplace_back(P->Name, P->Name, Group)
                           : nullptr);
      P->Run(C);
      // Analyses are lazy. Asking for their results charges them to their pass.
      if (Watch.TimePasses)
        C.result();
    }
    if (C.Diags.errorCount() ||
        (Watch.VerifyEach && !verify(C.result(), C.Diags)))
      break;
    if (Watch.PrintAfterAll || llvm::is_contained(Watch.PrintAfter, P))
      Dump("After", *P);
  }
  if (Watch.TimePasses)
    Group.print(Log, /*ResetAfterPrint=*/true);
  return C.Diags.errorCount() == 0;
}
