//===- OptionLists.cpp - Looking things up in a list that is known --------===//

#include "OptionLists.h"
#include "clpc/IR/Substitution.h"

using namespace clpc;

static const Term *onlyMember(TermArena &Arena, const Term *Wanted,
                              TermList Elements) {
  llvm::erase_if(Elements, [&](const Term *Each) {
    return Substitution().unify(Wanted, Each) == Substitution::Outcome::Clash;
  });
  if (Elements.empty())
    return Arena.atom("fail");
  return Elements.size() == 1 ? Arena.apply("=", {Wanted, Elements.front()})
                              : nullptr;
}

const Term *clpc::lookUpOption(TermArena &Arena, const Term *Goal) {
  TermList Elements;
  if (!(Goal->is("option", 2) || Goal->is("option", 3) ||
        Goal->is("memberchk", 2)) ||
      !splitList(Goal->arg(1), Elements)->isNil())
    return nullptr;
  const Term *Wanted = Goal->arg(0);
  if (Goal->is("memberchk", 2))
    return onlyMember(Arena, Wanted, Elements);
  if (Wanted->arity() != 1 || llvm::any_of(Elements, [](const Term *Each) {
        return Each->isVariable() ||
               (Each->is("=", 2) && Each->arg(0)->isVariable());
      }))
    return nullptr;
  auto HasValue = [&](const Term *Value) {
    return Arena.apply("=", {Wanted->arg(0), Value});
  };
  // `Name(Value)` wins over an earlier `Name = Value`.
  for (const Term *Each : Elements)
    if (sameNode(Each, Wanted))
      return HasValue(Each->arg(0));
  for (const Term *Each : Elements)
    if (Each->is("=", 2) && Each->arg(0)->isAtom() &&
        Each->arg(0)->name() == Wanted->name())
      return HasValue(Each->arg(1));
  return Goal->arity() == 3 ? HasValue(Goal->arg(2)) : Arena.atom("fail");
}
