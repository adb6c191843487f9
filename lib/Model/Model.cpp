//===- Model.cpp - A program as predicates and calls ----------------------===//

#include "IR/Directory.h"
#include "ModelBuilder.h"
#include "Paths.h"
#include "Purity.h"
#include "Syntax/Target.h"
#include "Trust.h"
#include "clpc/Model/Hints.h"
#include "clpc/Model/Project.h"
#include "clpc/Support/Components.h"
#include "clpc/Syntax/Dcg.h"

using namespace clpc;
using Origin = Predicate::Origin;
using Role = Builtin::Role;

/// Nodes with a variable below them; analyses skip ground terms.
static constexpr size_t MaxOpenNodes = 2000;

Predicate &ModelBuilder::predicateFor(Functor Name, SMLoc Loc) {
  Predicate *Known = Model.ByName.lookup(Name.key());
  return Known ? *Known : Resolver.addPredicate(Name, Origin::User, Loc);
}

void ModelBuilder::makeOpaque(Predicate &P, const Reason &Why) {
  P.OnlyDynamic = P.OnlyMeta = false;
  if (!P.Opaque)
    P.Opaque = Why;
}

void ModelBuilder::addClause(unsigned Index, const Term *Content) {
  SMLoc Loc = Content->loc();
  const Term *Module = nullptr;
  auto Unqualify = [&](const Term *T) {
    for (; T->is(":", 2); T = T->arg(1))
      Module = T->arg(0);
    return T;
  };
  const Term *Whole = Unqualify(Content);
  if (Whole->is("-->", 2))
    Whole = translateGrammarRule(Arena, Whole);
  // SWI-Prolog may accept it, and then it defines and calls what we do not see.
  if (!Whole)
    Declared.AllOpaque = {Loc, "a grammar rule is not understood"};
  if (!Whole || Whole->is("end_of_file", 0))
    return;
  bool SingleSided = Whole->is("=>", 2);
  bool IsRule = SingleSided || Whole->is(":-", 2);
  const Term *Head = IsRule ? Whole->arg(0) : Whole;
  const Term *Body = IsRule ? Whole->arg(1) : True;
  if (SingleSided && Head->is(",", 2)) {
    Body = Arena.apply(",", {Head->arg(1), Body});
    Head = Head->arg(0);
  }
  Head = Unqualify(Head);
  if (!Head->isCallable())
    return;
  if (Head->text() == "term_expansion" || Head->text() == "goal_expansion") {
    Declared.AllOpaque = {Loc, "the file defines " + Head->text().str()};
    if (Module || !Declared.Module)
      Model.Reach.FixesAll = {Loc,
                              "another file defines " + Head->text().str()};
  }
  bool IsOwn = !Module || (Declared.Module ? identical(Module, Declared.Module)
                                           : Module->is("user", 0));
  if (!IsOwn) {
    ForeignBodies.push_back(Body);
    ForeignHeads.push_back(Head);
    Model.Extended.push_back(Module->text().str());
    return;
  }

  Predicate &P = predicateFor(Head->functor(), Loc);
  auto IsIso = [](const KnownPredicate &Known) {
    return Known.Reached == KnownPredicate::Reach::Iso;
  };
  if (SingleSided)
    makeOpaque(P, {Loc, "it has single-sided unification rules"});
  else if (Module)
    makeOpaque(P, {Loc, "a clause of it is qualified with a module"});
  else if (Declared.Conditional[Index])
    makeOpaque(P, {Loc, "it is compiled conditionally"});
  else if (P.Clauses.empty() &&
           (isControlConstruct(Head) || Head->isCons() ||
            llvm::any_of(findKnownPredicates(Head->text(), Head->arity()),
                         IsIso)))
    makeOpaque(P, {Loc, "SWI-Prolog does not let a file redefine it"});
  else if (Head->isCompound() && Head->arity() == 0)
    makeOpaque(P, {Loc, "its head has empty parentheses"});
  else if (anySubterm(Whole, [](const Term *T) { return T->is(".", 2); }))
    makeOpaque(P, {Loc, "it evaluates functions on dicts"});
  else if (anySubterm(Whole, std::mem_fn(&Term::isQuotation)))
    makeOpaque(P, {Loc, "it has a quasi quotation"});
  else if (LastCommand && !P.Clauses.empty() &&
           P.Clauses.front().Item < LastCommand->first)
    makeOpaque(P,
               {LastCommand->second, "a directive runs between its clauses"});
  P.Clauses.push_back({Index, Head, Body, {}, {}});
}

