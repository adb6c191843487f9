//===- ProofText.cpp - Proofs for a person to read ------------------------===//

#include "Checker/Loops.h"
#include "Checker/Rounds.h"
#include "Checker/SizedProgram.h"
#include "clpc/Measures/Ranking.h"
#include "clpc/Proof/Prover.h"
#include "clpc/Resolution/LinearTerms.h"
#include "clpc/Syntax/Printer.h"
#include "llvm/ADT/SmallVectorExtras.h"
#include "llvm/ADT/StringExtras.h"
#include <set>

using namespace clpc;
using Reading = ProofStage::Reading;

namespace {
class ProofWriter {
public:
  ProofWriter(const ProgramModel &Model, const QueryClass &Query,
              const Diagnostics &Sources, raw_ostream &OS)
      : Model(Model), Arena(Model.arena()), Query(Query), Sources(Sources),
        OS(OS) {}

  void write(const Certificate &Proof);
  void write(const Witness &Loop);
  void writeObstacle(const Verdict &Found);

private:
  std::string className() const;
  void writeRounds(const Witness &Loop);
  std::string linesOf(ArrayRef<SMLoc> Places) const;
  std::string atomOf(const CallPattern &P) const;
  TermList sizesOf(const CallPattern &P, const ProofStage &Stage,
                   unsigned Pattern) const;
  void writeNorm(const ProofStage &Stage);
  void writeStage(const Certificate &Proof, const Evaluation &Traces,
                  const ProofStage &Stage, std::vector<bool> &Active);

  const ProgramModel &Model;
  TermArena &Arena;
  const QueryClass &Query;
  const Diagnostics &Sources;
  raw_ostream &OS;
};
} // namespace

std::string ProofWriter::className() const {
  TermList Modes;
  for (unsigned I = 0; I < Query.Name.Arity; ++I)
    Modes.push_back(Arena.atom(hasArgument(Query.Ground, I) ? "i" : "o"));
  return toString(Arena.apply(Query.Name.Name, Modes));
}

std::string ProofWriter::linesOf(ArrayRef<SMLoc> Places) const {
  SmallVector<std::string> Lines;
  for (SMLoc Place : Places)
    if (unsigned Line = Sources.lineOf(Place))
      Lines.push_back(std::to_string(Line));
  return Lines.empty() ? "in the library"
                       : (Lines.size() == 1 ? "at line " : "at lines ") +
                             llvm::join(Lines, ", ");
}

std::string ProofWriter::atomOf(const CallPattern &P) const {
  TermList Names = freshVariables(Arena, P.Parameters.size());
  return toString(substitute(
      Arena, P.Atom, *match(Arena.list(P.Parameters), Arena.list(Names))));
}

TermList ProofWriter::sizesOf(const CallPattern &P, const ProofStage &Stage,
                              unsigned Pattern) const {
  TermList Result = freshVariables(Arena, P.Parameters.size());
  for (auto [Index, Name] : llvm::enumerate(Result))
    if (!Stage.Numeric.empty() && hasArgument(Stage.Numeric[Pattern], Index))
      Name =
          Stage.Reads == Reading::Magnitude ? Arena.apply("abs", Name) : Name;
    else if (!Stage.Marked.empty() && hasArgument(Stage.Marked[Pattern], Index))
      Name = Arena.apply(Stage.Reads == Reading::Unseen ? "unseen" : "elements",
                         Name);
    else
      Name = Arena.apply("size", Name);
  return Result;
}

void ProofWriter::writeNorm(const ProofStage &Stage) {
  OS << "\nLet ";
  if (Stage.Reads == Reading::Text) {
    OS << "the size of a text be its length.\n";
    return;
  }
  if (Stage.Reads == Reading::Elements)
    OS << "elements(L) be the sum of the sizes of the elements of L, and\n    ";
  if (Stage.Reads == Reading::Unseen)
    OS << "unseen(L) count the terms from the program's facts that L lacks, "
          "and\n    ";
  for (const Norm::Rule &R : Stage.By.rules()) {
    TermList Args = freshVariables(Arena, R.Name.Arity), Sizes;
    Linear Size(R.Weight);
    for (auto [Index, Argument] : llvm::enumerate(Args)) {
      Sizes.push_back(Arena.apply("size", Argument));
      Size.add(Linear::variable(Index, R.Coefficients[Index]));
    }
    OS << toString(Arena.apply(
              "=", {Arena.apply("size", Arena.apply(R.Name.Name, Args)),
                    linearToTerm(Arena, Size, Sizes)}))
       << ",\n    ";
  }
  OS << (!Stage.By.countsOtherFunctors() ? "and any other term have size 0.\n"
         : Stage.By.rules().empty()
             ? "the size of a term be the number of its compounds.\n"
             : "and any other compound count 1 beside its arguments.\n");
}

