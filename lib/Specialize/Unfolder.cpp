//===- Unfolder.cpp - Building one finite tree ----------------------------===//

#include "Unfolder.h"
#include "OptionLists.h"
#include "clpc/IR/Substitution.h"
#include "clpc/Syntax/Printer.h"

using namespace clpc;
using End = PartialRunner::End;
using Style = TreeDrawing::Style;

static constexpr size_t MaxSteps = 1500, MaxWidth = 200, MaxGoals = 120,
                        MaxNodes = 4000;
static constexpr size_t MaxAnswers = 64;
/// Steps of the engine: for a glance, for a try, and for a call proved finite.
static constexpr uint64_t Lookahead = 48, Attempt = 1500, ProvedFinite = 50'000;

static bool bindsUnknown(const Resolvent &Step, const Scope &Where) {
  return llvm::any_of(Step.Values, [&](auto &Binding) {
    return Where.Unknown.contains(Binding.first);
  });
}

bool Unfolder::mayBranch(const Resultant &R, const Place &At,
                         size_t Count) const {
  if (Count <= 1 || AtRoot)
    return true;
  // The constraints that Mesnard's rule has solved leave no choices.
  bool Leftmost = At.Index == 0 || (At.Index == 1 && !At.HasFence &&
                                    R.Body[0].Goal->is("{}", 1));
  return Leftmost && !R.Sealed && !K.Focus && Width + Count <= MaxWidth &&
         (!Cautious || R.matchesAll());
}

/// For an if-then-else or a negation whose condition is the same for all
/// instances.
std::optional<Resolvents> Unfolder::decideCondition(const Term *Goal,
                                                    const Scope &Where) {
  bool HasElse = Goal->is(";", 2), Negates = Goal->is("\\+", 1);
  const Term *Conditional = HasElse ? Goal->arg(0) : Goal;
  Resolvents First;
  End How = K.Runner.evaluate(Arena.apply("call", Conditional->arg(0)), Where,
                              Attempt, 1, &First);
  if (How == End::Exhausted)
    return HasElse ? Resolvents{{{}, {Goal->arg(1)}}} : Resolvents(Negates);
  if (How != End::EnoughAnswers || bindsUnknown(First[0], Where) ||
      Conditional->is("*->", 2))
    return std::nullopt;
  if (Negates)
    return Resolvents();
  First[0].Body = {substitute(Arena, Conditional->arg(1), First[0].Values)};
  return First;
}

/// Whether some unknown argument tells most of \p Answers apart at a glance.
static bool areIndexable(const Resolvents &Answers, const Scope &Where) {
  DenseMap<const Term *, DenseSet<Functor::Key>> Keys;
  for (const Resolvent &Answer : Answers)
    for (auto [Variable, Value] : Answer.Values)
      if (Where.Unknown.contains(Variable))
        Keys[Variable].insert(
            (Value->isCons() ? Value->arg(0) : Value)->functor().key());
  return Keys.empty() || llvm::any_of(Keys, [&](auto &Entry) {
           return 10 * Entry.second.size() >= 7 * Answers.size();
         });
}

/// All answers of the goal, if they can be found now and are worth having.
std::optional<Resolvents> Unfolder::evaluate(const Resultant &R,
                                             const Place &At) {
  const Term *Goal = R.Body[At.Index].Goal;
  size_t TooMany = mayBranch(R, At, 2) ? MaxAnswers : 2;
  unsigned &Overruns = K.Overruns[Goal->functor().key()];
  uint64_t Limit = std::max(2 * Lookahead, Attempt / (1 + Overruns / 2));
  End How = K.Runner.evaluate(Goal, At.Variables, Limit, TooMany, nullptr);
  if (How == End::OutOfSteps && K.isFinite(Goal))
    How = K.Runner.evaluate(Goal, At.Variables, Limit = ProvedFinite, TooMany,
                            nullptr);
  Overruns += How == End::OutOfSteps;
  Resolvents Answers;
  if (How != End::Exhausted)
    return std::nullopt;
  uint64_t Before = K.Runner.Steps;
  K.Runner.evaluate(Goal, At.Variables, Limit, TooMany, &Answers);
  for (const Resolvent &Answer : Answers)
    for (auto [Variable, Value] : Answer.Values)
      if (!fitsWithin(Value, MaxNodes / Answers.size()))
        return std::nullopt;
  // A value is written out once for each place that shares it.
  const Term *Whole = Arena.list(R.Head, Arena.list(R.goals()));
  for (const Resolvent &Answer : Answers)
    if (!Answer.Values.empty() &&
        !fitsWithin(substitute(Arena, Whole, Answer.Values), 4 * MaxNodes))
      return std::nullopt;
  if (!mayBranch(R, At, Answers.size()) ||
      (Answers.size() > 1 && !areIndexable(Answers, At.Variables)))
    return std::nullopt;
  // The step itself is counted where it is taken.
  Result.Saved += std::max<uint64_t>(K.Runner.Steps - Before, 1) - 1;
  return Answers;
}

