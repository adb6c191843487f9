//===- LoopCheckTest.cpp - The pass writes what the plan says -------------===//

#include "clpc/LoopCheck/LoopCheck.h"
#include "Parsed.h"
#include "clpc/Syntax/Printer.h"
#include <gtest/gtest.h>

using namespace clpc;

static std::string compiled(bool MayChange) {
  Parsed P("r(X, Y) :- r(Y, X).\nr(a, b) :- r(a, c), r(c, b).\n");
  Analyses All(P.Source, P.Arena);
  Cycles Plans(All, [&](const Predicate &) { return MayChange; });
  return printProgram(compileLoopChecks(All, Plans, P.Diags), Singletons::Keep);
}

TEST(LoopCheck, AFiniteDomainIsTabled) {
  EXPECT_TRUE(StringRef(compiled(true)).contains(":- table r__tabled/2."));
}

TEST(LoopCheck, WhatMayNotChangeStays) {
  EXPECT_EQ(
      compiled(false),
      "r(X, Y) :-\n    r(Y, X).\nr(a, b) :-\n    r(a, c),\n    r(c, b).\n");
}
