//===- PolyhedronTest.cpp - Exact linear reasoning ------------------------===//

#include "clpc/Domain/Polyhedron.h"
#include <gtest/gtest.h>

using namespace clpc;

TEST(Polyhedra, AJoinHoldsBothAndWhatLiesBetween) {
  Linear X = Linear::variable(0);
  Polyhedron Both(1, {{X, Constraint::Zero}}),
      Two(1, {{X - 2, Constraint::Zero}});
  Both.join(Two);
  EXPECT_TRUE(Both.contains(Polyhedron(1, {{X - 1, Constraint::Zero}})));
  EXPECT_FALSE(Both.contains(Polyhedron(1, {{X - 3, Constraint::Zero}})));
}

TEST(Polyhedra, OptimaAreExactOrAbsent) {
  Linear X = Linear::variable(0);
  LinearProgram Known(1, Constraints{{X * 3 - 1}});
  EXPECT_EQ(Known.minimum(X), mpq_class(1, 3));
  EXPECT_FALSE(Known.maximum(X));
}