static bool isSmall(const Clause &C) {
  size_t Open = 0;
  for (const Term *Part : {C.Head, C.Body})
    walk(Part, [&](const Term *T) {
      return !T->isGround() && ++Open <= MaxOpenNodes;
    });
  return Open <= MaxOpenNodes;
}

void ModelBuilder::resolveBodies() {
  for (const Term *Body : ForeignBodies)
    Resolver.collect(Body, nullptr, ForeignGoals);
  // Resolving appends predicates.
  for (size_t I = 0; I < Model.Predicates.size(); ++I) { // NOLINT
    Predicate &P = Model.Predicates[I];

    if (P.arity() > Predicate::MaxArity)
      P.TooLarge = {P.Loc, "it has too many arguments to analyse"};
    for (Clause &C : P.Clauses) {
      if (!C.Body->is("true", 0)) {
        Resolver.Enclosing = makeClause(Arena, C.Head, C.Body);
        Resolver.collect(C.Body, &P, C.Goals);
      }
      if (!P.TooLarge && !(isSmall(C) && findPaths(Model, C)))
        P.TooLarge = {C.Head->loc(), "a clause of it is too large to analyse"};
    }
  }
}

void ModelBuilder::findComponents() {
  Digraph Calls(Model.Predicates.size());
  for (const Predicate &P : Model.Predicates)
    forEachGoal(P, [&](const Goal &G) {
      if (G.Callee)
        Calls[P.Index].push_back(G.Callee->Index);
    });
  for (const Component &Found : clpc::findComponents(Calls)) {
    CallComponent &C = Model.Components.emplace_back();
    C.Index = Model.Components.size() - 1;
    C.Recursive = Found.HasCycle;
    for (unsigned Index : Found.Nodes) {
      Predicate &P = Model.Predicates[Index];
      P.Component = &C;
      P.Position = C.Members.size();
      C.Members.push_back(&P);
    }
    describeComponent(C);
  }
}

/// Takes in what the other files of the project define.
void ModelBuilder::link(const SourceUnit &Unit) {
  Declared.LibraryMayBeReplaced = !Unit.SeesAllLoads;
  for (auto [Key, Home] : Unit.Visible)
    Declared.Imported.insert(Key);
  if (Unit.OfOthers.FixesAll)
    Declared.AllOpaque = Unit.OfOthers.FixesAll;
}

void ModelBuilder::build() {
  if (Context.Unit && Context.Unit->Alone)
    link(*Context.Unit);
  Model.Solvers = Declared.Solvers;
  Model.Libraries = Declared.Libraries;
  Model.Imported = Declared.Imported;
  Model.LibraryMayBeReplaced = Declared.LibraryMayBeReplaced;
  for (auto [Index, I] : llvm::enumerate(Model.Source.Items)) {
    if (I.isClause()) {
      addClause(Index, I.Content);
    } else if (const Term *Directive = I.directiveGoal();
               Directive && !isDeclaration(Directive)) {
      ForeignBodies.push_back(Directive);
      if (runsWhileLoading(Directive))
        LastCommand = {Index, Directive->loc()};
    }
  }
  for (const auto &[Name, Why] : Declared.Opaque) {
    Predicate &P = predicateFor(Name, Why.Loc);
    P.OnlyDynamic = (!P.Opaque || P.OnlyDynamic) &&
                    StringRef(Why.Text).ends_with(" dynamic");
    P.OnlyMeta = (!P.Opaque || P.OnlyMeta) &&
                 StringRef(Why.Text).ends_with(" meta_predicate");
    P.Opaque = Why;
  }
  for (Functor Name : Declared.Dynamic)
    predicateFor(Name, {}).Dynamic = true;
  for (const Hint &H : readHints(Model.Source))
    if (Predicate *P = Model.ByName.lookup(H.Of.key());
        P && H.Is == Hint::Exclude)
      makeOpaque(*P, {H.Loc, "the file excludes it"});
  for (Predicate &P : Model.Predicates)
    if (const SourceUnit *Other =
            Context.Unit ? Context.Unit->Visible.lookup(P.Name.key()) : nullptr;
        Other && Other->Owner == Context.Unit->Owner)
      makeOpaque(P, {P.Loc, "another file defines it too"});
  for (Functor Name : Context.Settled)
    if (Predicate *P = Model.ByName.lookup(Name.key()))
      for (Clause &C : P->Clauses) {
        C.Body = True;
        C.Head =
            Arena.apply(Name.Name, freshVariables(Arena, Name.Arity), P->Loc);
        P->Settled = true;
      }
  // The directory lists only what SWI-Prolog defines.
  Model.MayDefineAnything = Declared.AllOpaque || targetOf(Model.Source);
  if (Declared.AllOpaque)
    for (Predicate &P : Model.Predicates)
      makeOpaque(P, *Declared.AllOpaque);
  resolveBodies();
  Trust Unseen(Model, Context, Declared, ForeignGoals, ForeignHeads);
  Unseen.markRead();
  findComponents();
  Unseen.markCalled();
}

