//===- Warnings.cpp - Putting a hang into words ---------------------------===//

#include "CheckedFile.h"
#include "Freeze/Remarks.h"
#include "Hangs.h"
#include "Proof/FailureSlice.h"
#include "clpc/Syntax/Printer.h"
#include "clpc/Syntax/Reader.h"
#include "llvm/ADT/StringExtras.h"

using namespace clpc;

/// Whether \p Text has `clpc: allow`, for all warnings or for \p Name.
static bool allows(StringRef Text, StringRef Name) {
  StringRef Marker = "clpc: allow";
  size_t At = Text.find(Marker);
  if (At == StringRef::npos)
    return false;
  Text = Text.drop_front(At + Marker.size());
  return Text.contains(Name) || llvm::none_of(AllRules, [&](const Rule *Each) {
           return Text.contains(Each->Name);
         });
}

bool CheckedFile::isAllowed(const Hang &Found) const {
  for (const Hint &H : Known->hints())
    if (std::string Name = H.WarningName.str();
        H.Is == Hint::Allow && H.Of == Found.In->Name) {
      std::ranges::replace(Name, '_', '-');
      if (Name.empty() || Name == Found.Breaks->Name)
        return true;
    }
  // A comment on its own line holds for the next clause. One after code holds
  // for the clause that it is in.
  Diagnostics::Place Warned = Diags.placeOf(Found.Loc);
  bool Pending = false;
  for (const Item &I : Known->model().program().Items) {
    bool Own = llvm::any_of(I.Comments, [&](const Comment &C) {
      return allows(C.Text, Found.Breaks->Name);
    });
    Pending |= Own;
    if (!I.Content)
      continue;
    auto IsWarned = [&](const Term *T) { return T->loc() == Found.Loc; };
    auto IsOnItsLine = [&](const Term *T) {
      return Diags.lineOf(T->loc()) == Warned.Line &&
             Diags.placeOf(T->loc()).File == Warned.File;
    };
    bool Declares =
        Found.Breaks == &LoopingMode && I.Content->loc().isValid() &&
        anySubterm(I.Content,
                   [&](const Term *T) { return T->loc() == Found.In->Loc; });
    if (std::exchange(Pending, false) &&
        (Declares || anySubterm(I.Content, IsWarned) ||
         anySubterm(I.Content, IsOnItsLine)))
      return true;
  }
  return Found.Breaks == &LoopingMode &&
         allows(Warned.After, Found.Breaks->Name);
}

std::string CheckedFile::queryOf(const Hang &Found) const {
  const ProgramModel &Model = Known->model();
  TermArena &Terms = Model.arena();
  const Term *Query = Found.Query;
  if (Query->functor() == Found.Root->Name &&
      isGrammarRule(Model, *Found.Root) &&
      llvm::all_of(Query->args().take_back(2), [](const Term *T) {
        return T->isVariable() || T->isNil() || T->isCons();
      })) {
    TermList Arguments{Terms.apply(Query->name(), Query->args().drop_back(2))};
    llvm::append_range(Arguments, Query->args().take_back(2).drop_back(
                                      Query->args().back()->isNil()));
    Query = Terms.apply("phrase", Arguments);
  }
  if (const Term *Module = Files->units().front().Module)
    Query = Terms.apply(":", {Module, Query});
  // Two variables may have one name, as `_` has.
  VariableSet Variables = variablesOf(Query);
  Query =
      substitute(Terms, Query,
                 *match(Terms.list(Variables.getArrayRef()),
                        Terms.list(freshVariables(Terms, Variables.size()))));
  return toString(Found.mayAnswer()
                      ? Terms.apply(",", {Query, Terms.atom("fail")})
                      : Query);
}

std::string CheckedFile::remedyFor(const Hang &Found) {
  const Predicate &Looping = *Found.Goals.Of;
  Planner &Planned = plans();
  if (Found.Root->From != Predicate::Origin::User)
    return "compiling with clpc is not known to fix it";
  Promises Promised = promisesOf(*Known, *Found.Root, {.Rescues = true});
  bool IsCall = Found.Query->functor() == Found.Root->Name ||
                Found.Query->text() == "phrase";
  if (Planned.isRescued(Looping) && Planned.prospects().of(Looping).Finite &&
      Found.Root == &Looping)
    return "compiling with clpc fixes it";
  if (Promised.AlwaysTerminates && IsCall && !Found.Root->Exposed)
    return Promised.NeverWaits.isAlways() || Found.Query->isGround()
               ? "compiling with clpc fixes it"
               : "compiling with clpc fixes it: the call ends, or waits until "
                 "more is known";
  bool Helped =
      Planned.takesControl(*Found.Root) || Planned.hasDoor(*Found.Root) ||
      (Looping.From == Predicate::Origin::User && Planned.hasDoor(Looping));
  if (Helped && !Found.KeepsAnswering)
    return "compiling with clpc may fix it: the search is bounded or pruned "
           "where that keeps its answers";
  return Helped ? "compiling with clpc fixes it only if the distinct answers "
                  "are finitely many"
                : "compiling with clpc does not fix it";
}

void CheckedFile::addSlice(const Hang &Found, Finding &To) const {
  for (const Reason &Note :
       describeSlice(Found.Goals, Found.Clauses, Found.Loc))
    if (Diags.lineOf(Note.Loc) && To.Notes.size() < MaxSliceNotes)
      To.Notes.push_back({Span::at(Diags, Note.Loc), Note.Text});
}

std::vector<Finding> CheckedFile::findings() {
  if (!Errors.empty() || !Known)
    return Errors;
  const ProgramModel &Model = Known->model();
  std::vector<Finding> Warnings;
  for (const Hang &Found : findHangs(Model)) {
    if (isAllowed(Found))
      continue;
    std::string Name = nameOf(Model, *Found.In);
    std::string Text =
        Found.Breaks == &LeftRecursion ? Name + " is left-recursive"
        : Found.Breaks == &CyclicSearch
            ? Name + " goes round a cycle in the facts"
        : Found.Breaks == &LoopingMode ? Name + " does not end in this mode"
        : Found.mayAnswer()            ? "this call hangs after its last answer"
                                       : "this call does not end";
    Warnings.push_back({Found.Breaks, Span::at(Diags, Found.Loc), Text,
                        queryOf(Found), remedyFor(Found)});
    addSlice(Found, Warnings.back());
  }
  llvm::stable_sort(Warnings, [](const Finding &A, const Finding &B) {
    return std::tie(A.Where.File, A.Where.Line, A.Where.Begin) <
           std::tie(B.Where.File, B.Where.Line, B.Where.Begin);
  });
  return Warnings;
}
