//===- SimilarityCheck.cpp - Bol's loop checks ----------------------------===//

#include "clpc/Resolution/SimilarityCheck.h"
#include "Matcher.h"
#include "World.h"
#include "llvm/ADT/Sequence.h"

using namespace clpc;
using Family = Similarity::Family;
using Levels = Checkpoints::Levels;

/// Matching multisets is NP-hard. Giving up prunes nothing, which is sound.
static constexpr uint64_t WorkPerComparison = 200'000;

std::optional<Similarity> Similarity::parse(StringRef Name) {
  bool Multiset = Name.consume_back("-multiset");
  bool Suffixed = Multiset || Name.consume_back("-list");
  if (Name.size() != 3 ||
      !StringRef(Suffixed ? "es" : "esc").contains(Name[0]) ||
      !StringRef("vi").contains(Name[1]) || !StringRef("gr").contains(Name[2]))
    return std::nullopt;
  return Similarity{static_cast<Family>(StringRef("esc").find(Name[0])),
                    Name[1] == 'i', Name[2] == 'r', Multiset};
}

bool SimilarityCheck::isSelected(uint32_t Depth) const {
  if (Pairs.At == Levels::Even)
    return Depth % 2 == 0;
  if (Pairs.At == Levels::Powers)
    return Depth == 0 || llvm::has_single_bit(Depth);
  return Pairs.At != Levels::Triangular ||
         Depth == Selected.size() * (Selected.size() + 1) / 2;
}

bool SimilarityCheck::agreesOnAnswer(Engine &E, Matcher &M) const {
  return !Criterion.Resultant || M.match(E.subject(), E.subject());
}

/// Finds a place for each goal of \p Old, from \p From on.
bool SimilarityCheck::includes(Engine &E, Matcher &M, const Frame *Old,
                               const Frame *From,
                               SmallVectorImpl<const Frame *> &Used) {
  if (!Old)
    return agreesOnAnswer(E, M);
  for (const Frame *New = From; New && !M.gaveUp(); New = New->Next) {
    if (!Criterion.Multiset && New->Length < Old->Length)
      break;
    if (Criterion.Multiset && llvm::is_contained(Used, New))
      continue;
    size_t Mark = M.mark();
    Used.push_back(New);
    if (M.match(*Old, *New) &&
        includes(E, M, Old->Next, Criterion.Multiset ? From : New->Next, Used))
      return true;
    Used.pop_back();
    M.undo(Mark);
  }
  return false;
}

bool SimilarityCheck::repeatsInContext(Engine &E, Matcher &M, uint32_t Depth) {
  const Node &Earlier = E.branch()[Depth];
  // The goals that arose since descend from the last that was selected.
  const Frame *Passive = E.goals(), *Ancestor = Earlier.Goals;
  while (Passive && Passive->Born > Depth)
    Passive = Passive->Next;
  while (Ancestor->Next != Passive)
    Ancestor = Ancestor->Next;

  std::optional<SmallVector<Cell>> Shared;
  auto FindShared = [&] {
    llvm::SmallDenseSet<uint64_t, 8> Own;
    anyVariable(
        Ancestor->Goal, [&](Cell V) { return Own.insert(V.bits()), false; },
        Earlier.When);
    Shared.emplace();
    for (const Frame *F = Earlier.Goals; F && !Own.empty(); F = F->Next)
      if (F != Ancestor)
        anyVariable(
            F->Goal,
            [&](Cell V) {
              if (Own.erase(V.bits()))
                Shared->push_back(V);
              return false;
            },
            Earlier.When);
  };
  for (const Frame *New = E.goals(); New != Passive;
       New = New->Next, M.undo(0)) {
    if (!M.match(*Ancestor, *New))
      continue;
    if (!Shared)
      FindShared();
    if (llvm::all_of(*Shared, [&](Cell V) { return M.match(V, V); }) &&
        agreesOnAnswer(E, M))
      return true;
  }
  return false;
}

bool SimilarityCheck::isSimilar(Engine &E, uint32_t Depth) {
  const Frame *Old = E.branch()[Depth].Goals, *New = E.goals();
  Traits Ahead = Old->Ahead | New->Ahead;
  if (E.Code.world().IsUnpredictable)
    Ahead |= Traits::HasEffects;
  bool Pure = Ahead == Traits::None;
  MetImpurity |= !Pure;
  if (hasAny(Ahead, Traits::HasEffects) ||
      (Old->Length != New->Length &&
       (!Pure || Criterion.By == Family::Equality)))
    return false;
  Matcher M(E.branch()[Depth].When, Now, !Pure || !Criterion.Instance,
            WorkPerComparison);
  if (Pure && Criterion.By == Family::Context)
    return repeatsInContext(E, M, Depth);
  SmallVector<const Frame *> Used;
  if (Pure && (Criterion.Multiset || Criterion.By == Family::Subsumption))
    return Old->Length <= New->Length && includes(E, M, Old, New, Used);
  for (; Old; Old = Old->Next, New = New->Next)
    if (!M.match(*Old, *New) ||
        (Old != New && hasAny(Ahead, Traits::Cuts) &&
         hasAny(E.Code.traitsOf(New->Goal, New->InLibrary, New->Module),
                Traits::Cuts)))
      return false;
  return agreesOnAnswer(E, M);
}

LoopCheck::Verdict SimilarityCheck::check(Engine &E) {
  uint32_t Depth = E.depth();
  while (!Selected.empty() && Selected.back() >= Depth)
    Selected.pop_back();
  if (!isSelected(Depth))
    return Verdict::Continue;
  auto Repeats = [&](uint32_t Earlier) {
    ++Comparisons;
    Repeated = Earlier;
    return E.goals() && isSimilar(E, Earlier);
  };
  bool Found = Pairs.At == Levels::Tortoise ? Depth > 0 && Repeats(Depth / 2)
               : Pairs.Double
                   ? llvm::any_of(llvm::reverse(Selected), Repeats)
                   : llvm::any_of(llvm::reverse(llvm::seq(Depth)), Repeats);
  Selected.push_back(Depth);
  return Found ? Verdict::Prune : Verdict::Continue;
}
