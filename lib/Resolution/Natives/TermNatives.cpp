//===- TermNatives.cpp - Built-ins on terms and numbers -------------------===//

#include "Natives.h"
#include "Resolution/Arithmetic.h"
#include "llvm/ADT/DenseSet.h"

using namespace clpc;
using Args = ArrayRef<Cell>;

/// A compound with \p Arguments, or \p Name itself if there are none.
static Cell compose(Machine &M, Cell Name, Args Arguments) {
  require(!Name.isVariable() && !Name.isCompound(), Name, "atomic");
  require(Arguments.empty() || Name.isAtom(), Name, "atom");
  return Arguments.empty()
             ? Name
             : M.Terms.make(M.Terms.Shapes.callable(Name.shape()->Name,
                                                    Arguments.size()),
                            Arguments);
}

static Cell nameOf(Machine &M, Cell T) {
  if (!T.isCompound())
    return T;
  if (T.args().empty())
    raiseError("domain_error", {"compound_non_zero_arity", T});
  return Cell::constant(M.Terms.Shapes.callable(T.shape()->Name, 0));
}

static bool functor(Machine &M, Args A) {
  if (!A[0].isVariable())
    return M.unify(A[1], nameOf(M, A[0])) &&
           M.unify(A[2], Cell::small(A[0].args().size()));
  require(!A[1].isVariable() && !A[1].isCompound(), A[1], "atomic");
  if (requireNatural(A[2]) >= (1 << 24))
    throw Fault{"resource error: a term is too large"};
  SmallVector<Cell> Fresh(A[2].smallValue());
  for (Cell &Argument : Fresh)
    Argument = M.Terms.variable();
  return M.unify(A[0], compose(M, A[1], Fresh));
}

static bool univ(Machine &M, Args A) {
  if (!A[0].isVariable()) {
    SmallVector<Cell> Parts;
    Cell Name = nameOf(M, A[0]), Tail = splitList(A[1], Parts);
    require(Tail.isVariable() || Tail == M.Terms.Shapes.Nil, A[1], "list");
    return M.unify(A[1], M.Terms.list(Name, M.Terms.list(A[0].args())));
  }
  SmallVector<Cell> Parts = requireList(A[1]);
  if (Parts.empty())
    raiseError("domain_error", {"non_empty_list", A[1]});
  require(Parts.size() == 1 || Parts[0].isAtom(), Parts[0], "atom");
  return M.unify(A[0], compose(M, Parts[0], Args(Parts).drop_front()));
}

static bool argument(Machine &M, Args A) {
  require(A[1].isCompound(), A[1], "compound");
  return requireNatural(A[0]) >= 1 &&
         A[0].smallValue() <= std::ssize(A[1].args()) &&
         M.unify(A[2], A[1].arg(A[0].smallValue() - 1));
}

static bool termVariables(Machine &M, Args A) {
  SmallVector<Cell> Found;
  DenseSet<uint64_t> Seen;
  anyVariable(A[0], [&](Cell V) {
    if (Seen.insert(V.bits()).second)
      Found.push_back(V);
    return false;
  });
  return M.unify(A[1], M.Terms.list(Found));
}

template <bool ByKey, bool Unique> static bool sort(Machine &M, Args A) {
  SmallVector<Cell> Items = requireList(A[0]);
  for (Cell Item : Items)
    require(!ByKey || Item.is("-", 2), Item, "pair");
  auto Order = [&](Cell X, Cell Y) {
    return ByKey ? M.Terms.compare(X.arg(0), Y.arg(0)) : M.Terms.compare(X, Y);
  };
  llvm::stable_sort(Items, [&](Cell X, Cell Y) { return Order(X, Y) < 0; });
  if (Unique)
    Items.erase(
        llvm::unique(Items, [&](Cell X, Cell Y) { return !Order(X, Y); }),
        Items.end());
  return M.unify(A[1], M.Terms.list(Items));
}

static bool skipList(Machine &M, Args A) {
  SmallVector<Cell> Elements;
  Cell Tail = splitList(A[0], Elements);
  return M.unify(A[1], Cell::small(Elements.size())) && M.unify(A[2], Tail);
}

static bool unifyFinitely(Machine &M, Args A) {
  bool Before = std::exchange(M.Terms.OccursCheck, true);
  bool Unified = M.unify(A[0], A[1]);
  M.Terms.OccursCheck = Before;
  return Unified;
}

static bool cannotUnify(Machine &M, Args A) {
  Heap::Mark Before = M.Terms.mark();
  ConstraintStore::Snapshot Store = M.Store.snapshot();
  bool Unified = M.unify(A[0], A[1]) && M.Store.wake();
  M.Terms.undo(Before);
  M.Store.restore(Store);
  return !Unified;
}

