//===- Diagnostics.cpp - Located messages ---------------------------------===//

#include "clpc/Support/Diagnostics.h"

using namespace clpc;
using llvm::SourceMgr;

static constexpr unsigned MaxErrorsShown = 100;

StringRef Diagnostics::addSource(StringRef Name, StringRef Text) {
  unsigned ID = Sources.AddNewSourceBuffer(
      llvm::MemoryBuffer::getMemBufferCopy(Text, Name), SMLoc());
  return Sources.getMemoryBuffer(ID)->getBuffer();
}

void Diagnostics::error(SMLoc Loc, const Twine &Message) {

  if (++Errors <= MaxErrorsShown)
    report(Loc, SourceMgr::DK_Error, Message);
  else if (Errors == MaxErrorsShown + 1)
    report({}, SourceMgr::DK_Error, "too many errors; the rest are not shown");
}

void Diagnostics::warning(SMLoc Loc, const Twine &Message) {
  report(Loc, SourceMgr::DK_Warning, Message);
}

void Diagnostics::note(SMLoc Loc, const Twine &Message) {
  if (Errors <= MaxErrorsShown)
    report(Loc, SourceMgr::DK_Note, Message);
}

void Diagnostics::remark(SMLoc Loc, const Twine &Message) {
  if (Remarks)
    report(Loc, SourceMgr::DK_Remark, Message);
}

unsigned Diagnostics::lineOf(SMLoc Loc) const {
  unsigned Buffer = Sources.FindBufferContainingLoc(Loc);
  return Buffer ? Sources.FindLineNumber(Loc, Buffer) : 0;
}

Diagnostics::Place Diagnostics::placeOf(SMLoc Loc) const {
  unsigned Buffer = Sources.FindBufferContainingLoc(Loc);
  if (!Buffer)
    return {};
  const llvm::MemoryBuffer &Source = *Sources.getMemoryBuffer(Buffer);
  size_t Offset = Loc.getPointer() - Source.getBufferStart();
  StringRef Before = Source.getBuffer().take_front(Offset);
  return {Source.getBufferIdentifier(), Sources.FindLineNumber(Loc, Buffer),
          Before.substr(Before.rfind('\n') + 1),
          Source.getBuffer().drop_front(Offset).split('\n').first};
}

static bool continuesCharacter(char Byte) { return (Byte & 0xC0) == 0x80; }

// LLVM's own printer drops the caret on a line that is not ASCII, and prints
// lines of any length.
void clpc::printExcerpt(raw_ostream &OS, StringRef Line, size_t Offset,
                        size_t Length) {
  constexpr size_t Reach = 100;
  size_t Begin = Offset > Reach ? Offset - Reach : 0;
  size_t End = std::min(Line.size(), Offset + Reach);
  while (Begin > 0 && continuesCharacter(Line[Begin]))
    --Begin;
  while (End < Line.size() && continuesCharacter(Line[End]))
    ++End;
  OS << Line.slice(Begin, End) << '\n';
  for (char Byte : Line.slice(Begin, Offset))
    if (!continuesCharacter(Byte))
      OS << (Byte == '\t' ? '\t' : ' ');
  OS << '^';
  for (char Byte : Line.slice(Offset + 1, std::min(End, Offset + Length)))
    if (!continuesCharacter(Byte))
      OS << '~';
  OS << '\n';
}

void Diagnostics::report(SMLoc Loc, SourceMgr::DiagKind Kind,
                         const Twine &Message) {
  if (Silent)
    return;
  if (Diverted)
    return Diverted(Loc, Kind, Message.str());
  if (!Sources.FindBufferContainingLoc(Loc)) {
    llvm::SMDiagnostic(Tool, Kind, Message.str()).print(nullptr, OS);
    return;
  }
  llvm::SMDiagnostic Located = Sources.GetMessage(Loc, Kind, Message);
  StringRef Line = Located.getLineContents();
  size_t Offset = Located.getColumnNo();
  size_t Column =
      Offset - llvm::count_if(Line.take_front(Offset), continuesCharacter);
  std::string Place = (Located.getFilename() + ":" +
                       Twine(Located.getLineNo()) + ":" + Twine(Column + 1))
                          .str();
  llvm::SMDiagnostic(Place, Kind, Message.str()).print(nullptr, OS);
  printExcerpt(OS, Line, Offset);
}
