//===- Project.cpp - A file and the user's files that it loads ------------===//

#include "clpc/Model/Project.h"
#include "Declarations.h"
#include "Syntax/Target.h"
#include "clpc/IR/Verifier.h"
#include "clpc/Syntax/Imports.h"
#include "clpc/Syntax/Reader.h"
#include "llvm/Support/Path.h"

using namespace clpc;

static constexpr size_t MaxUnits = 5000, MaxIncludes = 5000;

static const Term *moduleHeaderOf(const Program &P) {
  for (const Item &I : P.Items)
    if (const Term *Goal = I.directiveGoal();
        I.Content && !(Goal && Goal->is("encoding", 1)))
      return Goal && Goal->is("module", 2) ? Goal : nullptr;
  return nullptr;
}

/// Adds what \p Directive declares for the files that are loaded after it.
static void bequeath(TermArena &Arena, const Term *Directive, StringRef Path,
                     std::vector<const Term *> &Heritage) {
  auto AddOperators = [&](const Term *Exports) {
    llvm::copy_if(elementsOrSelf(Exports), std::back_inserter(Heritage),
                  [](const Term *T) { return T->is("op", 3); });
  };
  AddOperators(Directive->is("module", 2) ? Directive->arg(1) : Directive);
  for (const Import &File : importsOf(Directive))
    if (libraryName(File.Spec))
      Heritage.push_back(File.Selection ? Directive
                                        : Arena.apply("use_module", File.Spec));
    else if (const Term *Exports =
                 File.Selection ? nullptr : readExports(Arena, File.Spec, Path))
      AddOperators(Exports);
}

std::optional<Program> Project::read(StringRef Path,
                                     std::vector<const Term *> Inherited) {
  std::optional<Diagnostics::Muted> Quiet;
  if (!Strict)
    Quiet.emplace(Diags);
  std::optional<Program> Result =
      readProgramFile(Path, Arena, Diags, std::move(Inherited));
  return Result && verify(*Result, Diags) ? Result : std::nullopt;
}

/// Whether the text of \p Part means the same in the folder of \p Whole.
static bool isRelocatable(const Program &Part, const Program &Whole) {
  return llvm::sys::path::parent_path(Part.Path) ==
             llvm::sys::path::parent_path(Whole.Path) ||
         llvm::none_of(Part.Items, [](const Item &I) {
           const Term *Goal = I.directiveGoal();
           return Goal &&
                  (Goal->is("include", 1) ||
                   llvm::any_of(importsOf(Goal), [](const Import &File) {
                     return !libraryName(File.Spec);
                   }));
         });
}

void Project::expandIncludes(Program &P, SmallVectorImpl<std::string> &Open) {
  std::vector<const Term *> Heritage = P.Inherited;
  Open.push_back(canonicalPath(P.Path));
  for (Item &I : std::exchange(P.Items, {})) {
    const Term *Goal = I.directiveGoal();
    std::optional<std::string> Path = Goal && Goal->is("include", 1)
                                          ? findFile(Goal->arg(0), P.Path)
                                          : std::nullopt;
    std::optional<Program> Part;
    if (Path && Included.size() < MaxIncludes &&
        !llvm::is_contained(Open, canonicalPath(*Path)))
      Part = read(*Path, Heritage);
    if (Part) {
      Included.push_back(*Path);
      expandIncludes(*Part, Open);
    }
    size_t First = P.Items.size();
    // One encoding must serve for the whole.
    if (Part && isRelocatable(*Part, P) &&
        llvm::none_of(Part->Items,
                      [](const Item &Each) {
                        return Each.Content &&
                               (Each.Content->is("end_of_file", 0) ||
                                (Each.directiveGoal() &&
                                 Each.directiveGoal()->is("encoding", 1)));
                      }) &&
        P.TextEncoding != Encoding::Latin1) {
      P.Items.push_back(Item::comment(
          Arena, "Included from " + llvm::sys::path::filename(*Path) + ":"));
      llvm::append_range(P.Items.back().Comments, I.Comments);
      llvm::append_range(P.Items, Part->Items);
    } else {
      P.Items.push_back(std::move(I));
    }
    for (const Item &New : ArrayRef(P.Items).drop_front(First))
      for (const Term *Each :
           New.directiveGoal() ? conjunctsOf(New.directiveGoal()) : TermList())
        if (Each->is("set_prolog_flag", 2))
          Heritage.push_back(Each);
        else
          bequeath(Arena, Each, P.Path, Heritage);
  }
  Open.pop_back();
}

