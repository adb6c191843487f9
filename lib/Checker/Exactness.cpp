//===- Exactness.cpp - Which values are sure to be integers ---------------===//
//
// Floats round, so no measure may use them. A variable is *inexact* if a float,
// a fraction or a term that evaluates to one can reach it. That flows both ways
// through the parameters of a pattern, and one way through is/2.
//
//===----------------------------------------------------------------------===//

#include "Evaluator.h"
#include "IR/Directory.h"
#include "llvm/ADT/Sequence.h"
#include "llvm/ADT/StringExtras.h"

using namespace clpc;

/// Whether the function \p T gives an integer for integers, under any flags.
static bool keepsIntegers(const Term *T) {
  constexpr StringRef Names =
      "+ - * // mod rem div min max abs sign gcd lcm msb lsb popcount getbit "
      ">> << /\\ \\/ \\ xor truncate integer round ceil ceiling floor";
  return llvm::is_contained(llvm::split(Names, ' '), T->text());
}

bool clpc::mayLeaveIntegers(const Term *Whole) {
  // An atom may be given arguments first.
  return anySubterm(Whole, [](const Term *T) {
    return T->isNumber()
               ? !T->isInteger()
               : T->isCallable() && !keepsIntegers(T) &&
                     llvm::any_of(llvm::seq(4U), [&](unsigned Arity) {
                       return holds(SystemFact::Evaluable, T->text(), Arity);
                     });
  });
}

bool clpc::isExact(const Evaluation &Traces, const Term *T) {
  return Traces.IsIntegral ||
         (!mayLeaveIntegers(T) && !anySubterm(T, [&](const Term *Part) {
           return Traces.Inexact.contains(Part);
         }));
}

static bool givesInteger(const Evaluation &Traces, const Term *Expression) {
  if (Expression->arity() == 1 &&
      llvm::is_contained(
          {"truncate", "integer", "round", "ceiling", "floor", "random"},
          Expression->text()))
    return true;
  // Another version of SWI-Prolog may have functions that ours lacks.
  if (Expression->isCallable())
    return keepsIntegers(Expression) &&
           llvm::all_of(Expression->args(),
                        [&](const Term *T) { return givesInteger(Traces, T); });
  return isExact(Traces, Expression);
}

void clpc::findInexact(Evaluation &Traces) {
  std::vector<ArgumentSet> Spoilt(Traces.Answers.size());
  bool Changed = true;
  auto Spoil = [&](const Term *T) {
    for (const Term *V : variablesOf(T))
      Changed |= Traces.Inexact.insert(V).second;
  };
  auto Pass = [&](unsigned Pattern, ArrayRef<const Term *> Terms) {
    for (auto [Index, T] : llvm::enumerate(Terms)) {
      if (!hasArgument(Spoilt[Pattern], Index) && !isExact(Traces, T)) {
        Spoilt[Pattern] |= argumentBit(Index);
        Changed = true;
      }
      if (hasArgument(Spoilt[Pattern], Index))
        Spoil(T);
    }
  };
  auto Follow = [&](const Trace &T) {
    Pass(T.From, T.Head);
    for (const Event &E : T.Events)
      if (E.Is == Event::Call)
        Pass(E.Pattern, E.Terms);
      else if (E.Is == Event::Assigned ? !givesInteger(Traces, E.Terms[1])
               : E.Is == Event::Linked ? !isExact(Traces, E.Terms[0])
                                       : E.Is == Event::Spoilt)
        Spoil(E.Terms[0]);
  };
  while (std::exchange(Changed, false)) {
    llvm::for_each(Traces.Calls, Follow);
    for (const std::vector<Trace> &Answers : Traces.Answers)
      llvm::for_each(Answers, Follow);
  }
}
