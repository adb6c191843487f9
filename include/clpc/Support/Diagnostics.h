//===- Diagnostics.h - Located messages -----------------------------------===//

#ifndef CLPC_SUPPORT_DIAGNOSTICS_H
#define CLPC_SUPPORT_DIAGNOSTICS_H

#include "clpc/Support/LLVM.h"
#include "llvm/Support/SaveAndRestore.h"
#include "llvm/Support/SourceMgr.h"
#include <functional>

namespace clpc {

/// Owns the source text and reports on it as clang does.
class Diagnostics {
public:
  /// \p Tool heads the messages that have no location.
  explicit Diagnostics(raw_ostream &OS, StringRef Tool = "clpc")
      : OS(OS), Tool(Tool) {}

  /// Returns a copy of \p Text that lives as long as this object. Locations
  /// are pointers into such copies.
  StringRef addSource(StringRef Name, StringRef Text);

  void error(SMLoc Loc, const Twine &Message);
  void warning(SMLoc Loc, const Twine &Message);
  void note(SMLoc Loc, const Twine &Message);
  /// Explains a decision. Silent unless remarks are enabled.
  void remark(SMLoc Loc, const Twine &Message);

  /// While one exists nothing is shown, and afterwards no error counts.
  class Muted {
  public:
    explicit Muted(Diagnostics &Of)
        : Silence(Of.Silent, true), Count(Of.Errors) {}

  private:
    llvm::SaveAndRestore<bool> Silence;
    llvm::SaveAndRestore<unsigned> Count;
  };

  void enableRemarks() { Remarks = true; }
  bool wantsRemarks() const { return Remarks; }
  unsigned errorCount() const { return Errors; }

  /// The line of \p Loc, or 0 if it lies in no source.
  unsigned lineOf(SMLoc Loc) const;

  struct Place {
    StringRef File;
    /// From 1, or 0 for a place in no source.
    unsigned Line = 0;
    /// The text of that line, before the place and from it on.
    StringRef Before, After;
  };
  Place placeOf(SMLoc Loc) const;

  using Listener =
      std::function<void(SMLoc, llvm::SourceMgr::DiagKind, std::string)>;
  /// Gives each later message to \p To, and prints none.
  void divert(Listener To) { Diverted = std::move(To); }

private:
  void report(SMLoc Loc, llvm::SourceMgr::DiagKind Kind, const Twine &Message);

  raw_ostream &OS;
  StringRef Tool;
  llvm::SourceMgr Sources;
  Listener Diverted;
  unsigned Errors = 0;
  bool Remarks = false, Silent = false;
};

/// Shows the text around a place, and marks \p Length bytes under it.
void printExcerpt(raw_ostream &OS, StringRef Line, size_t Offset,
                  size_t Length = 1);

} // namespace clpc

#endif // CLPC_SUPPORT_DIAGNOSTICS_H