void ProofWriter::writeStage(const Certificate &Proof, const Evaluation &Traces,
                             const ProofStage &Stage,
                             std::vector<bool> &Active) {
  SizedProgram Sized(Proof.Patterns, Traces, Stage,
                     [&](PatternMode Key) { return Stage.Exits.at(Key); });
  Sized.reach(Query.Ground, Active);
  auto Names = [&](unsigned Pattern) {
    return sizesOf(Proof.Patterns[Pattern], Stage, Pattern);
  };
  writeNorm(Stage);
  if (Stage.Descents.empty())
    OS << "  Some calls leave more arguments of known size, and so cannot "
          "recur.\n";
  std::set<std::string> Said;
  for (const auto &[Key, Relation] : Stage.Relations) {
    bool OfCalls = Key.first >= Proof.Patterns.size();
    unsigned Pattern = Key.first % Proof.Patterns.size();
    TermList Parts, Sizes = Names(Pattern);
    for (const Constraint &C : Relation)
      Parts.push_back(constraintToTerm(Arena, C, Sizes));
    std::string Atom = atomOf(Proof.Patterns[Pattern]);
    std::string Line =
        llvm::is_contained(Relation, Constraint::falsity())
            ? Atom + (OfCalls ? " is never called" : " has no answers")
            : (OfCalls ? "Each call of " : "Each answer of ") + Atom + " has " +
                  toString(makeConjunction(Arena, Parts));
    if (!Parts.empty() && Said.insert(Line).second)
      OS << "  " << Line << ".\n";
  }
  EdgeSet Left = llvm::to_vector(llvm::seq<unsigned>(Sized.Edges.size()));
  for (const ProofStage::Descent &D : Stage.Descents) {
    llvm::SmallSetVector<const char *, 4> Starts;
    for (unsigned Index : D.Strict) {
      Starts.insert(Traces.Calls[Sized.Edges[Index].Call].Loc.getPointer());
      llvm::erase(Left, Index);
    }
    std::string Where =
        linesOf(llvm::map_to_vector(Starts, SMLoc::getFromPointer));
    std::string Text =
        D.Measure.empty()
            ? "  By the size-change principle, an endless chain of the calls " +
                  Where + " would shrink some argument for ever:\n"
            : "  The recursion " + Where + " lowers this positive measure" +
                  (D.Strict.size() < D.Cycle.size()
                       ? ", and the rest of its cycle does not raise it:\n"
                       : ":\n");
    // Modes that differ in other arguments would only repeat a line.
    for (auto [Place, Node] : llvm::enumerate(Sized.nodesOf(D.Cycle))) {
      unsigned Pattern = Sized.Nodes[Node].first;
      std::string Line = "    " + atomOf(Proof.Patterns[Pattern]);
      if (!D.Measure.empty())
        Line += ": " + toString(linearToTerm(
                           Arena, D.Measure[Place] * commonFactor(D.Measure),
                           Names(Pattern)));
      if (Line += '\n'; Text.find(Line) == std::string::npos)
        Text += Line;
    }
    if (Said.insert(Text).second)
      OS << Text;
  }
  Active = onCycles(Traces, Sized.callsOnCycles(Left));
}

