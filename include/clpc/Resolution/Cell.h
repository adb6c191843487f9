//===- Cell.h - Terms as the engine holds them ----------------------------===//
//
// A cell never changes. Only the record of a variable does, and it notes when
// it was bound. So any goal on the current branch can be seen as it stood
// earlier, and a loop check copies nothing.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_RESOLUTION_CELL_H
#define CLPC_RESOLUTION_CELL_H

#include "clpc/IR/Term.h"
#include "llvm/ADT/DenseMap.h"
#include "llvm/ADT/StringSet.h"
#include <deque>
#include <memory>
#include <vector>

namespace clpc {

struct Procedure;
struct VariableRecord;

/// A functor, or a constant that is no small integer. There is one of each.
struct Shape {
  Term::Kind Kind;
  Symbol Name;
  unsigned Arity;
  /// What a goal of this shape calls in the user's program and in the library.
  Procedure *User = nullptr, *Library = nullptr;
  /// The arithmetic function of this name, once it has been looked up.
  mutable int Function = -1;

  bool is(StringRef Text, unsigned Count) const {
    return Arity == Count && Name.str() == Text && !Name.isReserved() &&
           (Kind == Term::Kind::Atom || Kind == Term::Kind::Compound);
  }
};

/// A point on the current branch: the number of changes made so far.
using Time = uint32_t;
constexpr Time Now = ~Time{0};

class Cell {
public:
  static constexpr int64_t MaxSmall = (int64_t{1} << 60) - 1;

  Cell() = default;
  static Cell variable(VariableRecord *V) { return {V, VariableTag}; }
  static Cell constant(const Shape *S) { return {S, ConstantTag}; }
  static Cell small(int64_t Value) { return Cell(Value * 8 + SmallTag); }
  /// Stands for a variable in a stored clause.
  static Cell slot(unsigned Index) { return Cell(Index * 8ULL + SlotTag); }
  /// \p Block holds the constant for the functor, then the arguments.
  static Cell compound(const Cell *Block, bool Ground = false) {
    return {Block, Ground ? GroundTag : CompoundTag};
  }

  explicit operator bool() const { return Bits != 0; }
  bool operator==(const Cell &) const = default;
  uint64_t bits() const { return Bits; }

  bool isVariable() const { return tag() == VariableTag; }
  bool isSmall() const { return tag() == SmallTag; }
  bool isSlot() const { return tag() == SlotTag; }
  bool isConstant() const { return tag() == ConstantTag; }
  bool isCompound() const { return (Bits & CompoundTag) == CompoundTag; }
  /// Whether it is a compound that may hold a variable or a slot.
  bool isOpenCompound() const { return tag() == CompoundTag; }
  bool hasShape() const { return (Bits & ConstantTag) != 0; }
  bool isConstant(Term::Kind K) const {
    return isConstant() && shape()->Kind == K;
  }
  bool isAtom() const { return isConstant(Term::Kind::Atom); }
  bool isRational() const {
    return isSmall() || isConstant(Term::Kind::Rational);
  }
  bool isInteger() const {
    return isSmall() || (isRational() && !text().contains('r'));
  }
  bool isNumber() const {
    return isRational() || isConstant(Term::Kind::Float);
  }
  bool isCallable() const { return isCompound() || isAtom(); }
  bool is(StringRef Text, unsigned Arity) const {
    return hasShape() && shape()->is(Text, Arity);
  }

  VariableRecord &record() const { return *pointer<VariableRecord>(); }
  int64_t smallValue() const { return static_cast<int64_t>(Bits) >> 3; }
  unsigned slotIndex() const { return Bits >> 3; }
  const Shape *shape() const {
    return (isCompound() ? *pointer<Cell>() : *this).pointer<Shape>();
  }
  StringRef text() const { return shape()->Name.str(); }
  ArrayRef<Cell> args() const {
    return isCompound() ? ArrayRef(pointer<Cell>() + 1, shape()->Arity)
                        : ArrayRef<Cell>();
  }
  Cell arg(unsigned Index) const { return pointer<Cell>()[Index + 1]; }
  /// Equal for two non-variables just if their principal functors are.
  Cell key() const { return isCompound() ? *pointer<Cell>() : *this; }

