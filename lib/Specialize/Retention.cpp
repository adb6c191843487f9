//===- Retention.cpp - Which of the user's predicates stay ----------------===//

#include "Retention.h"
#include "Syntax/Format.h"

using namespace clpc;

namespace {
class Retention {
public:
  explicit Retention(Residual &New) : New(New), Model(New.K.A.model()) {
    for (const Predicate &P : Model.predicates())
      if (P.From == Predicate::Origin::User)
        ByName[Functor{P.Name.Name, 0}.key()].push_back(&P);
  }

  DenseSet<const Predicate *> run(ArrayRef<Functor> Entries);

private:
  void keepNamedIn(const Term *Data);
  bool isUnderstood(const Term *Goal, const Builtin *Info) const;
  void scan(const Term *Body);
  void scanClause(const Term *Head, const Term *Body);

  Residual &New;
  const ProgramModel &Model;
  DenseMap<Functor::Key, SmallVector<const Predicate *, 1>> ByName;
  llvm::SetVector<const Predicate *> Kept;
  /// Text that stays, in which a goal may lie as data.
  TermList Texts;
  bool CallsAnything = false, PassesData = false;
};
} // namespace

void Retention::keepNamedIn(const Term *Data) {
  walk(Data, [&](const Term *T) {
    if (auto It = ByName.find(Functor{T->name(), 0}.key());
        T->isCallable() && It != ByName.end())
      for (const Predicate *P : It->second)
        if (T->arity() <= P->arity())
          Kept.insert(P);
    return true;
  });
}

/// Whether \p Goal can reach no predicate that the program does not name.
bool Retention::isUnderstood(const Term *Goal, const Builtin *Info) const {
  if (!Info)
    return Model.isUndefined(Goal->functor());
  return !Info->Format || isPlainFormat(Goal->arg(Info->Format - 1));
}

void Retention::scan(const Term *Body) {
  walk(Body, [&](const Term *Goal) {
    if (isControlConstruct(Goal))
      return true;
    const Builtin *Info = New.K.builtinFor(Goal);
    const Predicate *Own =
        Goal->isCallable() ? Model.find(Goal->functor()) : nullptr;
    llvm::append_range(Texts, Goal->args());
    if (Own && !Info) {
      Kept.insert(Own);
    } else if (Goal->isVariable() ||
               (!New.find(Goal) && !isUnderstood(Goal, Info))) {
      CallsAnything = true;
    } else if (!New.find(Goal) &&
               (!Info || Info->Does == Builtin::Role::Update)) {
      keepNamedIn(Goal);
      PassesData |= !Goal->isGround();
    }
    for (auto [Index, Argument] : llvm::enumerate(Goal->args())) {
      if (!Info || !Info->isGoalArgument(Index))
        continue;
      const Term *Inner = Argument;
      while (Inner->is("^", 2))
        Inner = Inner->arg(1);
      if (StringRef("0^").contains(Info->Arguments[Index]) ||
          Inner->isVariable()) {
        scan(Inner);
        continue;
      }
      char Spec = Info->Arguments[Index];
      if (!Inner->isCallable() || Inner->is(":", 2) ||
          (Spec == '/' && !Model.find({Inner->name(), Inner->arity() + 2})))
        CallsAnything = true;
      else
        scan(addArguments(
            New.Arena, Inner,
            freshVariables(New.Arena, Spec == '/' ? 2 : Spec - '0')));
    }
    return false;
  });
}

void Retention::scanClause(const Term *Head, const Term *Body) {
  llvm::append_range(Texts, Head->args());
  scan(Body);
}

DenseSet<const Predicate *> Retention::run(ArrayRef<Functor> Entries) {
  New.forEachRule([&](Definition &, ResidualRule &Rule) {
    scanClause(Rule.Head, makeConjunction(New.Arena, Rule.Body));
  });
  DenseSet<unsigned> OwnItems;
  for (const Predicate &P : Model.predicates()) {
    if (P.From != Predicate::Origin::User)
      continue;
    if (P.Opaque || P.Settled || P.Exposed)
      Kept.insert(&P);
    for (const Clause &C : P.Clauses)
      OwnItems.insert(C.Item);
  }
  for (auto [Index, I] : llvm::enumerate(Model.program().Items)) {
    const Term *Directive = I.directiveGoal();
    if (Directive &&
        (Directive->is("module", 2) || Directive->is("export", 1))) {
      for (const Term *Spec : elementsOrSelf(Directive->args().back()))
        if (Spec->arity() == 2 && llvm::none_of(Entries, [&](Functor F) {
              return F.Name == Spec->arg(0)->name() &&
                     Spec->arg(1)->asIndex(F.Arity) ==
                         F.Arity - 2 * Spec->is("//", 2);
            }))
          keepNamedIn(Spec->arg(0));
    } else if (Directive && !isDeclaration(Directive)) {
      scan(Directive);
    } else if (I.isClause() && !OwnItems.contains(Index)) {
      keepNamedIn(I.Content);
    }
  }
  for (size_t Done = 0; Done < Kept.size() || (PassesData && !Texts.empty());) {
    if (Done == Kept.size()) {
      keepNamedIn(Texts.pop_back_val());
      continue;
    }
    const Predicate &P = *Kept[Done++];
    for (const Clause &C : P.Clauses)
      if (P.Settled)
        keepNamedIn(Model.program().Items[C.Item].Content);
      else
        scanClause(C.Head, C.Body);
  }
  for (const Predicate &P : Model.predicates())
    if (CallsAnything && P.From == Predicate::Origin::User)
      Kept.insert(&P);
  return {Kept.begin(), Kept.end()};
}

DenseSet<const Predicate *> clpc::findRetained(Residual &New,
                                               ArrayRef<Functor> Entries) {
  return Retention(New).run(Entries);
}
