//===- Mode.h - What is known of a call's arguments -----------------------===//

#ifndef CLPC_MODEL_MODE_H
#define CLPC_MODEL_MODE_H

#include "clpc/Support/LLVM.h"
#include <array>
#include <compare>

namespace clpc {

/// Properties that a term keeps however its variables are bound later.
enum class Property : uint8_t {
  /// Its spine is finite and ends in no variable, like that of a proper list.
  Rigid,
  /// It is finite and has no variable.
  Ground,
  /// It is an integer or a fraction, or a solver will make it one. Linear
  /// reasoning is sound only on these: floats round.
  Exact,
};
constexpr std::array<Property, 3> AllProperties = {
    Property::Rigid, Property::Ground, Property::Exact};

/// A bit for each argument.
using ArgumentSet = uint64_t;

constexpr ArgumentSet argumentBit(size_t Index) {
  return ArgumentSet{1} << Index;
}
constexpr bool hasArgument(ArgumentSet Set, size_t Index) {
  return (Set & argumentBit(Index)) != 0;
}
constexpr ArgumentSet allArguments(unsigned Arity) {
  return Arity >= 64 ? ~ArgumentSet{0} : argumentBit(Arity) - 1;
}

/// How far an argument is known. Each level implies those before it.
enum class Level : uint8_t { Any, Rigid, Ground, Number };

/// The arguments that have each property.
class Mode {
public:
  ArgumentSet &operator[](Property P) { return Sets[static_cast<unsigned>(P)]; }
  ArgumentSet operator[](Property P) const {
    return Sets[static_cast<unsigned>(P)];
  }
  ArgumentSet numbers() const {
    return (*this)[Property::Ground] & (*this)[Property::Exact];
  }

  Level level(unsigned Argument) const;
  Mode with(unsigned Argument, Level L) const;
  /// Whether every call in this mode is also in \p Weaker.
  bool implies(const Mode &Weaker) const;
  bool isEmpty() const { return *this == Mode(); }
  auto operator<=>(const Mode &) const = default;

private:
  std::array<ArgumentSet, 3> Sets{};
};

/// Holds of a call that is in any one of its modes.
class Condition {
public:
  static Condition always();

  /// The weakest modes for which \p Holds is true. It must be true of a mode
  /// only if it could be of every stronger one. Modes of \p Known are taken on
  /// trust, and \p Numeric says which arguments can usefully be numbers.
  static Condition learn(unsigned Arity, ArgumentSet Numeric, Condition Known,
                         function_ref<bool(const Mode &)> Holds);

  void add(const Mode &M);
  ArrayRef<Mode> modes() const { return Modes; }
  bool holdsFor(const Mode &M) const;
  bool isAlways() const { return holdsFor(Mode()); }
  bool isNever() const { return Modes.empty(); }

private:
  /// None implies another.
  SmallVector<Mode, 2> Modes;
};

} // namespace clpc

#endif // CLPC_MODEL_MODE_H
