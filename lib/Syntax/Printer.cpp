//===- Printer.cpp - Terms and programs to Prolog text --------------------===//

#include "clpc/Syntax/Printer.h"
#include "Layout.h"
#include "TermWriter.h"
#include "clpc/Syntax/Reader.h"

using namespace clpc;

namespace {

/// Lays out one clause, and puts each comment by the goal where it stood.
class ClauseWriter {
public:
  ClauseWriter(const Item &Clause, std::string &Out, const SyntaxState &State,
               Singletons Policy, TermWriter::Options Opts, bool Packed)
      : Out(Out), Comments(Clause.Comments), State(State),
        PackedWidth(Packed && Comments.empty() ? Opts.Width : 0),
        Names(Clause.Content, Policy == Singletons::Mark),
        Writer(Out, State, Names, Opts) {}

  void write(const Term *Clause);

private:
  static constexpr unsigned Step = 4;

  Operator infix(const Term *T, std::initializer_list<StringRef> Names) const;
  Operator branching(const Term *T) const {
    return infix(T, {";", "|", "->", "*->"});
  }
  Operator neck(const Term *T) const { return infix(T, {":-", "-->", "=>"}); }
  void writeRule(const Term *Rule);
  void writeBody(const Term *Body, unsigned Priority, unsigned Indent);
  void writeGoal(const Term *Goal, unsigned Priority, unsigned Indent);
  void writeBlock(const Term *Block, unsigned Indent);
  void writeBranches(const Term *Branches, unsigned Indent);
  bool fits(const Term *Next) const;
  bool continuesLine(size_t Start) const {
    return PackedWidth && Out.find('\n', Start) == std::string::npos;
  }
  void breakBefore(const Term *Next, unsigned Indent);
  void writeComments(const char *Before, unsigned Indent);

  std::string &Out;
  ArrayRef<Comment> Comments;
  const SyntaxState &State;
  /// Zero if each goal has a line.
  unsigned PackedWidth;
  VariableNames Names;
  TermWriter Writer;
};

} // namespace

Operator ClauseWriter::infix(const Term *T,
                             std::initializer_list<StringRef> Names) const {
  if (!T->isCompound() || !llvm::is_contained(Names, T->text()))
    return {};
  return Writer.operatorOf(T, Fixity::Infix);
}

/// Writes the comments that stood before \p Before, or all if that is null.
/// A new line must follow.
void ClauseWriter::writeComments(const char *Before, unsigned Indent) {
  bool LineIsOpen = true;
  while (!Comments.empty() &&
         (!Before || std::less<>()(Comments.front().Text.data(), Before))) {
    if (Comments.front().FollowsCode && LineIsOpen)
      Out += "  ";
    else
      Writer.newLine(Indent);
    Out += Comments.front().Text.rtrim();
    LineIsOpen = Comments.front().Text.starts_with("/*");
    Comments = Comments.drop_front();
  }
}

/// Where a goal starts. Of a variable only the first occurrence is known.
static const char *startOf(const Term *Goal) {
  while (Goal->isCompound() && !Goal->loc().isValid() && Goal->arity() > 0)
    Goal = Goal->arg(0);
  return Goal->loc().getPointer();
}

/// Whether \p Next may go on the rest of the line.
bool ClauseWriter::fits(const Term *Next) const {
  constexpr size_t Punctuation = 4;
  std::string Text;
  if (PackedWidth)
    TermWriter(Text, State, Names, {})
        .writeOperand(Next, TermWriter::ArgumentPriority);
  return Writer.column() + Text.size() + Punctuation <= PackedWidth;
}

void ClauseWriter::breakBefore(const Term *Next, unsigned Indent) {
  if (const char *Start = startOf(Next))
    writeComments(Start, Indent);
  Writer.newLine(Indent);
}

void ClauseWriter::write(const Term *Clause) {
  Operator Directive = Writer.operatorOf(Clause, Fixity::Prefix);
  if (neck(Clause)) {
    writeRule(Clause);
  } else if (Directive && (Clause->is(":-", 1) || Clause->is("?-", 1))) {
    Out += Clause->text();
    Out += ' ';
    writeBody(Clause->arg(0), Directive.Right, 3);
  } else if (Operator Colon = infix(Clause, {":"});
             Colon && neck(Clause->arg(1))) {
    Writer.writeOperand(Clause->arg(0), Colon.Left);
    Writer.token(":");
    Out += '(';
    writeRule(Clause->arg(1));
    Out += ')';
  } else {
    Writer.writeOperand(Clause, OperatorTable::MaxPriority);
  }
  Writer.token(".");
  writeComments(nullptr, 0);
}