ProgramModel::ProgramModel(const Program &Source, TermArena &Arena,
                           const ModelContext &Context)
    : Source(Source), Arena(Arena) {
  ModelBuilder(*this, Context).build();
}

bool Goal::mayRaise() const {
  return Callee ? Callee->Component->MayRaise : !Info || Info->mayRaise();
}

const Term *Predicate::sourceCall(TermArena &Arena, ArrayRef<const Term *> Args,
                                  std::optional<Symbol> ClosureName) const {
  if (From != Origin::Instance)
    return Arena.apply(Name.Name, Args);
  TermList Outer(Args.drop_back(Closure.Arity));
  Outer.insert(Outer.begin() + ClosureIndex,
               Arena.apply(ClosureName.value_or(Closure.Name),
                           Args.take_back(Closure.Arity)));
  return Arena.apply(Generic.Name, Outer);
}

void clpc::forEachPath(const Predicate &P,
                       function_ref<void(const Path &)> Visit) {
  for (const Clause &C : P.Clauses)
    for (const Path &Each : C.Paths)
      Visit(Each);
}

void clpc::forEachGoal(const Predicate &P,
                       function_ref<void(const Goal &)> Visit) {
  for (const Clause &C : P.Clauses)
    for (const Goal *G : C.Goals)
      Visit(*G);
}

void ProgramModel::expose(const Predicate &P, const Reason &Why) {
  if (!P.Exposed)
    Predicates[P.Index].Exposed = Why;
}

const Builtin *ProgramModel::findBuiltin(Functor Name, bool InLibrary) const {
  if (const Target *System = targetOf(Source);
      System && !InLibrary && !System->provides(Name, Libraries))
    return nullptr;
  for (const Builtin &B : findBuiltins(Name.Name.str(), Name.Arity)) {
    if (B.From == Builtin::Home::Iso)
      return &B;
    auto IsRival = [&](const KnownPredicate &Known) {
      StringRef Library = Known.Library;
      Library.consume_front("clp/");
      return Library != B.Library &&
             llvm::is_contained(Libraries, Known.Library);
    };
    if (!InLibrary &&
        (find(Name) || Imported.contains(Name.key()) ||
         llvm::is_contained(Extended, B.Library) ||
         llvm::any_of(findKnownPredicates(B.Name, Name.Arity), IsRival)))
      continue;
    if (B.NeedsImport && !llvm::is_contained(Libraries, B.Library))
      continue;
    if (B.From == Builtin::Home::System || imports(B.From) ||
        (B.From == Builtin::Home::Library && !LibraryMayBeReplaced))
      return &B;
  }
  return nullptr;
}

bool ProgramModel::isProvided(Functor Name) const {
  StringRef Text = Name.Name.str();
  // The directory leaves out the system's private names.
  return Text.starts_with("$") || Text == ":" ||
         llvm::any_of(findKnownPredicates(Text, Name.Arity),
                      [&](const KnownPredicate &Known) {
                        return Known.Reached != KnownPredicate::Reach::Import ||
                               llvm::is_contained(Libraries, Known.Library);
                      });
}

bool ProgramModel::mayPortray() const {
  return !isClosed() || !Extended.empty() || find({Arena.symbol("portray"), 1});
}

bool ProgramModel::isUndefined(Functor Name) const {
  return isClosed() && !MayDefineAnything && !find(Name) &&
         !Asserted.contains(Name.key()) && !isProvided(Name) &&
         findBuiltins(Name.Name.str(), Name.Arity).empty();
}
