//===- Database.cpp - A program's clauses, ready to run -------------------===//

#include "Consulter.h"

using namespace clpc;

SMLoc StoredClause::location() const {
  if (InLibrary || !Source)
    return {};
  bool IsRule =
      Source->is(":-", 2) || Source->is("-->", 2) || Source->is("=>", 2);
  return (IsRule ? Source->arg(0) : Source)->loc();
}

const Procedure *Database::find(Functor Name) {
  return find(Cell::constant(Shapes.callable(Name.Name, Name.Arity)), false);
}

const Procedure *Database::findInModule(Cell Goal, bool InLibrary,
                                        ModuleId In) const {
  const Shape *Name = Goal.shape();
  if (Name->Library && (InLibrary || Name->Library->IsFixed))
    return Name->Library;
  if (const Procedure *Own = State->Members.lookup({Name, In}))
    return Own;
  return find(Goal, State->Modules[In].IsLibrary);
}

bool Database::sees(Cell Module) const {
  return Module.isAtom() &&
         llvm::is_contained<StringRef>(
             {OwnModule, "user", "system", "lists", "apply"}, Module.text());
}

Database::Database(const Program &Source, TermArena &Arena)
    : Shapes(Arena), State(std::make_shared<World>()) {
  Consulter(*this).load({{&Source, "user"}});
  spreadTraits();
}

Database::Database(ArrayRef<Unit> Units, const Term *Query, TermArena &Arena)
    : Shapes(Arena), State(std::make_shared<World>()) {
  State->IsFull = true;
  Consulter Loading(*this);
  Loading.load(Units);
  Loading.noteUpdates(Query);
  spreadTraits();
  Shapes.MaxAtomicBytes = size_t{128} << 20;
  Shapes.allowSweeping();
}
