//===- Database.cpp - A program's clauses, ready to run -------------------===//

#include "clpc/Resolution/Database.h"
#include "Natives.h"
#include "clpc/IR/Builtins.h"
#include "clpc/IR/TermUtils.h"
#include "clpc/Syntax/Dcg.h"
#include "clpc/Syntax/Imports.h"
#include "clpc/Syntax/Reader.h"
#include "llvm/ADT/StringExtras.h"

using namespace clpc;
using Kind = Procedure::Kind;

static constexpr StringRef Prelude =
#include "prelude.pl.inc"
    ;

static constexpr Traits Unknown =
    Traits::Tests | Traits::HasEffects | Traits::MayRaise;

SMLoc StoredClause::location() const {
  if (InLibrary)
    return {};
  return (Source->is(":-", 2) || Source->is("-->", 2) ? Source->arg(0) : Source)
      ->loc();
}

Procedure &Database::define(Shape *Name, bool InLibrary) {
  Procedure *&Known = InLibrary ? Name->Library : Name->User;
  if (Known)
    return *Known;
  Known = &Procedures.emplace_back();
  for (const Builtin &B : findBuiltins(Name->Name.str(), Name->Arity))
    Known->IsFixed |= InLibrary && B.From == Builtin::Home::Iso;
  return *Known;
}

const Procedure *Database::find(Functor Name) {
  return find(Cell::constant(Shapes.callable(Name.Name, Name.Arity)), false);
}

bool Database::sees(Cell Module) const {
  return Module.isAtom() &&
         llvm::is_contained<StringRef>(
             {OwnModule, "user", "system", "lists", "apply"}, Module.text());
}

void Database::addBuiltins() {
  auto Control = [&](StringRef Name, unsigned Arity, Kind Is, Traits Does) {
    Procedure &P = define(Shapes.callable(Name, Arity), /*InLibrary=*/true);
    P.Is = Is;
    P.Does = Does;
    P.IsFixed = true;
  };
  Control("!", 0, Kind::Cut, Traits::Tests | Traits::Cuts);
  Control("$cut", 0, Kind::SoftCut, Traits::Tests | Traits::Cuts);
  Control("$collect", 1, Kind::Collect, Traits::Tests | Traits::Cuts);
  Control("$deliver", 1, Kind::Deliver, Traits::Tests);
  for (StringRef Name : {";", "|"})
    Control(Name, 2, Kind::Or, Traits::None);
  for (StringRef Name : {"->", "*->"})
    Control(Name, 2, Kind::IfThen, Traits::Tests);
  Control("\\+", 1, Kind::Not, Traits::Tests);
  Control("findall", 3, Kind::FindAll, Traits::Tests);
  Control(":", 2, Kind::Call, Unknown);
  for (unsigned Arity = 1; Arity <= 8; ++Arity)
    Control("call", Arity, Kind::Call, Unknown);

  for (ArrayRef<Native> Table : {termNatives(), textNatives(), outputNatives()})
    for (const Native &N : Table) {
      Procedure &P = define(Shapes.callable(N.Name, N.Arity), true);
      ArrayRef<Builtin> Known = findBuiltins(N.Name, N.Arity);
      Purity Is = Known.empty() ? Purity::Test : Known.front().Kind;
      P.Is = Kind::Native;
      P.Run = N.Run;
      P.Does = (N.MayRaise ? Traits::MayRaise : Traits::None) |
               (Is == Purity::Pure   ? Traits::None
                : Is == Purity::Test ? Traits::Tests
                                     : Traits::HasEffects);
    }
  // A predicate of the prelude hides the one in the list library.
  for (StringRef Text : {Prelude, listLibraryText()}) {
    std::vector<const Term *> Clauses = readEmbedded(Text, arena());
    std::erase_if(Clauses, [&](const Term *C) {
      return C->is("$domain", 1) || C->is("$meaning", 1) ||
             find((C->is(":-", 2) ? C->arg(0) : C)->functor());
    });
    for (const Term *C : Clauses)
      addClause(C, /*InLibrary=*/true);
  }
}

