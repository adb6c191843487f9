//===- Residual.cpp - The new predicates ----------------------------------===//

#include "Residual.h"
#include "llvm/ADT/SetVector.h"

using namespace clpc;

ResidualRule clpc::renamed(TermArena &Arena, const ResidualRule &Rule) {
  const Term *Copy =
      renameApart(Arena, Arena.list(Rule.Head, Arena.list(Rule.Body)));
  return {Copy->arg(0), elementsOrSelf(Copy->arg(1))};
}

ResidualRule clpc::substitute(TermArena &Arena, const ResidualRule &Rule,
                              const Bindings &Values) {
  ResidualRule Result{substitute(Arena, Rule.Head, Values), {}};
  for (const Term *Goal : Rule.Body)
    Result.Body.push_back(substitute(Arena, Goal, Values));
  return Result;
}

size_t clpc::occurrencesIn(const ResidualRule &Rule, const Term *Variable) {
  size_t Count = occurrencesOf(Variable, Rule.Head);
  for (const Term *Goal : Rule.Body)
    Count += occurrencesOf(Variable, Goal);
  return Count;
}

/// \p Outside has the variables of the rest of the clause.
static const Term *separateBranches(TermArena &Arena, const Term *Goal,
                                    const VariableSet &Outside) {
  if (!isControlConstruct(Goal) || Goal->isGround())
    return Goal;
  if (Goal->is(";", 2)) {
    Bindings Own;
    for (const Term *V : variablesOf(Goal->arg(0)))
      if (!Outside.contains(V) && (occurrencesOf(V, Goal->arg(0)) == 1 ||
                                   occurrencesOf(V, Goal->arg(1)) == 1))
        Own[V] = Arena.variable(V->text());
    return Arena.withArgs(
        Goal, {separateBranches(Arena, Goal->arg(0), Outside),
               separateBranches(Arena, substitute(Arena, Goal->arg(1), Own),
                                Outside)});
  }
  bool IsConjunction = Goal->is(",", 2);
  TermList Old = IsConjunction ? conjunctsOf(Goal) : TermList(Goal->args()),
           New;
  for (auto [Index, Part] : llvm::enumerate(Old)) {
    if (!isControlConstruct(Part)) {
      New.push_back(Part);
      continue;
    }
    VariableSet Around = Outside;
    for (auto [Place, Other] : llvm::enumerate(Old))
      if (Place != Index)
        collectVariables(Other, Around);
    New.push_back(separateBranches(Arena, Part, Around));
  }
  return New == Old      ? Goal
         : IsConjunction ? makeConjunction(Arena, New)
                         : Arena.withArgs(Goal, New);
}

const Term *clpc::clauseOf(TermArena &Arena, const ResidualRule &Rule) {
  return makeClause(Arena, Rule.Head,
                    separateBranches(Arena, makeConjunction(Arena, Rule.Body),
                                     variablesOf(Rule.Head)));
}

std::vector<Item> clpc::itemsOf(TermArena &Arena,
                                ArrayRef<ResidualRule> Rules) {
  std::vector<Item> Items;
  for (const ResidualRule &Rule : Rules)
    Items.emplace_back(clauseOf(Arena, Rule));
  return Items;
}

const Term *clpc::asBranch(TermArena &Arena, const Term *Goal) {
  return Goal->is("->", 2) || Goal->is("*->", 2)
             ? Arena.apply(";", {Goal, Arena.atom("fail")})
             : Goal;
}

Definition &Residual::addLike(const Definition &Model) {
  Definition &D = add(Model.Name.str().split("__").first);
  D.Goals = Model.Goals;
  return D;
}

Definition &Residual::add(StringRef Stem) {
  Stem = K.Focus ? StringRef(K.FocusStem) : Stem.ltrim('$');
  std::string Name;
  do
    Name = (Stem + "__" + Twine(++Counts[Stem])).str();
  while (!K.Names.isFree(Arena.symbol(Name)));
  Definition &D = *Definitions.emplace_back(std::make_unique<Definition>());
  D.Name = Arena.symbol(Name);
  return *(ByName[Functor{D.Name, 0}.key()] = &D);
}

