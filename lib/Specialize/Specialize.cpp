//===- Specialize.cpp - From goals to the new program ---------------------===//

#include "InPlace.h"
#include "Loading.h"
#include "Obstacles.h"
#include "Retention.h"
#include "clpc/IR/Substitution.h"
#include "clpc/Syntax/Printer.h"

using namespace clpc;

static constexpr size_t MaxGrowth = 6, MaxExtraBytes = 800;

/// Joins goals that unify, since their clauses would answer the same calls.
static TermList independentGoals(Knowledge &K, ArrayRef<const Term *> Goals) {
  TermList Result;
  for (const Term *Goal : Goals) {
    Goal = renameApart(K.Arena, Goal);
    for (size_t I = Result.size(); I-- > 0;) {
      if (Substitution().unify(Result[I], Goal) == Substitution::Outcome::Clash)
        continue;
      Goal = mostSpecificGeneralization(K.Arena, Result[I], Goal);
      K.remark(Goal, [&] {
        return "two goals overlap, and are generalised to " + toString(Goal);
      });
      Result.erase(Result.begin() + I);
      I = Result.size();
    }
    Result.push_back(Goal);
  }
  return Result;
}

namespace {
class Assembler {
public:
  Assembler(Residual &New, ArrayRef<const Term *> Goals);

  Program run();

private:
  void addDispatch(const Predicate &P, ArrayRef<Definition *> Entries);
  void addRules(ArrayRef<Definition *> Group);

  Residual &New;
  TermArena &Arena;
  const ProgramModel &Model;
  ProgramEditor Editor;
  DenseSet<const Predicate *> Retained;
  llvm::MapVector<const Predicate *, SmallVector<Definition *>> EntriesOf;
};
} // namespace

Assembler::Assembler(Residual &New, ArrayRef<const Term *> Goals)
    : New(New), Arena(New.Arena), Model(New.K.A.model()), Editor(Model) {
  SmallVector<Functor> Names;
  for (std::unique_ptr<Definition> &D : New.Definitions)
    if (D->IsEntry) {
      Names.push_back(D->Goals->functor());
      EntriesOf[Model.find(Names.back())].push_back(D.get());
    }
  // A goal that could not be specialised still has to run.
  Definition &Roots = New.add("roots");
  for (const Term *Goal : Goals)
    if (llvm::none_of(
            EntriesOf.lookup(Model.find(Goal->functor())),
            [&](const Definition *D) { return subsumes(D->Goals, Goal); }))
      Roots.Rules.push_back({Goal, {Goal}});
  Retained = findRetained(New, Names);
  New.removeDead();
}

/// Other code calls \p P with any arguments, so its clauses must stay.
void Assembler::addDispatch(const Predicate &P,
                            ArrayRef<Definition *> Entries) {
  Symbol Original =
      New.K.Names.make(P.Name.Name.str() + "__original", P.arity());
  TermList Args = freshVariables(Arena, P.arity());
  const Term *Head = Arena.apply(P.Name.Name, Args),
             *Body = Arena.apply(Original, Args);
  for (const Definition *D : llvm::reverse(Entries))
    Body = makeIfThenElse(Arena, Arena.apply("subsumes_term", {D->Goals, Head}),
                          Arena.apply(D->Name, Args), Body);
  Editor.addBefore(P, itemsOf(makeClause(Arena, Head, Body)));
  for (const Clause &C : P.Clauses)
    Editor.replace(
        C, makeClause(Arena, Arena.apply(Original, C.Head->args()), C.Body));
  Editor.declareIfScattered(P, {Original, P.arity()});
}

void Assembler::addRules(ArrayRef<Definition *> Group) {
  std::vector<Item> Items;
  for (const Definition *D : Group)
    llvm::append_range(Items, itemsOf(Arena, D->Rules));
  Editor.addShared(std::move(Items));
}