static bool identicalCells(Machine &M, Args A) {
  uint64_t Before = M.Terms.AgeComparisons;
  bool Same = M.Terms.compare(A[0], A[1]) == 0;
  M.Terms.AgeComparisons = Before;
  return Same;
}

static bool compareTerms(Machine &M, Args A) {
  require(A[0].isVariable() || A[0].isAtom(), A[0], "atom");
  if (A[0].isAtom() && !A[0].is("<", 0) && !A[0].is(">", 0) && !A[0].is("=", 0))
    raiseError("domain_error", {"order", A[0]});
  int Order = M.Terms.compare(A[1], A[2]);
  return M.unify(A[0], M.Terms.Shapes.atom(Order < 0 ? "<"
                                           : Order   ? ">"
                                                     : "="));
}

template <typename Test> static bool byValue(Machine &M, Args A) {
  return Test()(compareValues(A[0], A[1], &M.world()), 0);
}

template <typename Test> static bool byOrder(Machine &M, Args A) {
  return Test()(M.Terms.compare(A[0], A[1]), 0);
}

template <bool (Cell::*Test)() const> static bool is(Machine &, Args A) {
  return (A[0].*Test)();
}

// clang-format off
static constexpr Native Natives[] = {
  {"true", 0, [](Machine &, Args) { return true; }, false},
  {"fail", 0, [](Machine &, Args) { return false; }, false},
  {"false", 0, [](Machine &, Args) { return false; }, false},
  {"=", 2, [](Machine &M, Args A) { return M.unify(A[0], A[1]); }, false},
  {"\\=", 2, cannotUnify, false},
  {"unify_with_occurs_check", 2, unifyFinitely, false},
  {"dif", 2, [](Machine &M, Args A) { return M.Store.postDifferent(A[0], A[1]); }, false},
  {"{}", 1, [](Machine &M, Args A) { return M.Store.post(A[0]); }},
  {"is", 2, [](Machine &M, Args A) { return M.unify(A[0], evaluate(A[1], M.Terms.Shapes, &M.world())); }},
  {"<", 2, byValue<std::less<>>}, {"=<", 2, byValue<std::less_equal<>>},
  {">", 2, byValue<std::greater<>>}, {">=", 2, byValue<std::greater_equal<>>},
  {"=:=", 2, byValue<std::equal_to<>>}, {"=\\=", 2, byValue<std::not_equal_to<>>},
  {"==", 2, identicalCells, false},
  {"\\==", 2, [](Machine &M, Args A) { return !identicalCells(M, A); }, false},
  {"@<", 2, byOrder<std::less<>>, false}, {"@=<", 2, byOrder<std::less_equal<>>, false},
  {"@>", 2, byOrder<std::greater<>>, false}, {"@>=", 2, byOrder<std::greater_equal<>>, false},
  {"compare", 3, compareTerms},
  {"var", 1, is<&Cell::isVariable>, false}, {"number", 1, is<&Cell::isNumber>, false},
  {"integer", 1, is<&Cell::isInteger>, false}, {"rational", 1, is<&Cell::isRational>, false},
  {"compound", 1, is<&Cell::isCompound>, false},
  {"nonvar", 1, [](Machine &, Args A) { return !A[0].isVariable(); }, false},
  {"atom", 1, [](Machine &M, Args A) { return A[0].isAtom() && A[0] != M.Terms.Shapes.Nil; }, false},
  {"callable", 1, [](Machine &M, Args A) { return A[0].isCallable() && A[0] != M.Terms.Shapes.Nil; }, false},
  {"atomic", 1, [](Machine &, Args A) { return !A[0].isVariable() && !A[0].isCompound(); }, false},
  {"float", 1, [](Machine &, Args A) { return A[0].isConstant(Term::Kind::Float); }, false},
  {"string", 1, [](Machine &, Args A) { return A[0].isConstant(Term::Kind::String); }, false},
  {"ground", 1, [](Machine &, Args A) { return isGround(A[0]); }, false},
  {"functor", 3, functor}, {"=..", 2, univ}, {"$arg", 3, argument},
  {"copy_term", 2, [](Machine &M, Args A) { return M.unify(A[1], M.Terms.copy(A[0])); }},
  {"term_variables", 2, termVariables, false}, {"$skip_list", 3, skipList, false},
  {"sort", 2, sort<false, true>}, {"msort", 2, sort<false, false>},
  {"keysort", 2, sort<true, false>},
  {"$raise", 1, [](Machine &, Args A) -> bool { raiseError({}, {A[0]}); }},
};
// clang-format on

ArrayRef<Native> clpc::termNatives() { return Natives; }
