//===- CheckedFile.cpp - One file, read and checked -----------------------===//

#include "CheckedFile.h"
#include "Freeze/Remarks.h"
#include "clpc/IR/Verifier.h"
#include "clpc/Syntax/Printer.h"
#include "clpc/Syntax/Reader.h"
#include "llvm/ADT/StringExtras.h"

using namespace clpc;

CheckedFile::CheckedFile(StringRef Path, StringRef Bytes) : Path(Path) {
  Diags.divert([this](SMLoc Loc, llvm::SourceMgr::DiagKind Kind,
                      std::string Text) {
    if (Kind == llvm::SourceMgr::DK_Error)
      Errors.push_back({&BadInput, Span::at(Diags, Loc), std::move(Text)});
    else if (Kind == llvm::SourceMgr::DK_Note && !Errors.empty())
      Errors.back().Notes.push_back({Span::at(Diags, Loc), std::move(Text)});
  });
  std::optional<Program> Source = readProgram(Path, Bytes, Arena, Diags);
  if (!Source || !verify(*Source, Diags))
    return;
  const SourceUnit &Root =
      Files.emplace(std::move(*Source), /*Strict=*/false, Arena, Diags)
          .units()
          .front();
  Known.emplace(Root.Source, Arena,
                AnalysisOptions{.Context = {.Unit = &Root}});
  for (const Hint &H : readHints(Root.Source, &Diags))
    if (!Known->model().find(H.Of))
      Diags.error(H.Loc, "the file has no predicate " + toString(H.Of));
}

Planner &CheckedFile::plans() {
  return Plans
             ? *Plans
             : Plans.emplace(*Known, Planner::Scope::Rescue, /*ForAll=*/false);
}

std::optional<CheckedFile::Summary> CheckedFile::summaryAt(unsigned Line,
                                                           size_t Column) {
  if (!Known)
    return std::nullopt;
  const ProgramModel &Model = Known->model();
  const Predicate *Named = nullptr;
  Span Where;
  auto Try = [&](const Term *Call, const Predicate *P) {
    if (!P || P->From != Predicate::Origin::User ||
        Diags.lineOf(Call->loc()) != Line + 1)
      return;
    Span Own = Span::at(Diags, Call->loc());
    // The innermost goal starts last.
    if (Own.File == Path && Own.unitsBefore(Own.Begin) <= Column &&
        Column < Own.unitsBefore(Own.End) &&
        (!Named || Own.Begin >= Where.Begin)) {
      Named = P;
      Where = std::move(Own);
    }
  };
  for (const Predicate &P : Model.predicates())
    for (const Clause &C : P.Clauses) {
      Try(C.Head, &P);
      for (const Goal *G : C.Goals)
        if (G->Callee)
          Try(G->Call, G->Callee->From == Predicate::Origin::Instance
                           ? Model.find(G->Callee->Generic)
                           : G->Callee);
    }
  if (!Named)
    return std::nullopt;
  const Condition &Ends = Known->termination().of(*Named);
  std::string Name = nameOf(Model, *Named);
  std::string Remark =
      describeControl(*Known, plans(), {.Rescues = true}, Diags, *Named);
  StringRef Control = StringRef(Remark)
                          .drop_front(Name.size() + 1)
                          .split("; as written, it ends if")
                          .first;
  return Summary{Where, Name,
                 Ends.isAlways() ? "always ends"
                 : Ends.isNever()
                     ? "is not known to end in any mode"
                     : "ends if " + describe(Ends, *Named, Known->types()),
                 Control.str()};
}
