//===- Term.h - Immutable Prolog terms ------------------------------------===//
//
// Terms live in a TermArena and are passed by pointer. A variable is its
// pointer: all its occurrences share one node, and its name is only a hint for
// the printer.
//
// Lists and conjunctions nest in their last argument and may be millions long,
// so a traversal recurses on the other arguments and loops on the last.
//
//===----------------------------------------------------------------------===//

#ifndef CLPC_IR_TERM_H
#define CLPC_IR_TERM_H

#include "clpc/Support/LLVM.h"
#include "llvm/ADT/StringMap.h"
#include "llvm/Support/Allocator.h"
#include <gmpxx.h>

namespace clpc {

/// An interned name. Equal names from one arena are equal pointers.
class Symbol {
public:
  Symbol() = default;

  StringRef str() const { return Entry->getKey(); }
  /// True of `[]` and of the functor of dicts, which no quoted atom equals.
  bool isReserved() const { return Entry->getValue(); }
  bool operator==(const Symbol &) const = default;

private:
  friend class TermArena;
  friend struct Functor;
  explicit Symbol(const llvm::StringMapEntry<bool> *Entry) : Entry(Entry) {}

  const llvm::StringMapEntry<bool> *Entry = nullptr;
};

struct Functor {
  Symbol Name;
  unsigned Arity = 0;

  bool operator==(const Functor &) const = default;

  /// For use in hash tables.
  using Key = std::pair<const void *, unsigned>;
  Key key() const { return {Name.Entry, Arity}; }
};

/// What quoted text reads as: the values of the `double_quotes` flag.
enum class TextKind : uint8_t { Codes, Chars, Atom, String };

/// How the source wrote a term. It has no bearing on the term's meaning.
struct Notation {
  enum Form : uint8_t { Free, Functional, Operator, DoubleQuoted, BackQuoted };
  Form Written = Free;
  TextKind Text = TextKind::Codes;
  bool Parenthesised = false;
};

class Term {
public:
  enum class Kind : uint8_t {
    Variable,
    Atom,
    Rational,
    Float,
    String,
    Compound
  };

  Kind kind() const { return TheKind; }
  bool isVariable() const { return TheKind == Kind::Variable; }
  bool isAtom() const { return TheKind == Kind::Atom; }
  bool isCompound() const { return TheKind == Kind::Compound; }
  bool isString() const { return TheKind == Kind::String; }
  /// An integer or a fraction.
  bool isRational() const { return TheKind == Kind::Rational; }
  bool isInteger() const { return isRational() && !text().contains('r'); }
  bool isNumber() const { return isRational() || TheKind == Kind::Float; }
  bool isAtomic() const { return !isVariable() && !isCompound(); }
  bool isCallable() const { return isAtom() || isCompound(); }
  bool isNil() const { return isAtom() && Name.isReserved(); }
  bool isCons() const { return is("[|]", 2); }
  bool isDict() const {
    return isCompound() && Name.isReserved() && text() == "dict";
  }
  /// A quasi quotation. Its argument is its text, which may name the variables
  /// of its clause.
  bool isQuotation() const {
    return isCompound() && Name.isReserved() && text() == "quotation";
  }
  bool isGround() const { return Ground; }

  /// Whether this is the atom (arity 0) or compound of that name.
  bool is(StringRef Text, unsigned Count) const {
    return Arity == Count && (Count ? isCompound() : isAtom()) &&
           text() == Text && !Name.isReserved();
  }

  /// The name of a variable, atom or compound, the contents of a string, or
  /// the canonical text of a number.
  Symbol name() const { return Name; }
  StringRef text() const { return Name.str(); }
  unsigned arity() const { return Arity; }
  Functor functor() const { return {Name, Arity}; }
  ArrayRef<const Term *> args() const {
    return {reinterpret_cast<const Term *const *>(this + 1), Arity};
  }
  const Term *arg(unsigned Index) const { return args()[Index]; }

  /// The value of a rational.
  mpq_class value() const;
  /// The value of an integer in 0..Limit.
  std::optional<unsigned> asIndex(unsigned Limit) const;

  SMLoc loc() const { return Loc; }
  Notation notation() const { return Style; }
  /// A number as the source has it, such as `0'a`.
  StringRef spelling() const {
    return SpelledLength ? StringRef(Loc.getPointer(), SpelledLength) : text();
  }

private:
  friend class TermArena;
  Term(Kind K, Symbol Name, SMLoc Loc)
      : Name(Name), Loc(Loc), TheKind(K), Ground(K != Kind::Variable) {}

  Symbol Name;
  SMLoc Loc;
  uint32_t Arity = 0;
  Kind TheKind;
  bool Ground;
  Notation Style;
  uint8_t SpelledLength = 0;
};

using TermList = SmallVector<const Term *, 4>;

/// Makes and owns terms and symbols.
class TermArena {
public:
  TermArena();

  Symbol symbol(const Twine &Text);
  /// Whether any term made so far uses this name.
  bool hasSymbol(StringRef Text) const { return Symbols.contains(Text); }
  size_t bytesUsed() const { return Memory.getBytesAllocated(); }
  Symbol nilName() const { return NilName; }
  Symbol dictName() const { return DictName; }
  Symbol quotationName() const { return QuotationName; }

  /// A variable distinct from all others, whatever their names.
  const Term *variable(const Twine &Name = "_", SMLoc Loc = {});
  const Term *atom(Symbol Name, SMLoc Loc = {});
  const Term *atom(const Twine &Name) { return atom(symbol(Name)); }
  const Term *nil(SMLoc Loc = {}) { return atom(NilName, Loc); }
  const Term *string(StringRef Text, SMLoc Loc = {});
  /// \p Source, if given, is the number's text in a source buffer.
  const Term *number(const mpq_class &Value, StringRef Source = {});
  const Term *floatingPoint(StringRef Canonical, StringRef Source = {});
  const Term *floatingPoint(double Value, StringRef Source = {});

  const Term *compound(Symbol Name, ArrayRef<const Term *> Args, SMLoc Loc = {},
                       Notation Style = {});
  /// A compound, or an atom if there are no arguments.
  const Term *apply(Symbol Name, ArrayRef<const Term *> Args, SMLoc Loc = {});
  const Term *apply(const Twine &Name, ArrayRef<const Term *> Args) {
    return apply(symbol(Name), Args);
  }
  const Term *list(ArrayRef<const Term *> Elements, const Term *Tail = nullptr,
                   SMLoc Loc = {});

  /// \p Model with other arguments, at the same place in the source.
  const Term *withArgs(const Term *Model, ArrayRef<const Term *> Args);
  /// \p Model, which is no variable, written in another way.
  const Term *withNotation(const Term *Model, Notation Style);

private:
  Term *make(Term::Kind K, Symbol Name, SMLoc Loc,
             ArrayRef<const Term *> Args = {});
  const Term *makeNumber(Term::Kind K, StringRef Canonical, StringRef Source);

  llvm::BumpPtrAllocator Memory;
  llvm::StringMap<bool, llvm::BumpPtrAllocator> Symbols;
  llvm::StringMap<bool> Reserved;
  Symbol NilName, DictName, QuotationName, ConsName;
};

} // namespace clpc

#endif // CLPC_IR_TERM_H
