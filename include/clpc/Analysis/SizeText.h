//===- SizeText.h - Forwards a path of version 0.1 ------------------------===//

#ifndef CLPC_ANALYSIS_SIZETEXT_H
#define CLPC_ANALYSIS_SIZETEXT_H

#include "clpc/Analysis/Analyses.h"
#include "clpc/Measures/MeasureText.h"
#include "clpc/Sizes/SizeText.h"

namespace clpc {

// As in Measures/MeasureText.h, with what they read taken from \p A.
SizeListing listSizes(Analyses &A);
/// \p A is null for a listing that was read.
Program printSizeText(const SizeListing &Listing, SizeStage Stage,
                      Relations &Known, Measures &Ranks, Analyses *A,
                      TermArena &Arena);

} // namespace clpc

#endif // CLPC_ANALYSIS_SIZETEXT_H
