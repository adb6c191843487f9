//===- Rescue.cpp - The clauses, and a search if they loop ----------------===//
//
// lib/Runtime/rescue/vigil.pl says how.
//
//===----------------------------------------------------------------------===//

#include "Freeze/Router.h"
#include "LoopCheck/ClosureTables.h"

using namespace clpc;

namespace {

class RescueWriter : public MethodWriter {
public:
  using MethodWriter::MethodWriter;
  const Term *call(const Predicate &P, const Route &R, Args Arguments) override;

private:
  void addClosure(const Predicate &P, const Closure &Shape);

  DenseSet<const Predicate *> HasClosure;
};

} // namespace

void RescueWriter::addClosure(const Predicate &P, const Closure &Shape) {
  TermList Own = freshVariables(Arena, P.arity());
  auto [From, To] = Shape.Ends;
  for (unsigned Start : {1, 0}) {
    SmallVector<Functor> Names =
        addClosureTables(P, Shape, Start, Out.Names, Out.Editor, Arena);
    Out.addRow(Arena.apply("closure", {Out.goalTerm(P, Own),
                                       Arena.apply(Names.back().Name, Own)}),
               Start ? makeConjunction(Arena, {Arena.apply("var", Own[From]),
                                               Arena.apply("nonvar", Own[To])})
                     : nullptr);
  }
}

const Term *RescueWriter::call(const Predicate &P, const Route &,
                               Args Arguments) {
  using Part = SupportCode::Part;
  constexpr StringRef Matches[] = {"none", "variant", "general"};
  constexpr StringRef Worlds[] = {"fixed", "changing", "effects"};
  RescuePlan Plan = Plans.rescueOf(P);
  Out.Support.include(Part::Vigil);
  TermList Methods;
  if (Plan.Searches) {
    Out.Support.include(Part::Retrace);
    Methods.push_back(Arena.atom("search"));
  }
  if (Plan.Tables) {
    Out.Support.include(Part::Tables);
    Methods.push_back(Arena.atom("tables"));
  }
  if (Plan.Linear && HasClosure.insert(&P).second)
    addClosure(P, *Plan.Linear);
  const Term *Traits = Arena.apply(
      "traits", {Arena.atom(Matches[static_cast<size_t>(Plan.Repeats)]),
                 Arena.atom(Worlds[static_cast<size_t>(Plan.Meets)]),
                 Arena.list(Methods), Arena.number(Plan.DataSize)});
  return Out.Support.call("rescue", {Rules.goal(P, Arguments),
                                     Watched.closure(P, Arguments), Traits,
                                     Calls.orderedCall(P, Arguments)});
}

std::unique_ptr<MethodWriter> clpc::makeRescueWriter(const Workshop &Shared) {
  return std::make_unique<RescueWriter>(Shared);
}