void ClauseWriter::writeRule(const Term *Rule) {
  Operator Neck = neck(Rule);
  Writer.writeOperand(Rule->arg(0), Neck.Left);
  Out += ' ';
  Out += Rule->text();
  if (fits(Rule->arg(1)))
    Out += ' ';
  else
    breakBefore(Rule->arg(1), Step);
  writeBody(Rule->arg(1), Neck.Right, Step);
}

void ClauseWriter::writeBody(const Term *Body, unsigned Priority,
                             unsigned Indent) {
  while (Operator Comma = infix(Body, {","})) {
    if (Comma.Priority > Priority)
      return writeBlock(Body, Indent);
    size_t Start = Out.size();
    writeGoal(Body->arg(0), Comma.Left, Indent);
    Out += ',';
    Body = Body->arg(1);
    Priority = Comma.Right;
    if (continuesLine(Start) && fits(Body->is(",", 2) ? Body->arg(0) : Body))
      Out += ' ';
    else
      breakBefore(Body, Indent);
  }
  writeGoal(Body, Priority, Indent);
}

void ClauseWriter::writeGoal(const Term *Goal, unsigned Priority,
                             unsigned Indent) {
  if ((branching(Goal) || infix(Goal, {","})) && !fits(Goal))
    writeBlock(Goal, Indent);
  else
    Writer.writeOperand(Goal, branching(Goal) ? TermWriter::ArgumentPriority
                                              : Priority);
}

void ClauseWriter::writeBlock(const Term *Block, unsigned Indent) {
  Out += "(   ";
  writeBranches(Block, Indent);
  Writer.newLine(Indent);
  Out += ')';
}

void ClauseWriter::writeBranches(const Term *Branches, unsigned Indent) {
  // The margin stops moving, or deep nesting would cost quadratic space.
  unsigned Inner = std::min(Indent + Step, 20 * Step);
  unsigned Priority = OperatorTable::MaxPriority;
  for (Operator Op; (Op = branching(Branches)) && Op.Priority <= Priority;) {
    const Term *Left = Branches->arg(0);
    size_t Start = Out.size();
    if (Operator Nested = branching(Left); Nested && Nested.Priority <= Op.Left)
      writeBranches(Left, Indent);
    else
      writeBody(Left, Op.Left, Inner);
    if (Branches->is("->", 2) && continuesLine(Start) &&
        fits(Branches->arg(1))) {
      Out += " -> ";
    } else {
      breakBefore(Branches->arg(1), Indent);
      Out += Branches->text();
      Out.append(Step - Branches->text().size(), ' ');
    }
    Priority = Op.Right;
    Branches = Branches->arg(1);
  }
  writeBody(Branches, Priority, Inner);
}

std::string clpc::printProgram(const Program &P, Singletons Policy) {
  return printPacked(P, Policy, [](const Item &) { return false; });
}

std::string clpc::printPacked(const Program &P, Singletons Policy,
                              function_ref<bool(const Item &)> Packed) {
  std::string Out;
  SyntaxState State = initialSyntax(P);
  TermWriter::Options Opts;
  if (P.TextEncoding == Encoding::Latin1)
    Opts.HighestCharacter = 0xFF;
  for (const Item &I : P.Items) {
    if (I.BlankLineBefore && !Out.empty() && !Out.ends_with("\n\n"))
      Out += '\n';
    if (!I.Content) {
      for (const Comment &Line : I.Comments)
        Out += Line.Text.rtrim().str() + '\n';
      continue;
    }
    bool IsPacked = Packed(I);
    Opts.Width = IsPacked ? 100 : 80;
    Opts.Margin = IsPacked ? 12 : 40;
    ClauseWriter(I, Out, State, Policy, Opts, IsPacked).write(I.Content);
    Out += '\n';
    if (const Term *Goal = I.directiveGoal())
      State.observe(Goal);
  }
  return Out;
}

std::string clpc::toString(const Term *T, const SyntaxState *State) {
  static const SyntaxState Standard;
  std::string Out;
  VariableNames Names(T, /*MarkSingletons=*/false);
  TermWriter(Out, State ? *State : Standard, Names, {})
      .writeDelimited(T, OperatorTable::MaxPriority);
  return Out;
}

std::string clpc::toString(Functor F) {
  TermArena Scratch;
  const Term *Name =
      F.Name.isReserved() ? Scratch.nil() : Scratch.atom(F.Name.str());
  return toString(Name) + "/" + std::to_string(F.Arity);
}
