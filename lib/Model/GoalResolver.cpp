//===- GoalResolver.cpp - Finding what each goal calls --------------------===//

#include "GoalResolver.h"
#include "IR/Directory.h"
#include "Syntax/Format.h"
#include "Syntax/Target.h"
#include "clpc/IR/Substitution.h"
#include "clpc/Model/Project.h"
#include "clpc/Syntax/Reader.h"

using namespace clpc;
using Origin = Predicate::Origin;

Predicate &GoalResolver::addPredicate(Functor Name, Origin From, SMLoc Loc) {
  Predicate &P = Model.Predicates.emplace_back();
  P.Index = Model.Predicates.size() - 1;
  P.Name = Name;
  P.From = From;
  P.Loc = Loc;
  if (From == Origin::User)
    Model.ByName[Name.key()] = &P;
  return P;
}

void GoalResolver::collect(const Term *Body, Predicate *In,
                           SmallVectorImpl<const Goal *> &Goals) {
  walk(Body, [&](const Term *T) {
    if (isControlConstruct(T))
      return true;
    const Goal &G = resolve(T, In);
    Goals.push_back(&G);
    for (const Term *Inner : G.Inner)
      collect(Inner, In, Goals);
    return false;
  });
}

/// Whether adding arguments to \p Closure gives a plain call.
static bool isPlainClosure(const Term *Closure) {
  return Closure->isCallable() && !Closure->isCons() && !Closure->isNil() &&
         !Closure->is(":", 2) && !Closure->is("{}", 1) &&
         !Closure->is("!", 0) && !isControlConstruct(Closure);
}

/// Looks through `call/N`, `phrase` and the file's own module.
const Term *GoalResolver::simplify(const Term *Source) const {
  for (const Term *Call = Source;;) {
    const Term *Next = nullptr;
    if (Call->is(":", 2) && Declared.Module &&
        identical(Call->arg(0), Declared.Module)) {
      Next = Call->arg(1);
    } else if (Call->arity() == 0 || !isPlainClosure(Call->arg(0)) ||
               Call->arg(0)->is(">>", 2)) {
      return Call;
    } else if (Call->is("call", Call->arity())) {
      Next = addArguments(Arena, Call->arg(0), Call->args().drop_front());
    } else if (Call->is("phrase", 2) || Call->is("phrase", 3)) {
      const Term *Rest = Call->arity() == 3 ? Call->arg(2) : Arena.nil();
      Next = addArguments(Arena, Call->arg(0), {Call->arg(1), Rest});
    }
    if (!Next || isControlConstruct(Next) || Next->is("!", 0))
      return Call;
    Call = Next;
  }
}

/// What library(yall) runs for \p Lambda and \p Count arguments, or null if
/// that is not known. It runs a copy, of which all that is known here holds
/// too.
const Term *GoalResolver::lambdaBody(const Term *Lambda, unsigned Count) const {
  const Term *Parameters = Lambda->arg(0), *Body = Lambda->arg(1);
  TermList Own;
  if (!splitList(Parameters->is("/", 2) ? Parameters->arg(1) : Parameters, Own)
           ->isNil() ||
      Own.size() > Count || Model.LibraryMayBeReplaced ||
      targetOf(Model.Source) || Model.find({Lambda->name(), Count + 2}) ||
      Model.Imported.contains(Functor{Lambda->name(), Count + 2}.key()))
    return nullptr;
  if (Model.compilesLambdas())
    for (const Term *V : variablesOf(Lambda))
      if ((!Parameters->is("/", 2) || !occurrencesOf(V, Parameters->arg(0))) &&
          (!Enclosing ||
           occurrencesOf(V, Enclosing) > occurrencesOf(V, Lambda)))
        return nullptr;
  if (Own.size() == Count)
    return Body->isCallable() && !hasCut(Body) ? Body : nullptr;
  return isPlainClosure(Body) && !Body->is(">>", 2)
             ? addArguments(Arena, Body,
                            freshVariables(Arena, Count - Own.size()))
             : nullptr;
}

/// The body that a built-in runs for an argument: a variable if it is unknown.
const Term *GoalResolver::innerBody(const Term *Argument, char Spec) const {
  while (Spec == '^' && Argument->is("^", 2))
    Argument = Argument->arg(1);
  if (Spec == '0' || Spec == '^')
    return Argument;
  unsigned Count = Spec == '/' ? 2 : Spec - '0';
  const Term *Body =
      Argument->is(">>", 2) ? lambdaBody(Argument, Count)
      : isPlainClosure(Argument)
          ? addArguments(Arena, Argument, freshVariables(Arena, Count))
          : nullptr;
  return Body ? Body : Arena.variable("_", Argument->loc());
}

