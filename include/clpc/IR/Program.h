//===- Program.h - A source file as a list of items -----------------------===//

#ifndef CLPC_IR_PROGRAM_H
#define CLPC_IR_PROGRAM_H

#include "clpc/IR/Term.h"
#include <string>
#include <vector>

namespace clpc {

struct Comment {
  /// With its delimiters. It points into the source or into an arena.
  StringRef Text;
  /// Whether code stands before it on its line.
  bool FollowsCode = false;
};

/// A clause, a directive, or comments that stand between those.
struct Item {
  /// Null if there are only comments.
  const Term *Content = nullptr;
  /// Those within the term, and one that follows on its last line.
  std::vector<Comment> Comments;
  bool BlankLineBefore = false;

  Item() = default;
  explicit Item(const Term *Content, bool BlankLineBefore = false)
      : Content(Content), BlankLineBefore(BlankLineBefore) {}

  /// A line comment for each line of \p Text.
  static Item comment(TermArena &Arena, const Twine &Text);
  static Item directive(TermArena &Arena, const Term *Goal);

  /// The goal of `:- Goal` or `?- Goal`; null for other items.
  const Term *directiveGoal() const;
  bool isClause() const { return Content && !directiveGoal(); }
};

/// The encoding in which a program is written back.
enum class Encoding : uint8_t { Utf8, Utf8WithMark, Latin1 };

struct Program {
  /// The file's path, against which its imports are resolved.
  std::string Path;
  Encoding TextEncoding = Encoding::Utf8;
  std::vector<Item> Items;
  /// The declarations of the file that loads this one which hold here too.
  std::vector<const Term *> Inherited{};
};

} // namespace clpc

#endif // CLPC_IR_PROGRAM_H
