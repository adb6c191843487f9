//===- LoopCheck.cpp - Compiling loop checks in ---------------------------===//

#include "clpc/LoopCheck/LoopCheck.h"
#include "ClosureTables.h"
#include "clpc/Editing/Editing.h"
#include "clpc/Runtime/SupportCode.h"
#include "clpc/Syntax/Printer.h"
#include "llvm/ADT/StringExtras.h"

using namespace clpc;

namespace {

class LoopCheckWriter {
public:
  LoopCheckWriter(Analyses &A, const Cycles &Plans)
      : A(A), Arena(A.arena()), Plans(Plans),
        Support(Arena, "loopcheck" + identityOf(A.model()),
                A.model().program()),
        Names(A.model().program(), Arena), Editor(A.model()) {}

  Program run();

private:
  using Args = ArrayRef<const Term *>;
  using Redirection = function_ref<const Term *(const Goal &)>;

  const LoopPlan &planOf(const Predicate &P) const {
    return Plans.of(*P.Component);
  }
  const Term *call(const Predicate &P, StringRef Piece, Args Arguments);
  const Term *redirect(const Clause &C, const Predicate &In,
                       Redirection Recursion);
  const Term *checkedClause(const Predicate &P, const Clause &C);
  const Term *checkedEntry(const Predicate &P, Args Arguments);
  const Term *tabledCall(const Predicate &P, const Term *Given,
                         ArrayRef<Functor> Tables);
  const Term *endingTest(const Predicate &P, Args Arguments, const Term *Limit);
  void replaceClauses(const Predicate &P);
  void compile(const Predicate &P);
  void addOriginal(const Predicate &P);
  void addWatched(const Predicate &P);

  Analyses &A;
  TermArena &Arena;
  const Cycles &Plans;
  SupportCode Support;
  NameMaker Names;
  ProgramEditor Editor;
  std::map<std::pair<const Predicate *, StringRef>, Symbol> Pieces;
  DenseSet<const Goal *> Ordered;
};

} // namespace

const Term *LoopCheckWriter::call(const Predicate &P, StringRef Piece,
                                  Args Arguments) {
  auto [It, IsNew] = Pieces.try_emplace({&P, Piece});
  if (IsNew)
    It->second = Names.make(P.Name.Name.str() + "__" + Piece, Arguments.size());
  return Arena.apply(It->second, Arguments);
}

const Term *LoopCheckWriter::redirect(const Clause &C, const Predicate &In,
                                      Redirection Recursion) {
  llvm::SmallDenseMap<const Term *, const Term *> New;
  for (const Goal *G : C.Goals)
    if (Ordered.contains(G))
      New[G->Source] = call(*G->Callee, "in_order", G->Call->args());
    else if (Recursion && In.isRecursiveCall(*G))
      New[G->Source] = Recursion(*G);
  if (New.empty())
    return C.Body;
  return mapGoals(Arena, C.Body, [&](const Term *Goal, bool) {
    return rewrite(Arena, Goal, [&](const Term *T) { return New.lookup(T); });
  });
}

const Term *LoopCheckWriter::checkedClause(const Predicate &P,
                                           const Clause &C) {
  if (planOf(P).Method == LoopMethod::Tabling)
    return makeClause(Arena, call(P, "tabled", C.Head->args()),
                      redirect(C, P, [&](const Goal &G) {
                        return call(*G.Callee, "tabled", G.Call->args());
                      }));
  const Term *Seen = Arena.variable("Seen");
  auto Checked = [&](const Predicate &Callee, const Term *Call,
                     const Term *With) {
    return addArguments(Arena, call(Callee, "checked", Call->args()), With);
  };
  const Term *Body = redirect(C, P, [&](const Goal &G) {
    if (planOf(P).Method == LoopMethod::Resultants)
      return makeConjunction(Arena, {Support.call("unvisited", {G.Call, Seen}),
                                     Checked(*G.Callee, G.Call, Seen)});
    // The variables of later goals. Those of other branches do no harm.
    VariableSet Later;
    for (const Goal *Next :
         llvm::make_range(std::next(llvm::find(C.Goals, &G)), C.Goals.end()))
      collectVariables(Next->Source, Later);
    const Term *Inner = Arena.variable("Seen");
    return makeConjunction(
        Arena,
        {Support.call("unrepeated",
                      {G.Call, Arena.list(Later.getArrayRef()), Seen, Inner}),
         Checked(*G.Callee, G.Call, Inner)});
  });
  return makeClause(Arena, Checked(P, C.Head, Seen), Body);
}

