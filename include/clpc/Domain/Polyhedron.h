//===- Polyhedron.h - Exact polyhedra and linear programs -----------------===//
//
// A thin layer over the Parma Polyhedra Library, whose header is too costly to
// include widely. Both classes read a strict constraint as its closure.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_DOMAIN_POLYHEDRON_H
#define CLPC_DOMAIN_POLYHEDRON_H

#include "clpc/Domain/Linear.h"
#include "clpc/Support/Budget.h"
#include <memory>
#include <optional>

namespace clpc {

struct Generator {
  enum Kind : uint8_t { Point, Ray, Line };
  Kind Is;
  std::vector<mpq_class> Coordinates;
};

class Polyhedron {
public:
  Polyhedron(unsigned Dimensions, ArrayRef<Constraint> Bounds);
  Polyhedron(const Polyhedron &Other);
  Polyhedron(Polyhedron &&) noexcept;
  Polyhedron &operator=(Polyhedron Other);
  ~Polyhedron();

  static Polyhedron empty(unsigned Dimensions) {
    return {Dimensions, Constraint::falsity()};
  }
  /// The values that \p Outputs take where \p Context holds of \p VariableCount
  /// variables.
  static Polyhedron image(ArrayRef<Linear> Outputs, unsigned VariableCount,
                          ArrayRef<Constraint> Context);

  void add(ArrayRef<Constraint> Bounds);

  /// Grows to the convex hull of both.
  void join(const Polyhedron &Other);
  /// Extrapolates from \p Older, which this contains, but keeps those of
  /// \p Limits that hold.
  void widen(const Polyhedron &Older, ArrayRef<Constraint> Limits);

  bool isEmpty() const;
  bool contains(const Polyhedron &Other) const;
  /// Without redundancy. The empty set has the one constraint falsity().
  Constraints constraints() const;
  std::vector<Generator> generators() const;

private:
  struct Impl;
  std::unique_ptr<Impl> Self;
};

class LinearProgram {
public:
  LinearProgram(unsigned Dimensions, ArrayRef<Constraint> Bounds);
  LinearProgram(const LinearProgram &Other);
  LinearProgram &operator=(LinearProgram Other);
  ~LinearProgram();

  void add(ArrayRef<Constraint> Bounds);
  bool isFeasible() const;
  /// Nothing if the program is infeasible or has no lower bound.
  std::optional<mpq_class> minimum(const Linear &Objective);
  std::optional<mpq_class> maximum(const Linear &Objective);
  /// Some solution of a feasible program.
  std::vector<mpq_class> solution() const;
  /// Whether every solution has \p Expression >= 0.
  bool entailsNonNegative(const Linear &Expression);

private:
  struct Impl;
  std::unique_ptr<Impl> Self;
};

/// Runs \p Work and charges its polyhedral operations to \p Limit. If that runs
/// out, \p Work is abandoned, the polyhedra it touched are unusable, and the
/// result is false. Calls do not nest.
bool runWithin(Budget &Limit, function_ref<void()> Work);

} // namespace clpc

#endif // CLPC_DOMAIN_POLYHEDRON_H
