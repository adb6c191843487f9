//===- Templates.cpp - Predicates that only call an argument --------------===//

#include "Templates.h"
#include "clpc/Syntax/Reader.h"

using namespace clpc;

static constexpr StringRef LibraryLoops =
#include "templates.pl.inc"
    ;
static constexpr size_t MaxNodes = 300;

Templates::Templates(const ProgramModel &Model) : Model(Model) {
  TermArena &Arena = Model.arena();
  for (StringRef Text : {LibraryLoops, listLibraryText()})
    for (const Term *C : readEmbedded(Text, Arena)) {
      const Term *Head = C->is(":-", 2) ? C->arg(0) : C;
      if (!Model.find(Head->functor()))
        Rules[Head->functor().key()].push_back(
            {Head, {Head == C ? Arena.atom("true") : C->arg(1)}});
    }
  for (const Item &I : Model.program().Items)
    if (const Term *Directive = I.directiveGoal())
      for (const Term *Part : conjunctsOf(Directive))
        if (Part->is("meta_predicate", 1))
          for (const Term *Head : conjunctsOf(Part->arg(0)))
            MetaDeclarations[Head->functor().key()] = Head;
}

bool Templates::isAvailable(Functor Name, unsigned Index) {
  const Predicate *P = Model.find(Name);
  if (!P)
    return Rules.contains(Name.key()) &&
           (Name.Name.str() == "$scanl" || Model.findBuiltin(Name));
  if (P->From != Predicate::Origin::User || P->Settled ||
      (P->Opaque && !P->OnlyMeta) || sizeOf(*P) > MaxNodes)
    return false;
  // A copy would not put the module in front of any other argument.
  const Term *Declared = MetaDeclarations.lookup(Name.key());
  for (unsigned I = 0; P->OnlyMeta && I < Name.Arity; ++I)
    if (!Declared ||
        (I != Index &&
         !llvm::is_contained({"+", "-", "?", "*"}, Declared->arg(I)->text())))
      return false;
  if (auto [It, IsNew] = Rules.try_emplace(Name.key()); IsNew)
    for (const Clause &C : P->Clauses)
      It->second.push_back({C.Head, {C.Body}});
  return true;
}

bool clpc::isCallOf(const Term *Goal, const Term *Variable) {
  return Goal == Variable || (Goal->arity() > 0 && Goal->text() == "call" &&
                              Goal->arity() <= 8 && Goal->arg(0) == Variable);
}

bool Templates::inspect(Functor Name, unsigned Index, DenseSet<Place> &Open,
                        bool &Calls) {
  if (!Open.insert({Name.key(), Index}).second)
    return true;
  if (!isAvailable(Name, Index))
    return false;
  bool Holds = true;
  for (const ResidualRule &Rule : std::vector(Rules[Name.key()])) {
    const Term *Given = Rule.Head->arg(Index);
    if (!Given->isVariable() || occurrencesOf(Given, Rule.Head) > 1)
      return false;
    mapGoals(Model.arena(), Rule.Body[0], [&](const Term *Goal, bool) {
      size_t Count = occurrencesOf(Given, Goal);
      unsigned At = llvm::find(Goal->args(), Given) - Goal->args().begin();
      Calls |= isCallOf(Goal, Given);
      Holds &=
          Count == 0 ||
          (Count == 1 &&
           (isCallOf(Goal, Given) ||
            (At < Goal->arity() && inspect(Goal->functor(), At, Open, Calls))));
      return Goal;
    });
  }
  return Holds;
}

bool Templates::onlyCalls(const Term *Call, unsigned Index) {
  auto [It, IsNew] = Verdicts.try_emplace({Call->functor().key(), Index});
  DenseSet<Place> Open;
  if (bool Calls = false; IsNew)
    It->second = inspect(Call->functor(), Index, Open, Calls) && Calls;
  return It->second;
}
