//===- TreeDrawing.h - Trees in Graphviz's DOT ----------------------------===//

#ifndef CLPC_SUPPORT_TREEDRAWING_H
#define CLPC_SUPPORT_TREEDRAWING_H

#include "clpc/Support/LLVM.h"
#include <optional>
#include <string>
#include <vector>

namespace clpc {

class TreeDrawing {
public:
  /// Graphviz cannot lay out many more, and nobody can read them.
  static constexpr size_t MaxNodes = 2000;

  enum class Style : uint8_t { Plain, Success, Failure, Open, Pruned };

  /// Returns the number of the new node. Labels are plain text.
  size_t add(std::optional<size_t> Parent, StringRef EdgeLabel,
             StringRef Label);
  /// \p Remark goes under the label.
  void mark(size_t Node, Style As, StringRef Remark = {});
  /// Draws a dashed arrow to the node that \p Node repeats.
  void pointBack(size_t Node, size_t Earlier) { Nodes[Node].Earlier = Earlier; }
  size_t size() const { return Nodes.size(); }
  std::string toDot() const;

private:
  struct Entry {
    std::optional<size_t> Parent, Earlier;
    std::string EdgeLabel, Label;
    Style As = Style::Plain;
  };
  std::vector<Entry> Nodes;
};

} // namespace clpc

#endif // CLPC_SUPPORT_TREEDRAWING_H
