//===- DeclaredModes.cpp - The calls that a file says it supports ---------===//

#include "DeclaredModes.h"
#include "Proof/SmallCalls.h"
#include "clpc/Model/Hints.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/StringSwitch.h"

using namespace clpc;

namespace {
/// `name(Argument, ...)Rest`, as text. PlDoc has operators of its own.
struct Template {
  StringRef Name;
  SmallVector<StringRef> Arguments;
  StringRef Rest;
};
} // namespace

static bool isNamePart(char Byte) {
  return llvm::isAlnum(Byte) || Byte == '_' || (Byte & 0x80);
}

static std::optional<Template> readTemplate(StringRef Text) {
  Template Result;
  Result.Name = Text.starts_with("'") ? Text.drop_front().split('\'').first
                                      : Text.take_while(isNamePart);
  Text = Text.substr(Result.Name.size() + (Text.starts_with("'") ? 2 : 0));
  if (Result.Name.empty())
    return std::nullopt;
  size_t I = 0;
  for (size_t Depth = 0, Start = 1;
       Text.starts_with("(") && (I == 0 || Depth > 0); ++I) {
    if (I == Text.size())
      return std::nullopt;
    Depth += StringRef("([{").contains(Text[I]);
    if (Depth == 1 && (Text[I] == ',' || Text[I] == ')'))
      Result.Arguments.push_back(
          Text.slice(std::exchange(Start, I + 1), I).trim());
    Depth -= StringRef(")]}").contains(Text[I]);
  }
  Result.Rest = Text.drop_front(I).trim();
  return Result;
}

/// Nothing for a type that is not known here.
static std::optional<bool> hasType(const Term *T, StringRef Type) {
  TermList Elements;
  if (Type.consume_front("list(") || Type.consume_front("list_of(") ||
      Type == "list")
    return splitList(T, Elements)->isNil() &&
           llvm::all_of(Elements, [&](const Term *Each) {
             return Type == "list" ||
                    hasType(Each, Type.drop_back()).value_or(false);
           });
  return llvm::StringSwitch<std::optional<bool>>(Type)
      .Cases("", "any", "term", "ground", "nonvar", true)
      .Cases("int", "integer", "number", T->isInteger())
      .Cases("nonneg", "natural", T->isInteger() && T->value() >= 0)
      .Case("positive_integer", T->isInteger() && T->value() > 0)
      .Case("atom", T->isAtom() && !T->isNil())
      .Case("atomic", T->isAtomic())
      .Case("compound", T->isCompound())
      .Default(std::nullopt);
}

/// An argument such as `+List:list`.
static TermList choicesFor(StringRef Argument, const Term *Free,
                           ArrayRef<const Term *> Small) {
  StringRef Sign = Argument.take_while(
      [](char Each) { return StringRef("+-?:@!").contains(Each); });
  StringRef Name = Argument.drop_front(Sign.size()).take_while(isNamePart);
  StringRef Type = Argument.drop_front(Sign.size() + Name.size()).ltrim(": ");
  TermList Choices;
  if (Sign == "-" || Sign == "--" || Sign == "?" || Sign == "@")
    Choices.push_back(Free);
  if (Sign != "--" && !Sign.empty() && !Sign.contains(':'))
    llvm::copy_if(Small, std::back_inserter(Choices), [&](const Term *T) {
      return hasType(T, Type).value_or(false);
    });
  return Choices;
}

