//===- ClosureTables.cpp - A closure, linear in its known end -------------===//
//
// From a start, the table `via` holds the places where a base rule may begin,
// and the table `from` those where the relation may end. Each calls itself
// first and with the same start, so SWI-Prolog makes one table of each and
// takes each edge once.
//
//===----------------------------------------------------------------------===//

#include "ClosureTables.h"

using namespace clpc;
using Shape = Closure::Shape;

SmallVector<Functor> clpc::addClosureTables(const Predicate &P,
                                            const Closure &Plan, unsigned Start,
                                            NameMaker &Names,
                                            ProgramEditor &Editor,
                                            TermArena &Arena) {
  unsigned Near = Plan.Ends[Start], Far = Plan.Ends[1 - Start];
  Shape Leading = Start ? Shape::Behind : Shape::InFront;
  auto Has = [&](Shape Is) {
    return llvm::is_contained(llvm::make_second_range(Plan.Rules), Is);
  };
  bool Wanders = Has(Leading) || Has(Shape::Joined);
  auto NewName = [&](StringRef Suffix) {
    return Names.make(P.Name.Name.str() + "__" + Suffix + "_" + Twine(Near + 1),
                      P.arity());
  };
  Symbol Via = Wanders ? NewName("via") : Symbol(), Reached = NewName("from");

  // A call of a table, with the other arguments of Like.
  auto Pair = [&](Symbol Table, const Term *Like, const Term *A,
                  const Term *B) {
    TermList Arguments(Like->args());
    Arguments[Near] = A;
    Arguments[Far] = B;
    return Arena.apply(Table, Arguments);
  };
  const Term *Origin = Arena.variable("Start");
  TermList ViaClauses, Clauses;
  if (Wanders)
    ViaClauses.push_back(
        Pair(Via, Arena.apply(Via, freshVariables(Arena, P.arity())), Origin,
             Origin));

  for (auto [Each, Is] : Plan.Rules) {
    const Term *Head = Each->Head;
    TermList Others, Calls;
    for (const Step &S : Each->Steps)
      P.isRecursiveCall(*S.What) ? Calls.push_back(S->Call)
                                 : Others.push_back(S->Source);
    // From the pair (Origin, A) in one table to (Origin, B) in another.
    auto Link = [&](Symbol From, const Term *A, Symbol To, const Term *B) {
      TermList Body = Others;
      if (From != Symbol())
        Body.insert(Body.begin(), Pair(From, Head, Origin, A));
      (To == Via ? ViaClauses : Clauses)
          .push_back(makeClause(
              Arena, Pair(To, Head, From == Symbol() ? A : Origin, B),
              makeConjunction(Arena, Body)));
    };
    if (Is == Shape::Base) {
      Link(Via, Head->arg(Near), Reached, Head->arg(Far));
      if (Has(Shape::Mirrored))
        Link(Via, Head->arg(Far), Reached, Head->arg(Near));
    } else if (Is == Shape::Joined) {
      const Term *Middle =
          Calls[Calls[0]->arg(Near) != Head->arg(Near)]->arg(Far);
      Link(Reached, Middle, Via, Middle);
    } else if (Is == Leading) {
      Link(Via, Head->arg(Near), Via, Calls[0]->arg(Near));
    } else if (Is != Shape::Mirrored) {
      Link(Reached, Calls[0]->arg(Far), Reached, Head->arg(Far));
    }
  }

  SmallVector<Functor> Tables;
  for (auto [Name, Own] :
       {std::pair(Via, ArrayRef(ViaClauses)), {Reached, Clauses}}) {
    if (Own.empty())
      continue;
    std::vector<Item> Items = itemsOf(Own);
    Items.insert(
        Items.begin(),
        Item::directive(
            Arena, Arena.apply("table",
                               makeIndicator(Arena, Tables.emplace_back(Functor{
                                                        Name, P.arity()})))));
    Editor.addAfter(P, std::move(Items));
  }
  return Tables;
}
