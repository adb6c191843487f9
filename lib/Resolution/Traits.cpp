//===- Traits.cpp - What running a goal may do ----------------------------===//

#include "World.h"

using namespace clpc;
using Kind = Procedure::Kind;

/// A module around a control construct does not stop its cuts.
static Traits mayCut(Cell Qualified) {
  Cell Goal = Qualified.arg(1);
  bool IsPlain = Goal.isCallable() && !Goal.is("!", 0) &&
                 (Goal.args().size() != 2 ||
                  !llvm::is_contained<StringRef>(
                      {",", ";", "|", "->", "*->", ":"}, Goal.text()));
  return IsPlain ? Traits::None : Traits::Cuts;
}

/// Calls \p Visit on what the goals of \p Body run, and returns the traits that
/// the control constructs add.
static Traits scan(const Database &Code, Cell Body, bool InLibrary, ModuleId In,
                   function_ref<void(const Procedure &)> Visit) {
  Traits Result = Traits::None;
  // The flag says whether a cut would be local.
  SmallVector<std::pair<Cell, bool>, 8> Pending{{Body, false}};
  for (unsigned Count = 0; !Pending.empty(); ++Count) {
    auto [Goal, Local] = Pending.pop_back_val();
    Goal = Goal.resolved();
    if (Count > 100'000)
      return AnyGoal | Traits::Cuts;
    const Procedure *P =
        Goal.isCallable() ? Code.find(Goal, InLibrary, In) : nullptr;
    if (Goal.is(",", 2) || (P && P->Is == Kind::Or)) {
      Pending.append({{Goal.arg(0), Local}, {Goal.arg(1), Local}});
    } else if (!P || !P->Unsupported.empty()) {
      Result |= Goal.isCallable() ? Traits::MayRaise : AnyGoal;
    } else if (P->Is == Kind::Clauses) {
      Visit(*P);
    } else if (Goal.is(":", 2)) {
      Result |= Local ? AnyGoal : AnyGoal | mayCut(Goal);
    } else {
      Result |= Local ? P->Does & ~Traits::Cuts : P->Does;
      if (P->Is == Kind::IfThen)
        Pending.append({{Goal.arg(0), true}, {Goal.arg(1), Local}});
      else if (P->Is == Kind::Not || P->Is == Kind::FindAll)
        Pending.emplace_back(Goal.arg(P->Is == Kind::FindAll), true);
    }
  }
  return Result;
}

Traits Database::traitsOf(Cell Goal, bool InLibrary, ModuleId In) const {
  Traits Called = Traits::None;
  Traits Own = scan(*this, Goal, InLibrary, In,
                    [&](const Procedure &P) { Called |= P.Does; });
  return Own | Called;
}

void Database::spreadTraits() {
  DenseMap<const Procedure *, SmallVector<Procedure *, 2>> Callers;
  std::vector<Procedure *> Changed;
  for (Procedure &P : State->Procedures) {
    for (const StoredClause &C : P.Clauses)
      for (const StoredClause::BodyGoal &G : C.Body)
        P.Does |= ~Traits::Cuts & scan(*this, G.Pattern, C.InLibrary, C.Module,
                                       [&](const Procedure &Callee) {
                                         Callers[&Callee].push_back(&P);
                                       });
    Changed.push_back(&P);
  }
  while (!Changed.empty()) {
    const Procedure *Callee = Changed.back();
    Changed.pop_back();
    for (Procedure *Caller : Callers[Callee])
      if (hasAny(Callee->Does, ~Caller->Does)) {
        Caller->Does |= Callee->Does;
        Changed.push_back(Caller);
      }
  }
}
