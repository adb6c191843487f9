//===- ConditionText.cpp - Modes, as a programmer would say them ----------===//

#include "clpc/Modes/Termination.h"
#include "llvm/ADT/StringExtras.h"

using namespace clpc;

static StringRef describeLevel(Level L, bool IsList, bool Plural) {
  if (L == Level::Number)
    return Plural ? "integers" : "an integer";
  if (L == Level::Ground)
    return "ground";
  if (IsList)
    return Plural ? "proper lists" : "a proper list";
  return "of known size";
}

std::string clpc::describe(const Condition &C, const Predicate &P,
                           const Types &Shapes) {
  struct Phrase {
    Level Is;
    bool IsList;
    SmallVector<std::string> Arguments;
  };
  auto Add = [&](SmallVector<Phrase> &Phrases, const Mode &M, unsigned I) {
    bool IsList = M.level(I) == Level::Rigid && Shapes.isList(P, I);
    auto *Same = llvm::find_if(Phrases, [&](const Phrase &Other) {
      return Other.Is == M.level(I) && Other.IsList == IsList;
    });
    if (Same == Phrases.end())
      Same = &Phrases.emplace_back(Phrase{M.level(I), IsList, {}});
    Same->Arguments.push_back(std::to_string(I + 1));
  };

  // Modes that ask for one argument each share a phrase.
  SmallVector<Phrase> Single;
  SmallVector<std::string> Alternatives;
  for (const Mode &M : C.modes()) {
    bool IsSingle = llvm::has_single_bit(M[Property::Rigid]);
    SmallVector<Phrase> Joint;
    for (unsigned I = 0; I < P.arity(); ++I)
      if (M.level(I) != Level::Any)
        Add(IsSingle ? Single : Joint, M, I);
    SmallVector<std::string> Parts;
    for (const Phrase &Each : Joint) {
      bool Plural = Each.Arguments.size() > 1;
      Parts.push_back((Plural ? "arguments " : "argument ") +
                      llvm::join(Each.Arguments, " and ") +
                      (Plural ? " are " : " is ") +
                      describeLevel(Each.Is, Each.IsList, Plural).str());
    }
    if (!IsSingle)
      Alternatives.push_back(llvm::join(Parts, " and "));
  }
  for (const Phrase &Each : llvm::reverse(Single))
    Alternatives.insert(Alternatives.begin(),
                        "argument " + llvm::join(Each.Arguments, " or ") +
                            " is " +
                            describeLevel(Each.Is, Each.IsList, false).str());
  return llvm::join(Alternatives, ", or ");
}
