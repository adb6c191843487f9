//===- PartialRun.cpp - Running a goal that is partly known ---------------===//

#include "clpc/Resolution/PartialRun.h"

using namespace clpc;
using Kind = Procedure::Kind;
using Outcome = Engine::Outcome;

namespace {

class OneStep : public SelectionRule {
  Choice choose(Engine &E) override {
    return {E.depth() == 0 ? Choice::Select : Choice::Wait};
  }
};

/// Selects the leftmost goal if it does the same for all instances. The
/// engine's subject is the list of unknown variables.
class SafeSteps : public SelectionRule {
public:
  explicit SafeSteps(const PartialRunner::Filter &MayRun) : MayRun(MayRun) {}

  Choice choose(Engine &E) override {
    Unknowns = E.subject().arg(1);
    return {isSafe(E, *E.goals()) ? Choice::Select : Choice::Wait};
  }

private:
  bool isKnown(Cell C) const;
  bool mayCommit(Engine &E, const Frame &Cut) const;
  bool isDecided(Engine &E, Cell Goal) const;
  bool isSafe(Engine &E, const Frame &Goal) const;

  const PartialRunner::Filter &MayRun;
  Cell Unknowns;
};

} // namespace

/// Whether every variable in \p C is really free.
bool SafeSteps::isKnown(Cell C) const {
  llvm::SmallDenseSet<uint64_t, 8> Own;
  anyVariable(C, [&](Cell V) { return Own.insert(V.bits()), false; });
  return Own.empty() ||
         !anyVariable(Unknowns, [&](Cell V) { return Own.contains(V.bits()); });
}

bool SafeSteps::mayCommit(Engine &E, const Frame &Cut) const {
  const Frame *F = &Cut;
  while (F->Parent->Goal && F->CutTo == F->Parent->CutTo &&
         F->Parent->Runs->Is != Kind::Clauses &&
         F->Parent->Runs->Is != Kind::FindAll)
    F = F->Parent;
  Time Since = F->Born ? E.branch()[F->Born - 1].When : 0;
  return !anyVariable(
      Unknowns, [](Cell V) { return V.resolved() != V; }, Since);
}

bool SafeSteps::isDecided(Engine &E, Cell Goal) const {
  StringRef Name = Goal.text();
  auto Is = [&](std::initializer_list<StringRef> Names) {
    return llvm::is_contained(Names, Name);
  };
  if (Name == "=" || isGround(Goal))
    return true;
  Cell A = Goal.arg(0).resolved(), B = Goal.args().back().resolved();
  auto IsFree = [&](Cell C) { return C.isVariable() && isKnown(C); };
  if (Is({"==", "\\==", "\\=", "dif"}))
    return (Name != "dif" && (IsFree(A) || IsFree(B) || isKnown(Goal))) ||
           !E.Terms.canUnify(A, B) || E.Terms.compare(A, B) == 0;
  if (Name == "is")
    return isGround(B);
  if (Name == "functor")
    return !A.isVariable() || (isGround(Goal.arg(1)) && isGround(B));
  if (Name == "$arg")
    return !A.isVariable() && !Goal.arg(1).resolved().isVariable();
  if (Is({"=..", "$skip_list"})) {
    SmallVector<Cell> Parts;
    Cell Tail = splitList(Name == "=.." ? B : A, Parts);
    if (Name == "=.." && A.isVariable())
      return !Tail.isVariable() && !Parts.empty() && !Parts[0].isVariable();
    return !Tail.isVariable() || IsFree(Tail);
  }
  // The order of free variables is not ours to fix.
  if (Is({"sort", "msort", "keysort"}))
    return isGround(A) && isKnown(B);
  if (Name == "compare" || Name.starts_with("@"))
    return isGround(Goal.args().end()[-2]) && isGround(B) && isKnown(A);
  bool IsTypeTest = Goal.args().size() == 1 && !Is({"ground", "{}"});
  return (IsTypeTest && !A.isVariable()) || isKnown(Goal);
}

/// False for a cut that the query shares with the clause it was taken from.
static bool cutsWithinRun(const Frame &Cut) {
  const Frame *Above = Cut.Parent;
  // The engine's own cuts, which end conditions, count as the library's.
  while (!Cut.InLibrary && Above->Goal &&
         (Above->Runs->Is == Kind::Or || Above->Runs->Is == Kind::IfThen))
    Above = Above->Parent;
  return static_cast<bool>(Above->Goal);
}

