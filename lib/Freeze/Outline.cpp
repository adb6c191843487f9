//===- Outline.cpp - Goals that need a rescue of their own ----------------===//
//
// In `findall(T, (trip(T), T =< 9), Ts)`, it is the two goals together that
// have finitely many answers. As the body of a predicate, with all their
// variables for arguments, they mean the same and can be rescued like any other
// call.
//
//===----------------------------------------------------------------------===//

#include "Output.h"
#include "Planning/Planner.h"
#include "clpc/Freeze/Freeze.h"

using namespace clpc;

namespace {

class Outliner {
public:
  Outliner(Analyses &A, SmallVectorImpl<Symbol> &Parts)
      : Model(A.model()), Arena(A.arena()), Plans(A, Planner::Scope::Rescue),
        Goals(Plans.conducts()), Editor(Model), Names(Model.program(), Arena),
        Parts(Parts) {}

  std::optional<Program> run();

private:
  const Goal *movable(const Term *T) const;
  size_t runEnd(ArrayRef<const Term *> Body, size_t Start);
  const Term *outline(const Predicate &P, const Term *Body);
  const Term *outlineInside(const Predicate &P, const Term *T);

  const ProgramModel &Model;
  TermArena &Arena;
  Planner Plans;
  const Conducts &Goals;
  ProgramEditor Editor;
  NameMaker Names;
  SmallVectorImpl<Symbol> &Parts;
  /// The variables of the clause that occur before the goal at hand.
  VariableSet Seen;
};

} // namespace

const Goal *Outliner::movable(const Term *T) const {
  if (isControlConstruct(T) || T->is("!", 0) || !Goals.isQuiet(T))
    return nullptr;
  return &Model.goalAt(T);
}

/// One past the last goal that can bound or supply the one at \p Start. If
/// there is none, \p Start.
size_t Outliner::runEnd(ArrayRef<const Term *> Body, size_t Start) {
  const Goal *First = movable(Body[Start]);
  if (!First)
    return Start;
  const Predicate *Callee = First->Callee;
  bool Generates =
      Goals.isBlind(*First) &&
      (!Callee || (Plans.prospects().of(*Callee).Generates &&
                   !Plans.prospects().of(*Callee).Finite &&
                   Callee->From != Predicate::Origin::External &&
                   !Plans.hasMethod(*Callee, Goals.siteOf(*First).AtBest)));
  VariableSet Wanted = Plans.unknowns().wantedBy(*First);
  Wanted.remove_if([&](const Term *V) { return Seen.contains(V); });
  if (!Callee && Goals.kindOf(*First) != GoalKind::Arithmetic &&
      Wanted.size() < variablesOf(First->Call).size())
    Wanted.clear();

  size_t End = Start;
  VariableSet Linked = variablesOf(First->Call);
  for (size_t Index = Start + 1; Index < Body.size(); ++Index) {
    const Term *T = Body[Index];
    if (hasCut(T) || !Goals.isQuiet(T))
      break;
    if (!anySubterm(T, [&](const Term *V) { return Linked.contains(V); }))
      continue;
    collectVariables(T, Linked);
    const Goal *Later = movable(T);
    if (Generates || (Later && llvm::any_of(Wanted, [&](const Term *V) {
                        return Plans.unknowns().supplies(*Later, V);
                      })))
      End = Index + 1;
  }
  return End;
}

const Term *Outliner::outlineInside(const Predicate &P, const Term *T) {
  const Goal *G = isControlConstruct(T) ? nullptr : &Model.goalAt(T);
  if (G && (!G->Info || G->Info->KeepsGoals || G->Call != T))
    return T;
  TermList Arguments(T->args());
  for (const Term *&Argument : Arguments) {
    const Term *Inner = Argument;
    while (G && Inner->is("^", 2))
      Inner = Inner->arg(1);
    if (G && !llvm::is_contained(G->Inner, Inner))
      continue;
    if (const Term *New = outline(P, Inner); New != Inner)
      Argument = rewrite(Arena, Argument, [&](const Term *Part) {
        return Part == Inner ? New : nullptr;
      });
  }
  return Arena.withArgs(T, Arguments);
}

const Term *Outliner::outline(const Predicate &P, const Term *Body) {
  TermList Old = conjunctsOf(Body), New;
  for (size_t Index = 0; Index < Old.size();) {
    const Goal *G = movable(Old[Index]);
    // The predicate's own rescue sees all other goals.
    bool Apart = G && (Goals.siteOf(*G).Observed || !Plans.isRescued(P)) &&
                 (Goals.siteOf(*G).Observed || Goals.of(P).MayAct);
    size_t End = Apart ? runEnd(Old, Index) : Index;
    ArrayRef<const Term *> Run = ArrayRef(Old).slice(Index, End - Index);
    const Term *Whole = makeConjunction(Arena, Run);
    VariableSet Variables = variablesOf(Whole);
    if (Run.empty() || Variables.size() > Predicate::MaxArity ||
        anySubterm(Whole, [&](const Term *T) {
          return T->isCallable() && T->name() == P.Name.Name;
        })) {
      New.push_back(outlineInside(P, Old[Index]));
      collectVariables(Old[Index++], Seen);
      continue;
    }
    Symbol Name = Parts.emplace_back(
        Names.make(P.Name.Name.str() + "__goals", Variables.size()));
    New.push_back(
        Arena.apply(Name, Variables.getArrayRef(), Run.front()->loc()));
    Editor.addAfter(
        P, itemsOf(renameApart(Arena, makeClause(Arena, New.back(), Whole))));
    collectVariables(Whole, Seen);
    Index = End;
  }
  return Old == New ? Body : makeConjunction(Arena, New);
}

std::optional<Program> Outliner::run() {
  size_t Before = Parts.size();
  for (const Predicate &P : Model.predicates()) {
    if (P.From != Predicate::Origin::User || !P.isAnalysable() ||
        P.Component->Kind == Purity::Pure)
      continue;
    for (const Clause &C : P.Clauses) {
      if (C.Goals.size() < 2)
        continue;
      Seen = variablesOf(C.Head);
      if (const Term *Body = outline(P, C.Body); Body != C.Body)
        Editor.replace(C, makeClause(Arena, C.Head, Body));
    }
  }
  return Parts.size() > Before ? std::optional(Editor.finish()) : std::nullopt;
}

std::optional<Program> clpc::outlineSearches(Analyses &A,
                                             SmallVectorImpl<Symbol> &Parts) {
  return Outliner(A, Parts).run();
}
