//===- BoolFunctionTest.cpp - Boolean functions past their budget ---------===//

#include "clpc/Domain/BoolFunction.h"
#include <gtest/gtest.h>

using namespace clpc;

/// Variable I equals variable Count + I. The BDD doubles with each pair.
static BoolFunction pairsAgree(unsigned First, unsigned Last, unsigned Count) {
  BoolFunction Result;
  for (unsigned I = First; I < Last; ++I)
    Result = Result &
             BoolFunction::variable(I).iff(BoolFunction::variable(Count + I));
  return Result;
}

TEST(BoolFunction, TooManyNodesGiveAWeakerFunction) {
  BoolFunction Left = pairsAgree(0, 11, 22), Right = pairsAgree(11, 22, 22);
  EXPECT_EQ(Left & Right, BoolFunction(true));
  // The library goes on working.
  EXPECT_TRUE(Left.entails(pairsAgree(0, 3, 22)));
  EXPECT_FALSE(Left.entails(Right));
}