static std::optional<DeclaredMode> readPlDoc(const ProgramModel &Model,
                                             StringRef Text, SMLoc Loc) {
  TermArena &Arena = Model.arena();
  std::optional<Template> Found = readTemplate(Text);
  if (!Found)
    return std::nullopt;
  if (Found->Rest.consume_front("//"))
    Found->Arguments.append({"+Tokens:list", "--Rest"});
  const Predicate *P =
      Model.find({Arena.symbol(Found->Name),
                  static_cast<unsigned>(Found->Arguments.size())});
  // With no sign, it only names the arguments.
  if (!P || llvm::none_of(Found->Arguments, [](StringRef Each) {
        return Each.find_first_of("+-?:@!") == 0;
      }))
    return std::nullopt;
  StringRef Determinism = Found->Rest.trim(" .");
  // With no input named, the determinism is that of the usual calls.
  bool HasInput = llvm::any_of(
      Found->Arguments, [](StringRef Each) { return Each.starts_with("+"); });
  DeclaredMode Mode{
      P,
      Loc,
      {},
      HasInput && (Determinism == "is det" || Determinism == "is semidet")};
  TermList Small = smallTerms(*P, Arena);
  for (auto [Argument, Free] :
       llvm::zip(Found->Arguments, freshVariables(Arena, P->arity())))
    Mode.Choices.push_back(choicesFor(Argument, Free, Small));
  if (llvm::any_of(Mode.Choices, std::mem_fn(&TermList::empty)))
    Mode.Choices.clear();
  return Mode;
}

static DeclaredMode modeOf(const Predicate &P, SMLoc Loc, ArgumentSet Ground,
                           TermArena &Arena) {
  return {&P, Loc, choicesOfClass(P, Ground, Arena), /*PromisesEnd=*/true,
          Ground};
}

static std::optional<DeclaredMode> readQueryLine(const ProgramModel &Model,
                                                 StringRef Text) {
  std::optional<Template> Found = readTemplate(Text);
  const Predicate *P =
      Found ? Model.find({Model.arena().symbol(Found->Name),
                          static_cast<unsigned>(Found->Arguments.size())})
            : nullptr;
  if (!P || P->arity() > Predicate::MaxArity)
    return std::nullopt;
  ArgumentSet Ground = 0;
  for (auto [Index, Each] : llvm::enumerate(Found->Arguments)) {
    if (Each.size() != 1 || !StringRef("igb+of-?").contains(Each))
      return std::nullopt;
    Ground |= StringRef("igb+").contains(Each) ? argumentBit(Index) : 0;
  }
  return modeOf(*P, SMLoc::getFromPointer(Text.data()), Ground, Model.arena());
}

std::vector<DeclaredMode> clpc::findDeclaredModes(const ProgramModel &Model) {
  std::vector<DeclaredMode> Modes;
  auto Add = [&](std::optional<DeclaredMode> Found) {
    if (Found)
      Modes.push_back(std::move(*Found));
  };
  for (const Hint &H : readHints(Model.program()))
    if (const Predicate *P = Model.find(H.Of); P && H.Is == Hint::Modes)
      Add(modeOf(*P, H.Loc, H.Ground, Model.arena()));
  // A template goes on to the next line while a bracket is open.
  std::string Open;
  SMLoc Start;
  auto AddLine = [&](StringRef Line) {
    if (Line = Line.split('%').first.trim(); Open.empty())
      Start = SMLoc::getFromPointer(Line.data());
    if (Open += Line; llvm::count(Open, '(') <= llvm::count(Open, ')'))
      Add(readPlDoc(Model, std::exchange(Open, {}), Start));
  };
  for (const Item &I : Model.program().Items)
    for (const Comment &C : I.Comments) {
      StringRef Text = C.Text, Query = Text.ltrim("% \t");
      if (Text.starts_with("%") && Query.consume_front("query:")) {
        Add(readQueryLine(Model, Query.trim()));
      } else if (Text.consume_front("%!") || Text.consume_front("%% ") ||
                 Text.consume_front("%%\t")) {
        AddLine(Text);
      } else if (Open.clear(); Text.consume_front("/**")) {
        for (StringRef Line :
             llvm::split(Text.drop_back(2).ltrim(" \t\n*"), '\n')) {
          if (Line = Line.ltrim(" \t*"); Line.empty())
            break;
          AddLine(Line);
        }
        Open.clear();
      }
    }
  return Modes;
}
