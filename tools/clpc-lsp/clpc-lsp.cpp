//===- clpc-lsp.cpp - The language server's command line ------------------===//

#include "Server/Server.h"
#include "clpc/Support/Process.h"
#include "llvm/Support/CommandLine.h"
#include <unistd.h>

using namespace clpc;
namespace cl = llvm::cl;

static cl::OptionCategory General("General options");
static cl::opt<bool> Stdio("stdio",
                           cl::desc("Use the standard streams (default)"),
                           cl::cat(General));

int main(int Argc, char **Argv) {
  cl::HideUnrelatedOptions(General);
  cl::SetVersionPrinter(
      [](raw_ostream &OS) { OS << "clpc-lsp " CLPC_VERSION "\n"; });
  cl::ParseCommandLineOptions(
      Argc, Argv, "clpc-lsp shows an editor the hangs in a Prolog program\n");
  return runOnDeepStack(
      [] { return runServer(STDIN_FILENO, STDOUT_FILENO, CLPC_VERSION); });
}
