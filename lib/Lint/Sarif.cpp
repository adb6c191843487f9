//===- Sarif.cpp - Findings in SARIF 2.1.0 --------------------------------===//

#include "Finding.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/JSON.h"

using namespace clpc;
using llvm::json::Array;
using llvm::json::Object;

std::string clpc::escapeForUri(StringRef Path) {
  std::string Result;
  for (char Byte : Path)
    if (llvm::isAlnum(Byte) || StringRef("/-._~").contains(Byte))
      Result += Byte;
    else
      Result += "%" + llvm::toHex(StringRef(&Byte, 1));
  return Result;
}

std::string clpc::asUtf8(StringRef Text) {
  return llvm::json::isUTF8(Text) ? Text.str() : llvm::json::fixUTF8(Text);
}

/// Square brackets would start a link.
static Object messageOf(StringRef Text) {
  std::string Plain;
  for (char Byte : Text) {
    if (Byte == '[' || Byte == ']' || Byte == '\\')
      Plain += '\\';
    Plain += Byte;
  }
  return Object{{"text", asUtf8(Plain)}};
}

static Object locationOf(const Span &Where) {
  std::string Uri =
      (Where.File.starts_with("/") ? "file://" : "") + escapeForUri(Where.File);
  return Object{
      {"physicalLocation",
       Object{{"artifactLocation", Object{{"uri", Uri}}},
              {"region",
               Object{{"startLine", Where.Line},
                      {"startColumn", Where.unitsBefore(Where.Begin) + 1},
                      {"endColumn", Where.unitsBefore(Where.End) + 1}}}}}};
}

static Object resultOf(const Finding &Found) {
  Object Result{
      {"ruleId", Found.Of->Name},
      {"ruleIndex", llvm::find(AllRules, Found.Of) - std::begin(AllRules)},
      {"level", Found.isError() ? "error" : "warning"},
      {"message",
       messageOf(Found.isError() ? Found.Text
                                 : Found.Text + "; this query hangs: ?- " +
                                       Found.Query + ".\n" + Found.Remedy)}};
  if (Found.Where.Line)
    Result["locations"] = Array{locationOf(Found.Where)};
  Array Related;
  for (const Finding::Note &Each : Found.Notes) {
    Object Own = Each.Where.Line ? locationOf(Each.Where) : Object();
    Own["id"] = Related.size();
    Own["message"] = messageOf(Each.Text);
    Related.push_back(std::move(Own));
  }
  if (!Related.empty())
    Result["relatedLocations"] = std::move(Related);
  if (!Found.isError())
    Result["properties"] = Object{{"query", asUtf8(Found.Query)},
                                  {"remedy", asUtf8(Found.Remedy)}};
  return Result;
}

void clpc::printAsSarif(ArrayRef<Finding> Findings, StringRef Version,
                        raw_ostream &OS) {
  Array Rules, Results;
  for (const Rule *Each : AllRules)
    Rules.push_back(Object{{"id", Each->Name},
                           {"shortDescription", messageOf(Each->Summary)}});
  for (const Finding &Each : Findings)
    Results.push_back(resultOf(Each));
  Object Tool{
      {"name", "clpc"}, {"version", Version}, {"rules", std::move(Rules)}};
  Object Run{{"tool", Object{{"driver", std::move(Tool)}}},
             {"columnKind", "utf16CodeUnits"},
             {"results", std::move(Results)}};
  llvm::json::OStream(OS, /*IndentSize=*/2)
      .value(
          Object{{"$schema", "https://json.schemastore.org/sarif-2.1.0.json"},
                 {"version", "2.1.0"},
                 {"runs", Array{std::move(Run)}}});
  OS << '\n';
}
