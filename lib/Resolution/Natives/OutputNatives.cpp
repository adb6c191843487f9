//===- OutputNatives.cpp - write/1, format/2 and their like ---------------===//

#include "Formatter.h"
#include "Strings.h"
#include "Writer.h"

using namespace clpc;
using Args = ArrayRef<Cell>;

void Machine::emit(StringRef Text) {
  Sink &To = world().Sinks.back();
  To.Column = columnAfter(To.Column, Text);
  if (world().Sinks.size() == 1)
    Output << Text;
  else if (To.Text.append(Text).size() > Terms.Shapes.MaxAtomicBytes)
    throw Fault{"resource error: a text is too long"};
}

template <bool Quoted> static bool write(Machine &M, Args A) {
  M.emit(written(A[0], M.Code, {.Quoted = Quoted}));
  return true;
}

static bool throwBall(Machine &, Args A) {
  requireBound(A[0]);
  throw Raised{{}, {}, A[0]};
}

// clang-format off
static constexpr Native Output[] = {
  {"write", 1, write<false>, false}, {"writeq", 1, write<true>, false},
  {"print", 1, [](Machine &M, Args A) { return M.emit(printed(M, A[0])), true; }, false},
  {"nl", 0, [](Machine &M, Args) { return M.emit("\n"), true; }, false},
  {"format", 2, [](Machine &M, Args A) { return writeFormatted(M, A[0], A[1]), true; }},
  {"throw", 1, throwBall},
};
// clang-format on

ArrayRef<Native> clpc::outputNatives() { return Output; }

static bool writeTerm(Machine &M, Args A) {
  WriteOptions Options{.NumberVars = false, .UnicodeEscapes = true};
  for (Cell Option : requireList(A[1])) {
    Cell Value = Option.args().size() == 1 ? Option.arg(0).resolved() : Option;
    bool *Flag = Option.is("quoted", 1)       ? &Options.Quoted
                 : Option.is("numbervars", 1) ? &Options.NumberVars
                 : Option.is("ignore_ops", 1) ? &Options.IgnoreOps
                                              : nullptr;
    if (Flag && (Value.is("true", 0) || Value.is("false", 0)))
      *Flag = Value.is("true", 0);
    else if (!Option.is("max_depth", 1) || Value != Cell::small(0))
      throw Fault{"the option " + abridged(Option, M.Code) +
                  " is not supported"};
  }
  M.emit(written(A[0], M.Code, Options));
  return true;
}

/// `'$capture'(real)` keeps the column of the real output.
static bool capture(Machine &M, Args A) {
  SmallVectorImpl<Sink> &Sinks = M.world().Sinks;
  Sinks.push_back({"", A[0].is("real", 0) ? Sinks.front().Column : 0});
  return true;
}

static bool release(Machine &M, Args A) {
  if (M.world().Sinks.size() == 1)
    return false;
  std::string Text = M.world().Sinks.pop_back_val().Text;
  if (!A[0].is("real", 0))
    return M.unify(A[0], textAs(M.Terms, Text, TextKind::String));
  Sink &Real = M.world().Sinks.front();
  Real.Column = columnAfter(Real.Column, Text);
  M.Output << Text;
  return true;
}

static bool defineOperator(Machine &M, Args A) {
  ++M.world().Changes;
  M.world().Syntax.Operators.define(requireNatural(A[0]),
                                    requireAtomicText(A[1], "atom"),
                                    requireAtomicText(A[2], "atom"));
  return true;
}

// clang-format off
static constexpr Native Streams[] = {
  {"write_term", 2, writeTerm}, {"$capture", 1, capture}, {"$release", 1, release},
  {"$op", 3, defineOperator},
  {"$write_canonical", 1, [](Machine &M, Args A) {
     M.emit(written(A[0], M.Code, {.Quoted = true, .NumberVars = false, .IgnoreOps = true, .Braces = false}));
     return true; }},
  {"halt", 1, [](Machine &, Args A) -> bool { throw Halted{requireInteger(A[0])}; }},
};
// clang-format on

ArrayRef<Native> clpc::streamNatives() { return Streams; }
