//===- Editing.cpp - Adding generated code to a program -------------------===//

#include "clpc/Editing/Editing.h"
#include "clpc/Syntax/Printer.h"

using namespace clpc;

NameMaker::NameMaker(const Program &Source, TermArena &Arena) : Arena(Arena) {
  for (const Item &I : Source.Items)
    if (I.Content)
      avoid(I.Content);
}

void NameMaker::avoid(const Term *Root) {
  walk(Root, [&](const Term *T) {
    if (T->isCallable())
      Taken.insert(Functor{T->name(), AnyArity}.key());
    return true;
  });
}

Symbol NameMaker::make(const Twine &Wanted, unsigned Arity) {
  Symbol Name = Arena.symbol(Wanted);
  for (unsigned Copy = 2;
       !isFree(Name) || !Taken.insert(Functor{Name, Arity}.key()).second;
       ++Copy)
    Name = Arena.symbol(Wanted + "_" + Twine(Copy));
  return Name;
}

std::vector<Item> clpc::itemsOf(ArrayRef<const Term *> Clauses) {
  return {Clauses.begin(), Clauses.end()};
}

static void addParagraph(std::vector<Item> &To, std::vector<Item> Paragraph) {
  if (!Paragraph.empty())
    Paragraph.front().BlankLineBefore = true;
  llvm::move(Paragraph, std::back_inserter(To));
}

void ProgramEditor::replace(const Clause &C, const Term *Replacement) {
  Replacements[C.Item] = Replacement;
}

void ProgramEditor::addBefore(const Predicate &P, std::vector<Item> Paragraph) {
  addParagraph(Before[P.Clauses.front().Item], std::move(Paragraph));
}

void ProgramEditor::addAfter(const Predicate &P, std::vector<Item> Paragraph) {
  addParagraph(P.From == Predicate::Origin::User ? After[P.Clauses.back().Item]
                                                 : Shared,
               std::move(Paragraph));
}

void ProgramEditor::addShared(std::vector<Item> Paragraph) {
  addParagraph(Shared, std::move(Paragraph));
}

/// Keeps in \p Quotes the last directive that says what `"text"` is.
static void noteQuotes(const Term *Directive, const Term *&Quotes) {
  for (const Term *Part : conjunctsOf(Directive))
    if (Part->is("set_prolog_flag", 2) && Part->arg(0)->is("double_quotes", 0))
      Quotes = Part;
}

/// Lets \p Code be written with its strings where \p Quotes is in force.
static void keepStrings(TermArena &Arena, std::vector<Item> &Code,
                        const Term *Quotes) {
  if (llvm::none_of(Code, [](const Item &I) {
        return I.Content && anySubterm(I.Content, std::mem_fn(&Term::isString));
      }))
    return;
  Code.insert(
      Code.begin(),
      Item::directive(Arena, Arena.withArgs(Quotes, {Quotes->arg(0),
                                                     Arena.atom("string")})));
  Code.push_back(Item::directive(Arena, Quotes));
}

Program ProgramEditor::finish() {
  const Program &Source = Model.program();
  Program Result{Source.Path, Source.TextEncoding, {}, Source.Inherited};
  bool Edited = false, NeedsGap = false;
  const Term *Quotes = nullptr;
  for (const Term *Directive : Source.Inherited)
    noteQuotes(Directive, Quotes);
  auto Append = [&](std::vector<Item> &Generated) {
    NeedsGap |= !Generated.empty();
    if (Quotes)
      keepStrings(Model.arena(), Generated, Quotes);
    llvm::move(std::exchange(Generated, {}), std::back_inserter(Result.Items));
  };
  for (auto [Index, Original] : llvm::enumerate(Source.Items)) {
    const Term *Directive = Original.directiveGoal();
    if ((Edited && Directive && runsWhileLoading(Directive)) ||
        (Original.Content && Original.Content->is("end_of_file", 0)))
      Append(Shared);
    if (auto It = Before.find(Index); It != Before.end()) {
      // The comment above a predicate now belongs to its first paragraph.
      It->second.front().BlankLineBefore =
          Original.BlankLineBefore || NeedsGap ||
          (Index && Source.Items[Index - 1].Content);
      Append(It->second);
    }
    if (Directive)
      noteQuotes(Directive, Quotes);
    Item &Copy = Result.Items.emplace_back(Original);
    Copy.BlankLineBefore |= std::exchange(NeedsGap, false);
    if (auto It = Replacements.find(Index); It != Replacements.end()) {
      Copy.Content = It->second;
      Edited = true;
    }
    if (auto It = After.find(Index); It != After.end()) {
      Append(It->second);
      Edited = true;
    }
  }
  Append(Shared);
  return Result;
}

void ProgramEditor::declareIfScattered(const Predicate &P, Functor NewName) {
  ArrayRef<Item> Span = ArrayRef(Model.program().Items)
                            .take_front(P.Clauses.back().Item + 1)
                            .drop_front(P.Clauses.front().Item);
  if (std::cmp_equal(llvm::count_if(Span, std::mem_fn(&Item::isClause)),
                     P.Clauses.size()))
    return;
  TermArena &Arena = Model.arena();
  addBefore(
      P, {Item::directive(Arena, Arena.apply("discontiguous",
                                             makeIndicator(Arena, NewName)))});
}

std::string clpc::identityOf(const ProgramModel &Model) {
  std::string Text;
  llvm::raw_string_ostream OS(Text);
  // Tables of facts add much text and tell no two programs apart that could be
  // loaded side by side.
  for (const Predicate &P : Model.predicates()) {
    OS << P.Name.Name.str() << P.arity();
    for (const Clause &C : P.Clauses)
      if (!C.Goals.empty())
        OS << toString(makeClause(Model.arena(), C.Head, C.Body));
  }
  for (const Item &I : Model.program().Items)
    if (I.directiveGoal())
      OS << toString(I.Content);
  return Text;
}
