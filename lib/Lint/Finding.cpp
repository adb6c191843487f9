//===- Finding.cpp - Places, and findings as text -------------------------===//

#include "Finding.h"
#include "llvm/ADT/StringExtras.h"

using namespace clpc;

/// The length of the goal or head with which \p Text starts.
static size_t goalLength(StringRef Text) {
  size_t Depth = 0, I = 0;
  for (char Quote = 0; I < Text.size(); ++I) {
    StringRef Rest = Text.drop_front(I);
    if (Quote) {
      I += Rest[0] == '\\';
      Quote = Rest[0] == Quote ? '\0' : Quote;
    } else if (Rest.starts_with("0'") &&
               (I == 0 || !llvm::isAlnum(Text[I - 1]))) {
      I += 2 + Rest.starts_with("0'\\");
    } else if (StringRef("'\"`").contains(Rest[0])) {
      Quote = Rest[0];
    } else if (StringRef("([{").contains(Rest[0])) {
      ++Depth;
    } else if (StringRef(")]}").contains(Rest[0])) {
      if (Depth-- == 0)
        break;
    } else if (Depth == 0 &&
               (StringRef(",;|%").contains(Rest[0]) || Rest.starts_with("->") ||
                Rest.starts_with("-->") || Rest.starts_with(":-") ||
                Rest.starts_with("*->") || Rest == "." ||
                (Rest.starts_with(". ") && I > 0 && Text[I - 1] != '.'))) {
      break;
    }
  }
  return Text.take_front(I).rtrim().size();
}

Span Span::at(const Diagnostics &Sources, SMLoc Loc) {
  Diagnostics::Place Found = Sources.placeOf(Loc);
  return {Found.File.str(), Found.Line, (Found.Before + Found.After).str(),
          Found.Before.size(), Found.Before.size() + goalLength(Found.After)};
}

size_t Span::charactersBefore(size_t Byte) const {
  return llvm::count_if(StringRef(Text).take_front(Byte),
                        [](char Each) { return (Each & 0xC0) != 0x80; });
}

size_t Span::unitsBefore(size_t Byte) const {
  return charactersBefore(Byte) +
         llvm::count_if(StringRef(Text).take_front(Byte),
                        [](char Each) { return (Each & 0xF8) == 0xF0; });
}

static void printLine(const Span &Where, StringRef Kind, const Twine &Text,
                      raw_ostream &OS) {
  if (Where.Line)
    OS << Where.File << ':' << Where.Line << ':'
       << Where.charactersBefore(Where.Begin) + 1;
  else
    OS << "clpc";
  OS << ": " << Kind << ": " << Text << '\n';
}

static void printMarked(const Span &Where, StringRef Kind, const Twine &Text,
                        raw_ostream &OS) {
  printLine(Where, Kind, Text, OS);
  if (Where.Line)
    printExcerpt(OS, Where.Text, Where.Begin, Where.End - Where.Begin);
}

void clpc::printAsText(const Finding &Found, raw_ostream &OS) {
  if (Found.isError()) {
    printMarked(Found.Where, "error", Found.Text, OS);
  } else {
    printMarked(Found.Where, "warning",
                Found.Text + " [" + Found.Of->Name + "]", OS);
    printLine(Found.Where, "note", "this query hangs: ?- " + Found.Query + ".",
              OS);
  }
  for (const Finding::Note &Each : Found.Notes)
    printMarked(Each.Where, "note", Each.Text, OS);
  if (!Found.Remedy.empty())
    printLine(Found.Where, "note", Found.Remedy, OS);
}
