//===- Growth.h - How fast a finite search can grow -----------------------===//
//
// A measure makes a search finite, not small. Where clauses overlap, one answer
// has many proofs, and stacked overlaps multiply them until a list of seven
// elements takes hours. This is an estimate from the clause heads. It decides
// only what is promised, never what code is written.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_PLANNING_GROWTH_H
#define CLPC_PLANNING_GROWTH_H

#include "clpc/Model/Model.h"

namespace clpc {

/// The number of proofs of one answer, in the size of that answer.
enum class Growth : uint8_t { Constant, Polynomial, Exponential, Explosive };

/// One for each component of \p Model.
std::vector<Growth> estimateGrowth(const ProgramModel &Model);

} // namespace clpc

#endif // CLPC_PLANNING_GROWTH_H