ArrayRef<Clause> GoalResolver::libraryClauses(Functor Name) {
  if (LibrarySource.empty()) {
    for (const Term *T : readEmbedded(listLibraryText(), Arena)) {
      if (T->is("$domain", 1) || T->is("$meaning", 1)) {
        const Term *Rule = T->arg(0);
        (T->is("$domain", 1) ? Domains
                             : Meanings)[Rule->arg(0)->functor().key()] = Rule;
        continue;
      }
      Clause C;
      C.Head = T->is(":-", 2) ? T->arg(0) : T;
      C.Body = T->is(":-", 2) ? T->arg(1) : Arena.atom("true");
      LibrarySource[C.Head->functor().key()].push_back(C);
    }
  }
  auto It = LibrarySource.find(Name.key());
  return It == LibrarySource.end() ? ArrayRef<Clause>() : ArrayRef(It->second);
}

const Predicate *GoalResolver::libraryPredicate(Functor Name) {
  const Predicate *&Known = Library[Name.key()];
  if (!Known) {
    bool IsHelper = Name.Name.str().starts_with("$");
    Predicate &P =
        addPredicate(Name, IsHelper ? Origin::Helper : Origin::Library, {});
    P.Clauses = libraryClauses(Name);
    P.Domain = Domains.lookup(Name.key());
    P.Meaning = Meanings.lookup(Name.key());
    Known = &P;
  }
  return Known;
}

/// The number of arguments that \p Clauses add to their argument \p Index when
/// they call it. Nothing if they do more with it than call it and pass it to
/// themselves, as they could then tell one name for a predicate from another.
static std::optional<unsigned> closureUse(ArrayRef<Clause> Clauses,
                                          unsigned Index) {
  std::optional<unsigned> Extra;
  for (const Clause &C : Clauses) {
    const Term *Parameter = C.Head->arg(Index);
    if (!Parameter->isVariable() || occurrencesOf(Parameter, C.Head) > 1)
      return std::nullopt;
    size_t Harmless = 0;
    walk(C.Body, [&](const Term *G) {
      if (sameNode(G, C.Head) && G->arg(Index) == Parameter) {
        ++Harmless;
      } else if (G->arity() > 0 && G->is("call", G->arity()) &&
                 G->arg(0) == Parameter &&
                 Extra.value_or(G->arity() - 1) == G->arity() - 1) {
        Extra = G->arity() - 1;
        ++Harmless;
      }
      return isControlConstruct(G);
    });
    if (Harmless != occurrencesOf(Parameter, C.Body))
      return std::nullopt;
  }
  return Extra;
}

/// The arguments of an instance for those of the higher-order call.
static TermList flattenClosure(ArrayRef<const Term *> Args, unsigned Index) {
  TermList Result(Args);
  Result.erase(Result.begin() + Index);
  llvm::append_range(Result, Args[Index]->args());
  return Result;
}

/// Makes \p G a call of an instance, if it passes \p Clauses a known closure.
bool GoalResolver::instantiate(Goal &G, ArrayRef<Clause> Clauses) {
  for (auto [Index, Closure] : llvm::enumerate(G.Call->args())) {
    std::optional<unsigned> Extra;
    if (!isPlainClosure(Closure) || Closure->is(">>", 2) ||
        !(Extra = closureUse(Clauses, Index)))
      continue;
    const Predicate *&Known =
        Instances[{G.Call->functor().key(), Closure->functor().key()}];
    TermList Args = flattenClosure(G.Call->args(), Index);
    if (!Known) {
      Symbol Name = Arena.symbol(G.Call->text() + "(" + Closure->text() + "/" +
                                 Twine(Closure->arity() + *Extra) + ")");
      Predicate &P = addPredicate({Name, static_cast<unsigned>(Args.size())},
                                  Origin::Instance, G.Source->loc());
      P.Generic = G.Call->functor();
      P.ClosureIndex = Index;
      P.Closure = Closure->functor();
      P.ClosureExtra = *Extra;
      for (const Clause &Generic : Clauses) {
        Substitution Bound;
        Bound.bind(Generic.Head->arg(Index),
                   Arena.apply(Closure->name(),
                               freshVariables(Arena, Closure->arity())));
        Clause &C = P.Clauses.emplace_back();
        C.Head = Arena.apply(
            Name,
            flattenClosure(Bound.apply(Arena, Generic.Head)->args(), Index));
        C.Body = Bound.apply(Arena, Generic.Body);
      }
      Known = &P;
    }
    if (Known->ClosureIndex != Index)
      return false;
    G.Callee = Known;
    G.Call = Arena.apply(Known->Name.Name, Args, G.Call->loc());
    return true;
  }
  return false;
}