const Term *LoopCheckWriter::checkedEntry(const Predicate &P, Args Arguments) {
  const LoopPlan &Plan = planOf(P);
  if (Plan.Method != LoopMethod::Tabling) {
    const Term *Seen = Arena.variable("Seen");
    return makeConjunction(
        Arena,
        {Support.call(Plan.Method == LoopMethod::Resultants ? "start_visits"
                                                            : "start_ancestors",
                      {Arena.apply(P.Name.Name, Arguments), Seen}),
         addArguments(Arena, call(P, "checked", Arguments), Seen)});
  }
  if (!Plan.Linear) {
    SmallVector<Functor> Tables;
    for (const Predicate *Member : P.Component->Members)
      Tables.push_back(
          call(*Member, "tabled", freshVariables(Arena, Member->arity()))
              ->functor());
    return tabledCall(P, call(P, "tabled", Arguments), Tables);
  }
  std::array<const Term *, 2> Searches{};
  for (unsigned Start : {0, 1}) {
    SmallVector<Functor> Tables =
        addClosureTables(P, *Plan.Linear, Start, Names, Editor, Arena);
    Searches[Start] =
        tabledCall(P, Arena.apply(Tables.back().Name, Arguments), Tables);
  }
  auto [From, To] = Plan.Linear->Ends;
  return makeIfThenElse(
      Arena,
      makeConjunction(Arena, {Arena.apply("var", Arguments[From]),
                              Arena.apply("nonvar", Arguments[To])}),
      Searches[1], Searches[0]);
}

const Term *LoopCheckWriter::tabledCall(const Predicate &P, const Term *Given,
                                        ArrayRef<Functor> Tables) {
  TermList Goals;
  for (Functor Table : Tables)
    if (planOf(P).ReadsDynamicFacts)
      Goals.push_back(Arena.apply(
          "abolish_table_subgoals",
          Arena.apply(Table.Name, freshVariables(Arena, Table.Arity))));
  // A table cannot hold the caller's constraints, so they meet only its
  // answers.
  const Term *Bare = Arena.variable("Call");
  Goals.append({Arena.apply("copy_term_nat", {Given, Bare}),
                Arena.apply("call", Bare), Arena.apply("=", {Bare, Given})});
  return makeConjunction(Arena, Goals);
}

/// A test under which the clauses end as they are. Null if there is none.
const Term *LoopCheckWriter::endingTest(const Predicate &P, Args Arguments,
                                        const Term *Limit) {
  TermList Alternatives;
  for (const Mode &M : A.termination().of(P).modes()) {
    TermList Tests;
    for (auto [Index, Argument] : llvm::enumerate(Arguments))
      if (M.level(Index) == Level::Number)
        Tests.push_back(Arena.apply("integer", Argument));
      else if (M.level(Index) != Level::Any)
        Tests.push_back(Support.call("finite_within", {Argument, Limit}));
    Alternatives.push_back(makeConjunction(Arena, Tests));
  }
  return Alternatives.empty() ? nullptr : joinWith(Arena, ";", Alternatives);
}

void LoopCheckWriter::addOriginal(const Predicate &P) {
  TermList Clauses;
  for (const Clause &C : P.Clauses)
    Clauses.push_back(makeClause(Arena, call(P, "original", C.Head->args()),
                                 redirect(C, P, [&](const Goal &G) {
                                   return call(*G.Callee, "original",
                                               G.Call->args());
                                 })));
  Editor.addAfter(P, itemsOf(Clauses));
}

/// The user's clauses, which note each recursive call so that a loop is seen.
void LoopCheckWriter::addWatched(const Predicate &P) {
  const Term *Branch = Arena.variable("Branch");
  auto Watched = [&](const Predicate &Of, const Term *Call, const Term *With) {
    return addArguments(Arena, call(Of, "watched", Call->args()), With);
  };
  auto Recursion = [&](const Goal &G) {
    const Term *Inner = Arena.variable("Branch");
    return makeConjunction(Arena,
                           {Support.call("enter", {G.Call, Branch, Inner}),
                            Watched(*G.Callee, G.Call, Inner)});
  };
  TermList Clauses;
  for (const Clause &C : P.Clauses)
    Clauses.push_back(makeClause(Arena, Watched(P, C.Head, Branch),
                                 redirect(C, P, Recursion)));
  Editor.addAfter(P, itemsOf(Clauses));
}

void LoopCheckWriter::replaceClauses(const Predicate &P) {
  const Term *Renamed = nullptr;
  for (const Clause &C : P.Clauses)
    Editor.replace(C, Renamed = checkedClause(P, C));
  Functor Name = (Renamed->is(":-", 2) ? Renamed->arg(0) : Renamed)->functor();
  if (planOf(P).Method == LoopMethod::Tabling)
    Editor.addBefore(
        P, {Item::directive(Arena,
                            Arena.apply("table", makeIndicator(Arena, Name)))});
  Editor.declareIfScattered(P, Name);
}