bool SafeSteps::isSafe(Engine &E, const Frame &Goal) const {
  const Shape &Name = *Goal.Goal.shape();
  if (!Goal.Runs || (!Goal.InLibrary && !Goal.Runs->IsFixed &&
                     !MayRun({Name.Name, Name.Arity}, Goal.Runs != Name.User)))
    return false;
  switch (Goal.Runs->Is) {
  case Kind::Native:
    return !hasAny(Goal.Runs->Does, Traits::HasEffects) &&
           isDecided(E, Goal.Goal);
  case Kind::Collect:
    return isKnown(Goal.Goal) && mayCommit(E, Goal);
  case Kind::Cut:
  case Kind::SoftCut:
    return cutsWithinRun(Goal) && mayCommit(E, Goal);
  case Kind::Call:
    return !Goal.Goal.is(":", 2) && !Goal.Goal.arg(0).resolved().is(":", 2);
  default:
    return true;
  }
}

/// The engine's subject: the variables by precedence, and the unknown ones.
static const Term *subjectOf(TermArena &Arena, const Term *Goal,
                             const Scope &Where) {
  TermList Own(variablesOf(Goal).getArrayRef()), Unknown;
  llvm::stable_sort(Own, [&](const Term *A, const Term *B) {
    auto Rank = [&](const Term *V) {
      return 2 * Where.Pinned.contains(V) + Where.Unknown.contains(V);
    };
    return Rank(A) > Rank(B);
  });
  llvm::copy_if(Own, std::back_inserter(Unknown),
                [&](const Term *V) { return Where.Unknown.contains(V); });
  return Arena.apply("-", {Arena.list(Own), Arena.list(Unknown)});
}

static EngineOptions optionsFor(SelectionRule *Rule, uint64_t MaxSteps) {
  EngineOptions Options;
  Options.Rule = Rule;
  Options.MaxSteps = MaxSteps;
  Options.MaxSolverEffort = 50'000;
  Options.MaxBytes = size_t{64} << 20;
  Options.OccursCheck = Options.KeepNames = true;
  return Options;
}

static Resolvent currentResolvent(Engine &E, TermExporter &Export,
                                  unsigned Number) {
  Resolvent Result{{}, {}, Number};
  for (auto [Variable, Own] : E.variables())
    if (const Term *Value = Export(Own); Value != Variable)
      Result.Values[Variable] = Value;
  for (const Frame *F = E.goals(); F; F = F->Next)
    Result.Body.push_back(Export(F->Goal));
  return Result;
}

std::optional<Resolvents>
PartialRunner::resolve(const Term *Goal, const Scope &Where, bool Finitely) {
  OneStep Rule;
  Engine E(Code, Goal, optionsFor(&Rule, UINT64_MAX),
           subjectOf(Code.arena(), Goal, Where));
  Resolvents Result;
  Outcome Last = Outcome::Answer;
  while ((Last = E.next()) == Outcome::Answer || Last == Outcome::Waiting) {
    TermExporter Export = E.exporter();
    const StoredClause *Via = E.branch().back().Via;
    Result.push_back(currentResolvent(E, Export, Via ? Via->Number : 0));
  }
  Work += (Result.size() + 1) * (termSize(Goal) + 10);
  if (Last != Outcome::Exhausted || (E.Terms.MetCycle && !Finitely))
    return std::nullopt;
  return Result;
}

PartialRunner::End PartialRunner::evaluate(const Term *Goal, const Scope &Where,
                                           uint64_t MaxSteps, size_t MaxAnswers,
                                           Resolvents *Answers) {
  SafeSteps Rule(MayRun);
  Engine E(Code, Goal, optionsFor(&Rule, MaxSteps),
           subjectOf(Code.arena(), Goal, Where));
  size_t Found = 0;
  Outcome Last = Outcome::Answer;
  while (Found < MaxAnswers && (Last = E.next()) == Outcome::Answer) {
    // A variable that is still constrained has no term to stand for it.
    if (!E.Store.isEmpty()) {
      Last = Outcome::Waiting;
      break;
    }
    if (TermExporter Export = E.exporter(); Answers)
      Answers->push_back(currentResolvent(E, Export, Found));
    ++Found;
  }
  Steps += E.steps();
  Work += E.steps() + termSize(Goal) + 10;
  if (E.Terms.MetCycle)
    return End::Unknown;
  return Last == Outcome::Exhausted   ? End::Exhausted
         : Last == Outcome::Answer    ? End::EnoughAnswers
         : Last == Outcome::StepLimit ? End::OutOfSteps
                                      : End::Unknown;
}

std::optional<Resolvents> PartialRunner::simplify(const Term *Constraints,
                                                  const Term *About) {
  TermArena &Arena = Code.arena();
  Engine E(Code, Constraints, optionsFor(nullptr, UINT64_MAX),
           Arena.list(variablesOf(About).getArrayRef()));
  Outcome Last = E.next();
  Work += 50 * termSize(Constraints);
  if (Last != Outcome::Answer)
    return Last == Outcome::Exhausted ? std::optional(Resolvents())
                                      : std::nullopt;
  TermExporter Export = E.exporter();
  Resolvent Result = currentResolvent(E, Export, 0);
  Result.Body = E.Store.residue(E.subject(), Export);
  return Resolvents{Result};
}
