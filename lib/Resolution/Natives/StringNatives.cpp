//===- StringNatives.cpp - Built-ins on text, in full ---------------------===//

#include "Natives.h"
#include "Strings.h"
#include "Writer.h"
#include "clpc/Syntax/Reader.h"
#include "llvm/ADT/StringExtras.h"

using namespace clpc;
using Args = ArrayRef<Cell>;
using enum TextKind;

/// Null after a syntax error. A first reading in an arena of its own means that
/// numbers and failures leave nothing behind.
static Cell readAside(Machine &M, StringRef Text, const SyntaxState &Syntax,
                      bool NumberOnly) {
  TermArena Aside;
  Diagnostics Silent(llvm::nulls());
  const Term *Root = readTerm("", Text, Syntax, Aside, Silent);
  if (!Root || (NumberOnly && !Root->isNumber()))
    return {};
  if (Root->isRational())
    return M.Terms.Shapes.number(Root->value());
  if (Root->isNumber())
    return M.Terms.Shapes.value(Term::Kind::Float, Root->text());
  DenseMap<const Term *, Cell> Variables;
  return M.Terms.import(readTerm("", Text, Syntax, M.Code.arena(), Silent),
                        [&](const Term *V) {
                          Cell &Own = Variables[V];
                          return Own ? Own : Own = M.Terms.variable();
                        });
}

/// Null if \p Text is no number.
static Cell numberIn(Machine &M, StringRef Text) {
  StringRef Digits =
      Text.drop_front(Text.starts_with("-") || Text.starts_with("+"));
  if (Digits.empty() || !llvm::isDigit(Digits.front()))
    return {};
  if (Digits.size() < 18 && llvm::all_of(Digits, llvm::isDigit))
    return Cell::small(std::stoll(Text.str()));
  // The reader would pass over layout, comments and a full stop.
  if (!Digits.starts_with("0'") &&
      (!llvm::isAlnum(Digits.back()) || Digits.contains('%')))
    return {};
  return readAside(M, Text.starts_with("+") ? Digits : Text, M.world().Syntax,
                   /*NumberOnly=*/true);
}

static Cell requireNumberIn(Machine &M, StringRef Text) {
  Cell Number = numberIn(M, Text.ltrim());
  if (!Number)
    raiseError("syntax_error", {"illegal_number"});
  return Number;
}

enum class Reads : uint8_t { Atom, Number, Either };

template <TextKind Kind, Reads As> static bool spell(Machine &M, Args A) {
  if (!A[0].isVariable()) {
    bool WasGround = isGround(A[1]);
    require(As != Reads::Number || A[0].isNumber(), A[0], "number");
    if (M.unify(A[1], textAs(M.Terms, requireAtomicText(A[0], "atom"), Kind)))
      return true;
    if (!WasGround)
      return false;
  }
  require(!A[1].isNumber() && (!A[1].isAtom() || A[1] == M.Terms.Shapes.Nil),
          A[1], "list");
  std::string Text = requireText(A[1], "list");
  Cell Number = As == Reads::Number   ? requireNumberIn(M, Text)
                : As == Reads::Either ? numberIn(M, Text)
                                      : Cell();
  return M.unify(A[0], Number ? Number : textAs(M.Terms, Text, Atom));
}

/// Relates text of two kinds, from whichever side is given.
template <TextKind Left, TextKind Right>
static bool convert(Machine &M, Args A) {
  bool ToList = Right == Chars || Right == Codes;
  std::optional<std::string> First = textOf(A[0]), Second = textOf(A[1]);
  if (ToList && (A[1].isConstant() || A[1].isNumber()) &&
      A[1] != M.Terms.Shapes.Nil && !A[1].isConstant(Term::Kind::String))
    throw Fault{"this conversion of text is not supported"};
  if (First && Second)
    return First == Second;
  if (First)
    return M.unify(A[1], textAs(M.Terms, *First, Right));
  if (Second && A[0].isVariable())
    return M.unify(A[0], textAs(M.Terms, *Second, Left));
  if (A[0].isVariable() && !isGround(A[1]))
    raiseError("instantiation_error");
  throw Fault{"this conversion of text is not supported"};
}

