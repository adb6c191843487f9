//===- StructureNatives.cpp - Further built-ins on terms ------------------===//

#include "Natives.h"
#include "Resolution/Matcher.h"
#include "Strings.h"

using namespace clpc;
using Args = ArrayRef<Cell>;

static bool sortOnKey(Machine &M, Args A) {
  if (!A[0].isSmall())
    throw Fault{"this key is not supported"};
  int64_t Key = requireNatural(A[0]);
  require(A[1].isAtom(), A[1], "atom");
  StringRef Order = A[1].text();
  Order.consume_front("@");
  if (!llvm::is_contained<StringRef>({"<", "=<", ">", ">="}, Order))
    raiseError("domain_error", {"order", A[1]});
  SmallVector<Cell> Items = requireList(A[2]);
  for (Cell Item : Key ? Args(Items) : Args()) {
    require(Item.isCompound(), Item, "compound");
    if (Key > std::ssize(Item.args()))
      raiseError("existence_error", {"argument", A[0], Item});
  }
  int Sign = Order.contains('<') ? 1 : -1;
  auto Compare = [&](Cell X, Cell Y) {
    return Sign * (Key ? M.Terms.compare(X.arg(Key - 1), Y.arg(Key - 1))
                       : M.Terms.compare(X, Y));
  };
  llvm::stable_sort(Items, [&](Cell X, Cell Y) { return Compare(X, Y) < 0; });
  if (!Order.contains('='))
    Items.erase(
        llvm::unique(Items, [&](Cell X, Cell Y) { return !Compare(X, Y); }),
        Items.end());
  return M.unify(A[3], M.Terms.list(Items));
}

static bool compoundParts(Machine &M, Args A) {
  ShapeTable &Shapes = M.Terms.Shapes;
  if (!A[0].isVariable()) {
    require(A[0].isCompound(), A[0], "compound");
    return M.unify(A[1],
                   Cell::constant(Shapes.callable(A[0].shape()->Name, 0))) &&
           M.unify(A[2], M.Terms.list(A[0].args()));
  }
  require(A[1].isAtom(), A[1], "atom");
  SmallVector<Cell> Arguments = requireList(A[2]);
  return M.unify(A[0],
                 M.Terms.make(Shapes.get(Term::Kind::Compound,
                                         A[1].shape()->Name, Arguments.size()),
                              Arguments));
}

static bool areVariants(Machine &M, Args A) {
  if (anyVariable(M.Terms.list(A),
                  [](Cell V) { return V.record().Constrained; }))
    throw Fault{"comparing constrained variables is not supported"};
  Matcher Renaming(Now, Now, /*RenamingOnly=*/true, uint64_t{1} << 28);
  bool Same = Renaming.match(A[0], A[1]);
  if (Renaming.gaveUp())
    throw Fault{"comparing cyclic terms is not supported"};
  return Same;
}

/// Unifies the patterns of a `=>` rule, whose variables are new, with the
/// arguments of a call, unless that would bind a variable of the call.
static bool matchRule(Machine &M, Args A) {
  for (SmallVector<std::pair<Cell, Cell>, 16> Pending{{A[0], A[1]}};
       !Pending.empty();) {
    auto [Pattern, Given] = Pending.pop_back_val();
    Given = Given.resolved();
    if (Pattern.isVariable() && Pattern.resolved() == Pattern)
      M.Terms.bind(Pattern, Given);
    else if (Pattern.isVariable() ? M.Terms.compare(Pattern, Given) != 0
                                  : Pattern.key() != Given.key())
      return false;
    else if (Pattern.isCompound())
      for (size_t I = Pattern.args().size(); I-- > 0;)
        Pending.emplace_back(Pattern.arg(I), Given.arg(I));
  }
  return true;
}

static bool noRule(Machine &M, Args A) {
  raiseError("existence_error",
             {"matching_rule", inModule(M.Terms, M.world(), M.Module, A[0])});
}

static bool stripModule(Machine &M, Args A) {
  Cell Module = M.atom(M.world().Modules[M.Module].Name), Plain = A[0];
  for (unsigned Count = 0;
       Plain.is(":", 2) && Plain.arg(0).resolved().isAtom() && Count < 100;
       ++Count) {
    Module = Plain.arg(0);
    Plain = Plain.arg(1).resolved();
  }
  return M.unify(A[1], Module) && M.unify(A[2], Plain);
}

/// `'$next'(Counter, N)` adds one to the argument of a compound that only the
/// caller has. Backtracking does not undo that.
static bool countUp(Machine &M, Args A) {
  require(A[0].isOpenCompound() && A[0].args().size() == 1, A[0], "counter");
  Cell &Count = *const_cast<Cell *>(A[0].args().data());
  Count = Cell::small(Count.isSmall() ? Count.smallValue() + 1 : 1);
  ++M.world().Changes;
  M.world().IsUnpredictable = true;
  return M.unify(A[1], Count);
}

static bool refuse(Machine &, Args A) {
  throw Fault{requireText(A[0], "text") + " is not supported"};
}

// clang-format off
static constexpr Native Natives[] = {
  {"sort", 4, sortOnKey}, {"compound_name_arguments", 3, compoundParts},
  {"=@=", 2, areVariants, false}, {"$match", 2, matchRule, false}, {"$no_rule", 1, noRule},
  {"strip_module", 3, stripModule, false}, {"$next", 2, countUp}, {"$refuse", 1, refuse},
  {"$choices", 1, [](Machine &M, Args A) { return M.unify(A[0], Cell::small(static_cast<int64_t>(M.Choices))); }, false},
};
// clang-format on

ArrayRef<Native> clpc::structureNatives() { return Natives; }
