//===- SizeListing.cpp - Choosing what the IR shows -----------------------===//

#include "clpc/Measures/MeasureText.h"

using namespace clpc;

/// Adds the components that the section's entries call, and those that they do.
static void addCallees(SizeListing::Section &Section) {
  DenseSet<const SizePredicate *> Listed;
  for (const SizeListing::Entry &E : Section.Entries)
    Listed.insert(E.Sizes);
  for (size_t I = 0; I < Section.Entries.size(); ++I)
    for (const SizeClause &C : Section.Entries[I].Sizes->Clauses)
      for (const SizeCall &Call : C.Calls)
        if (Listed.insert(Call.Callee).second)
          Section.Entries.push_back({Call.Callee, Call.Callee->Name.Name});
}

static void makeNamesDistinct(SizeListing::Section &Section, TermArena &Arena) {
  // The text gives these a meaning of their own.
  DenseSet<Functor::Key> Taken{Functor{Arena.symbol("{}"), 1}.key(),
                               Functor{Arena.symbol("signed"), 1}.key()};
  for (SizeListing::Entry &E : Section.Entries)
    for (unsigned Copy = 2;
         !Taken.insert(Functor{E.Name, E.Sizes->arity()}.key()).second; ++Copy)
      E.Name = Arena.symbol(E.Sizes->Name.Name.str() + "#" + Twine(Copy));
}

SizeListing clpc::listSizes(const ProgramModel &Model, const NormSet &Norms,
                            Abstraction &Abstract, Measures &Ranks) {
  auto FirstWithMeasures = [&](const Predicate &P) -> const Norm * {
    for (const Norm *N : Norms.of(*P.Component))
      if (Ranks.of(*Abstract.numericView(P, *N).Component).exists())
        return N;
    return nullptr;
  };
  SizeListing Listing;
  for (const Norm *N : Norms.all()) {
    bool IsFirst = N == Norms.all().front();
    SizeListing::Section Section{N->name(), {}};
    for (const Predicate &P : Model.predicates())
      if (P.isAnalysable() && P.From == Predicate::Origin::User &&
          (IsFirst || (P.Component->Recursive && FirstWithMeasures(P) == N)))
        Section.Entries.push_back({&Abstract.numericView(P, *N), P.Name.Name,
                                   IsFirst ? &P : nullptr});
    addCallees(Section);
    makeNamesDistinct(Section, Model.arena());
    if (IsFirst || !Section.Entries.empty())
      Listing.Sections.push_back(std::move(Section));
  }
  return Listing;
}