static bool unifyLength(Machine &M, Cell Length, StringRef Text) {
  if (!Length.isVariable())
    requireInteger(Length);
  return M.unify(Length, Cell::small(countCharacters(Text)));
}

static bool atomLength(Machine &M, Args A) {
  return unifyLength(
      M, A[1],
      A[0] == M.Terms.Shapes.Nil ? "" : requireAtomicText(A[0], "text"));
}

static bool atomNumber(Machine &M, Args A) {
  if (A[0].isVariable()) {
    require(A[1].isNumber(), A[1], "number");
    return M.unify(A[0], M.atom(requireAtomicText(A[1], "number")));
  }
  if (A[0].isNumber() || A[0] == M.Terms.Shapes.Nil)
    throw Fault{"a number or [] in place of text is not supported"};
  Cell Number = numberIn(M, requireAtomicText(A[0], "atom"));
  return Number && M.unify(A[1], Number);
}

static bool numberString(Machine &M, Args A) {
  bool HasText = A[1].isCompound() || A[1] == M.Terms.Shapes.Nil ||
                 A[1].isConstant(Term::Kind::String);
  if (A[1].isVariable() || (!HasText && !A[0].isVariable()))
    require(A[0].isNumber(), A[0], "number");
  if (A[1].isVariable())
    return M.unify(A[1], textAs(M.Terms, requireText(A[0], "number"), String));
  require(HasText, A[1], "list");
  Cell Number = numberIn(M, StringRef(requireText(A[1], "list")).ltrim());
  return Number && M.unify(A[0], Number);
}

static bool charCode(Machine &M, Args A) {
  require(A[0].isVariable() || (A[0].isAtom() && asCharacter(A[0])), A[0],
          "character");
  if (!A[0].isVariable() && A[1].isVariable())
    return M.unify(A[1], Cell::small(decode(A[0].text())[0]));
  require(requireInteger(A[1]) >= 0, A[1], "character_code");
  if (!asCharacter(A[1]))
    raiseError("representation_error", {"character_code"});
  return M.unify(A[0], M.atom(requireText(M.Terms.list(A[1]), "list")));
}

/// `'$piece'(Kind, Whole, Before, Length, Piece)`, within the bounds.
static bool piece(Machine &M, Args A) {
  auto Skip = [](StringRef Text, int64_t Count) {
    size_t At = 0;
    for (; At < Text.size() && ((Text[At] & 0xC0) == 0x80 || Count-- > 0);
         ++At) {
    }
    return At;
  };
  require(A[1].isConstant(), A[1], "text");
  StringRef Text =
      A[1].text().drop_front(Skip(A[1].text(), requireNatural(A[2])));
  return M.unify(A[4], textAs(M.Terms,
                              Text.take_front(Skip(Text, requireNatural(A[3]))),
                              A[0].is("atom", 0) ? Atom : String));
}

/// `'$places'(Whole, Part, Starts)`.
static bool places(Machine &M, Args A) {
  std::u32string Whole = decode(requireText(A[0], "text")),
                 Part = decode(requireText(A[1], "text"));
  SmallVector<Cell> Starts;
  for (size_t At = Whole.find(Part); At != std::u32string::npos;
       At = Whole.find(Part, At + 1))
    Starts.push_back(Cell::small(static_cast<int64_t>(At)));
  return M.unify(A[2], M.Terms.list(Starts));
}

/// `'$join'(Kind, Parts, Separator, Whole)`.
static bool join(Machine &M, Args A) {
  requireBound(A[2]);
  SmallVector<Cell> Given;
  Cell Tail = splitList(A[1], Given);
  require(Tail == M.Terms.Shapes.Nil, Tail, "list");
  SmallVector<std::string> Parts;
  for (Cell Part : Given)
    Parts.push_back(
        Part == M.Terms.Shapes.Nil ? "[]" : requireAtomicText(Part, "text"));
  std::string Text = llvm::join(Parts, requireAtomicText(A[2], "text"));
  if (!A[3].isVariable())
    return Text == atomicTextOf(A[3]);
  return M.unify(A[3],
                 textAs(M.Terms, Text, A[0].is("atom", 0) ? Atom : String));
}