void LoopCheckWriter::compile(const Predicate &P) {
  const LoopPlan &Plan = planOf(P);
  TermList Arguments = freshVariables(Arena, P.arity());
  const Term *Head = Arena.apply(P.Name.Name, Arguments);
  const Term *Rest = call(P, "rest", Arguments);
  const Term *Body = Support.call(
      "until_loop",
      {Head, call(P, "watched", Arguments), Rest,
       Arena.atom(!Plan.Complete ? "unknown"
                  : Plan.Linear  ? "closure"
                                 : "finite"),
       Arena.atom(P.Component->Total || Plan.Linear ? "safe" : "raises")});
  // Without the caller's constraints, a test could come out otherwise.
  bool SeesConstraints = Plan.Method == LoopMethod::Tabling && !Plan.Linear &&
                         P.Component->Kind != Purity::Pure;
  const Term *Checked = checkedEntry(P, Arguments);
  if (SeesConstraints)
    Checked =
        makeIfThenElse(Arena, Support.call("term_attvars", {Head, Arena.nil()}),
                       Checked, call(P, "original", Arguments));

  bool Tests =
      !Plan.Complete && llvm::any_of(P.Component->Members, [&](auto *Member) {
        return !A.termination().of(*Member).isNever();
      });
  if (const Term *Test =
          Tests ? endingTest(P, Arguments, Arena.number(256)) : nullptr) {
    const Term *Limit = Arena.variable("Limit");
    Support.addRow(makeClause(Arena, Arena.apply("ends_within", {Head, Limit}),
                              endingTest(P, Arguments, Limit)));
    Body = makeIfThenElse(Arena, Test, call(P, "original", Arguments), Body);
  }
  Editor.addBefore(P, itemsOf(makeClause(Arena, Head, Body)));
  Editor.addBefore(P, itemsOf(makeClause(Arena, Rest, Checked)));
  if (llvm::any_of(Plan.OrderedCalls, [&](auto *G) { return G->Callee == &P; }))
    Editor.addBefore(
        P,
        itemsOf(makeClause(
            Arena, call(P, "in_order", Arguments),
            makeIfThenElse(Arena, Arena.apply("ground", Arena.list(Arguments)),
                           Head, call(P, "original", Arguments)))));

  if (Plan.Linear)
    for (const Clause &C : P.Clauses)
      Editor.replace(C, nullptr);
  else
    replaceClauses(P);
  addWatched(P);
  if (Tests || SeesConstraints || !Plan.OrderedCalls.empty())
    addOriginal(P);
}

Program LoopCheckWriter::run() {
  for (const CallComponent &C : A.model().components())
    Ordered.insert(Plans.of(C).OrderedCalls.begin(),
                   Plans.of(C).OrderedCalls.end());
  for (const Predicate &P : A.model().predicates()) {
    if (planOf(P).Method != LoopMethod::None) {
      compile(P);
      continue;
    }
    for (const Clause &C : P.Clauses)
      if (const Term *Body = redirect(C, P, nullptr); Body != C.Body)
        Editor.replace(C, makeClause(Arena, C.Head, Body));
  }
  if (Support.isUsed()) {
    Support.include(SupportCode::Part::Loops);
    Editor.addShared({Item::comment(Arena, "Loop checks, written by clpc.")});
    Editor.addShared(Support.emit());
  }
  return Editor.finish();
}

static void explain(const Predicate &P, const LoopPlan &Plan,
                    Diagnostics &Diags) {
  std::string Name = toString(P.Name);
  if (Plan.Method == LoopMethod::None) {
    if (!Plan.Why.Text.empty())
      Diags.remark(Plan.Why.Loc.isValid() ? Plan.Why.Loc : P.Loc,
                   Name + " gets no loop check: " + Plan.Why.Text);
    return;
  }
  SmallVector<StringRef> Classes;
  for (auto [Holds, Class] : {std::pair(Plan.FunctionFree, "function-free"),
                              {Plan.Restricted, "restricted"},
                              {Plan.Nvi, "nvi"},
                              {Plan.Svo, "svo"}})
    if (Holds)
      Classes.push_back(Class);
  Diags.remark(
      P.Loc,
      Name + (Classes.empty() ? "" : " (" + llvm::join(Classes, ", ") + ")") +
          (Plan.Linear ? " is tabled from whichever end is known, as it is a "
                         "closure over finitely many places"
           : Plan.Method == LoopMethod::Tabling
               ? " is tabled, as its calls and answers are finitely many"
               : (Plan.Method == LoopMethod::Resultants
                      ? " gets a resultant check"
                      : " gets a context check") +
                     (", and no table, as " + Plan.Why.Text)) +
          (Plan.Complete ? "; every call ends"
           : Plan.Method == LoopMethod::Tabling
               ? ""
               : "; a call may still not end"));
  for (const Goal *G : Plan.OrderedCalls)
    if (G->Callee == &P)
      Diags.remark(
          G->Source->loc(),
          "unless it is ground, this call of " + Name +
              " runs as written: the program commits to its first answer");
}

Program clpc::compileLoopChecks(Analyses &A, const Cycles &Plans,
                                Diagnostics &Diags) {
  for (const Predicate &P : A.model().predicates())
    if (P.From == Predicate::Origin::User)
      explain(P, Plans.of(*P.Component), Diags);
  return LoopCheckWriter(A, Plans).run();
}
