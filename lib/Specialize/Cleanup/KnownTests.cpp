//===- KnownTests.cpp - Removing tests that kinds decide ------------------===//

#include "Kinds.h"

using namespace clpc;

/// Whether \p D is `p([]). p([_|T]) :- p(T).`, with or without the body.
static bool onlyChecksList(const Definition &D) {
  auto IsBase = [](const ResidualRule &R) {
    return R.Head->arity() == 1 && R.Head->arg(0)->isNil() && R.Body.empty();
  };
  auto IsStep = [](const ResidualRule &R) {
    const Term *Cell = R.Head->arg(0);
    return Cell->isCons() && Cell->arg(0)->isVariable() &&
           Cell->arg(1)->isVariable() && isLinear(Cell) &&
           llvm::all_of(R.Body, [&](const Term *G) {
             return sameNode(G, R.Head) && G->arg(0) == Cell->arg(1);
           });
  };
  return D.Rules.size() == 2 && llvm::any_of(D.Rules, IsBase) &&
         llvm::any_of(D.Rules, IsStep);
}

/// The outcome of \p Goal, if it is a test that always has the same.
static std::optional<bool> outcomeOf(Residual &Program, const Term *Goal,
                                     const Kinds &Here) {
  constexpr std::pair<StringRef, Kinds::Fact> Tests[] = {
      {"nonvar", Kinds::Bound},    {"var", Kinds::Bound},
      {"atomic", Kinds::Atomic},   {"number", Kinds::Number},
      {"integer", Kinds::Integer}, {"is_list", Kinds::List}};
  if (const Definition *D = Program.find(Goal))
    return onlyChecksList(*D) && Here.has(Goal->arg(0), Kinds::List)
               ? std::optional(true)
               : std::nullopt;
  if (!Program.K.builtinFor(Goal))
    return std::nullopt;
  for (auto [Name, Fact] : Tests)
    if (Goal->is(Name, 1) && Here.has(Goal->arg(0), Fact))
      return Name != "var";
  if (Goal->is("must_be", 2) &&
      ((Goal->arg(0)->is("list", 0) && Here.has(Goal->arg(1), Kinds::List)) ||
       (Goal->arg(0)->is("integer", 0) &&
        Here.has(Goal->arg(1), Kinds::Integer))))
    return true;
  return std::nullopt;
}

/// \p Goal without the branches that `true` and `fail` rule out.
static const Term *simplified(TermArena &Arena, const Term *Goal) {
  if (Goal->is(",", 2)) {
    TermList Parts;
    for (const Term *Part : conjunctsOf(Goal))
      if (Parts.empty() || !Parts.back()->is("fail", 0))
        if (Part = simplified(Arena, Part); !Part->is("true", 0))
          Parts.push_back(Part);
    return makeConjunction(Arena, Parts);
  }
  if (!isControlConstruct(Goal))
    return Goal;
  TermList Parts(Goal->args());
  for (const Term *&Part : Parts)
    Part = simplified(Arena, Part);
  if (Goal->arity() == 1)
    return Parts[0]->is("true", 0)   ? Arena.atom("fail")
           : Parts[0]->is("fail", 0) ? Arena.atom("true")
                                     : Arena.withArgs(Goal, Parts);
  if (!Goal->is(";", 2) && !Goal->is("|", 2))
    return Arena.withArgs(Goal, Parts);
  if (Goal->arg(0)->is("->", 2) && Parts[0]->arg(0)->is("true", 0))
    return Parts[0]->arg(1);
  if (Goal->arg(0)->is("->", 2) && Parts[0]->arg(0)->is("fail", 0))
    return Parts[1];
  if (!sameNode(Parts[0], Goal->arg(0)))
    Parts[0] = asBranch(Arena, Parts[0]);
  return Arena.withArgs(Goal, Parts);
}

bool clpc::removeKnownTests(Residual &Program) {
  TermArena &Arena = Program.Arena;
  KindAnalysis Analysis(Program);
  bool Any = false;
  Program.forEachRule([&](Definition &, ResidualRule &Rule) {
    Kinds Here = Analysis.before(Rule, 0);
    bool Changed = false;
    const Term *Body = Analysis.run(
        makeConjunction(Arena, Rule.Body), Here,
        [&](const Term *Goal, const Kinds &Known) {
          std::optional<bool> Holds = outcomeOf(Program, Goal, Known);
          Changed |= Holds.has_value();
          return Holds ? Arena.atom(*Holds ? "true" : "fail") : Goal;
        });
    if (!Changed)
      return;
    Any = true;
    Body = simplified(Arena, Body);
    Rule.Body = Body->is("true", 0) ? TermList() : conjunctsOf(Body);
  });
  return Any;
}
