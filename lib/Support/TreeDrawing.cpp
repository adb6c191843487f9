//===- TreeDrawing.cpp - Trees in Graphviz's DOT --------------------------===//

#include "clpc/Support/TreeDrawing.h"
#include "llvm/ADT/STLExtras.h"
#include "llvm/Support/raw_ostream.h"

using namespace clpc;

size_t TreeDrawing::add(std::optional<size_t> Parent, StringRef EdgeLabel,
                        StringRef Label) {
  Nodes.push_back({Parent, std::nullopt, EdgeLabel.str(), Label.str()});
  return Nodes.size() - 1;
}

void TreeDrawing::mark(size_t Node, Style As, StringRef Remark) {
  Nodes[Node].As = As;
  if (!Remark.empty())
    Nodes[Node].Label += ("\n" + Remark).str();
}

/// LLVM's DOT::EscapeString lets `\l` and `\|` through, which a Prolog text
/// may well hold.
static std::string quoted(StringRef Text) {
  std::string Result = "\"";
  for (char C : Text) {
    if (C == '"' || C == '\\' || C == '\n')
      Result += '\\';
    Result += C == '\n' ? 'n' : C;
    if (C == '&')
      Result += "amp;";
  }
  return Result + '"';
}

std::string TreeDrawing::toDot() const {
  constexpr StringRef Styles[] = {
      "", ", color=darkgreen, peripheries=2", ", color=gray, fontcolor=gray40",
      ", color=blue, style=dashed", ", color=red, style=bold"};
  std::string Text;
  llvm::raw_string_ostream OS(Text);
  OS << "digraph tree {\n  ordering=out;\n  node [shape=box];\n";
  for (auto [Index, N] : llvm::enumerate(Nodes)) {
    OS << "  n" << Index << " [label=" << quoted(N.Label)
       << Styles[static_cast<unsigned>(N.As)] << "];\n";
    if (N.Parent)
      OS << "  n" << *N.Parent << " -> n" << Index
         << " [label=" << quoted(N.EdgeLabel) << "];\n";
    if (N.Earlier)
      OS << "  n" << Index << " -> n" << *N.Earlier
         << " [style=dashed, color=red, constraint=false];\n";
  }
  OS << "}\n";
  return Text;
}
