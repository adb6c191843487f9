//===- LadderTest.cpp - Which rules climb, and with what ------------------===//

#include "Planning/Ladder.h"
#include "Parsed.h"
#include <gtest/gtest.h>

using namespace clpc;

namespace {

struct Laddered : Parsed {
  using Parsed::Parsed;
  const Ladder *of(StringRef Name) { return Found.of(find(Name, 3)); }

  Ladders Found{Model};
};

} // namespace

TEST(Ladder, TheInputOfAGrammarIsASlot) {
  Laddered P("a(f(X)) --> b(X), [x]. a(z) --> []. b(g(X)) --> a(X), [y].");
  ASSERT_TRUE(P.of("a"));
  EXPECT_EQ(P.of("a")->Slots.size(), 2U);
  EXPECT_EQ(P.of("a")->slotsOf(P.find("b", 3)), 0b010U);
  EXPECT_EQ(P.of("a")->MustBeFree, 0U);
}

TEST(Ladder, AnErrorOrATestNeedsFreeOutputs) {
  auto MustBeFree = [](StringRef Base) {
    return Laddered(("a(V) --> a(U), [x], {V is U+1}. " + Base).str())
        .of("a")
        ->MustBeFree;
  };
  EXPECT_EQ(MustBeFree("a(0) --> []."), 0U);
  EXPECT_EQ(MustBeFree("a(0) --> []. a(f(X)) --> a(X), [y]."), 0b001U);
  EXPECT_EQ(MustBeFree("a(0) --> [y], !."), 0b001U);
  EXPECT_EQ(MustBeFree("a(0, [y|S], S) :- !."), 0b101U);
}

TEST(Ladder, ACutThatCouldStopTheRecursionForbidsIt) {
  EXPECT_FALSE(Laddered("a(z) --> [y], !. a(s(X)) --> a(X), [x].").of("a"));
  EXPECT_FALSE(Laddered("a(s(X)) --> a(X), [x], !. a(z) --> [].").of("a"));
  EXPECT_FALSE(Laddered("a(s(X)) --> a(X), {print(X)}. a(z) --> [].").of("a"));
}