/// `'$split'(Whole, Separator, Atoms)`.
static bool split(Machine &M, Args A) {
  std::string Separator = requireAtomicText(A[1], "text");
  if (Separator.empty())
    raiseError("domain_error", {"non_empty_atom", A[1]});
  std::string Whole = requireAtomicText(A[0], "text");
  SmallVector<StringRef> Pieces;
  StringRef(Whole).split(Pieces, Separator);
  SmallVector<Cell> Atoms;
  for (StringRef Each : Pieces)
    Atoms.push_back(M.atom(Each));
  return M.unify(A[2], M.Terms.list(Atoms));
}

static bool splitString(Machine &M, Args A) {
  std::u32string Whole = decode(requireText(A[0], "text")),
                 Separators = decode(requireText(A[1], "text")),
                 Pad = decode(requireText(A[2], "text"));
  require(A[3].isVariable() || A[3].is("[|]", 2) || A[3] == M.Terms.Shapes.Nil,
          A[3], "list");
  auto StripEnd = [&](std::u32string_view Text) {
    return Text.substr(0, Text.find_last_not_of(Pad) + 1);
  };
  auto StripStart = [&](std::u32string_view Text) {
    return Text.substr(std::min(Text.find_first_not_of(Pad), Text.size()));
  };
  SmallVector<Cell> Pieces;
  for (std::u32string_view Rest = StripStart(StripEnd(Whole));;) {
    size_t End = Rest.find_first_of(Separators);
    Pieces.push_back(textAs(
        M.Terms, encode(StripStart(StripEnd(Rest.substr(0, End)))), String));
    if (End == std::u32string::npos)
      return M.unify(A[3], M.Terms.list(Pieces));
    // Once padding has begun, it takes the separators that pad too along.
    bool Pads = Pad.find(Rest[End]) != std::u32string::npos;
    Rest.remove_prefix(End + 1);
    if (Pads || Rest.find_first_of(Separators) != 0)
      Rest = StripStart(Rest);
  }
}

/// `'$term_text'(Term, String)`.
static bool termText(Machine &M, Args A) {
  if (A[1].isVariable())
    return M.unify(A[1], textAs(M.Terms,
                                written(A[0], M.Code,
                                        {.Quoted = true, .NumberVars = false}),
                                String));
  std::string Text = requireText(A[1], "text");
  Cell Read = StringRef(Text).trim().empty()
                  ? M.atom("end_of_file")
                  : readAside(M, Text, M.world().Syntax, /*NumberOnly=*/false);
  if (!Read)
    raiseError("syntax_error", {"cannot_start_term"});
  return M.unify(A[0], Read);
}

// clang-format off
static constexpr Native Natives[] = {
  {"atom_codes", 2, spell<Codes, Reads::Atom>}, {"atom_chars", 2, spell<Chars, Reads::Atom>},
  {"number_codes", 2, spell<Codes, Reads::Number>}, {"number_chars", 2, spell<Chars, Reads::Number>},
  {"name", 2, spell<Codes, Reads::Either>},
  {"atom_string", 2, convert<Atom, String>}, {"string_to_atom", 2, convert<String, Atom>},
  {"string_chars", 2, convert<String, Chars>}, {"string_codes", 2, convert<String, Codes>},
  {"atom_length", 2, atomLength},
  {"string_length", 2, [](Machine &M, Args A) { return unifyLength(M, A[1], requireText(A[0], "text")); }},
  {"$string", 2, [](Machine &M, Args A) { return M.unify(A[1], textAs(M.Terms, requireText(A[0], "text"), String)); }},
  {"atom_number", 2, atomNumber}, {"number_string", 2, numberString}, {"char_code", 2, charCode},
  {"$piece", 5, piece}, {"$places", 3, places}, {"$join", 4, join}, {"$split", 3, split},
  {"split_string", 4, splitString}, {"$term_text", 2, termText},
};
// clang-format on

ArrayRef<Native> clpc::stringNatives() { return Natives; }
