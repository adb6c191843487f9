//===- Climb.cpp - Clauses that climb -------------------------------------===//
//
// Planning/Ladder.h says why they have the answers of the user's, and
// Planning/Climb.h why they end.
//
//===----------------------------------------------------------------------===//

#include "Freeze/Gauge.h"
#include "Freeze/Router.h"

using namespace clpc;
using Rule = Ladder::Rule;

namespace {

class ClimbWriter : public MethodWriter {
public:
  using MethodWriter::MethodWriter;
  const Term *call(const Predicate &P, const Route &R, Args Arguments) override;

private:
  /// A climb, and the name of each of its nodes.
  struct Named {
    const Climb &Code;
    SmallVector<Symbol> Names;
  };

  const Term *redirected(const Named &All, const Climb::Node &N, const Goal &G);
  const Term *redirected(const Named &All, const Climb::Node &N,
                         const Term *Body);
  void writeCopy(const Named &All, unsigned Index);
  void writeLadder(const Named &All, unsigned Index);

  /// Nodes of several climbs often need the same code, which is written once.
  std::map<size_t, Symbol> NamesByShape;
  std::map<const Climb *, Symbol> Entries;
};

} // namespace

/// Null for a goal that ends as written.
const Term *ClimbWriter::redirected(const Named &All, const Climb::Node &N,
                                    const Goal &G) {
  auto To = N.Targets.find(&G);
  if (To == N.Targets.end())
    return nullptr;
  if (const Version *Code = To->second.Code)
    return Routes.call(*G.Callee,
                       {.When = {}, .How = Method::Version, .Code = Code},
                       G.Call->args());
  return Watched.withListChecks(
      G, Arena.apply(All.Names[To->second.Node], G.Call->args()));
}

const Term *ClimbWriter::redirected(const Named &All, const Climb::Node &N,
                                    const Term *Body) {
  return Calls.redirectBody(Body, Context::Proved, [&](const Goal &G) {
    return redirected(All, N, G);
  });
}

void ClimbWriter::writeCopy(const Named &All, unsigned Index) {
  const Climb::Node &N = All.Code.Nodes[Index];
  TermList Clauses;
  for (const Clause &C : N.Of->Clauses)
    Clauses.push_back(makeClause(Arena,
                                 Arena.apply(All.Names[Index], C.Head->args()),
                                 redirected(All, N, C.Body)));
  Out.Editor.addAfter(*N.Of, itemsOf(Clauses));
}

/// The arguments of the predicate that goes on from a proof of \p Proved. The
/// two last arguments come last, so a grammar stays a grammar.
static TermList stepArguments(const Ladder &L, const Predicate &Of, Args Proved,
                              Args Wanted, Args Extra) {
  TermList Result(Extra), Lasts;
  for (auto [Argument, Carried] : llvm::zip(L.Slots.at(&Of), L.Carried))
    if (Carried)
      Result.push_back(Proved[Argument]);
  for (auto [Arguments, Slots] :
       {std::pair(Proved, L.slotsOf(Of)), std::pair(Wanted, L.slotsOf(*L.Top))})
    for (auto [Index, Argument] : llvm::enumerate(Arguments))
      if (!hasArgument(Slots, Index))
        (Index + 1 == Arguments.size() ? Lasts : Result).push_back(Argument);
  Result.append(Lasts);
  return Result;
}

/// The list of the outputs of \p R that a test may be the first to meet.
/// SWI-Prolog warns of a test on a variable that it sees is new.
static const Term *firstTested(TermArena &Arena, const ProgramModel &Model,
                               const Rule &R) {
  VariableSet New = variablesOf(R.Head), Tested;
  New.set_subtract(variablesOf(R.Corner ? R.Corner->Call : R.Entry));
  for (const Term *Part : R.Body) {
    walk(Part, [&](const Term *T) {
      if (isControlConstruct(T))
        return true;
      if (const Goal &G = Model.goalAt(T);
          G.Info && G.Info->Total && G.Info->Kind == Purity::Test)
        for (const Term *V : variablesOf(T))
          if (New.contains(V))
            Tested.insert(V);
      return false;
    });
    if (!isControlConstruct(Part))
      New.set_subtract(variablesOf(Part));
  }
  return Arena.list(Tested.getArrayRef());
}

