//===- Compilation.cpp - What passes work on ------------------------------===//

#include "clpc/Passes/Compilation.h"
#include "Syntax/Layout.h"
#include "Syntax/Target.h"

using namespace clpc;

Compilation::Compilation(Program Source, TermArena &Arena,
                         const PassOptions &Options, Diagnostics &Diags)
    : Arena(Arena), Options(Options), Diags(Diags),
      Current(std::make_unique<Program>(std::move(Source))) {}

std::unique_ptr<Compilation> Compilation::create(Program Source,
                                                 TermArena &Arena,
                                                 const PassOptions &Options,
                                                 Diagnostics &Diags) {
  std::unique_ptr<Compilation> C(
      new Compilation(std::move(Source), Arena, Options, Diags));
  C->Text = isSizeText(*C->Current);
  if (C->Text)
    C->Listing = readSizeText(*C->Current, Diags);
  else
    for (const Hint &H : readHints(*C->Current, &Diags))
      if (!C->analyses().model().find(H.Of))
        Diags.error(H.Loc, "the file has no predicate " + toString(H.Of));
  return Diags.errorCount() ? nullptr : std::move(C);
}

Analyses &Compilation::analyses() {
  assert(isProlog() && "the IR has no terms to analyse");
  if (Cached)
    return *Cached;
  AnalysisOptions Known = Options.Analysis;
  Known.Context.Settled = Settled;
  Known.Context.Parts = Parts;
  return Cached.emplace(*Current, Arena, Known);
}

void Compilation::noteFreeze() {
  if (BeforeFreeze)
    return;
  BeforeFreeze.emplace();
  for (const Predicate &P : analyses().model().predicates())
    BeforeFreeze->insert(P.Name.key());
}

void Compilation::replaceProgram(Program New) {
  Listing.reset();
  Cached.reset();
  Shown.reset();
  ShownFacts.reset();
  *Current = std::move(New);
  Transformed = true;
}

const SizeListing &Compilation::listing() {
  return Listing ? *Listing : Listing.emplace(listSizes(analyses()));
}

void Compilation::remarkOnBudgets() {
  for (const SizeListing::Section &Section : listing().Sections)
    for (const SizeListing::Entry &E : Section.Entries)
      if (relations().ranOutOfBudget(*E.Sizes->Component))
        Diags.remark(E.Sizes->Loc,
                     "the relation of " + toString(E.Sizes->Name) +
                         " is 'true': inferring it ran out of budget");
}

void Compilation::showSizes(SizeStage Stage) {
  if (Stage >= SizeStage::Relations && Shown < SizeStage::Relations &&
      Diags.wantsRemarks())
    remarkOnBudgets();
  Shown = Stage;
  ShownFacts.reset();
}

void Compilation::show(Program Facts) { ShownFacts = std::move(Facts); }

Program Compilation::result() {
  if (ShownFacts)
    return *ShownFacts;
  if (!Shown)
    return *Current;
  return printSizeText(listing(), *Shown, relations(), measures(),
                       Text ? nullptr : &analyses(), Arena);
}

std::string Compilation::resultText() {
  if (Shown || ShownFacts)
    return printProgram(result(), Singletons::Mark);
  if (!Transformed)
    return printProgram(*Current, Singletons::Keep);
  Program Final = *Current;
  removeHints(Final);
  // Without its runtime, the output is meant to be read whole. The user's own
  // clauses have a place in the source, and keep one goal to a line.
  bool Short = sharedRuntimeOf(Final);
  return printPacked(Final, Singletons::Mark, [&](const Item &I) {
    return Short && !I.Content->loc().isValid();
  });
}
