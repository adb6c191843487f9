//===- BudgetInOrder.cpp - The clauses in their order, under a budget -----===//

#include "Freeze/Budgets.h"
#include "Freeze/Router.h"

using namespace clpc;

namespace {

class BudgetInOrderWriter : public MethodWriter {
public:
  using MethodWriter::MethodWriter;
  const Term *call(const Predicate &P, const Route &R, Args Arguments) override;

private:
  const Term *boundedCall(const Predicate &P, const DepthFormula &Depth,
                          Args Arguments);

  std::map<std::tuple<const RankFunction *, bool, const Predicate *>, Symbol>
      BoundedNames;
  std::map<const DepthFormula *, Symbol> Entries;
};

} // namespace

const Term *BudgetInOrderWriter::boundedCall(const Predicate &P,
                                             const DepthFormula &Depth,
                                             Args Arguments) {
  BudgetWriter Budgets(Out, A.depthBounds(), Depth);
  auto NameOf = [&](const Predicate &Member) -> Symbol & {
    return BoundedNames[{Depth.Measure, Depth.Exact, &Member}];
  };
  if (NameOf(P) == Symbol()) {
    for (const Predicate *Member : P.Component->Members)
      NameOf(*Member) = Out.makeName(*Member, "bounded", 1);
    for (const Predicate *Member : P.Component->Members) {
      const Term *Budget = Arena.variable("Depth");
      auto Recursion = [&](const Goal &G) {
        return Member->isRecursiveCall(G)
                   ? Budgets.spend(G, NameOf(*G.Callee), Budget)
                   : nullptr;
      };
      TermList Clauses;
      for (const Clause &C : Member->Clauses)
        Clauses.push_back(makeClause(
            Arena, Budgets.withBudget(NameOf(*Member), C.Head->args(), Budget),
            Calls.redirectBody(C.Body, Context::InOrder, Recursion)));
      Out.Editor.addAfter(*Member, itemsOf(Clauses));
    }
  }
  return Budgets.start(P, NameOf(P), Arguments);
}

const Term *BudgetInOrderWriter::call(const Predicate &P, const Route &R,
                                      Args Arguments) {
  Symbol &Name = Entries[R.Depth];
  if (Name == Symbol()) {
    Name = Out.makeName(P, "budgeted");
    TermList Own = freshVariables(Arena, P.arity());
    Out.addEntry(P, Name, Own, boundedCall(P, *R.Depth, Own));
  }
  return Arena.apply(Name, Arguments);
}

std::unique_ptr<MethodWriter>
clpc::makeBudgetInOrderWriter(const Workshop &Shared) {
  return std::make_unique<BudgetInOrderWriter>(Shared);
}