void Database::addClause(const Term *Source, bool InLibrary) {
  TermArena &Arena = arena();
  const Term *Whole =
      Source->is("-->", 2) ? translateGrammarRule(Arena, Source) : Source;
  if (!Whole)
    return;
  bool IsRule = Whole->is(":-", 2) || Whole->is("=>", 2);
  const Term *Head = IsRule ? Whole->arg(0) : Whole;
  if (Whole->is("=>", 2) && Head->is(",", 2))
    Head = Head->arg(0);
  if (Head->is(":", 2) && Head->arg(0)->is(OwnModule, 0))
    Head = Head->arg(1);
  if (!Head->isCallable() || Head->is(",", 2))
    return;
  Shape *Name = Shapes.callable(Head->name(), Head->arity());
  if (!InLibrary && Name->Library && Name->Library->IsFixed)
    return;
  Procedure &P = define(Name, InLibrary);
  if (Whole->is("=>", 2))
    P.Unsupported = "it has single-sided unification rules";

  unsigned Number = P.Clauses.size();
  StoredClause &C = P.Clauses.emplace_back();
  C.Source = Source;
  C.Number = Number;
  C.InLibrary = InLibrary;
  llvm::SmallDenseMap<const Term *, unsigned, 16> Slots;
  auto Slot = [&](const Term *V) {
    auto [It, IsNew] = Slots.try_emplace(V, Slots.size());
    if (IsNew)
      C.Variables.push_back(V);
    return Cell::slot(It->second);
  };
  C.Head = Patterns.import(Head, Slot);
  if (IsRule && !Whole->arg(1)->is("true", 0)) {
    // A cut that a variable is bound to stays local.
    const Term *Body = mapGoals(Arena, Whole->arg(1), [&](const Term *G, bool) {
      return G->isCallable() ? G
                             : Arena.apply(Arena.symbol("call"), G, G->loc());
    });
    for (const Term *G : conjunctsOf(Body))
      C.Body.push_back({Patterns.import(G, Slot), G});
  }
  P.All.push_back(Number);
  if (Head->arity() == 0 || Head->arg(0)->isVariable())
    P.Open.push_back(Number);
  else
    P.Keyed[C.Head.arg(0).key().bits()].push_back(Number);
}

void Database::declare(const Term *Directive) {
  if (Directive->is("module", 2))
    OwnModule = Directive->arg(0)->text();
  walk(Directive, [&](const Term *T) {
    for (const Term *Name :
         T->is("op", 3) ? elementsOrSelf(T->arg(2)) : TermList())
      Shapes.OwnOperators.insert(Name->text());
    return true;
  });
  for (const Import &File : importsOf(Directive)) {
    std::string Library = libraryName(File.Spec).value_or("");
    for (const OperatorGroup &Group : libraryOperators(Library))
      for (StringRef Name : llvm::split(Group.Names, ' '))
        Shapes.OwnOperators.insert(Name);
    if (Library == "clpr")
      Shapes.callable("{}", 1)->Library->Unsupported =
          "constraints are solved over the rationals only";
  }
  bool Tabled = Directive->is("table", 1);
  if (!Tabled && !Directive->is("dynamic", 1) &&
      !Directive->is("discontiguous", 1))
    return;
  walk(Directive->arg(0), [&](const Term *Spec) {
    bool IsIndicator = Spec->is("/", 2) || Spec->is("//", 2);
    if (!Spec->isCompound() || Spec->isCons() || Spec->is(",", 2) ||
        Spec->is("as", 2) || Spec->is(":", 2))
      return true;
    unsigned Arity = IsIndicator ? Spec->arg(1)->asIndex(1024).value_or(0) +
                                       (Spec->is("//", 2) ? 2 : 0)
                                 : Spec->arity();
    Shape *Name =
        Shapes.callable((IsIndicator ? Spec->arg(0) : Spec)->name(), Arity);
    if (Procedure &P = define(Name, /*InLibrary=*/false); Tabled)
      P.Unsupported = "it is tabled";
    return false;
  });
}

