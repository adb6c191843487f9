//===- RoundRunner.cpp - Running all rounds of a loop at once -------------===//

#include "RoundRunner.h"
#include "clpc/Sizes/Dependencies.h"

using namespace clpc;
using Role = Builtin::Role;

const Term *RoundRunner::resolve(const Term *T) const {
  while (const Term *Value = T->isVariable() ? Values.lookup(T) : nullptr)
    T = Value;
  return T;
}

/// Null if it is too large.
const Term *RoundRunner::snapshot(const Term *T) {
  Budget Nodes(MaxNodes);
  auto Copy = [&](auto &Recur, const Term *Part) -> const Term * {
    Part = resolve(Part);
    if (!Nodes.spend() || Part->isGround() || Part->isVariable())
      return Part;
    TermList Arguments;
    for (const Term *Argument : Part->args())
      Arguments.push_back(Recur(Recur, Argument));
    return Arena.withArgs(Part, Arguments);
  };
  const Term *Result = Copy(Copy, T);
  Work.spend((MaxNodes - Nodes.left()) / 32);
  return Nodes.exhausted() ? nullptr : Result;
}

const Term *RoundRunner::instance(const Term *Source, Bindings &Variables) {
  for (const Term *V : variablesOf(Source))
    if (const Term *&Own = Variables[V]; !Own)
      Own = Arena.variable(V->text());
  return substitute(Arena, Source, Variables);
}

bool RoundRunner::unify(const Term *Left, const Term *Right) {
  SmallVector<std::pair<const Term *, const Term *>> Pending{{Left, Right}};
  for (size_t Count = 0; !Pending.empty() && !Halted; ++Count) {
    const Term *A = resolve(Pending.back().first),
               *B = resolve(Pending.back().second);
    Pending.pop_back();
    if (B->isVariable())
      std::swap(A, B);
    if (Count > 10 * MaxNodes) {
      giveUp();
    } else if (A->isVariable()) {
      const Term *Value = A == B ? nullptr : snapshot(B);
      if (A == B)
        continue;
      if (!Value || (!Value->isGround() && occurrencesOf(A, Value)))
        giveUp();
      Values[Trail.emplace_back(A)] = Value ? Value : Arena.nil();
    } else if (isSymbolic(A) || isSymbolic(B)) {
      std::optional<bool> Same =
          isSomeGroundTerm(A) || isSomeGroundTerm(B) ? std::nullopt
          : isWhole(A) && isWhole(B) ? compareInRounds("=:=", A, B)
                                     : std::optional(false);
      if (!Same)
        giveUp();
      if (Same != std::optional(true))
        return false;
    } else if (!sameNode(A, B)) {
      return false;
    } else {
      for (auto [First, Second] :
           llvm::reverse(llvm::zip(A->args(), B->args())))
        Pending.emplace_back(First, Second);
    }
  }
  return !Halted;
}

void RoundRunner::undo(size_t Mark) {
  while (Trail.size() > Mark)
    Values.erase(Trail.pop_back_val());
}

const RoundRunner::Frame *RoundRunner::frame(const Frame &Like,
                                             const Term *Source,
                                             const Frame *Next,
                                             Frame::Kind Is) {
  TermList Parts = Is == Frame::Run ? conjunctsOf(Source) : TermList{Source};
  for (const Term *Part : llvm::reverse(Parts))
    if (Is != Frame::Run || !Part->is("true", 0))
      Next = &Frames.emplace_back(
          Frame{Is, Part, Like.Variables, Like.CutTo, Like.Owner, Next});
  return Next;
}

bool RoundRunner::retries(unsigned Level, size_t Mark) {
  undo(Mark);
  bool Cut = Unwinding != 0;
  if (Unwinding == Level)
    Unwinding = 0;
  return !Cut && !Halted;
}

/// \p If is null for a plain disjunction.
void RoundRunner::branch(const Frame &F, const Term *If, const Term *Then,
                         const Term *Else) {
  size_t Mark = Trail.size();
  Frame Inside = F;
  Inside.CutTo = ++Levels;
  if (If && hasCut(If))
    return giveUp();
  const Frame *First = Then ? frame(F, Then, F.Next)
                            : frame(F, F.Source, nullptr, Frame::Collect);
  solve(If ? frame(Inside, If, frame(Inside, If, First, Frame::Commit))
           : First);
  if (retries(Inside.CutTo, Mark) && Else)
    solve(frame(F, Else, F.Next));
}

void RoundRunner::call(const Predicate &P, const Term *Atom, const Goal *Site,
                       const Call *Parent, const Frame *Rest) {
  if (P.Opaque || P.Settled || P.Domain)
    return giveUp();
  Call Made{snapshot(Atom), &P, Site, Parent, Rest, Calls++};
  if (Watch(Made)) {
    Stopped = Halted = true;
    return;
  }
  size_t Mark = Trail.size();
  unsigned Level = ++Levels;
  for (auto [Index, C] : llvm::enumerate(P.Clauses)) {
    if (Index % 16 == 15 && !Work.spend())
      return giveUp();
    Bindings *Variables =
        C.Head->isGround() && C.Goals.empty() ? nullptr : &Uses.emplace_back();
    if (unify(Variables ? instance(C.Head, *Variables) : C.Head, Atom))
      solve(frame({Frame::Run, nullptr, Variables, Level, &Made, nullptr},
                  C.Body, Rest));
    if (!retries(Level, Mark))
      return;
  }
}