/// Takes the cuts out of \p Branches, if what they do is the same for all
/// instances.
bool Unfolder::resolveCuts(Resolvents &Branches, const Scope &Where) {
  Resolvents Kept;
  for (Resolvent &B : Branches) {
    auto *Cut = llvm::find_if(B.Body, hasCut);
    if (Cut == B.Body.end()) {
      Kept.push_back(B);
      continue;
    }
    Scope Inner = Where;
    for (auto [Variable, Value] : B.Values)
      if (Where.Unknown.contains(Variable))
        collectVariables(Value, Inner.Unknown);
    Resolvents First;
    End How =
        K.Runner.evaluate(makeConjunction(Arena, ArrayRef(B.Body.begin(), Cut)),
                          Inner, Attempt, 1, &First);
    if (How == End::Exhausted)
      continue;
    if (How != End::EnoughAnswers || bindsUnknown(B, Where) ||
        bindsUnknown(First[0], Inner) || !(*Cut)->is("!", 0) ||
        std::any_of(Cut + 1, B.Body.end(), hasCut))
      return false;
    Resolvent &Last = Kept.emplace_back(
        Resolvent{B.Values, {Cut + 1, B.Body.end()}, B.Number});
    for (auto &Binding : Last.Values)
      Binding.second = substitute(Arena, Binding.second, First[0].Values);
    for (const Term *&Goal : Last.Body)
      Goal = substitute(Arena, Goal, First[0].Values);
    for (auto Binding : First[0].Values)
      Last.Values.insert(Binding);
    break;
  }
  Branches = std::move(Kept);
  return true;
}

/// Whether the branch soon fails, before it does anything that can be seen.
bool Unfolder::isDoomed(const Resultant &R, const Place &At,
                        const Resolvent &Branch) {
  Scope Where;
  for (const Term *Variable : At.Variables.Unknown) {
    const Term *Value = Branch.Values.lookup(Variable);
    collectVariables(Value ? Value : Variable, Where.Unknown);
  }
  TermList Goals = Branch.Body;
  for (const Literal &L :
       ArrayRef(R.Body).drop_front(At.Index + 1).take_front(4))
    Goals.push_back(substitute(Arena, L.Goal, Branch.Values));
  if (K.Runner.fails(makeConjunction(Arena, Goals), Where, Lookahead))
    return true;
  for (size_t I = 1; I < Goals.size() && K.isPure(Goals[I - 1]); ++I) {
    collectVariables(Goals[I - 1], Where.Unknown);
    if (K.Runner.fails(Goals[I], Where, Lookahead / 8))
      return true;
  }
  return false;
}

std::optional<Resolvents> Unfolder::resolve(const Resultant &R,
                                            const Place &At) {
  const Term *Goal = R.Body[At.Index].Goal;
  auto Stop = [&](StringRef Why) {
    K.remark(Goal, [&] {
      return "unfolding stops at " + toString(Goal) + ": " + Why.str();
    });
    return std::nullopt;
  };
  if (StringRef Why = Rule->objection(R, At.Index); !Why.empty() && !AtRoot)
    return Stop(Why);
  std::optional<Resolvents> Branches = K.Runner.resolve(Goal, At.Variables);
  if (!Branches)
    return Stop("a clause would need a cyclic term");
  // The cuts of the root's own clauses stay right in the new predicate.
  if (K.hasCuts(Goal) && !(AtRoot && R.Body.size() == 1) &&
      !resolveCuts(*Branches, At.Variables))
    return Stop("what its cuts remove depends on the call");
  if (!AtRoot && K.Options.Unfold == SpecializeOptions::Unfolding::Mesnard)
    for (const Resolvent &B : *Branches)
      if (std::optional<Resultant> Next = child(R, At, B, nullptr))
        if (StringRef Why = Rule->objectionTo(*Next); !Why.empty())
          return Stop(Why);
  return Branches;
}

