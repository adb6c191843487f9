//===- Control.cpp - Steps that take no clause ----------------------------===//

#include "Natives/Natives.h"
#include "clpc/Resolution/Engine.h"

using namespace clpc;
using Kind = Procedure::Kind;

bool Engine::runNative(const Frame &Goal) {
  SmallVector<Cell, 4> Args;
  for (Cell Argument : Goal.Goal.args())
    Args.push_back(Argument.resolved());
  Machine M{Terms, Store, *Options.Output, Code, Goal.Module, Choices.size()};
  if (!Goal.Runs->Run(M, Args) || !Store.wake())
    return false;
  advance(Goal.Next);
  return true;
}

/// \p Then may be null for `true`, and \p Else for `fail`.
void Engine::runCondition(const Frame &Goal, Cell If, Cell Then, Cell Else,
                          bool Soft) {
  Home Own{Goal.InLibrary, Goal.Module};
  auto Continue = [&](Cell Body) {
    return pushBody(Body, Goal.Next, Goal, Goal.CutTo, Own);
  };
  uint32_t Before = Choices.size();
  if (Else)
    pushChoice(ChoicePoint::Branch,
               Else.is("true", 0) ? Goal.Next : Continue(Else));
  const Frame *Rest = Continue(Then);
  if (Else || !Soft)
    Rest = push(Code.Shapes.atom(Soft ? "$cut" : "!"), Rest, Goal, Before,
                {true, Goal.Module});
  advance(pushBody(If, Rest, Goal, Choices.size(), Own));
}

/// SWI-Prolog checks all of a body before it runs any of it.
static void requireBody(Cell Body) {
  SmallVector<Cell, 8> Pending{Body};
  for (unsigned Count = 0; !Pending.empty() && Count < 100'000; ++Count) {
    Cell Part = Pending.pop_back_val().resolved();
    if (joinsGoals(Part))
      llvm::append_range(Pending, Part.args());
    else
      require(Part.isVariable() || Part.isCallable(), Body, "callable");
  }
}

void Engine::runCall(const Frame &Goal) {
  bool Qualified = Goal.Goal.is(":", 2);
  Cell Closure = Qualified ? Goal.Goal : Goal.Goal.arg(0).resolved();
  Home Where{false, Goal.Module};
  for (unsigned Count = 0; Closure.is(":", 2);
       Closure = Closure.arg(1).resolved()) {
    Cell Module = Closure.arg(0).resolved();
    bool IsFull = Code.world().IsFull;
    if ((!IsFull && !Code.sees(Module)) || ++Count > 100)
      throw Fault{"calls into other modules are not supported"};
    require(Module.isAtom(), Module, "module");
    if (IsFull)
      Where.Module = Code.world().moduleNamed(Module.text());
    else
      Where.InLibrary = Module.is("lists", 0) || Module.is("system", 0);
  }
  require(Closure.isCallable(), Closure, "callable");
  if (!Qualified && Goal.Goal.args().size() > 1) {
    SmallVector<Cell> Args(Closure.args());
    llvm::append_range(Args, Goal.Goal.args().drop_front());
    Closure = Terms.make(
        Code.Shapes.callable(Closure.shape()->Name, Args.size()), Args);
  }
  requireBody(Closure);
  advance(pushBody(Closure, Goal.Next, Goal,
                   Qualified ? Goal.CutTo : Choices.size(), Where));
}

bool Engine::runControl(const Frame &Goal) {
  Cell G = Goal.Goal;
  Home Own{Goal.InLibrary, Goal.Module}, Library{true, Goal.Module};
  // Only the engine may make its own kinds of goal.
  if (Goal.Runs->Is >= Kind::SoftCut && !Goal.InLibrary)
    throw Fault{"the predicate is not defined in the file"};
  switch (Goal.Runs->Is) {
  case Kind::Cut:
    Choices.resize(std::min<size_t>(Choices.size(), Goal.CutTo));
    break;
  case Kind::SoftCut:
  case Kind::Exit:
    Choices[Goal.CutTo].Is = ChoicePoint::Dead;
    if (Goal.CutTo + 1 == Choices.size())
      Choices.pop_back();
    break;
  case Kind::Catch: {
    const Frame *Exit = push(Terms.make("$exit", G.args().drop_front()),
                             Goal.Next, Goal, Choices.size(), Library);
    pushChoice(ChoicePoint::Dead, Exit);
    advance(push(Terms.make("call", G.arg(0)), Exit, Goal, 0, Library));
    return true;
  }
  case Kind::Inspect:
    return runInspection(Goal);
  case Kind::Or:
    if (Cell Left = G.arg(0).resolved();
        Left.is("->", 2) || Left.is("*->", 2)) {
      runCondition(Goal, Left.arg(0), Left.arg(1), G.arg(1), Left.is("*->", 2));
      return true;
    }
    pushChoice(
        ChoicePoint::Branch,
        withGoalsBefore(pushBody(G.arg(1), Goal.Next, Goal, Goal.CutTo, Own)));
    advance(pushBody(G.arg(0), Goal.Next, Goal, Goal.CutTo, Own));
    return true;
  case Kind::IfThen:
    runCondition(Goal, G.arg(0), G.arg(1), {}, G.is("*->", 2));
    return true;
  case Kind::Not:
    runCondition(Goal, G.arg(0), Code.Shapes.atom("fail"),
                 Code.Shapes.atom("true"), /*Soft=*/false);
    return true;
  case Kind::Call:
    runCall(Goal);
    return true;
  case Kind::FindAll:
    requireBody(G.arg(1));
    pushChoice(ChoicePoint::Branch, push(Terms.make("$deliver", G.arg(2)),
                                         Goal.Next, Goal, 0, Library));
    advance(pushBody(
        G.arg(1),
        push(Terms.make("$collect", G.arg(0)), Goal.Next, Goal, 0, Library),
        Goal, Choices.size(), Own));
    Bags.emplace_back(Code.Shapes);
    return true;
  case Kind::Collect:
    Bags.back().Items.push_back(Bags.back().Copies.copy(G.arg(0)));
    return false;
  case Kind::Deliver: {
    for (Cell &Item : Bags.back().Items)
      Item = Terms.copy(Item);
    Cell List = Terms.list(Bags.back().Items);
    Bags.pop_back();
    if (!Terms.unify(G.arg(0), List) || !Store.wake())
      return false;
    break;
  }
  case Kind::Clauses:
  case Kind::Native:
    llvm_unreachable("these are no control constructs");
  }
  advance(Goal.Next);
  return true;
}