Program Assembler::run() {
  for (std::unique_ptr<Definition> &D : New.Definitions)
    if (D->Rules.empty())
      D->Rules.push_back(
          {Arena.apply(D->Name, D->Goals->args()), {Arena.atom("fail")}});
  for (const Predicate &P : Model.predicates())
    for (const Clause &C : P.Clauses)
      if (P.From == Predicate::Origin::User && !Retained.contains(&P))
        Editor.replace(C, nullptr);
  bool Optimise = shouldCompileArithmetic(New);
  deferTypeErrors(New);
  New.rewriteCalls([&](Definition &D, const Term *Call) {
    return D.IsEntry && !Retained.contains(Model.find(D.Goals->functor()))
               ? Arena.apply(D.Goals->name(), Call->args())
               : nullptr;
  });
  if (Optimise)
    Editor.addShared({optimiseFlag(Arena, true)});
  for (auto &[P, Entries] : EntriesOf) {
    if (Retained.contains(P))
      addDispatch(*P, Entries);
    for (const Definition *D : Entries)
      Editor.addShared({Item::comment(Arena, "Specialised by clpc for " +
                                                 toString(D->Goals) + ".")});
    addRules(Entries);
  }
  for (std::unique_ptr<Definition> &D : New.Definitions)
    if (!D->IsEntry)
      addRules(D.get());
  if (Optimise)
    Editor.addShared({optimiseFlag(Arena, false)});
  return Editor.finish();
}

/// The length of the text of \p P, without its comments.
static size_t codeBytes(Program P) {
  for (Item &I : P.Items)
    I.Comments.clear();
  return printProgram(P, Singletons::Keep).size();
}

std::optional<Program> clpc::specialize(Analyses &A,
                                        ArrayRef<const Term *> Goals,
                                        const SpecializeOptions &Options,
                                        Diagnostics &Diags,
                                        TreeDrawing *Drawing) {
  if (Goals.empty())
    return specializeInPlace(A, Options, Diags, Drawing);
  Knowledge K(A, Options, Diags);
  K.Drawing = Drawing;
  auto Refuse = [&](const Term *Goal, const Reason &Why) {
    Diags.remark(
        Why.Loc.isValid() ? Why.Loc : A.model().find(Goal->functor())->Loc,
        toString(Goal->functor()) + " is not specialised: " + Why.Text);
  };
  TermList Usable;
  for (const Term *Goal : Goals) {
    const Predicate *P =
        Goal->isCallable() ? A.model().find(Goal->functor()) : nullptr;
    if (!P)
      Diags.error(
          Goal->loc(),
          Goal->isCallable()
              ? "the file has no predicate " + toString(Goal->functor())
              : "the goal must be a call of one of the file's predicates");
    else if (std::optional<Reason> Why = findObstacle(K, Goal))
      Refuse(Goal, *Why);
    else
      Usable.push_back(Goal);
  }
  if (Diags.errorCount() || Usable.empty())
    return Diags.errorCount() ? std::nullopt
                              : std::optional(A.model().program());

  for (const Term *Goal : Usable)
    K.Names.avoid(Goal);
  Usable = independentGoals(K, Usable);
  bool Conjunctive =
      Options.Generalize == SpecializeOptions::Generalization::Conjunctive;
  // Whoever names a method of the papers wants to see what it makes.
  bool Weighs =
      Conjunctive && Options.Unfold == SpecializeOptions::Unfolding::Embedding;
  const Reason Slower{{}, "the new code would be slower"};
  if (Weighs && Usable.size() > 1)
    llvm::erase_if(Usable, [&](const Term *Goal) {
      bool Loses = searchWithinReason(K, Goal, /*Explain=*/false)->Gain < 0;
      if (Loses)
        Refuse(Goal, Slower);
      return Loses;
    });
  if (Usable.empty())
    return A.model().program();
  std::unique_ptr<Residual> New =
      Conjunctive
          ? searchWithinReason(K, Usable, Drawing || Diags.wantsRemarks())
          : searchAtoms(K, Usable);
  std::optional<Reason> Why = findObstacle(*New);
  if (!Why && Weighs && New->Gain < 0)
    Why = Slower;
  if (!Why) {
    Program Result = Assembler(*New, Goals).run();
    size_t Source = codeBytes(A.model().program());
    for (const Term *Goal : Goals)
      Source += toString(Goal).size();
    if (codeBytes(Result) <= MaxGrowth * Source + MaxExtraBytes)
      return Result;
    Why = {{}, "the code would grow too large"};
  }
  for (const Term *Goal : Usable)
    Refuse(Goal, *Why);
  return A.model().program();
}
