//===- Arithmetic.h - Evaluation as by is/2 -------------------------------===//
//
// Results are those of SWI-Prolog 9 with its default flags.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_LIB_RESOLUTION_ARITHMETIC_H
#define CLPC_LIB_RESOLUTION_ARITHMETIC_H

#include "clpc/Resolution/Cell.h"

namespace clpc {

struct World;

/// Without a full world it refuses what an analysis must not rely on.
Cell evaluate(Cell Expression, ShapeTable &Shapes, World *Outside = nullptr);
/// Evaluates both. The result is negative, zero or positive.
int compareValues(Cell A, Cell B, World *Outside = nullptr);
/// The value of the float \p Number as its digits give it.
mpq_class decimalValue(Cell Number);

} // namespace clpc

#endif // CLPC_LIB_RESOLUTION_ARITHMETIC_H
