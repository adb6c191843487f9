//===- SizeReader.cpp - Reading the IR ------------------------------------===//

#include "Arithmetic.h"
#include "clpc/Sizes/SizeText.h"
#include "clpc/Support/Components.h"
#include "clpc/Syntax/Printer.h"
#include "llvm/ADT/MapVector.h"

using namespace clpc;

bool clpc::isSizeText(const Program &P) {
  auto First = llvm::find_if(P.Items, [](const Item &I) { return I.Content; });
  return First != P.Items.end() && First->directiveGoal() &&
         First->directiveGoal()->is("clpc_ir", 1);
}

namespace {

/// Reads the items under one `norm` directive.
class SectionReader {
public:
  SectionReader(StringRef NormName, SizeListing &Listing, Diagnostics &Diags)
      : NormName(NormName), Listing(Listing), Diags(Diags) {}

  void add(const Item &I);
  void finish();

private:
  struct Draft {
    Functor Name;
    SMLoc Loc;
    const Term *Arguments = nullptr;
    TermList Clauses, Modes;
    SizePredicate *Built = nullptr;
  };

  Draft &draftFor(const Term *Head);
  void makeComponents();
  void readClause(const Term *Text, SizePredicate &Into);

  StringRef NormName;
  SizeListing &Listing;
  Diagnostics &Diags;
  llvm::MapVector<Functor::Key, Draft> Drafts;
  /// Results of `modes`, which stand before the clauses they are about.
  TermList PendingModes;
};

} // namespace

static const Term *headOf(const Term *Clause) {
  return Clause->is(":-", 2) ? Clause->arg(0) : Clause;
}

static TermList bodyOf(const Term *Clause) {
  return Clause->is(":-", 2) ? conjunctsOf(Clause->arg(1)) : TermList();
}

SectionReader::Draft &SectionReader::draftFor(const Term *Head) {
  return Drafts
      .insert(
          {Head->functor().key(), {Head->functor(), Head->loc(), {}, {}, {}}})
      .first->second;
}

void SectionReader::add(const Item &I) {
  const Term *Directive = I.directiveGoal();
  if (!Directive) {
    Draft &D = draftFor(headOf(I.Content));
    D.Clauses.push_back(I.Content);
    D.Modes.append(std::exchange(PendingModes, {}));
  } else if (Directive->is("arguments", 1) && Directive->arg(0)->isCallable()) {
    draftFor(Directive->arg(0)).Arguments = Directive->arg(0);
  } else if (Directive->is("ends", 2) || Directive->is("never_waits", 2)) {
    PendingModes.push_back(Directive);
  } else if (!llvm::is_contained({"relation", "measure", "no_measure"},
                                 Directive->text())) {
    // Those three are results, which are computed again and never trusted.
    Diags.error(Directive->loc(), "unknown directive in the IR");
  }
}

void SectionReader::makeComponents() {
  Digraph Calls;
  for (const auto &[Key, D] : Drafts) {
    Calls.emplace_back();
    for (const Term *Clause : D.Clauses)
      for (const Term *Goal : bodyOf(Clause))
        if (auto *It = Drafts.find(Goal->functor().key()); It != Drafts.end())
          Calls.back().push_back(It - Drafts.begin());
  }
  for (const Component &Found : findComponents(Calls)) {
    SizeComponent &C = Listing.Owned.emplace_back();
    C.Recursive = Found.HasCycle;
    C.NormName = NormName;
    for (unsigned Index : Found.Nodes) {
      Draft &D = (Drafts.begin() + Index)->second;
      D.Built = &C.addMember(D.Name, D.Loc);
      if (D.Name.Arity > Predicate::MaxArity)
        Diags.error(D.Loc, "too many arguments for the IR");
      for (unsigned I = 0; D.Arguments && I < D.Name.Arity; ++I)
        if (D.Arguments->arg(I)->is("value", 0))
          D.Built->Dimensions[I] = Dimension::Value;
    }
  }
}

void SectionReader::readClause(const Term *Text, SizePredicate &Into) {
  SizeClause &C = Into.Clauses.emplace_back();
  TermList Body = bodyOf(Text);
  VariableSet Signed;
  for (const Term *Goal : Body)
    if (Goal->is("signed", 1))
      collectVariables(Goal, Signed);
  DenseMap<const Term *, Linear> Values;
  for (const Term *V : variablesOf(Text))
    Values[V] = C.addVariable(V->text(), Signed.contains(V));
  auto Lookup = [&](const Term *V) { return std::optional(Values[V]); };
  ArithmeticTranslator Arithmetic(C, Lookup);
  auto Arguments = [&](const Term *Call, const SizePredicate &Of) {
    std::vector<Linear> Args;
    for (auto [Argument, Kind] : llvm::zip(Call->args(), Of.Dimensions)) {
      std::optional<Linear> Value = Arithmetic.translate(Argument, true);
      if (!Value)
        Diags.error(Argument->loc(), "expected an arithmetic expression");
      Args.push_back(Value.value_or(Linear()));
      // Text that a person wrote may subtract, yet a size is never negative.
      if (Kind == Dimension::Size &&
          (Args.back().constant() < 0 ||
           llvm::any_of(Args.back().terms(), [&](const Linear::Monomial &M) {
             return M.Coefficient < 0 || C.Variables[M.Variable].Signed;
           })))
        C.Guards.push_back({Args.back()});
    }
    return Args;
  };

  C.Head = Arguments(headOf(Text), Into);
  for (const Term *Goal : Body) {
    if (Goal->is("{}", 1)) {
      Arithmetic.addRationalConstraints(Goal->arg(0));
    } else if (auto *It = Drafts.find(Goal->functor().key());
               It != Drafts.end() && Goal->isCallable()) {
      C.Calls.push_back({It->second.Built, Arguments(Goal, *It->second.Built)});
    } else if (!Goal->is("signed", 1)) {
      Diags.error(Goal->loc(), toString(Goal->functor()) +
                                   " is not defined under this norm");
    }
  }
}

void SectionReader::finish() {
  makeComponents();
  SizeListing::Section Section{NormName, {}};
  for (auto &[Key, D] : Drafts) {
    for (const Term *Clause : D.Clauses)
      readClause(Clause, *D.Built);
    Section.Entries.push_back({D.Built, D.Name.Name});
    Listing.ModeDirectives[D.Built] = D.Modes;
  }
  Listing.Sections.push_back(std::move(Section));
}

std::optional<SizeListing> clpc::readSizeText(const Program &P,
                                              Diagnostics &Diags) {
  unsigned ErrorsBefore = Diags.errorCount();
  SizeListing Listing;
  std::optional<SectionReader> Section;
  for (const Item &I : P.Items) {
    const Term *Directive = I.directiveGoal();
    if (!I.Content)
      continue;
    if (Directive && Directive->is("clpc_ir", 1)) {
      if (Directive->arg(0)->asIndex(1) != 1U)
        Diags.error(Directive->loc(),
                    "this IR is from a later version of clpc");
    } else if (Directive && Directive->is("norm", 1)) {
      if (Section)
        Section->finish();
      Section.emplace(Directive->arg(0)->text(), Listing, Diags);
    } else if (Section) {
      Section->add(I);
    } else {
      Diags.error(I.Content->loc(), "expected ':- norm(Name).' before this");
    }
  }
  if (Section)
    Section->finish();
  if (Diags.errorCount() != ErrorsBefore)
    return std::nullopt;
  return Listing;
}
