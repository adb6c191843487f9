//===- SizeText.h - The IR as Prolog text ---------------------------------===//
//
// The text has a section for each norm, which `:- norm(Name).` opens. See
// docs/passes.md for the format.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_SIZES_SIZETEXT_H
#define CLPC_SIZES_SIZETEXT_H

#include "clpc/Sizes/SizeProgram.h"
#include "clpc/Support/Diagnostics.h"

namespace clpc {

/// The predicates over sizes that the text shows.
struct SizeListing {
  struct Entry {
    const SizePredicate *Sizes;
    /// Two views of one predicate have different names.
    Symbol Name;
    /// The predicate whose modes belong here, if any.
    const Predicate *Source = nullptr;
  };
  struct Section {
    StringRef NormName;
    std::vector<Entry> Entries;
  };
  std::vector<Section> Sections;

  /// For a listing that was read: its components, and its `modes` results,
  /// which sizes alone cannot give again.
  std::deque<SizeComponent> Owned;
  DenseMap<const SizePredicate *, TermList> ModeDirectives;
};

/// Whether \p P is the text of a listing.
bool isSizeText(const Program &P);
/// Nothing after an error.
std::optional<SizeListing> readSizeText(const Program &P, Diagnostics &Diags);

/// The first section of \p Listing as a program for library(clpq). It leaves
/// out the arithmetic that is not linear.
Program toConstraintProgram(const SizeListing &Listing, TermArena &Arena);

} // namespace clpc

#endif // CLPC_SIZES_SIZETEXT_H
