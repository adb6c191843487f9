//===- Closures.cpp - Making meta-calls plain calls -----------------------===//

#include "Closures.h"
#include "../Obstacles.h"
#include "Closure.h"
#include "Templates.h"
#include "clpc/Syntax/Dcg.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace clpc;

/// A copy may hold further closures, and so on without end.
static constexpr unsigned MaxLevels = 3;

std::string clpc::stemFor(Functor Owner) {
  return (Owner.Name.str() + "_" + Twine(Owner.Arity)).str();
}

namespace {
/// Serves the clauses of one predicate.
class Lowering {
public:
  Lowering(const ProgramModel &Model, Templates &Loops, NameMaker &Names,
           Functor Owner)
      : Model(Model), Arena(Model.arena()), Loops(Loops), Names(Names),
        Stem(stemFor(Owner)) {}

  const Term *lowerBody(const Term *Head, const Term *Body) {
    VariableSet Seen = variablesOf(Head);
    return lower(Body, Seen);
  }

  /// The new predicates.
  std::vector<std::vector<ResidualRule>> Made;

private:
  using Copies = SmallVector<std::tuple<Functor, unsigned, Symbol>>;

  const Term *lower(const Term *Goal, VariableSet &Seen);
  const Term *lowerControl(const Term *Goal, VariableSet &Seen);
  const Term *lowerMetaCall(const Term *Goal, VariableSet &Seen);
  const Term *lowerPhrase(const Term *Goal, const VariableSet &Seen);
  const Term *lowerClosure(const Term *Goal, unsigned Index, VariableSet &Seen);
  const Term *callOfCopy(const Term *Goal, unsigned Index, const Closure &Given,
                         ArrayRef<const Term *> Extra, Copies &Known);
  bool takesClosure(const Term *Goal, unsigned Index);
  Symbol newName();

  const ProgramModel &Model;
  TermArena &Arena;
  Templates &Loops;
  NameMaker &Names;
  std::string Stem;
  unsigned Count = 0, Nesting = 0;
};
} // namespace

Symbol Lowering::newName() {
  Symbol Name;
  do
    Name = Arena.symbol(Stem + "__" + Twine(++Count));
  while (!Names.isFree(Name));
  return Name;
}

/// \p Goal as a call of a copy for \p Given, which is made unless it is
/// \p Known. Null if the closure does not fit a call of it.
const Term *Lowering::callOfCopy(const Term *Goal, unsigned Index,
                                 const Closure &Given,
                                 ArrayRef<const Term *> Extra, Copies &Known) {
  auto *It = llvm::find_if(Known, [&](auto &Each) {
    return std::get<0>(Each) == Goal->functor() && std::get<1>(Each) == Index;
  });
  bool IsNew = It == Known.end(), Fits = true;
  Symbol Name = IsNew ? newName() : std::get<2>(*It);
  if (IsNew) {
    Known.emplace_back(Goal->functor(), Index, Name);
    size_t Own = Made.size();
    Made.emplace_back();
    for (const ResidualRule &Written : Loops.rulesOf(Goal->functor()).vec()) {
      ResidualRule Rule = renamed(Arena, Written);
      const Term *Passed = Rule.Head->arg(Index);
      const Term *Body =
          mapGoals(Arena, Rule.Body[0], [&](const Term *G, bool) {
            unsigned At = llvm::find(G->args(), Passed) - G->args().begin();
            const Term *New =
                isCallOf(G, Passed)
                    ? Given.call(G->args().drop_front(G != Passed))
                : At < G->arity()
                    ? callOfCopy(G, At, Given, Given.Formals, Known)
                    : G;
            Fits &= New != nullptr;
            return New ? New : G;
          });
      const Term *Head =
          callOfCopy(Rule.Head, Index, Given, Given.Formals, Known);
      Made[Own].push_back({Head, {Body}});
    }
  }
  TermList Args(Goal->args());
  Args.erase(Args.begin() + Index);
  llvm::append_range(Args, Extra);
  return Fits ? Arena.apply(Name, Args) : nullptr;
}

bool Lowering::takesClosure(const Term *Goal, unsigned Index) {
  return Goal->arg(Index)->isCallable() &&
         ((Index == 0 && isCallOf(Goal, Goal->arg(0))) ||
          Loops.onlyCalls(Goal, Index));
}

