//===- Document.cpp - An open file, and what the protocol says of it ------===//

#include "Document.h"
#include "Lint/CheckedFile.h"
#include "llvm/ADT/StringExtras.h"

using namespace clpc;
using llvm::json::Array;
using llvm::json::Object;

static std::string pathOf(StringRef Uri) {
  if (!Uri.consume_front("file://"))
    return Uri.str();
  Uri = Uri.substr(Uri.find('/'));
  std::string Path;
  for (size_t I = 0; I < Uri.size(); ++I)
    if (uint8_t Byte = 0;
        Uri[I] == '%' && I + 2 < Uri.size() &&
        llvm::tryGetHexFromNibbles(Uri[I + 1], Uri[I + 2], Byte)) {
      Path += static_cast<char>(Byte);
      I += 2;
    } else {
      Path += Uri[I];
    }
  return Path;
}

/// A position past the end of its line stands for that end.
static size_t offsetOf(StringRef Text, const Object *Position) {
  size_t Offset = 0;
  for (int64_t Line = Position ? Position->getInteger("line").value_or(0) : 0;
       Line > 0 && Offset < Text.size(); --Line) {
    Offset = std::min(Text.find_first_of("\r\n", Offset), Text.size() - 1);
    Offset += 1 + Text.substr(Offset).starts_with("\r\n");
  }
  for (int64_t Units = Position ? Position->getInteger("character").value_or(0)
                                : 0;
       Units > 0 && Offset < Text.size() && Text[Offset] != '\n' &&
       Text[Offset] != '\r';) {
    Units -= (Text[Offset] & 0xF8) == 0xF0 ? 2 : 1;
    do
      ++Offset;
    while (Offset < Text.size() && (Text[Offset] & 0xC0) == 0x80);
  }
  return Offset;
}

void Document::change(const Object &Event) {
  std::optional<StringRef> New = Event.getString("text");
  const Object *Range = Event.getObject("range");
  size_t Begin = Range ? offsetOf(Text, Range->getObject("start")) : 0;
  size_t End = Range ? offsetOf(Text, Range->getObject("end")) : Text.size();
  if (New)
    Text.replace(Begin, std::max(Begin, End) - Begin, New->str());
}

static Object rangeOf(const Span &Where) {
  auto Position = [&](size_t Byte) {
    return Object{{"line", std::max(Where.Line, 1U) - 1},
                  {"character", Where.unitsBefore(Byte)}};
  };
  return Object{{"start", Position(Where.Begin)}, {"end", Position(Where.End)}};
}

Object Document::diagnose() const {
  constexpr int Error = 1, Warning = 2;
  std::string Path = pathOf(Uri);
  Array Diagnostics;
  for (Finding &Found : CheckedFile(Path, Text).findings()) {
    // What is wrong in a file that this one includes shows at its top.
    if (Found.Where.Line && Found.Where.File != Path) {
      Found.Text =
          (Found.Where.File + ":" + Twine(Found.Where.Line) + ": " + Found.Text)
              .str();
      Found.Where = {};
    }
    Array Related;
    for (const Finding::Note &Each : Found.Notes)
      if (Each.Where.Line)
        Related.push_back(Object{
            {"location",
             Object{{"uri", Each.Where.File == Path
                                ? Uri
                                : "file://" + escapeForUri(Each.Where.File)},
                    {"range", rangeOf(Each.Where)}}},
            {"message", asUtf8(Each.Text)}});
    Diagnostics.push_back(Object{
        {"range", rangeOf(Found.Where)},
        {"severity", Found.isError() ? Error : Warning},
        {"code", Found.Of->Name},
        {"source", "clpc"},
        {"message",
         asUtf8(Found.isError() ? Found.Text
                                : Found.Text + "\nthis query hangs: ?- " +
                                      Found.Query + ".\n" + Found.Remedy)},
        {"relatedInformation", std::move(Related)}});
  }
  return Object{{"uri", Uri},
                {"version", Version},
                {"diagnostics", std::move(Diagnostics)}};
}

llvm::json::Value Document::hover(const Object &Position) const {
  std::optional<CheckedFile::Summary> Found =
      CheckedFile(pathOf(Uri), Text)
          .summaryAt(Position.getInteger("line").value_or(0),
                     Position.getInteger("character").value_or(0));
  if (!Found)
    return nullptr;
  // As plain text, no name from the file can be taken for markup.
  return Object{
      {"range", rangeOf(Found->Where)},
      {"contents", Object{{"kind", "plaintext"},
                          {"value", asUtf8("As written, " + Found->Name + " " +
                                           Found->Ends + ".\nCompiled, it " +
                                           Found->Control + ".")}}}};
}