void ClimbWriter::writeLadder(const Named &All, unsigned Index) {
  const Climb::Node &N = All.Code.Nodes[Index];
  const Ladder &L = *N.Rungs;
  Gauge Sizes(Out, A.depthBounds(), N);
  llvm::MapVector<const Predicate *, std::pair<Symbol, TermList>> Steps;
  auto Step = [&](const Predicate &Of, Args Proved, Args Wanted, Args Extra) {
    TermList Arguments = stepArguments(L, Of, Proved, Wanted, Extra);
    Symbol &Name = Steps[&Of].first;
    if (Name == Symbol())
      Name = Out.makeName(
          *N.Of, &Of == N.Of ? "more" : "from_" + Of.Name.Name.str().str(),
          Arguments.size() - N.Of->arity());
    return Arena.apply(Name, Arguments);
  };

  TermList Bases, Wanted = freshVariables(Arena, N.Of->arity());
  const Term *Stop = Step(*N.Of, Wanted, Wanted, Sizes.atTop());
  for (const Rule &R : L.Rules) {
    TermList Body, Goals;
    if (R.Shared) {
      const Term *Call = redirected(All, N, *R.Shared);
      Body.push_back(Call ? Call : Calls.redirect(*R.Shared, Context::Proved));
    }
    if (const Term *Unbound = firstTested(Arena, A.model(), R);
        !Unbound->isNil())
      Body.push_back(Out.Support.call("unbound", Unbound));
    for (const Term *Part : R.Body)
      if (!Part->is("true", 0))
        Body.append(conjunctsOf(redirected(All, N, Part)));
    if (!R.Corner) {
      TermList Extra = Sizes.start(R, Body);
      Body.push_back(Step(*R.Of, R.Head->args(), R.Entry->args(), Extra));
      Bases.push_back(makeClause(Arena,
                                 Arena.apply(All.Names[Index], R.Entry->args()),
                                 makeConjunction(Arena, Body)));
      continue;
    }
    TermList Old = Sizes.variables(), New = Sizes.step(R, Old, Goals, Body);
    const Term *Head =
        Step(*R.Corner->Callee, R.Corner->Call->args(), R.Entry->args(), Old);
    Goals.append(Body);
    Goals.push_back(Step(*R.Of, R.Head->args(), R.Entry->args(), New));
    Steps[R.Corner->Callee].second.push_back(
        makeClause(Arena, Head, makeConjunction(Arena, Goals)));
  }

  // Who puts a grammar's recursion first expects the longest match first.
  TermList &Own = Steps[N.Of].second;
  bool Greedy =
      (L.Rules.front().Corner || L.Rules.front().Shared) &&
      A.model().program().Items[N.Of->Clauses.front().Item].Content->is("-->",
                                                                        2);
  Own.insert(Greedy && !N.Limit ? Own.end() : Own.begin(), Stop);
  if (Bases.empty())
    Bases.push_back(makeClause(Arena, Arena.apply(All.Names[Index], Wanted),
                               Arena.atom("fail")));
  Out.Editor.addAfter(*N.Of, itemsOf(Bases));
  for (const auto &[Of, Step] : Steps)
    Out.Editor.addAfter(*N.Of, itemsOf(Step.second));
}

/// For each node, a hash of all the code that it can reach.
static SmallVector<size_t> shapesOf(const Climb &Code) {
  SmallVector<size_t> Shapes(Code.Nodes.size());
  for (size_t Round = 0; Round <= Climb::MaxNodes; ++Round) {
    SmallVector<size_t> Before = Shapes;
    for (auto [N, Shape] : llvm::zip(Code.Nodes, Shapes)) {
      Shape = llvm::hash_combine(N.Of, N.Rungs, N.Limit ? &N : nullptr);
      for (auto [G, To] : N.Targets)
        Shape += llvm::hash_combine(G, To.Code, To.Code ? 0 : Before[To.Node]);
    }
  }
  return Shapes;
}

const Term *ClimbWriter::call(const Predicate &, const Route &R,
                              Args Arguments) {
  auto [Entry, IsNew] = Entries.try_emplace(R.Ascent);
  if (IsNew) {
    Named All{*R.Ascent, {}};
    SmallVector<unsigned> Unwritten;
    for (auto [Index, Shape] : llvm::enumerate(shapesOf(All.Code))) {
      auto [Known, Differs] = NamesByShape.try_emplace(Shape);
      if (Differs) {
        Known->second = Out.makeName(*All.Code.Nodes[Index].Of, "climb");
        Unwritten.push_back(Index);
      }
      All.Names.push_back(Known->second);
    }
    Entry->second = All.Names.front();
    for (unsigned Index : Unwritten)
      All.Code.Nodes[Index].Rungs ? writeLadder(All, Index)
                                  : writeCopy(All, Index);
  }
  return Arena.apply(Entry->second, Arguments);
}

std::unique_ptr<MethodWriter> clpc::makeClimbWriter(const Workshop &Shared) {
  return std::make_unique<ClimbWriter>(Shared);
}
