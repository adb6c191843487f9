//===- ModelBuilder.h - The steps that make a ProgramModel ----------------===//

#ifndef CLPC_LIB_MODEL_MODELBUILDER_H
#define CLPC_LIB_MODEL_MODELBUILDER_H

#include "GoalResolver.h"

namespace clpc {

class ModelBuilder {
public:
  ModelBuilder(ProgramModel &Model, const ModelContext &Context)
      : Model(Model), Context(Context), Arena(Model.Arena),
        Declared(Model.Source, Model.Arena),
        Resolver(Model, Declared, Context.Unit), True(Arena.atom("true")) {}

  void build();

private:
  Predicate &predicateFor(Functor Name, SMLoc Loc);
  void makeOpaque(Predicate &P, const Reason &Why);
  void addClause(unsigned Index, const Term *Content);
  void link(const SourceUnit &Unit);
  void resolveBodies();
  void findComponents();

  ProgramModel &Model;
  const ModelContext &Context;
  TermArena &Arena;
  Declarations Declared;
  GoalResolver Resolver;
  const Term *True;
  /// The last directive that may run the program, and its item.
  std::optional<std::pair<unsigned, SMLoc>> LastCommand;
  /// Bodies that belong to no predicate of this file.
  TermList ForeignBodies;
  SmallVector<const Goal *> ForeignGoals;
  /// The heads of clauses for other modules.
  TermList ForeignHeads;
};

} // namespace clpc

#endif // CLPC_LIB_MODEL_MODELBUILDER_H