/// What \p Name means in \p From, if another file than ours defines it.
const Predicate *GoalResolver::externalPredicate(Functor Name,
                                                 const SourceUnit &From) {
  const SourceUnit *Home = &From != Unit && From.Alone->find(Name)
                               ? &From
                               : From.Visible.lookup(Name.key());
  if (!Home || Home == Unit)
    return nullptr;
  const Predicate &Original = *Home->Alone->find(Name);
  const Predicate *&Known = Externals[&Original];
  if (Known)
    return Known;
  // A predicate that takes goals may call ours, so it counts as unknown.
  if (Original.Opaque ? !Original.Dynamic : Original.Component->CallsByName)
    return nullptr;
  Predicate &P = addPredicate(Name, Origin::External, Original.Loc);
  P.Home = Home;
  P.Opaque = Original.Opaque;
  P.Dynamic = Original.Dynamic;
  P.OnlyDynamic = Original.OnlyDynamic;
  if (Unit->Visible.lookup(Name.key()) != Home || Model.find(Name))
    P.Qualifier = Home->Module ? Home->Module : Arena.atom("user");
  for (const Clause &C : Original.Clauses)
    P.Clauses.push_back({0, C.Head, C.Body, {}, {}});
  return Known = &P;
}

/// False for a format that may run a goal, and for arithmetic that
/// library(arithmetic) may expand into calls.
bool GoalResolver::isAsClaimed(const Term *Call, const Builtin &Info) const {
  if (Info.Format)
    return isPlainFormat(Call->arg(Info.Format - 1), Model.mayPortray());
  if (Info.Does != Builtin::Role::Is && Info.Does != Builtin::Role::Compare)
    return true;
  return !anySubterm(Call, [&](const Term *T) {
    Functor Definer{T->name(), T->arity() + 1};
    return T != Call && T->isCallable() &&
           !holds(SystemFact::Evaluable, T->text(), T->arity()) &&
           (Model.find(Definer) || Model.Imported.contains(Definer.key()) ||
            Model.isProvided(Definer) || Model.LibraryMayBeReplaced);
  });
}

const Goal &GoalResolver::resolve(const Term *Source, Predicate *In) {
  bool InLibrary =
      In && (In->From == Origin::Library || In->From == Origin::Helper);
  const SourceUnit *Home = In ? In->Home : nullptr;
  if (const Goal *Known = Model.BySource.lookup(Source))
    return *Known;
  Goal &G = Model.Goals.emplace_back();
  Model.BySource[Source] = &G;
  G.Source = Source;
  G.Call = Home && Source->is(":", 2) ? Source : simplify(Source);
  if (G.Call->is(":", 2) && G.Call->arg(1)->isVariable())
    G.Call = G.Call->arg(1);
  if (!G.Call->isCallable() || G.Call->name().isReserved())
    return G;

  Functor Name = G.Call->functor();
  const Builtin *Info = Home ? Home->Alone->findBuiltin(Name)
                             : Model.findBuiltin(Name, InLibrary);
  if (Home && Info && Info->From != Builtin::Home::Iso &&
      Home->Visible.contains(Name.key()))
    Info = nullptr;
  if (Info && !isAsClaimed(G.Call, *Info))
    return G;
  if (Info ? Info->From == Builtin::Home::Library : InLibrary) {
    ArrayRef<Clause> Clauses = libraryClauses(Name);
    bool HigherOrder = Info && Info->isGoalArgument(0);
    if (HigherOrder && !Home && !Clauses.empty() && instantiate(G, Clauses))
      return G;
    if (!HigherOrder && !Clauses.empty()) {
      G.Callee = libraryPredicate(Name);
      return G;
    }
  }
  if (Info) {
    G.Info = Info;
    if (Home)
      In->Portable &= Info == Model.findBuiltin(Name);
    for (auto [Index, Argument] : llvm::enumerate(G.Call->args()))
      if (Info->isGoalArgument(Index))
        G.Inner.push_back(innerBody(Argument, Info->Arguments[Index]));
  } else if (const Predicate *Own = Home ? nullptr : Model.find(Name)) {
    if (Own->Opaque || !instantiate(G, Own->Clauses))
      G.Callee = Own;
  } else if (Unit && Unit->Alone && !InLibrary) {
    G.Callee = externalPredicate(Name, Home ? *Home : *Unit);
  }
  return G;
}