  /// Follows the bindings that were made before \p When.
  inline Cell resolved(Time When = Now) const;

private:
  friend class Collector;
  enum Tag : uint8_t {
    VariableTag,
    SmallTag,
    ConstantTag,
    CompoundTag,
    SlotTag,
    GroundTag = 7
  };

  explicit Cell(uint64_t Bits) : Bits(Bits) {}
  Cell(const void *Pointer, Tag T)
      : Bits(reinterpret_cast<uintptr_t>(Pointer) | T) {}
  Tag tag() const { return static_cast<Tag>(Bits & 7); }
  template <typename T> T *pointer() const {
    return reinterpret_cast<T *>(Bits & ~uint64_t{7});
  }

  uint64_t Bits = 0;
};

struct VariableRecord {
  Cell Value;
  /// `Now` while it is free.
  Time BoundAt;
  /// Older variables have lower numbers.
  uint32_t Serial : 31;
  uint32_t Constrained : 1;
};

Cell Cell::resolved(Time When) const {
  Cell Result = *this;
  while (Result.isVariable() && Result.record().BoundAt < When)
    Result = Result.record().Value;
  return Result;
}

class ShapeTable {
public:
  explicit ShapeTable(TermArena &Arena);

  Shape *get(Term::Kind Kind, Symbol Name, unsigned Arity);
  /// An atom, if \p Arity is 0.
  Shape *callable(Symbol Name, unsigned Arity) {
    return get(Arity ? Term::Kind::Compound : Term::Kind::Atom, Name, Arity);
  }
  Shape *callable(StringRef Name, unsigned Arity) {
    return callable(Arena.symbol(Name), Arity);
  }
  Cell atom(StringRef Name) { return Cell::constant(callable(Name, 0)); }
  Cell number(const mpq_class &Value);
  /// The cell for an atomic term.
  Cell constant(const Term *Atomic);
  /// The text of all names and numbers so far, which is never given back.
  size_t atomicBytes() const { return AtomicBytes; }

  /// A string, a float or a large number that a built-in makes, by its
  /// canonical text.
  Cell value(Term::Kind Kind, StringRef Text);
  Cell real(double Value);
  /// From now on such a value lasts only until a sweep that misses it.
  void allowSweeping() { Scratch = std::make_unique<TermArena>(); }
  size_t sweepableBytes() const;
  /// Frees those that no word of \p Memory points to.
  void sweep(ArrayRef<ArrayRef<Cell>> Memory);

  TermArena &Arena;
  Cell Nil;
  const Shape *Cons, *Comma;
  /// The most bytes in an atom or a number that a built-in makes.
  size_t MaxAtomicBytes = size_t{8} << 20;
  /// The names for which the program declares operators of its own.
  llvm::StringSet<> OwnOperators;

private:
  using ShapeIndex = DenseMap<std::pair<Functor::Key, unsigned>, Shape *>;
  Shape *takeSweepable(Term::Kind Kind, StringRef Text);

  std::deque<Shape> Shapes;
  size_t AtomicBytes = 0, SweepableText = 0;
  /// No value is in both. The names of the sweepable ones are of Scratch.
  ShapeIndex Index, Sweepable;
  std::unique_ptr<TermArena> Scratch;
  std::vector<Shape *> Unused;
};

/// The value of a rational.
mpq_class exactValue(Cell Number);

/// Thrown inside the engine where it lacks something, so no program can catch
/// it. It never leaves Engine::next().
struct Fault {
  std::string Message;
};

} // namespace clpc

#endif // CLPC_RESOLUTION_CELL_H