/// The goal that `call/N` runs, if that is known and has no cut.
static const Term *calledGoal(TermArena &Arena, const Term *Goal) {
  if (Goal->arity() == 0 || Goal->arity() > 8 ||
      !Goal->is("call", Goal->arity()) || !Goal->arg(0)->isCallable() ||
      Goal->arg(0)->is(":", 2))
    return nullptr;
  const Term *Called =
      addArguments(Arena, Goal->arg(0), Goal->args().drop_front());
  bool Plain = !hasCut(Called);
  walk(Called, [&](const Term *T) {
    return Plain &= T->isCallable(), isControlConstruct(T);
  });
  return Plain ? Called : nullptr;
}

/// Whether \p Goal is a unification that Resultant::after() would only put
/// back.
static bool isAtItsFence(const Resultant &R, const Resultant::Place &At) {
  const Term *Goal = R.Body[At.Index].Goal;
  return Goal->is("=", 2) && At.Variables.Pinned.contains(Goal->arg(0)) &&
         (!Goal->arg(1)->isVariable() ||
          (At.Variables.Pinned.contains(Goal->arg(1)) &&
           Goal->arg(0) != Goal->arg(1))) &&
         llvm::none_of(llvm::drop_begin(R.Body, At.Index + 1),
                       [&](const Literal &L) {
                         return variablesOf(L.Goal).contains(Goal->arg(0));
                       });
}

std::optional<Resolvents> Unfolder::stepFor(const Resultant &R,
                                            const Place &At) {
  const Term *Goal = R.Body[At.Index].Goal;
  if (Goal->is("!", 0)) {
    if (At.Index > 0 || R.Sealed || !R.matchesAll())
      return std::nullopt;
    Committed = true;
    return Resolvents(1);
  }
  if (const Term *Called = calledGoal(Arena, Goal))
    return Resolvents{{{}, {Called}}};
  if (const Term *Found =
          K.builtinFor(Goal) ? lookUpOption(Arena, Goal) : nullptr)
    return Resolvents{{{}, {Found}}};
  const Term *Conditional = Goal->is(";", 2) ? Goal->arg(0) : Goal;
  if (Conditional->is("->", 2) || Conditional->is("*->", 2) ||
      Goal->is("\\+", 1))
    return decideCondition(Goal, At.Variables);
  bool Unfoldable = K.isUnfoldable(Goal);
  std::optional<Resolvents> Branches;
  if (Goal->is(";", 2))
    Branches = {{{}, {Goal->arg(0)}, 0}, {{}, {Goal->arg(1)}, 1}};
  else if (Goal->isCallable() && !isAtItsFence(R, At) && !hasCut(Goal) &&
           (Cautious || !Unfoldable) && (Branches = evaluate(R, At)))
    return Branches;
  else if (!Unfoldable || !(Branches = resolve(R, At)))
    return std::nullopt;
  if (Branches->size() > 1 && (Cautious || !mayBranch(R, At, Branches->size())))
    std::erase_if(*Branches,
                  [&](const Resolvent &B) { return isDoomed(R, At, B); });
  return mayBranch(R, At, Branches->size()) ? Branches : std::nullopt;
}

std::optional<Unfolder::Step> Unfolder::findStep(Resultant &R) {
  if (!AtRoot && (Steps > MaxSteps || K.isExhausted() ||
                  R.Body.size() > MaxGoals || !fitsWithin(R.Head, MaxNodes))) {
    if (!R.Body.empty())
      K.remark(R.Body[0].Goal, [&] {
        return "unfolding of " + toString(R.Body[0].Goal->functor()) +
               " ran out of budget";
      });
    return std::nullopt;
  }
  for (auto [Index, L] : llvm::enumerate(R.Body)) {
    if (L.Tried == L.Goal || (!AtRoot && !fitsWithin(L.Goal, MaxNodes)))
      continue;
    Place At = R.placeOf(Index, [&](const Term *G) { return K.isPure(G); });
    if (std::optional<Resolvents> Branches = stepFor(R, At))
      return Step{std::move(At), std::move(*Branches), K.isUnfoldable(L.Goal)};
    if (AtRoot)
      break;
    L.Tried = L.Goal;
  }
  return std::nullopt;
}

