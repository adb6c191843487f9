//===- DatabaseNatives.cpp - Changing and reading clauses -----------------===//
//
// Each takes a module and a term from which the library has stripped it.
//
//===----------------------------------------------------------------------===//

#include "Natives.h"
#include "Resolution/ClauseTable.h"

using namespace clpc;
using Args = ArrayRef<Cell>;

static constexpr unsigned MaxBodyDepth = 20'000;

static ModuleId moduleOf(Machine &M, Cell Name) {
  require(Name.isAtom(), Name, "module");
  return M.world().moduleNamed(Name.text());
}

static Shape *nameOf(Machine &M, Cell Head) {
  require(Head.isCallable(), Head, "callable");
  return M.Terms.Shapes.callable(Head.shape()->Name, Head.shape()->Arity);
}

[[noreturn]] static void forbid(Machine &M, StringRef Action, StringRef What,
                                const Shape *Name, ModuleId In) {
  Cell Indicator = inModule(M.Terms, M.world(), In, indicatorOf(M.Terms, Name));
  raiseError("permission_error", {Action, What, Indicator});
}

static bool isFixed(const Shape *Name) {
  return Name->is(",", 2) || (Name->Library && Name->Library->IsFixed);
}

static const Procedure *requireSupported(const Procedure *P) {
  if (P && !P->Unsupported.empty())
    throw Fault{"the predicate cannot be used here: " + P->Unsupported.str()};
  return P;
}

/// Makes it dynamic, if it has no clauses yet.
static Procedure &changeable(Machine &M, Cell Module, Cell Head) {
  Shape *Name = nameOf(M, Head);
  ModuleId In = moduleOf(M, Module);
  if (isFixed(Name))
    forbid(M, "modify", "static_procedure", Name, 0);
  Procedure *&Slot = M.world().slotOf(Name, In);
  // Goals that are waiting to run have been looked up already.
  if (!Slot && M.Code.find(Cell::constant(Name), false, In))
    throw Fault{"hiding a predicate at run time is not supported"};
  // What calls it was taken to raise an error.
  M.world().IsUnpredictable |= !Slot;
  Procedure &P = M.world().define(Slot, Name, In);
  requireSupported(&P);
  if (!P.IsDynamic && !P.Clauses.empty())
    forbid(M, "modify", "static_procedure", Name, P.Module);
  P.IsDynamic = true;
  return P;
}

/// \p Body with call/1 around each variable that is a goal.
static Cell asBody(Machine &M, Cell Body, unsigned Depth = 0) {
  if (Body = Body.resolved(); Body.isVariable())
    return M.Terms.make("call", Body);
  require(Body.isCallable(), Body, "callable");
  if (Depth > MaxBodyDepth)
    throw Fault{"resource error: a clause is cyclic or too large"};
  if (!joinsGoals(Body))
    return Body;
  SmallVector<Cell, 2> Parts;
  for (Cell Part : Body.args())
    Parts.push_back(asBody(M, Part, Depth + 1));
  return M.Terms.make(Body.shape(), Parts);
}

/// `'$assert'(End, Module, Head, BodyModule, Body)`.
static bool assertClause(Machine &M, Args A) {
  nameOf(M, A[2]);
  Cell Clause = M.Terms.make(":-", {A[2], asBody(M, A[4])});
  ClauseTable::of(changeable(M, A[1], A[2]), M.world())
      .add(Clause, moduleOf(M, A[3]), A[0].is("front", 0));
  return true;
}

/// `'$home'(Action, Module, Head, Home)` finds the module that has the clauses.
/// It fails if there is none.
static bool findHome(Machine &M, Args A) {
  Shape *Name = nameOf(M, A[2]);
  const Procedure *P = requireSupported(
      M.Code.find(Cell::constant(Name), false, moduleOf(M, A[1])));
  bool Reads = A[0].is("access", 0);
  if (isFixed(Name))
    forbid(M, Reads ? "access" : "modify",
           Reads ? "private_procedure" : "static_procedure", Name, 0);
  if (P ? P == Name->Library : !M.world().isUndefined(*Name))
    throw Fault{"the clauses of this predicate are not known, and reading them "
                "is not supported"};
  if (!P)
    return false;
  if (P->Name != Name)
    throw Fault{"reading a renamed predicate is not supported"};
  if (!Reads && !P->IsDynamic)
    forbid(M, "modify", "static_procedure", Name, P->Module);
  // SWI-Prolog has its own translation of these.
  if (!P->Clauses.empty() && (P->Clauses.front().Source->is("-->", 2) ||
                              P->Clauses.front().Source->is("=>", 2)))
    throw Fault{"reading grammar rules and => rules is not supported"};
  return M.unify(A[3], M.atom(M.world().Modules[P->Module].Name));
}

/// `'$erase'(Home, Head, Place)`.
static bool eraseClause(Machine &M, Args A) {
  ClauseTable::of(changeable(M, A[0], A[1]), M.world())
      .erase(requireInteger(A[2]));
  return true;
}

/// `'$is_defined'(Module, Name, Arity)`.
static bool isDefined(Machine &M, Args A) {
  Shape *Name = M.Terms.Shapes.callable(A[1].text(), requireNatural(A[2]));
  const Procedure *P =
      M.Code.find(Cell::constant(Name), false, moduleOf(M, A[0]));
  // Whether SWI-Prolog sees one of its own depends on what it has loaded.
  if (P ? P == Name->Library : !M.world().isUndefined(*Name))
    throw Fault{"asking for this predicate is not supported"};
  return P && (P->IsDynamic || !P->Clauses.empty());
}

// clang-format off
static constexpr Native Natives[] = {
  {"$assert", 5, assertClause}, {"$home", 4, findHome}, {"$erase", 3, eraseClause},
  {"$dynamic", 2, [](Machine &M, Args A) { return changeable(M, A[0], A[1]).IsDynamic; }},
  {"$is_defined", 3, isDefined},
};
// clang-format on

ArrayRef<Native> clpc::databaseNatives() { return Natives; }
