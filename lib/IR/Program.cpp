//===- Program.cpp - A source file as a list of items ---------------------===//

#include "clpc/IR/Program.h"
#include "llvm/ADT/StringExtras.h"

using namespace clpc;

Item Item::comment(TermArena &Arena, const Twine &Text) {
  Item Result(nullptr, /*BlankLineBefore=*/true);
  std::string Lines = Text.str();
  std::replace(Lines.begin(), Lines.end(), '\r', '\n');
  for (StringRef Line : llvm::split(Lines, '\n'))
    Result.Comments.push_back({Arena.symbol("% " + Line).str().rtrim()});
  return Result;
}

Item Item::directive(TermArena &Arena, const Term *Goal) {
  return Item(Arena.apply(":-", Goal));
}

const Term *Item::directiveGoal() const {
  if (Content && (Content->is(":-", 1) || Content->is("?-", 1)))
    return Content->arg(0);
  return nullptr;
}