void RoundRunner::runMeta(const Frame &F, const Goal &G) {
  const Term *T = G.Call, *True = Arena.atom("true");
  if (T->is("once", 1) || T->is("ignore", 1))
    return branch(F, G.Inner[0], True, T->is("once", 1) ? nullptr : True);
  if (T->is("not", 1))
    return branch(F, G.Inner[0], nullptr, True);
  bool Writes = T->is("forall", 2) &&
                llvm::all_of(conjunctsOf(G.Inner[1]), [&](const Term *Part) {
                  return !isControlConstruct(Part) &&
                         onlyWrites(Model, Model.goalAt(Part));
                });
  if ((Writes || T->is("findall", 3) || T->is("bagof", 3) ||
       T->is("setof", 3) ||
       (T->is("aggregate_all", 3) && T->arg(0)->is("count", 0))) &&
      !hasCut(G.Inner[0])) {
    size_t Mark = Trail.size();
    // The list that it would give is not kept.
    if (!Writes && !resolve(instance(T->arg(2), *F.Variables))->isVariable())
      return giveUp();
    solve(frame(F, G.Inner[0], frame(F, T, nullptr, Frame::Collect)));
    undo(Mark);
    if (Writes)
      return solve(F.Next);
  }
  giveUp();
}

void RoundRunner::solve(const Frame *F) {
  if (Halted || !Work.spend())
    return giveUp();
  if (!F || F->Is == Frame::Collect) {
    Answers += !F;
    return;
  }
  const Term *T = F->Source;
  if (F->Is == Frame::Commit || T->is("!", 0)) {
    solve(F->Next);
    Unwinding = Unwinding ? std::min(Unwinding, F->CutTo) : F->CutTo;
    return;
  }
  if (T->is("\\+", 1))
    return branch(*F, T->arg(0), nullptr, Arena.atom("true"));
  if (isControlConstruct(T)) {
    bool HasElse = T->is(";", 2) || T->is("|", 2);
    const Term *First = HasElse ? T->arg(0) : T,
               *Else = HasElse ? T->arg(1) : nullptr;
    return First->is("*->", 2)  ? giveUp()
           : First->is("->", 2) ? branch(*F, First->arg(0), First->arg(1), Else)
                                : branch(*F, nullptr, First, Else);
  }

  const Goal &G = Model.goalAt(T);
  if (!G.Inner.empty())
    return runMeta(*F, G);
  if (!G.Callee && !G.Info)
    return giveUp();
  const Term *Atom = instance(G.Call, *F->Variables);
  // phrase/2,3 checks its lists.
  if (G.Source->text() == "phrase")
    for (const Term *List : Atom->args().take_back(2))
      if (List = resolve(List);
          !List->isVariable() && !List->isNil() && !List->isCons())
        return giveUp();
  if (G.Callee && G.Callee->From == Predicate::Origin::Library &&
      joinsSomeList(Atom)) {
    if (unify(Atom->args().back(), someList(Arena)))
      solve(F->Next);
    return;
  }
  if (G.Callee)
    return call(*G.Callee, Atom, &G, F->Owner, F->Next);
  std::optional<bool> Holds = test(G, Atom);
  if (!Holds)
    giveUp();
  else if (*Holds)
    solve(F->Next);
}

bool RoundRunner::runCall(const Predicate &P, const Term *Atom) {
  call(P, renameApart(Arena, Atom), nullptr, nullptr, nullptr);
  Ended = !Halted;
  return Stopped;
}

bool RoundRunner::runBody(const Term *Body) {
  solve(frame(
      {Frame::Run, nullptr, &Uses.emplace_back(), ++Levels, nullptr, nullptr},
      Body, nullptr));
  Ended = !Halted;
  return Stopped;
}

static bool isHarmless(const ProgramModel &Model, const Goal &G,
                       const Instantiation &State) {
  if (G.Callee)
    return G.Callee->Component->Total &&
           G.Callee->Component->Kind != Purity::Effect &&
           G.Source->text() != "phrase";
  if (!G.does(Role::Is) && !G.does(Role::Compare))
    return onlyWrites(Model, G) ||
           (G.Info && G.Info->Total && G.Inner.empty() && !G.does(Role::Cut));
  return llvm::none_of(
      G.Call->args().drop_front(G.does(Role::Is)), [&](const Term *Side) {
        return anySubterm(Side, [&](const Term *T) {
          return T->isVariable() ? !State.has(T, Property::Exact) ||
                                       !State.has(T, Property::Ground)
                                 : !T->isInteger() && !T->is("+", 2) &&
                                       !T->is("-", 2) && !T->is("*", 2) &&
                                       !T->is("min", 2) && !T->is("max", 2);
        });
      });
}

bool RoundRunner::isHarmlessAfter(const Call &Made) {
  Norm Lists = Norm::listLength(Arena);
  Dependencies Deps(Lists);
  const Frame *F = Made.Rest;
  for (const Call *Inner = &Made; Inner && Inner->Site; Inner = Inner->Parent) {
    if (!F || F->Owner != Inner->Parent)
      continue;
    TermList Numbers;
    for (auto [Variable, Own] : *F->Variables)
      if (isWhole(resolve(Own)) && Numbers.size() < Predicate::MaxArity)
        Numbers.push_back(Variable);
    Mode All;
    for (Property Which : AllProperties)
      All[Which] = ~ArgumentSet{0};
    Instantiation State(Deps, Arena.apply("known", Numbers), All);
    State.recordSuccess({Inner->Site});
    for (; F && F->Owner == Inner->Parent; F = F->Next) {
      if (F->Is == Frame::Collect)
        return true;
      if (F->Is == Frame::Commit || isControlConstruct(F->Source) ||
          !isHarmless(Model, Model.goalAt(F->Source), State))
        return false;
      if (Model.goalAt(F->Source).does(Role::Fail))
        return true;
      State.recordSuccess({&Model.goalAt(F->Source)});
    }
  }
  return !F;
}
