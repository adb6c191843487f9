//===- Display.cpp - Showing a search to a person -------------------------===//

#include "clpc/Resolution/Display.h"
#include "clpc/IR/TermUtils.h"
#include "clpc/Syntax/Printer.h"
#include "llvm/ADT/StringSet.h"

using namespace clpc;

/// A long list of goals shows only its front.
static constexpr unsigned MaxGoals = 12;

std::string Display::join(Engine &E, ArrayRef<const Term *> Parts) const {
  TermArena &Arena = E.Code.arena();
  DenseMap<const Term *, const Term *> Named;
  llvm::StringSet<> Taken;
  for (auto [Variable, Own] : E.variables())
    if (Taken.insert(Variable->text()).second && Variable->text() != "_")
      Named[Variable] = Variable;
  unsigned Count = 0;
  auto Name = [&](const Term *T) -> const Term * {
    if (!T->isVariable())
      return nullptr;
    const Term *&Result = Named[T];
    for (; !Result; ++Count)
      if (std::string Text = "_" + std::string(1, 'A' + Count % 26) +
                             (Count < 26 ? "" : std::to_string(Count / 26));
          !Taken.contains(Text))
        Result = Arena.variable(Text);
    return Result;
  };
  return toString(rewrite(Arena, makeConjunction(Arena, Parts), Name), &Syntax);
}

static void addGoals(TermList &Parts, TermExporter &Export, const Frame *Goals,
                     unsigned Count, TermArena &Arena) {
  for (unsigned I = 0; Goals && I < Count; ++I, Goals = Goals->Next) {
    if (I == MaxGoals && Count != ~0U)
      return Parts.push_back(Arena.atom("..."));
    Parts.push_back(Export(Goals->Goal));
  }
}

static Cell listOfGoals(Engine &E, Cell Tail) {
  for (const Frame *F = E.goals(); F; F = F->Next)
    Tail = E.Terms.list(F->Goal, Tail);
  return Tail;
}

std::string Display::answer(Engine &E) const {
  TermArena &Arena = E.Code.arena();
  TermExporter Export = E.exporter();
  TermList Parts;
  for (auto [Variable, Own] : E.variables())
    if (!Variable->text().starts_with("_") && Export(Own) != Variable)
      Parts.push_back(Arena.apply("=", {Variable, Export(Own)}));
  Parts.append(E.Store.residue(listOfGoals(E, E.subject()), Export));
  addGoals(Parts, Export, E.goals(), ~0U, Arena);
  return join(E, Parts);
}

std::string Display::goals(Engine &E, const Node &N, unsigned Count) const {
  TermExporter Export = E.exporter(N.When);
  TermList Parts;
  addGoals(Parts, Export, N.Goals, Count, E.Code.arena());
  return join(E, Parts);
}

std::string Display::node(Engine &E) const {
  if (!E.goals())
    return answer(E);
  TermExporter Export = E.exporter();
  TermList Parts;
  addGoals(Parts, Export, E.goals(), E.goals()->Length, E.Code.arena());
  if (E.Store.snapshot())
    Parts.append(E.Store.residue(listOfGoals(E, E.subject()), Export));
  return join(E, Parts);
}

std::string Display::origin(const Node &N) const {
  unsigned Line = N.Via ? Sources.lineOf(N.Via->location()) : 0;
  return Line ? "line " + std::to_string(Line) : "";
}

static std::string describe(Leaf Kind, const LoopCheck *Check, unsigned Depth) {
  constexpr StringRef Words[] = {"answer", "fails", "waits", "pruned", "loop"};
  std::string Text = Words[static_cast<unsigned>(Kind)].str();
  if ((Kind == Leaf::Pruned || Kind == Leaf::Loop) && Check->Repeated < Depth)
    Text += ": repeats G" + std::to_string(Check->Repeated);
  return Text;
}

void Tracer::enter(Engine &E) {
  std::string Origin = Show.origin(E.branch().back());
  OS << 'G' << E.depth() << ": " << Show.node(E)
     << (Origin.empty() ? "" : "    % ") << Origin << '\n';
}

void Tracer::leave(Engine &E, Leaf Kind) {
  OS << 'G' << E.depth() << ' ' << describe(Kind, Check, E.depth()) << '\n';
}

void TreeRecorder::enter(Engine &E) {
  if (Tree.size() == TreeDrawing::MaxNodes) {
    if (!std::exchange(Truncated, true))
      Tree.mark(OnBranch[E.depth() - 1], TreeDrawing::Style::Open, "and more");
    return;
  }
  OnBranch.resize(E.depth());
  OnBranch.push_back(
      Tree.add(E.depth() ? std::optional(OnBranch.back()) : std::nullopt,
               Show.origin(E.branch().back()), Show.node(E)));
}

void TreeRecorder::leave(Engine &E, Leaf Kind) {
  using Style = TreeDrawing::Style;
  constexpr Style Styles[] = {Style::Success, Style::Failure, Style::Open,
                              Style::Pruned, Style::Pruned};
  if (Truncated)
    return;
  Style As = Styles[static_cast<unsigned>(Kind)];
  Tree.mark(OnBranch.back(), As,
            StringRef(describe(Kind, Check, E.depth())).split(':').first);
  if (As == Style::Pruned && Check->Repeated < E.depth())
    Tree.pointBack(OnBranch.back(), OnBranch[Check->Repeated]);
}