const Term *Lowering::lowerClosure(const Term *Goal, unsigned Index,
                                   VariableSet &Seen) {
  std::optional<Closure> Given = Closure::read(Model, Goal->arg(Index), Seen);
  if (!Given || Nesting == MaxLevels)
    return nullptr;
  llvm::SaveAndRestore Deeper(Nesting, Nesting + 1);
  const Term *Plain = nullptr;
  if (isCallOf(Goal, Goal->arg(Index))) {
    if (!(Plain = Given->call(Goal->args().drop_front())))
      return nullptr;
    Bindings Values;
    for (auto [Formal, Actual] : llvm::zip(Given->Formals, Given->Actuals))
      Values[Formal] = Actual;
    Plain = lower(substitute(Arena, Plain, Values), Seen);
  } else {
    Copies Known;
    size_t First = Made.size();
    if (!(Plain = callOfCopy(Goal, Index, *Given, Given->Actuals, Known)))
      return Made.resize(First), nullptr;
    for (size_t I = First, End = Made.size(); I < End; ++I)
      for (size_t J = 0; J < Made[I].size(); ++J) {
        const Term *Body = lowerBody(Made[I][J].Head, Made[I][J].Body[0]);
        Made[I][J].Body = {Body};
      }
  }
  TermList Tests;
  for (const Term *V : Given->Captured)
    Tests.push_back(Arena.apply("ground", V));
  return Tests.empty() ? Plain
                       : makeIfThenElse(Arena, makeConjunction(Arena, Tests),
                                        Plain, Goal);
}

/// False if a part of the grammar body \p Body is known only at run time.
static bool isFixedGrammar(const Term *Body) {
  if (isControlConstruct(Body))
    return llvm::all_of(Body->args(), isFixedGrammar);
  if (TermList Terminals; Body->isCons())
    return splitList(Body, Terminals)->isNil();
  return Body->is("{}", 1)
             ? isFixedBody(Body->arg(0))
             : Body->isString() || (Body->isCallable() && !Body->is(":", 2));
}

const Term *Lowering::lowerPhrase(const Term *Goal, const VariableSet &Seen) {
  const Term *Body = Goal->arg(0);
  if (!isFixedGrammar(Body) || hasLambda(Body))
    return nullptr;
  TermList Lists(Goal->args().drop_front()), Tests;
  if (Lists.size() == 1)
    Lists.push_back(Arena.nil());
  // phrase/3 raises an error for anything else.
  for (const Term *L : Lists) {
    if (!L->isVariable() && !L->isCons() && !L->isNil())
      return nullptr;
    if (L->isVariable() && Seen.contains(L))
      Tests.push_back(makeIfThenElse(
          Arena, Arena.apply("var", L), Arena.atom("true"),
          makeIfThenElse(
              Arena,
              Arena.apply("=",
                          {L, Arena.list(Arena.variable(), Arena.variable())}),
              Arena.atom("true"), Arena.apply("==", {L, Arena.nil()}))));
  }
  if (isControlConstruct(Body) || Body->isCons() || Body->isNil() ||
      Body->isString() || Body->text() == "{}" || Body->is("!", 0)) {
    const Term *Head = Arena.apply(newName(), variablesOf(Body).getArrayRef());
    const Term *Rule =
        translateGrammarRule(Arena, Arena.apply("-->", {Head, Body}));
    if (!Rule)
      return nullptr;
    Made.push_back({Rule->is(":-", 2)
                        ? ResidualRule{Rule->arg(0), {Rule->arg(1)}}
                        : ResidualRule{Rule, {Arena.atom("true")}}});
    Body = Head;
  }
  const Term *Plain = addArguments(Arena, Body, Lists);
  if (isControlConstruct(Plain) || Plain->is(":", 2))
    return nullptr;
  if (Tests.empty())
    return Plain;
  // Given what is no list, phrase/3 raises its error before it runs anything.
  return Arena.apply(
      ",",
      {makeIfThenElse(Arena, makeConjunction(Arena, Tests), Arena.atom("true"),
                      Arena.apply("phrase", {Arena.nil(), Lists[0], Lists[1]})),
       Plain});
}

