//===- MeasureText.h - The IR, with its relations and measures ------------===//

#ifndef CLPC_MEASURES_MEASURETEXT_H
#define CLPC_MEASURES_MEASURETEXT_H

#include "clpc/Measures/Measures.h"
#include "clpc/Sizes/Abstraction.h"
#include "clpc/Sizes/NormSet.h"
#include "clpc/Sizes/SizeText.h"

namespace clpc {

/// Every predicate under the first norm. One that has no measure there is also
/// listed, with what it calls, under the norm that gives it one.
SizeListing listSizes(const ProgramModel &Model, const NormSet &Norms,
                      Abstraction &Abstract, Measures &Ranks);

/// Each stage shows all that those before it do.
enum class SizeStage : uint8_t { Abstract, Relations, Measures, Modes };

/// \p ModesOf gives the directives of the last stage for a source predicate.
Program printSizeText(const SizeListing &Listing, SizeStage Stage,
                      Relations &Known, Measures &Ranks, TermArena &Arena,
                      function_ref<TermList(const Predicate &)> ModesOf);

} // namespace clpc

#endif // CLPC_MEASURES_MEASURETEXT_H
