//===- SupportCodeTest.cpp - What a compiled file carries -----------------===//

#include "clpc/Runtime/SupportCode.h"
#include "clpc/Syntax/Printer.h"
#include <gtest/gtest.h>

using namespace clpc;

TEST(SupportCode, OnlyWhatIsCalledIsWritten) {
  TermArena Arena;
  SupportCode Support(Arena, "a");
  Support.include(SupportCode::Part::Entry);
  EXPECT_FALSE(Support.isUsed());
  Support.call("in_order", {});
  Program Written;
  Written.Items = Support.emit();
  std::string Text = printProgram(Written, Singletons::Mark);
  EXPECT_TRUE(StringRef(Text).contains("in_order"));
  EXPECT_FALSE(StringRef(Text).contains("list_within"));
}

TEST(SupportCode, NoTwoModulesOfAProgramShareAName) {
  TermArena Arena, Other;
  StringRef First = SupportCode(Arena, "a").module()->text();
  EXPECT_EQ(SupportCode(Other, "a").module()->text(), First);
  EXPECT_NE(SupportCode(Arena, "a").module()->text(), First);
}