void Project::add(Program Source, SourceUnit *Loader) {
  SourceUnit &Unit = Units.emplace_back();
  ByPath[canonicalPath(Source.Path)] = &Unit;
  Unit.Source = std::move(Source);
  SmallVector<std::string> Open;
  expandIncludes(Unit.Source, Open);
  const Term *Header = moduleHeaderOf(Unit.Source);
  Unit.Owner = Header || !Loader ? &Unit : Loader->Owner;
  Unit.Module = Header ? Header->arg(0) : Unit.Owner->Module;

  std::vector<const Term *> Heritage = Unit.Source.Inherited;
  int Conditions = 0;
  for (const Item &I : Unit.Source.Items)
    for (const Term *Goal :
         I.directiveGoal() ? conjunctsOf(I.directiveGoal()) : TermList()) {
      Conditions += Goal->is("if", 1) - Goal->is("endif", 0);
      bool All = !importsOf(Goal).empty();
      for (const Import &File : importsOf(Goal)) {
        std::optional<std::string> Path = findFile(File.Spec, Unit.Source.Path);
        if (Path && Units.size() < MaxUnits &&
            ByPath.try_emplace(canonicalPath(*Path)).second) {
          // A module sees the operators of `user`, and not those of its client.
          bool Inherits =
              !Unit.Module || !readExports(Arena, File.Spec, Unit.Source.Path);
          if (std::optional<Program> Next =
                  read(*Path,
                       Inherits ? Heritage
                                : declareTarget(targetOf(Unit.Source), Arena)))
            add(std::move(*Next), &Unit);
        }
        SourceUnit *Target = Path && Conditions == 0
                                 ? ByPath.lookup(canonicalPath(*Path))
                                 : nullptr;
        if (Target)
          Links.push_back({&Unit, Target, File.Selection});
        Unit.Owner->SeesAllLoads &= Target || libraryName(File.Spec);
        // Joining the files would lose a new name.
        All &= Target && !(File.Selection &&
                           anySubterm(File.Selection, [](const Term *T) {
                             return T->is("as", 2);
                           }));
      }
      if (All)
        Followed.insert(Goal);
      bequeath(Arena, Goal, Unit.Source.Path, Heritage);
    }
}

void Project::findVisible(SourceUnit &Unit) {
  auto See = [&](Functor Name, const SourceUnit *Home) {
    if (auto [It, IsNew] = Unit.Visible.try_emplace(Name.key(), Home);
        It->second != Home)
      It->second = nullptr;
  };
  Unit.SeesAllLoads = Unit.Owner->SeesAllLoads;
  for (const Link &L : Links) {
    const Term *Header = moduleHeaderOf(L.To->Source);
    if (L.From->Owner != Unit.Owner || L.To == &Unit)
      continue;
    if (Header) {
      // `except` and `as` would need more care, so their names stay unknown.
      bool Plain = !L.Selection || !anySubterm(L.Selection, [](const Term *T) {
        return T->is("except", 1) || T->is("as", 2);
      });
      forEachSpecified(L.Selection && Plain ? L.Selection : Header->arg(1),
                       [&](Functor Name) {
                         See(Name,
                             Plain && L.To->Alone->find(Name) ? L.To : nullptr);
                       });
    } else if (L.To->Owner != Unit.Owner) {
      Unit.SeesAllLoads = false;
    }
  }
  for (const SourceUnit &Other : Units)
    if (Other.Owner == Unit.Owner && &Other != &Unit)
      for (const Predicate &P : Other.Alone->predicates())
        if (P.From == Predicate::Origin::User)
          See(P.Name,
              llvm::any_of(Links,
                           [&](const Link &L) { return L.To == &Other; }) ||
                      &Other == Unit.Owner
                  ? &Other
                  : nullptr);
}

static void addOutreach(Outreach &Total, const Outreach &More) {
  Total.FixesAll = Total.FixesAll ? Total.FixesAll : More.FixesAll;
  Total.RunsData = Total.RunsData ? Total.RunsData : More.RunsData;
  Total.ChangesFlag = Total.ChangesFlag ? Total.ChangesFlag : More.ChangesFlag;
  Total.Reflected.append(More.Reflected);
}

Project::Project(Program Root, bool Strict, TermArena &Arena,
                 Diagnostics &Diags)
    : Arena(Arena), Diags(Diags), Strict(Strict) {
  add(std::move(Root), nullptr);
  if (Units.size() == 1)
    return;
  for (SourceUnit &Unit : Units)
    Unit.Alone.emplace(Unit.Source, Arena);
  for (SourceUnit &Unit : Units) {
    findVisible(Unit);
    for (const SourceUnit &Other : Units)
      if (&Other != &Unit)
        addOutreach(Unit.OfOthers, Other.Alone->outreach());
  }
}

Program Project::flatten() const {
  const Program &Root = Units.front().Source;
  DenseSet<Functor::Key> Defined;
  if (Units.size() == 1)
    return Root;
  bool Clashes = false;
  for (const SourceUnit &Unit : Units)
    for (const Predicate &P : Unit.Alone->predicates())
      Clashes |= P.From == Predicate::Origin::User &&
                 !Defined.insert(P.Name.key()).second;
  Program Whole{Root.Path, Root.TextEncoding, {}};
  for (const SourceUnit &Unit : Units) {
    for (const Predicate &P : Unit.Alone->predicates())
      forEachGoal(P, [&](const Goal &G) {
        Functor Name = G.Call->functor();
        Clashes |= P.From == Predicate::Origin::User &&
                   Defined.contains(Name.key()) && !Unit.Alone->find(Name) &&
                   !Unit.Visible.lookup(Name.key());
      });
    for (const Item &I : Unit.Source.Items) {
      const Term *Goal = I.directiveGoal();
      if (Goal && Goal->is("module", 2))
        bequeath(Arena, Goal, Unit.Source.Path, Whole.Inherited);
      if (!Goal || (!Followed.contains(Goal) &&
                    (&Unit == &Units.front() || !Goal->is("module", 2))))
        Whole.Items.push_back(I);
      if (I.Content && I.Content->is("end_of_file", 0))
        Whole.Items.pop_back();
    }
  }
  return Clashes ? Root : Whole;
}
