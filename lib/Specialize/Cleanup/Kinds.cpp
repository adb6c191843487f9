//===- Kinds.cpp - Which terms are lists and numbers ----------------------===//

#include "Kinds.h"

using namespace clpc;

static constexpr unsigned AnAtomic = Kinds::Bound | Kinds::Atomic,
                          ANumber = AnAtomic | Kinds::Number,
                          AnInteger = ANumber | Kinds::Integer,
                          OfLists =
                              Kinds::Bound | Kinds::List | Kinds::OfIntegers;

unsigned Kinds::of(const Term *T) const {
  if (T->isCons()) {
    unsigned Facts = OfLists;
    for (; T->isCons(); T = T->arg(1))
      if (!has(T->arg(0), Integer))
        Facts &= ~OfIntegers;
    return Bound | (Facts & of(T));
  }
  return T->isVariable()   ? Known.lookup(T)
         : T->isInteger()  ? AnInteger
         : T->isNumber()   ? ANumber
         : T->isNil()      ? AnAtomic | OfLists
         : T->isCompound() ? unsigned{Bound}
                           : AnAtomic;
}

bool Kinds::isIntegral(const Term *E) const {
  if (!E->isCompound())
    return has(E, Integer);
  if (E->is("//", 2) || E->is("mod", 2))
    return isIntegral(E->arg(0)) && E->arg(1)->isInteger() &&
           E->arg(1)->value() != 0;
  return (E->is("+", 2) || E->is("-", 2) || E->is("*", 2) || E->is("min", 2) ||
          E->is("max", 2) || E->is("-", 1) || E->is("abs", 1)) &&
         llvm::all_of(E->args(), [&](const Term *T) { return isIntegral(T); });
}

void Kinds::assume(const Term *T, unsigned Facts) {
  for (; T->isCons() && (Facts & List); T = T->arg(1)) {
    Facts &= OfLists;
    if (Facts & OfIntegers)
      assume(T->arg(0), AnInteger);
  }
  if (T->isVariable())
    Known[T] |= Facts;
}

void Kinds::settle() {
  for (auto [A, B] : llvm::reverse(Equations)) {
    assume(A, of(B));
    assume(B, of(A));
  }
}

void Kinds::intersect(const Kinds &Other) {
  for (auto &[Variable, Facts] : Known)
    Facts &= Other.Known.lookup(Variable);
  llvm::erase_if(Equations, [&](const auto &Equation) {
    return !llvm::is_contained(Other.Equations, Equation);
  });
}

void KindAnalysis::update() {
  for (Changed = true; std::exchange(Changed, false);)
    Program.forEachRule([&](Definition &, ResidualRule &Rule) {
      note(Answers, Rule.Head, before(Rule, Rule.Body.size()));
    });
}

void KindAnalysis::note(Table &In, const Term *Call, const Kinds &Here) {
  SmallVector<uint8_t, 8> &Row = In[Program.find(Call)];
  Row.resize(Call->arity(), Kinds::Everything);
  for (auto [Facts, Argument] : llvm::zip(Row, Call->args()))
    if (uint8_t Left = Facts & Here.of(Argument); Left != Facts)
      Facts = Left, Changed = true;
}

void KindAnalysis::assume(const Table &From, const Term *Call,
                          Kinds &Here) const {
  auto It = From.find(Program.find(Call));
  for (auto [Index, Argument] : llvm::enumerate(Call->args()))
    Here.assume(Argument, It == From.end() ? uint8_t{Kinds::Everything}
                                           : It->second[Index]);
}

Kinds KindAnalysis::before(const ResidualRule &Rule, size_t Index) {
  Kinds Here;
  if (!Program.find(Rule.Head)->IsEntry)
    assume(Calls, Rule.Head, Here);
  for (const Term *Goal : ArrayRef(Rule.Body).take_front(Index))
    run(Goal, Here);
  return Here;
}

void KindAnalysis::runBuiltin(const Term *Goal, Kinds &Here) const {
  const Builtin *Info = Program.K.builtinFor(Goal);
  if (!Info)
    return;
  if (Goal->is("=", 2))
    Here.equate(Goal->arg(0), Goal->arg(1));
  else if (Goal->is("is", 2))
    Here.assume(Goal->arg(0),
                Here.isIntegral(Goal->arg(1)) ? AnInteger : ANumber);
  else if (Goal->is("numlist", 3))
    Here.assume(Goal->arg(2), OfLists);
  else if (Goal->is("append", 3) && Here.has(Goal->arg(1), Kinds::List))
    Here.assume(Goal->arg(2), Kinds::Bound | Kinds::List);
  for (auto [Spec, Argument] : llvm::zip(Info->Arguments, Goal->args()))
    Here.assume(Argument, Spec == 'i'   ? AnInteger
                          : Spec == 'a' ? AnAtomic
                          : Spec == 'l' ? Kinds::Bound | Kinds::List
                                        : 0);
}

const Term *KindAnalysis::run(const Term *Goal, Kinds &Here, Rewriter Rewrite) {
  TermArena &Arena = Program.Arena;
  if (Goal->is(",", 2)) {
    TermList Parts = conjunctsOf(Goal);
    for (const Term *&Part : Parts)
      Part = run(Part, Here, Rewrite);
    return Rewrite ? makeConjunction(Arena, Parts) : Goal;
  }
  if (isControlConstruct(Goal)) {
    Kinds Aside = Here;
    bool Branches = Goal->is(";", 2) || Goal->is("|", 2);
    TermList Parts;
    for (const Term *Part : Goal->args())
      Parts.push_back(
          run(Part,
              Goal->arity() == 1 || (Branches && Parts.empty()) ? Aside : Here,
              Rewrite));
    if (Branches)
      Here.intersect(Aside);
    return Rewrite ? Arena.withArgs(Goal, Parts) : Goal;
  }
  const Term *Result = Rewrite ? Rewrite(Goal, Here) : Goal;
  Program.forEachCall({Goal, {Goal}}, [&](Definition &, const Term *Call) {
    note(Calls, Call, Here);
  });
  Program.find(Goal) ? assume(Answers, Goal, Here) : runBuiltin(Goal, Here);
  Here.settle();
  return Result;
}
