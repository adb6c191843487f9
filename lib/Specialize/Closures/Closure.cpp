//===- Closure.cpp - A closure that is written where it is passed ---------===//

#include "Closure.h"
#include "../Obstacles.h"
#include "llvm/ADT/Sequence.h"

using namespace clpc;

const Term *Closure::sharedPart(TermArena &Arena, const Term *Source) {
  if (!Source->is(">>", 2) || Source->arg(0)->isVariable())
    return Source;
  return Source->arg(0)->is("/", 2) ? Source->arg(0)->arg(0) : Arena.nil();
}

bool Closure::readLambda(const Term *Source, const VariableSet &Seen) {
  const Term *List = Source->arg(0), *Free = Model->arena().atom("{}");
  if (List->is("/", 2))
    std::tie(Free, List) = std::pair(List->arg(0), List->arg(1));
  IsLambda = true;
  Body = Source->arg(1);
  if (Body->isCompound())
    Body = Model->arena().withNotation(Body, {Body->notation().Written});
  if ((!Free->is("{}", 0) && !Free->is("{}", 1)) ||
      !splitList(List, Parameters)->isNil() || !isFixedBody(Body) ||
      hasCut(Body) || !Model->isClosed() ||
      llvm::any_of(llvm::seq(2U, 10U), [&](unsigned Arity) {
        return Model->find({Source->name(), Arity});
      }))
    return false;
  VariableSet Declared = variablesOf(Free);
  for (const Term *V : variablesOf(Source)) {
    if (!Declared.contains(V) && Seen.contains(V))
      Captured.push_back(V);
    if (Declared.contains(V) || Seen.contains(V))
      Formals.push_back(V);
  }
  Actuals = Formals;
  return !Model->compilesLambdas() || (Captured.empty() && !hasLambda(Body));
}

std::optional<Closure> Closure::read(const ProgramModel &Model,
                                     const Term *Source,
                                     const VariableSet &Seen) {
  TermArena &Arena = Model.arena();
  Closure Result(Model);
  if (Source->is(">>", 2))
    return Result.readLambda(Source, Seen) ? std::optional(Result)
                                           : std::nullopt;
  bool IsQualified = Source->is(":", 2) && Source->arg(0)->isAtom();
  const Term *Callee = IsQualified ? Source->arg(1) : Source;
  if (!Callee->isCallable() || Callee->isNil() || Callee->isDict() ||
      Callee->text() == ":" || Callee->text() == ">>" ||
      Callee->text() == "/" || (Callee->isCompound() && !Callee->arity()) ||
      hasLambda(Callee))
    return std::nullopt;
  // A compound is built once, and all calls share it. Arithmetic on an atom
  // could be refused on loading.
  bool Evaluates = llvm::any_of(findBuiltins(Callee->text(), 2), [](auto &B) {
    return B.Does == Builtin::Role::Is || B.Does == Builtin::Role::Compare;
  });
  TermList Args(Callee->args());
  for (const Term *&Argument : Args)
    if (!Argument->isNumber() && (Evaluates || !Argument->isAtom())) {
      Result.Actuals.push_back(Argument);
      Result.Formals.push_back(Argument = Arena.variable(Argument->isVariable()
                                                             ? Argument->text()
                                                             : "Given"));
    }
  Callee = Arena.apply(Callee->name(), Args);
  Result.Body =
      IsQualified ? Arena.withArgs(Source, {Source->arg(0), Callee}) : Callee;
  return Result;
}

const Term *Closure::extend(const Term *Callee,
                            ArrayRef<const Term *> Extra) const {
  TermArena &Arena = Model->arena();
  if (Callee->is(":", 2)) {
    const Term *Inner =
        Callee->arg(1)->isCallable() ? extend(Callee->arg(1), Extra) : nullptr;
    return Inner ? Arena.withArgs(Callee, {Callee->arg(0), Inner}) : nullptr;
  }
  const Term *Goal = addArguments(Arena, Callee, Extra);
  return isControlConstruct(Goal) || Goal->is("!", 0) || Goal->is(":", 2) ||
                 Goal->is("$", 0) || Goal->is(".", 2) || Goal->isCons()
             ? nullptr
             : Goal;
}

const Term *Closure::call(ArrayRef<const Term *> Extra) const {
  TermArena &Arena = Model->arena();
  if (!IsLambda)
    return extend(Body, Extra);
  if (Extra.size() < Parameters.size())
    return nullptr;
  Bindings Locals;
  auto IsLocal = [&](const Term *T) {
    return T->isVariable() && !llvm::is_contained(Formals, T) &&
           !Locals.count(T);
  };
  auto Renamed = [&](const Term *T) {
    for (const Term *V : variablesOf(T))
      if (IsLocal(V))
        Locals[V] = Arena.variable(V->text());
    return substitute(Arena, T, Locals);
  };
  TermList Goals;
  for (auto [Parameter, Argument] : llvm::zip(Parameters, Extra))
    if (IsLocal(Parameter) && Argument->isVariable())
      Locals[Parameter] = Argument;
    else
      Goals.push_back(Arena.apply("=", {Argument, Renamed(Parameter)}));
  const Term *Run = Renamed(Body);
  if (Extra.size() > Parameters.size())
    Run = extend(Run, Extra.drop_front(Parameters.size()));
  if (!Run)
    return nullptr;
  Goals.append(conjunctsOf(Run));
  return asBranch(Arena, makeConjunction(Arena, Goals));
}