/// Nothing if its constraints have no solution.
std::optional<Resultant> Unfolder::child(const Resultant &R, const Place &At,
                                         const Resolvent &Branch,
                                         const Ancestor *Parent) {
  Resultant Next = R.after(Arena, At, Branch, Parent);
  TermList Goals = Next.goals(), About{Next.Head, Next.Origin};
  size_t Count =
      llvm::find_if(Goals, [](const Term *G) { return !G->is("{}", 1); }) -
      Goals.begin();
  if (Count == 0 || Next.Sealed || !K.isPure(Goals[0]))
    return Next;
  llvm::append_range(About, llvm::drop_begin(Goals, Count));
  std::optional<Resolvents> Solved = K.Runner.simplify(
      makeConjunction(Arena, ArrayRef(Goals).take_front(Count)),
      Arena.list(About));
  if (!Solved || Solved->empty())
    return Solved ? std::nullopt : std::optional(Next);
  Next.Body.erase(Next.Body.begin() + 1, Next.Body.begin() + Count);
  Next = Next.after(Arena, {0, 0, false, {}}, Solved->front(), nullptr);
  if (!Solved->front().Body.empty())
    Next.Body[0].Tried = Next.Body[0].Goal;
  return Next;
}

/// Bol's equality checks on resultants. Notes \p R as being on the branch.
bool Unfolder::repeatsEarlier(const Resultant &R) {
  using Check = SpecializeOptions::SoundCheck;
  if (K.Options.Check == Check::None || R.Sealed ||
      !llvm::all_of(R.Body, [&](const Literal &L) { return K.isPure(L.Goal); }))
    return false;
  const Term *Whole = Arena.list(R.Head, Arena.list(R.goals()));
  bool Repeats = llvm::any_of(Branch, [&](const Term *Earlier) {
    return K.Options.Check == Check::Evr ? areVariants(Earlier, Whole)
                                         : subsumes(Earlier, Whole);
  });
  Branch.push_back(Whole);
  return Repeats;
}

std::optional<size_t> Unfolder::draw(std::optional<size_t> Parent,
                                     const Resultant &R) {
  if (!K.Drawing || K.Silent || R.Sealed ||
      K.Drawing->size() >= TreeDrawing::MaxNodes)
    return std::nullopt;
  return K.Drawing->add(
      Parent, "",
      toString(makeClause(Arena, R.Origin, makeConjunction(Arena, R.goals()))));
}

void Unfolder::expand(Resultant R, std::optional<size_t> Drawn, uint64_t Path) {
  Drawn = draw(Drawn, R);
  auto Mark = [&](Style As, StringRef Text) {
    if (Drawn)
      K.Drawing->mark(*Drawn, As, Text);
  };
  if (repeatsEarlier(R))
    return Mark(Style::Pruned, "pruned");
  std::optional<Step> Next = findStep(R);
  if (!Next) {
    Mark(R.Body.empty() ? Style::Success : Style::Open, "");
    Result.Character = Result.Character * 1'000'003 + Path;
    if (!AtRoot)
      Result.Leaves.push_back(std::move(R));
    return;
  }
  const Literal &Taken = R.Body[Next->At.Index];
  Result.Saved += !std::exchange(AtRoot, false) && !Taken.Goal->is("=", 2) &&
                  !Taken.Goal->is("!", 0) && !Taken.Goal->is(";", 2) &&
                  !Taken.Goal->is("fail", 0);
  ++Steps;
  // A cut takes effect once its own branch is done.
  bool Cuts = std::exchange(Committed, false);
  if (Next->Branches.empty()) {
    if (std::optional<Resultant> Rest = R.failing(Arena, Next->At))
      Result.Leaves.push_back(std::move(*Rest));
    return Mark(Style::Failure, "fails");
  }
  const Ancestor *Parent =
      Next->Descends
          ? &Ancestors.emplace_back(Ancestor{Taken.Goal, Taken.Parent})
          : Taken.Parent;
  Width += Next->Branches.size() - 1;
  size_t Depth = Branch.size();
  for (const Resolvent &B : Next->Branches) {
    Branch.resize(Depth);
    if (std::optional<Resultant> Child =
            Committed ? std::nullopt : child(R, Next->At, B, Parent))
      expand(std::move(*Child), Drawn,
             (Path * 8191 + Next->At.Index) * 8191 + B.Number + 1);
  }
  Committed |= Cuts;
}

std::optional<UnfoldedTree> Unfolder::unfold(Resultant Root) {
  AtRoot = !Root.Sealed;
  expand(std::move(Root), std::nullopt, 0);
  return AtRoot ? std::nullopt : std::optional(std::move(Result));
}