/// For a built-in that runs goals at once, and does not look at them.
const Term *Lowering::lowerMetaCall(const Term *Goal, VariableSet &Seen) {
  bool Inlines = Goal->is("forall", 2) || Goal->is("once", 1) ||
                 Goal->is("ignore", 1) || Goal->is("not", 1);
  const Builtin *Info = Model.findBuiltin(Goal->functor());
  if (!Info || !(Inlines || Goal->text() == "findall" ||
                 Goal->is("aggregate_all", 3) || Goal->is("catch", 3)))
    return nullptr;
  TermList Args(Goal->args());
  for (auto [Index, Argument] : llvm::enumerate(Args))
    if (!Info->isGoalArgument(Index))
      collectVariables(Argument, Seen);
    else if (!isFixedBody(Argument) || Argument->is("^", 2))
      return nullptr;
  for (auto [Index, Argument] : llvm::enumerate(Args)) {
    if (!Info->isGoalArgument(Index))
      continue;
    Argument = lower(Argument, Seen);
    // SWI-Prolog would compile it anew for each call.
    if (!Inlines && isControlConstruct(Argument) && !hasLambda(Argument)) {
      const Term *Head =
          Arena.apply(newName(), variablesOf(Argument).getArrayRef());
      Made.push_back({{Head, {std::exchange(Argument, Head)}}});
    }
  }
  if (!Inlines)
    return Arena.withArgs(Goal, Args);
  if (Goal->is("forall", 2))
    return Arena.apply(
        "\\+", Arena.apply(",", {Args[0], Arena.apply("\\+", Args[1])}));
  if (Goal->is("not", 1))
    return Arena.apply("\\+", Args);
  return makeIfThenElse(Arena, Args[0], Arena.atom("true"),
                        Arena.atom(Goal->is("once", 1) ? "fail" : "true"));
}

const Term *Lowering::lowerControl(const Term *Goal, VariableSet &Seen) {
  bool IsConjunction = Goal->is(",", 2),
       Branches = Goal->is(";", 2) || Goal->is("|", 2);
  TermList Old = IsConjunction ? conjunctsOf(Goal) : TermList(Goal->args()),
           New;
  VariableSet Before = Branches ? Seen : VariableSet();
  for (const Term *Part : Old)
    New.push_back(lower(Part, Branches && !New.empty() ? Before : Seen));
  Seen.set_union(Before);
  if (New == Old)
    return Goal;
  return IsConjunction
             ? makeConjunction(Arena, conjunctsOf(makeConjunction(Arena, New)))
             : Arena.withArgs(Goal, New);
}

/// \p Seen has the variables that may be bound before \p Goal, and gains those
/// that it may bind.
const Term *Lowering::lower(const Term *Goal, VariableSet &Seen) {
  if (isControlConstruct(Goal))
    return lowerControl(Goal, Seen);
  const Term *Result = nullptr;
  if (Goal->isCompound())
    Result = Goal->text() == "phrase" && Model.findBuiltin(Goal->functor())
                 ? lowerPhrase(Goal, Seen)
                 : lowerMetaCall(Goal, Seen);
  if (Result && Goal->text() != "phrase")
    return identical(Result, Goal) ? Goal : Result;
  std::optional<unsigned> Place;
  for (auto [Index, Argument] : llvm::enumerate(Goal->args())) {
    bool IsClosure = takesClosure(Goal, Index);
    collectVariables(
        IsClosure ? Closure::sharedPart(Arena, Argument) : Argument, Seen);
    if (IsClosure && !Place)
      Place = Index;
  }
  if (Goal->isVariable())
    Seen.insert(Goal);
  if (Place && !Result)
    Result = lowerClosure(Goal, *Place, Seen);
  return Result ? Result : Goal;
}

Program clpc::removeClosures(const ProgramModel &Model,
                             DenseSet<Functor::Key> &Helpers) {
  TermArena &Arena = Model.arena();
  ProgramEditor Editor(Model);
  NameMaker Names(Model.program(), Arena);
  Templates Loops(Model);
  for (const Predicate &P : Model.predicates()) {
    if (P.From != Predicate::Origin::User || (P.Opaque && !P.OnlyMeta) ||
        P.Settled)
      continue;
    Lowering Own(Model, Loops, Names, P.Name);
    for (const Clause &C : P.Clauses)
      if (const Term *Body = Own.lowerBody(C.Head, C.Body); Body != C.Body)
        Editor.replace(C, clauseOf(Arena, {C.Head, {Body}}));
    for (const std::vector<ResidualRule> &Rules : Own.Made) {
      Helpers.insert(Rules[0].Head->functor().key());
      Editor.addAfter(P, itemsOf(Arena, Rules));
    }
  }
  return Editor.finish();
}
