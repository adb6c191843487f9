//===- SizePrinter.cpp - Writing the IR -----------------------------------===//

#include "clpc/Measures/MeasureText.h"
#include "clpc/Resolution/LinearTerms.h"

using namespace clpc;

namespace {

class SizePrinter {
public:
  SizePrinter(SizeStage Stage, Relations &Known, Measures &Ranks,
              TermArena &Arena)
      : Stage(Stage), Known(Known), Ranks(Ranks), Arena(Arena) {}

  void printSection(const SizeListing::Section &Section,
                    function_ref<TermList(const SizeListing::Entry &)> Modes);

  Program Result;

private:
  void add(const Term *T);
  void addDirective(const Term *Goal) { add(Arena.apply(":-", Goal)); }
  void addDirective(StringRef Name, ArrayRef<const Term *> Args) {
    addDirective(Arena.apply(Name, Args));
  }
  const Term *indicator(const SizePredicate &P) {
    return makeIndicator(Arena, {Names[&P], P.arity()});
  }
  const Term *call(const SizePredicate &P, ArrayRef<Linear> Args,
                   ArrayRef<const Term *> Variables);
  const Term *braces(ArrayRef<const Term *> Parts) {
    return Arena.apply("{}", makeConjunction(Arena, Parts));
  }
  void printDimensions(const SizePredicate &P);
  void printClause(const SizePredicate &P, const SizeClause &C);
  void printRelation(const SizePredicate &P);
  void printMeasures(const SizePredicate &P);

  SizeStage Stage;
  Relations &Known;
  Measures &Ranks;
  TermArena &Arena;
  DenseMap<const SizePredicate *, Symbol> Names;
  bool StartsParagraph = false;
};

} // namespace

void SizePrinter::add(const Term *T) {
  Result.Items.emplace_back(T, std::exchange(StartsParagraph, false));
}

const Term *SizePrinter::call(const SizePredicate &P, ArrayRef<Linear> Args,
                              ArrayRef<const Term *> Variables) {
  TermList Terms;
  for (const Linear &Argument : Args)
    Terms.push_back(linearToTerm(Arena, Argument, Variables));
  return Arena.apply(Names[&P], Terms);
}

void SizePrinter::printDimensions(const SizePredicate &P) {
  // A predicate without clauses is declared here too, or a call would dangle.
  if (!P.argumentsOf(Dimension::Value) && !P.Clauses.empty())
    return;
  TermList Kinds;
  for (Dimension Kind : P.Dimensions)
    Kinds.push_back(Arena.atom(Kind == Dimension::Value ? "value" : "size"));
  addDirective("arguments", Arena.apply(Names[&P], Kinds));
}

static StringRef nameOf(Operation::Kind Is) {
  constexpr StringRef Names[] = {"*", "//", "mod", "min", "max"};
  return Names[Is];
}

void SizePrinter::printClause(const SizePredicate &P, const SizeClause &C) {
  TermList Variables, Signed, Guards, Body;
  for (const SizeClause::Variable &V : C.Variables) {
    Variables.push_back(Arena.variable(V.Name));
    if (V.Signed)
      Signed.push_back(Variables.back());
  }
  auto Write = [&](const Linear &L) {
    return linearToTerm(Arena, L, Variables);
  };
  Constraints All = C.Guards;
  for (const SizeCall &Call : C.Calls)
    if (Stage >= SizeStage::Relations)
      for (const Constraint &Each : Known.beyondSigns(*Call.Callee))
        if (Constraint Added = Each.substitute(Call.Args);
            !Added.isTrivial() && !llvm::is_contained(All, Added))
          All.push_back(Added);
  for (const Constraint &Each : All)
    Guards.push_back(constraintToTerm(Arena, Each, Variables));
  for (const Operation &Op : C.Operations)
    Guards.push_back(Arena.apply(
        "=", {Write(Op.Result),
              Arena.apply(nameOf(Op.Is), {Write(Op.Left), Write(Op.Right)})}));

  if (!Signed.empty())
    Body.push_back(Arena.apply("signed", Arena.list(Signed)));
  if (!Guards.empty())
    Body.push_back(braces(Guards));
  for (const SizeCall &Call : C.Calls)
    Body.push_back(call(*Call.Callee, Call.Args, Variables));
  add(makeClause(Arena, call(P, C.Head, Variables),
                 makeConjunction(Arena, Body)));
}

void SizePrinter::printRelation(const SizePredicate &P) {
  TermList Args = freshVariables(Arena, P.arity()), Parts;
  for (const Constraint &Each : Known.beyondSigns(P))
    Parts.push_back(constraintToTerm(Arena, Each, Args));
  addDirective("relation",
               {Arena.apply(Names[&P], Args),
                Parts.empty() ? Arena.atom("true") : braces(Parts)});
}

void SizePrinter::printMeasures(const SizePredicate &P) {
  const Ranking &Rank = Ranks.of(*P.Component);
  if (!Rank.exists())
    addDirective("no_measure", indicator(P));
  for (auto [Index, Level] : llvm::enumerate(Rank.Levels)) {
    SmallVector<Linear> Printed;
    for (const RankFunction &Function : Level) {
      Linear F = Function[P.Position] * commonFactor(Function);
      if (llvm::is_contained(Printed, F))
        continue;
      Printed.push_back(F);
      TermList Coefficients;
      for (unsigned I = 0; I < P.arity(); ++I)
        Coefficients.push_back(Arena.number(F.coefficient(I)));
      TermList Args{indicator(P), Arena.list(Coefficients)};
      if (F.constant() != 0)
        Args[1] = Arena.apply(F.constant() > 0 ? "+" : "-",
                              {Args[1], Arena.number(abs(F.constant()))});
      if (Rank.Levels.size() > 1)
        Args.push_back(Arena.apply("level", Arena.number(Index + 1)));
      addDirective("measure", Args);
    }
  }
}

void SizePrinter::printSection(
    const SizeListing::Section &Section,
    function_ref<TermList(const SizeListing::Entry &)> Modes) {
  for (const SizeListing::Entry &E : Section.Entries)
    Names[E.Sizes] = E.Name;
  StartsParagraph = true;
  addDirective("norm", Arena.atom(Section.NormName));
  for (const SizeListing::Entry &E : Section.Entries) {
    const SizePredicate &P = *E.Sizes;
    StartsParagraph = true;
    printDimensions(P);
    if (Stage >= SizeStage::Relations)
      printRelation(P);
    if (Stage >= SizeStage::Measures && P.Component->Recursive)
      printMeasures(P);
    if (Stage >= SizeStage::Modes)
      for (const Term *Directive : Modes(E))
        addDirective(Directive);
    for (const SizeClause &C : P.Clauses)
      printClause(P, C);
  }
}

Program clpc::printSizeText(const SizeListing &Listing, SizeStage Stage,
                            Relations &Known, Measures &Ranks, TermArena &Arena,
                            function_ref<TermList(const Predicate &)> ModesOf) {
  SizePrinter Printer(Stage, Known, Ranks, Arena);
  Printer.Result.Items.push_back(
      Item::directive(Arena, Arena.apply("clpc_ir", Arena.number(1))));
  for (const SizeListing::Section &Section : Listing.Sections)
    Printer.printSection(Section, [&](const SizeListing::Entry &E) {
      return E.Source ? ModesOf(*E.Source)
                      : Listing.ModeDirectives.lookup(E.Sizes);
    });
  return std::move(Printer.Result);
}
