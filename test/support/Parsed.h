//===- Parsed.h - A program for a unit test -------------------------------===//

#ifndef CLPC_TEST_SUPPORT_PARSED_H
#define CLPC_TEST_SUPPORT_PARSED_H

#include "clpc/Model/Model.h"
#include "clpc/Syntax/Reader.h"

namespace clpc {

struct Parsed {
  explicit Parsed(StringRef Text)
      : Source(*readProgram("test", Text, Arena, Diags)) {}

  const Term *term(StringRef Text) {
    return readTerm("term", Text, SyntaxState(), Arena, Diags);
  }
  Functor functor(StringRef Name, unsigned Arity) {
    return {Arena.symbol(Name), Arity};
  }
  const Predicate &find(StringRef Name, unsigned Arity) {
    return *Model.find(functor(Name, Arity));
  }

  TermArena Arena;
  /// What has been reported.
  std::string Log;
  llvm::raw_string_ostream LogStream{Log};
  Diagnostics Diags{LogStream};
  Program Source;
  ProgramModel Model{Source, Arena};
};

constexpr StringRef NaiveReverse =
    "nrev([], []). nrev([X|Xs], Zs) :- nrev(Xs, Ys), app(Ys, [X], Zs).\n"
    "app([], Ys, Ys). app([X|Xs], Ys, [X|Zs]) :- app(Xs, Ys, Zs).\n";

} // namespace clpc

#endif // CLPC_TEST_SUPPORT_PARSED_H
