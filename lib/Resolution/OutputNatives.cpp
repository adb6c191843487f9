//===- OutputNatives.cpp - write/1, format/2 and their like ---------------===//
//
// The text is SWI-Prolog's, apart from the numbers of variables. Where its
// rules for spaces and brackets are intricate, the term is refused.
//
//===----------------------------------------------------------------------===//

#include "Natives.h"
#include "clpc/Syntax/Operators.h"
#include "clpc/Syntax/Printer.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace clpc;
using Args = ArrayRef<Cell>;

namespace {
class Writer {
public:
  Writer(Machine &M, bool Quoted) : M(M), Quoted(Quoted) {}
  std::string text(Cell C, unsigned Priority = OperatorTable::MaxPriority);

private:
  std::string name(Cell C);
  std::string operand(Cell C, unsigned Priority);
  std::string sequence(Args Cells);
  std::optional<std::string> withOperator(Cell C, unsigned Priority);

  Machine &M;
  bool Quoted;
  size_t NodesLeft = 1'000'000, Depth = 0;
};
} // namespace

static const OperatorTable &standardOperators() {
  static const OperatorTable Table;
  return Table;
}

static void refuseIf(bool Unsure) {
  if (Unsure)
    throw Fault{"writing this term is not supported"};
}

static bool isSymbol(char C) {
  return StringRef("+-*/\\^<>=~:.?@#&$").contains(C);
}

/// The name of an atom or a compound, or a string.
std::string Writer::name(Cell C) {
  StringRef Text = C.text();
  refuseIf(M.Terms.Shapes.OwnOperators.contains(Text));
  if (!Quoted)
    return Text.str();
  refuseIf(!llvm::all_of(Text, llvm::isPrint));
  TermArena &Arena = M.Terms.Shapes.Arena;
  return toString(C.isCompound() ? Arena.atom(C.shape()->Name) : M.termOf(C));
}

std::string Writer::operand(Cell C, unsigned Priority) {
  C = C.resolved();
  refuseIf(C.isAtom() && standardOperators().isOperator(C.text()));
  std::string Text = text(C, Priority);
  refuseIf(Text.empty());
  return Text;
}

std::string Writer::sequence(Args Cells) {
  SmallVector<std::string> Parts;
  for (Cell Each : Cells)
    Parts.push_back(text(Each, 999));
  return llvm::join(Parts, ",");
}

std::optional<std::string> Writer::withOperator(Cell C, unsigned Priority) {
  StringRef Name = C.text();
  size_t Arity = C.args().size();
  Operator Op = standardOperators().find(Name, Arity == 2 ? Fixity::Infix
                                                          : Fixity::Prefix);
  if (!Op || Arity > 2)
    return std::nullopt;
  refuseIf(M.Terms.Shapes.OwnOperators.contains(Name) || Name == "|" ||
           Name == ".");
  std::string Left = Arity == 2 ? operand(C.arg(0), Op.Left) : "";
  std::string Right = operand(C.args().back(), Op.Right);
  refuseIf(Arity == 2 ? C.arg(0).resolved().isNumber() && Left[0] == '-'
                      : !llvm::isAlpha(Right[0]));
  if (llvm::isAlpha(Name[0])) {
    refuseIf(Arity == 1 || !llvm::isAlnum(Left.back()) ||
             !llvm::isAlnum(Right[0]));
    Left += ' ';
    Right.insert(0, " ");
  } else if (isSymbol(Name[0])) {
    refuseIf(Arity == 2 && isSymbol(Left.back()));
    Right.insert(0, isSymbol(Right[0]) ? " " : "");
  }
  std::string Text = Left + Name.str() + Right;
  return Op.Priority > Priority ? "(" + Text + ")" : Text;
}

std::string Writer::text(Cell C, unsigned Priority) {
  C = C.resolved();
  llvm::SaveAndRestore<size_t> Deeper(Depth, Depth + 1);
  refuseIf(NodesLeft-- == 0 || Depth > 2000);
  if (C.isVariable())
    return "_G" + std::to_string(C.record().Serial);
  if (C.isNumber())
    return atomicText(M, C);
  if (!C.isCompound())
    return name(C);
  if (C.is("[|]", 2)) {
    SmallVector<Cell> Elements;
    Cell Tail = splitList(C, Elements);
    return "[" + sequence(Elements) +
           (Tail == M.Terms.Shapes.Nil ? "" : "|" + text(Tail, 999)) + "]";
  }
  refuseIf(C.shape()->Name.isReserved() || C.args().empty());
  if (C.is("{}", 1))
    return "{" + operand(C.arg(0), OperatorTable::MaxPriority) + "}";
  if (C.is("$VAR", 1)) {
    Cell Number = C.arg(0).resolved();
    refuseIf(!Number.isSmall() || Number.smallValue() < 0);
    int64_t Round = Number.smallValue() / 26;
    return static_cast<char>('A' + Number.smallValue() % 26) +
           (Round ? std::to_string(Round) : "");
  }
  if (std::optional<std::string> Text = withOperator(C, Priority))
    return *Text;
  return name(C) + "(" + sequence(C.args()) + ")";
}

template <bool Quoted> static bool write(Machine &M, Args A) {
  M.Output << Writer(M, Quoted).text(A[0]);
  return true;
}

static std::string printed(Machine &M, Cell C) {
  if (M.Terms.Shapes.callable("portray", 1)->User)
    throw Fault{"portray/1 is not supported"};
  return Writer(M, /*Quoted=*/true).text(C);
}

static std::string formatted(Machine &M, char Directive, Cell Value) {
  switch (Directive) {
  case 'w':
  case 'q':
    return Writer(M, Directive == 'q').text(Value);
  case 'p':
    return printed(M, Value);
  case 's':
    return listText(M, Value);
  case 'd':
    if (!Value.isInteger())
      throw Fault{"~d is not supported for anything but an integer"};
    [[fallthrough]];
  default:
    return atomicText(M, Value);
  }
}

static bool format(Machine &M, Args A) {
  std::string Whole =
      A[0].isCompound() ? listText(M, A[0]) : atomicText(M, A[0]);
  SmallVector<Cell> Values;
  if (splitList(A[1], Values) != M.Terms.Shapes.Nil)
    Values = {A[1]};
  Args Left = Values;
  std::string Result;
  for (StringRef Text = Whole; !Text.empty(); Text = Text.drop_front()) {
    if (!Text.consume_front("~") || Text.starts_with("~")) {
      Result += Text[0];
    } else if (Text.starts_with("n")) {
      Result += '\n';
    } else if (Text.empty() || !StringRef("wadpqs").contains(Text[0])) {
      throw Fault{"the directive ~" + Text.take_front().str() +
                  " is not supported"};
    } else if (Left.empty()) {
      throw Fault{"format error: too few arguments"};
    } else {
      Result += formatted(M, Text[0], Left[0].resolved());
      Left = Left.drop_front();
    }
  }
  if (!Left.empty())
    throw Fault{"format error: too many arguments"};
  M.Output << Result;
  return true;
}

static bool throwBall(Machine &M, Args A) {
  throw Fault{"uncaught exception " + toString(M.termOf(A[0]))};
}

// clang-format off
static constexpr Native Natives[] = {
  {"write", 1, write<false>, false}, {"writeq", 1, write<true>, false},
  {"print", 1, [](Machine &M, Args A) { return M.Output << printed(M, A[0]), true; }, false},
  {"nl", 0, [](Machine &M, Args) { return M.Output << '\n', true; }, false},
  {"format", 2, format}, {"throw", 1, throwBall},
};
// clang-format on

ArrayRef<Native> clpc::outputNatives() { return Natives; }
