//===- MeasureRule.cpp - Mesnard's selection rules ------------------------===//

#include "clpc/Measures/MeasureRule.h"

using namespace clpc;
using Kind = Procedure::Kind;

/// The engine's present bindings and constraints.
struct MeasureRule::Scene {
  Scene(Engine &E, const MeasureTable &Table)
      : Export(E.Code.arena()), Sizes(GoalSizes::of(E, Export)) {
    Sizes.TrustsVariables = Table.isOverRationals();
  }

  TermExporter Export;
  GoalSizes Sizes;
};

const MeasureTable::Entry *MeasureRule::entryOf(const Frame &Goal) {
  if (!Goal.Runs || Goal.Runs->Is != Kind::Clauses)
    return nullptr;
  const Shape &Name = *Goal.Goal.shape();
  return Table.find({Name.Name, Name.Arity}, Goal.Runs != Name.User);
}

/// The recursion that \p Goal continues, if any, and how deep it lies in it.
const MeasureRule::Descent *MeasureRule::descentOf(const Frame &Goal,
                                                   unsigned &Nesting) {
  const void *Recursion = entryOf(Goal)->Recursion;
  unsigned EntryDepth = 0;
  Nesting = 0;
  for (const Frame *F = &Goal; F->Parent->Goal; F = F->Parent) {
    if (F->Parent->Runs->Is != Kind::Clauses)
      continue;
    const MeasureTable::Entry *Caller = entryOf(*F->Parent);
    if (!Caller || Caller->Recursion != Recursion)
      break;
    ++Nesting;
    EntryDepth = F->Born - 1;
  }
  auto It = llvm::find_if(Descents, [&](const Descent &D) {
    return Nesting > 0 && D.Depth == EntryDepth;
  });
  return It == Descents.end() || !It->View ? nullptr : &*It;
}

std::optional<MeasureRule::Descent>
MeasureRule::enter(Engine &E, Scene &Now, const Frame &Goal, bool InHistory) {
  for (const MeasureTable::View &V : entryOf(Goal)->Views) {
    std::optional<std::vector<Linear>> Sizes =
        Now.Sizes.argumentsOf(Now.Export(Goal.Goal), V);
    for (const Linear &Measure :
         Sizes ? ArrayRef(V.Measures) : ArrayRef<Linear>())
      if (std::optional<mpq_class> Limit =
              InHistory ? Now.Sizes.minimum(Measure.substitute(*Sizes))
                        : Now.Sizes.maximum(Measure.substitute(*Sizes)))
        return Descent{E.depth(), Goal.Goal, &V, &Measure, *Limit, InHistory};
  }
  return std::nullopt;
}

/// A value of \p Measure, in the units in which the IR prints that.
static std::string shown(const mpq_class &Value, const Linear &Measure) {
  return mpq_class((Value - Measure.constant()) *
                   Measure.withoutConstant().integralFactor())
      .get_str();
}

/// The paper's `stop`.
bool MeasureRule::violatesHistory(Engine &E, const Frame &Goal) {
  if (llvm::none_of(Descents, std::mem_fn(&Descent::InHistory)))
    return false;
  return E.anyResolvent(Goal, [&](const StoredClause &C) {
    Scene After(E, Table);
    return llvm::any_of(Descents, [&](const Descent &D) {
      if (!D.InHistory)
        return false;
      std::optional<std::vector<Linear>> Sizes =
          After.Sizes.argumentsOf(After.Export(D.Goal), *D.View);
      std::optional<mpq_class> Least =
          Sizes ? After.Sizes.minimum(D.Measure->substitute(*Sizes)) : D.Limit;
      if (!Least || *Least <= D.Limit)
        return false;
      Trace << "history: clause " << C.Number + 1 << " would raise the minimum "
            << shown(D.Limit, *D.Measure) << " to " << shown(*Least, *D.Measure)
            << '\n';
      return true;
    });
  });
}

/// Selects \p Goal, which starts \p New, unless the history forbids that.
bool MeasureRule::commit(Engine &E, const Frame &Goal,
                         std::optional<Descent> New) {
  if (New)
    Descents.push_back(*New);
  if (violatesHistory(E, Goal)) {
    Descents.resize(Descents.size() - New.has_value());
    return false;
  }
  if (New && New->InHistory)
    Trace << "history: records the minimum " << shown(New->Limit, *New->Measure)
          << '\n';
  return true;
}

/// Whether the built-in \p Goal can run without waiting for a binding.
static bool isReady(const Frame &Goal) {
  if (Goal.Goal.is("is", 2))
    return isGround(Goal.Goal.arg(1));
  return Goal.Runs->Is == Kind::Or || Goal.Goal.is("{}", 1) ||
         Goal.Runs->Does == Traits::None || isGround(Goal.Goal);
}

SelectionRule::Choice MeasureRule::choose(Engine &E) {
  while (!Descents.empty() && Descents.back().Depth >= E.depth())
    Descents.pop_back();
  if (hasAny(E.goals()->Ahead, ~Traits::MayRaise)) {
    RanUnmeasured = true;
    return {Choice::Select};
  }
  Scene Related(E, Table);
  for (const Frame *F = E.goals(); F; F = F->Next)
    if (const MeasureTable::Entry *Known = entryOf(*F))
      Related.Sizes.assumeSuccess(Related.Export(F->Goal), *Known);
  if (Related.Export.MetCycle || !Related.Sizes.isFeasible())
    return {Related.Export.MetCycle ? Choice::Wait : Choice::Fail};

  SmallVector<std::pair<const Frame *, unsigned>> Unbounded;
  std::optional<unsigned> Unmeasured;
  unsigned Position = 0;
  for (const Frame *F = E.goals(); F; F = F->Next, ++Position) {
    const MeasureTable::Entry *Known = entryOf(*F);
    if (F->Runs && F->Runs->Is != Kind::Clauses && isReady(*F))
      return {Choice::Select, Position};
    if (Known && !Known->Recursion && commit(E, *F, std::nullopt))
      return {Choice::Select, Position};
    if (!Known || (Known->Recursion && llvm::all_of(Known->Views, [](auto &V) {
                     return V.Measures.empty();
                   }))) {
      if (!Unmeasured &&
          (Position == 0 || !F->Runs || F->Runs->Is == Kind::Clauses))
        Unmeasured = Position;
      continue;
    }
    if (!Known->Recursion)
      continue;
    unsigned Nesting = 0;
    if (const Descent *D = descentOf(*F, Nesting)) {
      if (Nesting > D->Limit && !D->InHistory)
        return {Choice::Fail};
      if (Nesting <= D->Limit && commit(E, *F, std::nullopt))
        return {Choice::Select, Position};
    } else if (std::optional<Descent> New = enter(E, Related, *F, false)) {
      if (commit(E, *F, New))
        return {Choice::Select, Position};
    } else if (KeepsHistory) {
      Unbounded.emplace_back(F, Position);
    }
  }
  for (auto [F, Place] : Unbounded) {
    Scene Plain(E, Table);
    if (std::optional<Descent> New = enter(E, Plain, *F, /*InHistory=*/true);
        New && commit(E, *F, New))
      return {Choice::Select, Place};
  }
  RanUnmeasured |= Unmeasured.has_value();
  return {Unmeasured ? Choice::Select : Choice::Wait, Unmeasured.value_or(0)};
}