void ProofWriter::write(const Certificate &Proof) {
  Evaluation Traces = evaluateAgain(Model, Proof);
  OS << "Every call of " << className()
     << " ends. It makes calls of these forms:\n";
  std::set<std::string> Said;
  for (const CallPattern &P : Proof.Patterns)
    if (std::string Atom = atomOf(P); Said.insert(Atom).second)
      OS << "    " << Atom << '\n';
  if (Proof.Unfolds)
    OS << "Other calls are stepped through, without the clauses that cannot "
          "run.\n";
  std::vector<bool> Active =
      onCycles(Traces, std::vector<bool>(Traces.Calls.size(), true));
  for (const ProofStage &Stage : Proof.Stages)
    writeStage(Proof, Traces, Stage, Active);
  OS << "\nNo cycle of calls is left.\n";
  if (Traces.UsedOccursCheck ||
      llvm::any_of(Proof.Stages, [](const ProofStage &S) {
        return S.Finite && !S.Relations.empty();
      }))
    OS << "This proof depends on the occurs check.\n";
  if (llvm::any_of(Proof.Stages,
                   [](const ProofStage &S) { return !S.Numeric.empty(); }))
    OS << "This proof takes all arithmetic on the query's terms to give "
          "integers.\n";
  for (Functor Name : Traces.Dynamic)
    OS << "This proof takes " << toString(Name) << " to have only facts.\n";
  for (Functor Name : Traces.Undefined)
    OS << "This proof takes " << toString(Name)
       << ", which the file does not define, to have no answers.\n";
}

void ProofWriter::writeRounds(const Witness &Loop) {
  std::optional<Slice> Found = checkRounds(Model, Loop.Query, nullptr, Loop);
  SmallVector<SMLoc> Places;
  for (const Goal *G :
       Found ? ArrayRef(Found->Cycle) : ArrayRef<const Goal *>())
    Places.push_back(G->Source->loc());
  OS << "It comes to\n    "
     << toString(showRound(Arena, Loop.Cycles.front().Head))
     << "\nfor K = 0, and each K leads to the next through the calls "
     << linesOf(Places) << ".\n";
}

void ProofWriter::write(const Witness &Loop) {
  Database Code(Model.program(), Arena);
  OS << "This call of " << className() << " does not end:\n    "
     << toString(Loop.Query) << '\n';
  if (Loop.Is == Witness::Kind::Rounds)
    return writeRounds(Loop);
  SmallVector<SMLoc> Places;
  if (Loop.Is == Witness::Kind::Periodic) {
    const Term *Goal = runPeriodic(Code, Loop.Query, UINT64_MAX, &Places);
    OS << "It comes to\n    " << toString(Goal)
       << "\nwhich comes back through the clauses " << linesOf(Places) << ".\n";
    return;
  }
  if (replay(Code, Loop.Query, Loop.Stem, &Places); !Places.empty())
    OS << "It gets to a cycle through the clauses " << linesOf(Places) << ".\n";
  for (const Derivation &Cycle : Loop.Cycles) {
    Places.clear();
    replay(Code, Cycle.Head, Cycle.Path, &Places);
    OS << "Through the clause" << (Places.size() == 1 ? " " : "s ")
       << linesOf(Places) << ":\n    "
       << toString(Arena.apply("-->", {Cycle.Head, Cycle.Next})) << '\n';
  }
  if (Loop.Is == Witness::Kind::Subsumption) {
    OS << "The second call can take the same clauses as the first, and so on "
          "for ever.\n";
    return;
  }
  OS << "One of these steps always applies, because each argument stays a "
        "tower:\n";
  for (auto [Index, T] : llvm::enumerate(Loop.Towers))
    OS << "    argument " << Index + 1 << " of " << toString(T.Context)
       << " around " << toString(T.Base) << '\n';
  if (Loop.Modulus > 1)
    OS << "and the heights keep suitable remainders under " << Loop.Modulus
       << ".\n";
}

void ProofWriter::writeObstacle(const Verdict &Found) {
  OS << "No loop of " << className()
     << " was found, and no proof that it ends: "
     << (Found.InternalError.empty() ? Found.Obstacle
                                     : "the checker refused one");
  if (unsigned Line = Sources.lineOf(Found.Where);
      Line && Found.InternalError.empty())
    OS << " (line " << Line << ")";
  OS << (Found.OutOfBudget ? ".\nA higher --effort may help.\n" : ".\n");
}

std::string clpc::explainVerdict(const Verdict &Found,
                                 const ProgramModel &Model,
                                 const QueryClass &Query,
                                 const Diagnostics &Sources) {
  constexpr StringRef Words[] = {"YES", "NO", "MAYBE"};
  std::string Text;
  llvm::raw_string_ostream OS(Text);
  OS << Words[Found.Is] << "\n\n";
  ProofWriter Writer(Model, Query, Sources, OS);
  if (Found.Is == Verdict::Yes)
    Writer.write(*Found.Proof);
  else if (Found.Is == Verdict::No)
    Writer.write(*Found.Loop);
  else
    Writer.writeObstacle(Found);
  return Text;
}
