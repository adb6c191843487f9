//===- Exceptions.cpp - Catching an exception, or reporting it ------------===//
//
// The calls of catch/3 that are active are those whose exit is among the goals
// still to run.
//
//===----------------------------------------------------------------------===//

#include "Errors.h"
#include "Natives/Writer.h"
#include "World.h"
#include "clpc/Resolution/Engine.h"
#include "clpc/Syntax/Printer.h"

using namespace clpc;
using Outcome = Engine::Outcome;

static constexpr StringRef NotDefined =
    "the predicate is not defined in the file, and is no built-in that this "
    "interpreter has";

static std::string describe(Cell Ball, const Database &Code) {
  auto Text = [&](Cell C) { return abridged(C, Code); };
  if (!Ball.is("error", 2))
    return "uncaught exception " + Text(Ball);
  Cell Formal = Ball.arg(0).resolved();
  auto Part = [&](unsigned Index) { return Text(Formal.arg(Index)); };
  if (Formal.is("instantiation_error", 0))
    return "instantiation error: an argument is not bound far enough";
  if (Formal.is("type_error", 2) && Part(0) == "evaluable")
    return "type error: " + Part(1) + " is not a known arithmetic function";
  if (Formal.is("type_error", 2) || Formal.is("domain_error", 2))
    return Formal.text().split('_').first.str() + " error: expected " +
           Part(0) + ", found " + Part(1);
  if (Formal.is("evaluation_error", 1))
    return Part(0) == "zero_divisor"
               ? "evaluation error: division by zero"
               : "evaluation error: the result is undefined or overflows";
  if (Formal.is("existence_error", 2) && Part(0) == "procedure")
    return NotDefined.str();
  return "uncaught error " + Text(Formal);
}

/// What the user's text calls, and not a helper of the library.
const Frame &Engine::culprit() const {
  const Frame *Found = &selected();
  while (Found->InLibrary && Found->Parent->Goal)
    Found = Found->Parent;
  return *Found;
}

void Engine::noteError(Functor Culprit, SMLoc Loc, StringRef Text) {
  ErrorText = toString(Culprit) + ": " + Text.str();
  ErrorLoc = Loc;
}

bool Engine::runUndefined(const Frame &Goal) {
  // It may have been asserted since its clause was entered.
  if (Code.find(Goal.Goal, Goal.InLibrary, Goal.Module)) {
    advance(push(Goal.Goal, Goal.Next, Goal, Goal.CutTo,
                 {Goal.InLibrary, Goal.Module}));
    return true;
  }
  const Shape *Name = Goal.Goal.shape();
  if (!Code.world().isUndefined(*Name))
    throw Fault{NotDefined.str()};
  Cell Indicator =
      inModule(Terms, Code.world(), Goal.Module, indicatorOf(Terms, Name));
  raiseError("existence_error", {"procedure", Indicator});
}

bool Engine::recover(const Raised &Exception) {
  const Shape *Name = culprit().Goal.shape();
  SMLoc Loc = culprit().Source->loc();
  Cell Ball = Exception.build(Terms, Name);
  // The ball must outlive what is undone.
  Heap Aside(Code.Shapes);
  bool IsAside = false;
  for (const Frame *F = selected().Next; F; F = F->Next) {
    if (!F->Runs || F->Runs->Is != Procedure::Kind::Exit || !F->InLibrary)
      continue;
    if (!std::exchange(IsAside, true))
      Ball = Aside.copy(Ball);
    uint32_t Index = F->CutTo;
    ChoicePoint Entry = std::move(Choices[Index]);
    F = Entry.Goals;
    Terms.undo(Entry.Mark);
    Store.restore(Entry.Store);
    if (!Terms.unify(F->Goal.arg(0), Terms.copy(Ball)) || !Store.wake())
      continue;
    Choices.resize(Index);
    while (Bags.size() > Entry.OpenBags)
      Bags.pop_back();
    Depth = Entry.Depth;
    Position = 0;
    advance(push(Terms.make("call", F->Goal.arg(1)), F->Next, *F, 0,
                 {true, F->Module}));
    return true;
  }
  noteError({Name->Name, Name->Arity}, Loc, describe(Ball, Code));
  return false;
}

Outcome Engine::next() {
  auto Stop = [&](StringRef Text) {
    const Shape *Name = culprit().Goal.shape();
    noteError({Name->Name, Name->Arity}, culprit().Source->loc(), Text);
  };
  Outcome End = Outcome::Error;
  try {
    for (bool Alive = !std::exchange(Started, true);; Alive = true)
      try {
        return run(Alive);
      } catch (const Raised &Exception) {
        if (!recover(Exception))
          break;
      }
  } catch (const Fault &Lack) {
    Stop(Lack.Message);
  } catch (const Halted &Halt) {
    if (Halt.Status == 0)
      End = Outcome::Exhausted;
    else
      Stop("the program halted with status " + std::to_string(Halt.Status));
  }
  Choices.clear();
  return End;
}
