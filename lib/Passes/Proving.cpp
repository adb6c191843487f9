//===- Proving.cpp - The job of --prove -----------------------------------===//

#include "clpc/Passes/Proving.h"
#include "clpc/Analysis/Prover.h"
#include "clpc/Syntax/Printer.h"
#include "clpc/Syntax/Reader.h"

using namespace clpc;

static std::optional<StringRef> findQueryLine(const Program &Source) {
  for (const Item &I : Source.Items)
    for (const Comment &C : I.Comments)
      if (StringRef Text = C.Text.ltrim("% \t");
          C.Text.starts_with("%") && Text.consume_front("query:"))
        return Text.trim();
  return std::nullopt;
}

static std::optional<QueryClass> readClass(Compilation &C, StringRef Origin,
                                           StringRef Text) {
  const Term *Goal =
      readTerm(Origin, Text, finalSyntax(C.program()), C.Arena, C.Diags);
  std::optional<ArgumentSet> Ground =
      Goal ? readMode(Goal, &C.Diags) : std::nullopt;
  if (!Ground)
    return std::nullopt;
  QueryClass Query{Goal->functor(), *Ground};
  if (!C.analyses().model().find(Query.Name)) {
    std::string Message = "the file has no predicate " + toString(Query.Name);
    // The competition gives such a query a verdict.
    Origin == "--goal" ? C.Diags.error(Goal->loc(), Message)
                       : C.Diags.warning(Goal->loc(), Message);
  }
  return C.Diags.errorCount() ? std::nullopt : std::optional(Query);
}

static std::string listConditions(Analyses &A) {
  for (const CallComponent &C : A.model().components())
    A.termination().of(*C.Members.front());
  std::string Text;
  for (const Predicate &P : A.model().predicates()) {
    if (P.From != Predicate::Origin::User)
      continue;
    const Condition &Ends = A.termination().of(P);
    Text += toString(P.Name) +
            (Ends.isAlways()  ? " always ends"
             : Ends.isNever() ? " is not known to end in any mode"
                              : " ends if " + describe(Ends, P, A.types())) +
            ".\n";
  }
  return Text;
}

std::optional<std::string> clpc::proveTermination(Compilation &C,
                                                  unsigned Effort) {
  if (!C.isProlog()) {
    C.Diags.error({}, "--prove needs the Prolog source, and the input is IR");
    return std::nullopt;
  }
  SmallVector<StringRef> Texts(C.Options.Goals.begin(), C.Options.Goals.end());
  if (std::optional<StringRef> Line = findQueryLine(C.program());
      Line && Texts.empty())
    Texts.push_back(*Line);
  if (Texts.empty())
    return listConditions(C.analyses());
  std::string Result;
  for (StringRef Text : Texts) {
    std::optional<QueryClass> Query =
        readClass(C, C.Options.Goals.empty() ? "%query" : "--goal", Text);
    if (!Query)
      return std::nullopt;
    Verdict Found = decide(C.analyses(), *Query, std::clamp(Effort, 1U, 1000U));
    if (!Found.InternalError.empty())
      C.Diags.warning({}, "internal error: the checker refused a proof, as " +
                              Found.InternalError);
    Result += (Result.empty() ? "" : "\n") +
              explainVerdict(Found, C.analyses().model(), *Query, C.Diags);
  }
  return Result;
}
