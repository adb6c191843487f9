//===- EditingTest.cpp - New names, and where new code goes ---------------===//

#include "clpc/Editing/Editing.h"
#include "Parsed.h"
#include "clpc/Syntax/Printer.h"
#include <gtest/gtest.h>

using namespace clpc;

TEST(Editing, ANameOfTheProgramIsAvoidedAtEveryArity) {
  Parsed P("p(data(q)).");
  NameMaker Names(P.Source, P.Arena);
  EXPECT_EQ(Names.make("q", 3).str(), "q_2");
  EXPECT_EQ(Names.make("r", 1).str(), "r");
  EXPECT_EQ(Names.make("r", 1).str(), "r_2");
}

TEST(Editing, SharedCodeComesBeforeADirectiveThatMayNeedIt) {
  Parsed P("% Kept.\np.\n:- p.\n");
  ProgramEditor Editor(P.Model);
  Editor.replace(P.find("p", 0).Clauses.front(), P.term("p :- q"));
  Editor.addShared(itemsOf(P.term("q")));
  EXPECT_EQ(printProgram(Editor.finish(), Singletons::Keep),
            "% Kept.\np :-\n    q.\n\nq.\n\n:- p.\n");
}