/// Calls \p Visit on what the goals of \p Body run, and returns the traits that
/// the control constructs add.
static Traits scan(Cell Body, bool InLibrary,
                   function_ref<void(const Procedure &)> Visit) {
  Traits Result = Traits::None;
  // The flag says whether a cut would be local.
  SmallVector<std::pair<Cell, bool>, 8> Pending{{Body, false}};
  for (unsigned Count = 0; !Pending.empty(); ++Count) {
    auto [Goal, Local] = Pending.pop_back_val();
    Goal = Goal.resolved();
    if (Count > 100'000)
      return Unknown | Traits::Cuts;
    const Procedure *P =
        Goal.isCallable() ? Database::find(Goal, InLibrary) : nullptr;
    if (Goal.is(",", 2) || (P && P->Is == Kind::Or)) {
      Pending.append({{Goal.arg(0), Local}, {Goal.arg(1), Local}});
    } else if (!P || !P->Unsupported.empty()) {
      Result |= Goal.isCallable() ? Traits::MayRaise : Unknown;
    } else if (P->Is == Kind::Clauses) {
      Visit(*P);
    } else {
      Result |= Local ? P->Does & ~Traits::Cuts : P->Does;
      if (P->Is == Kind::IfThen)
        Pending.append({{Goal.arg(0), true}, {Goal.arg(1), Local}});
      else if (P->Is == Kind::Not || P->Is == Kind::FindAll)
        Pending.emplace_back(Goal.arg(P->Is == Kind::FindAll), true);
    }
  }
  return Result;
}

Traits Database::traitsOf(Cell Goal, bool InLibrary) const {
  Traits Called = Traits::None;
  Traits Own =
      scan(Goal, InLibrary, [&](const Procedure &P) { Called |= P.Does; });
  return Own | Called;
}

void Database::spreadTraits() {
  DenseMap<const Procedure *, SmallVector<Procedure *, 2>> Callers;
  std::vector<Procedure *> Changed;
  for (Procedure &P : Procedures) {
    for (const StoredClause &C : P.Clauses)
      for (const StoredClause::BodyGoal &G : C.Body)
        P.Does |= ~Traits::Cuts &
                  scan(G.Pattern, C.InLibrary, [&](const Procedure &Callee) {
                    Callers[&Callee].push_back(&P);
                  });
    Changed.push_back(&P);
  }
  while (!Changed.empty()) {
    const Procedure *Callee = Changed.back();
    Changed.pop_back();
    for (Procedure *Caller : Callers[Callee])
      if (hasAny(Callee->Does, ~Caller->Does)) {
        Caller->Does |= Callee->Does;
        Changed.push_back(Caller);
      }
  }
}

Database::Database(const Program &Source, TermArena &Arena) : Shapes(Arena) {
  addBuiltins();
  int Conditions = 0;
  for (const Item &I : Source.Items) {
    if (const Term *Directive = I.directiveGoal()) {
      Conditions += Directive->is("if", 1) - Directive->is("endif", 0);
      for (const Term *Part : conjunctsOf(Directive))
        declare(Part);
    } else if (I.Content && I.Content->is("end_of_file", 0)) {
      break;
    } else if (I.Content) {
      addClause(I.Content, /*InLibrary=*/false);
      const Term *Head = I.Content->is(":-", 2) ? I.Content->arg(0) : I.Content;
      if (Conditions > 0 && Head->isCallable())
        define(Head->is("-->", 2)
                   ? Shapes.callable(Head->arg(0)->name(),
                                     Head->arg(0)->arity() + 2)
                   : Shapes.callable(Head->name(), Head->arity()),
               /*InLibrary=*/false)
            .Unsupported = "it is compiled conditionally";
    }
  }
  spreadTraits();
}