void Residual::forEachRule(
    function_ref<void(Definition &, ResidualRule &)> Visit) {
  for (std::unique_ptr<Definition> &D : Definitions)
    for (ResidualRule &Rule : D->Rules)
      Visit(*D, Rule);
}

void Residual::forEachCall(
    const ResidualRule &Rule,
    function_ref<void(Definition &, const Term *)> Visit) const {
  for (const Term *Goal : Rule.Body)
    walk(Goal, [&](const Term *T) {
      Definition *Callee = find(T);
      if (Callee)
        Visit(*Callee, T);
      return !Callee;
    });
}

void Residual::rewriteCalls(
    function_ref<const Term *(Definition &, const Term *)> Replace) {
  auto Rewrite = [&](const Term *&Root) {
    Root = rewrite(Arena, Root, [&](const Term *T) -> const Term * {
      Definition *Callee = find(T);
      const Term *New = Callee ? Replace(*Callee, T) : nullptr;
      return New ? New : Callee ? T : nullptr;
    });
  };
  forEachRule([&](Definition &, ResidualRule &Rule) {
    Rewrite(Rule.Head);
    llvm::for_each(Rule.Body, Rewrite);
  });
}

void Residual::removeDead() {
  llvm::SetVector<const Definition *> Live;
  for (std::unique_ptr<Definition> &D : Definitions)
    if (D->IsEntry)
      Live.insert(D.get());
  for (size_t I = 0; I < Live.size(); ++I)
    for (const ResidualRule &Rule : Live[I]->Rules)
      forEachCall(Rule, [&](Definition &Callee, const Term *) {
        Live.insert(&Callee);
      });
  std::erase_if(Definitions, [&](const std::unique_ptr<Definition> &D) {
    return !Live.contains(D.get()) && ByName.erase(Functor{D->Name, 0}.key());
  });
}

bool Residual::isPure(const Term *Goal) const {
  if (Goal->is(",", 2) || Goal->is(";", 2))
    return llvm::all_of(operandsOf(Goal, Goal->text()),
                        [&](const Term *Part) { return isPure(Part); });
  const Definition *Callee = find(Goal);
  return Callee ? !Impure.contains(Callee) : K.isPure(Goal);
}

void Residual::findPure() {
  Impure.clear();
  for (size_t Before = 1; Before != Impure.size();) {
    Before = Impure.size();
    for (std::unique_ptr<Definition> &D : llvm::reverse(Definitions))
      for (const ResidualRule &Rule : D->Rules)
        if (!llvm::all_of(Rule.Body, [&](const Term *G) { return isPure(G); }))
          Impure.insert(D.get());
  }
}

ArgumentMarks::ArgumentMarks(Residual &Program) : Program(Program) {
  Program.forEachRule([&](Definition &D, ResidualRule &Rule) {
    Marks.try_emplace(&D, Rule.Head->arity(), !D.IsEntry);
  });
}

bool ArgumentMarks::has(const Definition &D, unsigned Index) const {
  auto It = Marks.find(&D);
  return It != Marks.end() && It->second[Index];
}

void ArgumentMarks::refine(
    function_ref<void(Definition &, const ResidualRule &)> Inspect) {
  for (Changed = true; std::exchange(Changed, false);)
    Program.forEachRule(Inspect);
}

void ArgumentMarks::clear(const Definition &D, unsigned Index) {
  if (has(D, Index))
    Marks[&D][Index] = false, Changed = true;
}

size_t Residual::size() {
  size_t Size = 0;
  forEachRule([&](Definition &, ResidualRule &Rule) {
    Size += termSize(Rule.Head);
    for (const Term *Goal : Rule.Body)
      Size += termSize(Goal);
  });
  return Size;
}
