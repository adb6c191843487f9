//===- Inlining.cpp - Removing needless calls -----------------------------===//

#include "../Residual.h"
#include "../Resultant.h"
#include "clpc/IR/Substitution.h"

using namespace clpc;

/// In a rule. A term that is passed twice doubles with each step.
static constexpr size_t MaxNodes = 8000;

namespace {
class Inliner {
public:
  explicit Inliner(Residual &Program)
      : Program(Program), Arena(Program.Arena) {}

  bool run();

private:
  const ResidualRule *candidateFor(const Term *Goal, const Definition &Caller);
  bool step(const ResidualRule &Rule, size_t Index, const ResidualRule &Callee,
            std::vector<ResidualRule> &Out);
  bool inlineOne(const Definition &D, const ResidualRule &Rule,
                 std::vector<ResidualRule> &Out);
  const Term *inlineNested(const Definition &D, const Term *Goal);
  bool dissolveIntoEntry(Definition &Entry);

  Residual &Program;
  TermArena &Arena;
  DenseMap<const Definition *, unsigned> Uses;
};
} // namespace

/// The one clause of what \p Goal calls, if a copy of it adds little code.
const ResidualRule *Inliner::candidateFor(const Term *Goal,
                                          const Definition &Caller) {
  const Definition *D = Program.find(Goal);
  if (!D || D == &Caller || D->IsEntry || D->Rules.size() != 1)
    return nullptr;
  const ResidualRule &Only = D->Rules.front();
  bool Recurs = false;
  Program.forEachCall(
      Only, [&](Definition &Callee, const Term *) { Recurs |= &Callee == D; });
  bool Small = fitsWithin(Arena.list(Only.Head, Arena.list(Only.Body)),
                          2 * Goal->arity() + 16);
  return !Recurs && llvm::none_of(Only.Body, hasCut) && (Uses[D] == 1 || Small)
             ? &Only
             : nullptr;
}

/// Adds what \p Rule becomes if its goal at \p Index takes \p Callee. False if
/// that needs a cyclic term, or is too large.
bool Inliner::step(const ResidualRule &Rule, size_t Index,
                   const ResidualRule &Callee, std::vector<ResidualRule> &Out) {
  ResidualRule Fresh = renamed(Arena, Callee);
  Substitution S;
  Substitution::Outcome How = S.unify(Rule.Body[Index], Fresh.Head);
  if (How == Substitution::Outcome::Cyclic)
    return false;
  Resultant R{Rule.Head, Rule.Head, Arena.nil(), {}};
  for (const Term *Goal : Rule.Body)
    R.Body.push_back({Goal});
  Resultant::Place At =
      R.placeOf(Index, [&](const Term *G) { return Program.isPure(G); });
  Resolvent Step;
  for (const Term *V : variablesOf(Rule.Body[Index]))
    if (const Term *Value = S.apply(Arena, V); Value != V)
      Step.Values[V] = Value;
  for (const Term *Goal : Fresh.Body)
    Step.Body.push_back(S.apply(Arena, Goal));
  std::optional<Resultant> New = How == Substitution::Outcome::Clash
                                     ? R.failing(Arena, At)
                                     : R.after(Arena, At, Step, nullptr);
  if (New &&
      !fitsWithin(Arena.list(New->Head, Arena.list(New->goals())), MaxNodes))
    return false;
  if (New)
    Out.push_back({New->Head, New->goals()});
  Program.forEachCall(Fresh, [&](Definition &D, const Term *) { ++Uses[&D]; });
  return true;
}

const Term *Inliner::inlineNested(const Definition &D, const Term *Goal) {
  return mapGoals(Arena, Goal, [&](const Term *Call, bool) {
    const ResidualRule *Callee = candidateFor(Call, D);
    if (!Callee || llvm::any_of(Callee->Body, isControlConstruct))
      return Call;
    ResidualRule Fresh = renamed(Arena, *Callee);
    std::optional<Bindings> Values = match(Fresh.Head, Call);
    if (!Values)
      return Call;
    Program.forEachCall(Fresh,
                        [&](Definition &Next, const Term *) { ++Uses[&Next]; });
    const Term *Body =
        substitute(Arena, makeConjunction(Arena, Fresh.Body), *Values);
    return fitsWithin(Body, MaxNodes) ? Body : Call;
  });
}

bool Inliner::inlineOne(const Definition &D, const ResidualRule &Rule,
                        std::vector<ResidualRule> &Out) {
  for (auto [Index, Goal] : llvm::enumerate(Rule.Body)) {
    if (const ResidualRule *Callee = candidateFor(Goal, D);
        Callee && step(Rule, Index, *Callee, Out))
      return true;
    if (const Term *New =
            isControlConstruct(Goal) ? inlineNested(D, Goal) : Goal;
        New != Goal) {
      Out.emplace_back(Rule).Body[Index] = New;
      return true;
    }
  }
  return false;
}

/// Gives an entry that only calls one predicate the clauses of that.
bool Inliner::dissolveIntoEntry(Definition &Entry) {
  if (Entry.Rules.size() != 1 || Entry.Rules[0].Body.size() != 1)
    return false;
  ResidualRule Only = Entry.Rules[0];
  Definition *Callee = Program.find(Only.Body[0]);
  if (!Callee || Callee->IsEntry)
    return false;
  auto IsPlain = [](const Term *T) {
    return isLinear(T) &&
           llvm::all_of(T->args(), std::mem_fn(&Term::isVariable));
  };
  bool Renames = IsPlain(Only.Head) && IsPlain(Only.Body[0]) &&
                 Only.Head->arity() == Only.Body[0]->arity() &&
                 variablesOf(Arena.list({Only.Head, Only.Body[0]})).size() ==
                     Only.Head->arity();
  if (!Renames &&
      (Uses[Callee] != 1 || !fitsWithin(Only.Head, Only.Head->arity() + 4)))
    return false;
  std::vector<ResidualRule> Rules;
  if (!llvm::all_of(Callee->Rules, [&](const ResidualRule &R) {
        return step(Only, 0, R, Rules);
      }))
    return false;
  Entry.Rules = std::move(Rules);
  if (Renames)
    Program.rewriteCalls([&](Definition &D, const Term *Call) {
      return &D == Callee
                 ? substitute(Arena, Only.Head, *match(Only.Body[0], Call))
                 : nullptr;
    });
  return true;
}

bool Inliner::run() {
  constexpr unsigned MaxStepsPerRule = 64;
  Program.findPure();
  Program.forEachRule([&](Definition &, ResidualRule &Rule) {
    Program.forEachCall(
        Rule, [&](Definition &Callee, const Term *) { ++Uses[&Callee]; });
  });
  bool Changed = false;
  for (std::unique_ptr<Definition> &D : llvm::reverse(Program.Definitions)) {
    std::vector<ResidualRule> Done;
    for (const ResidualRule &Rule : D->Rules) {
      std::vector<ResidualRule> Current{Rule};
      for (unsigned I = 0; I < MaxStepsPerRule && !Current.empty(); ++I) {
        std::vector<ResidualRule> Next;
        if (!inlineOne(*D, Current[0], Next))
          break;
        Current = std::move(Next);
        Changed = true;
      }
      llvm::append_range(Done, Current);
    }
    D->Rules = std::move(Done);
  }
  for (std::unique_ptr<Definition> &D : Program.Definitions)
    Changed = Changed || (D->IsEntry && dissolveIntoEntry(*D));
  Program.removeDead();
  return Changed;
}

bool clpc::inlineRules(Residual &Program) { return Inliner(Program).run(); }
