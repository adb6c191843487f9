//===- TermUtils.h - Walking, taking apart and building terms -------------===//

#ifndef CLPC_IR_TERMUTILS_H
#define CLPC_IR_TERMUTILS_H

#include "clpc/IR/Term.h"
#include "llvm/ADT/SetVector.h"

namespace clpc {

/// Variables in the order of their first occurrence.
using VariableSet = llvm::SmallSetVector<const Term *, 8>;

/// Visits subterms in preorder. The arguments of a term are skipped if \p Visit
/// returns false for it.
void walk(const Term *Root, function_ref<bool(const Term *)> Visit);

bool anySubterm(const Term *Root, function_ref<bool(const Term *)> Test);

void collectVariables(const Term *Root, VariableSet &Into);
VariableSet variablesOf(const Term *Root);

/// Whether no variable occurs twice.
bool isLinear(const Term *Root);
size_t occurrencesOf(const Term *Variable, const Term *In);

/// The number of nodes.
size_t termSize(const Term *Root);

/// Copies \p Root from the top, putting what \p Replace returns in place of
/// each subterm. Null means: keep this node and look at its arguments.
const Term *rewrite(TermArena &Arena, const Term *Root,
                    function_ref<const Term *(const Term *)> Replace);

/// A copy with fresh variables of the same names.
const Term *renameApart(TermArena &Arena, const Term *Root);

/// Whether the two agree in kind, name and arity. Variables must be the same.
bool sameNode(const Term *A, const Term *B);
/// Prolog's `==`.
bool identical(const Term *A, const Term *B);
/// Prolog's `=@=`.
bool areVariants(const Term *A, const Term *B);

/// The leaves of a tree of the binary operator \p Name, from left to right.
TermList operandsOf(const Term *Root, StringRef Name);
inline TermList conjunctsOf(const Term *Body) { return operandsOf(Body, ","); }

/// Appends the elements of a list and returns what follows them.
const Term *splitList(const Term *List, TermList &Elements);
/// The elements of a proper list; any other term stands for itself.
TermList elementsOrSelf(const Term *List);

/// Nests \p Operands, of which there is at least one, to the right.
const Term *joinWith(TermArena &Arena, StringRef Name,
                     ArrayRef<const Term *> Operands);
/// `true` for no goals.
const Term *makeConjunction(TermArena &Arena, ArrayRef<const Term *> Goals);
/// A fact if \p Body is `true`.
const Term *makeClause(TermArena &Arena, const Term *Head, const Term *Body);
const Term *makeIfThenElse(TermArena &Arena, const Term *Condition,
                           const Term *Then, const Term *Else);
const Term *makeIndicator(TermArena &Arena, Functor F);

/// \p Callable with \p Extra added to its arguments.
const Term *addArguments(TermArena &Arena, const Term *Callable,
                         ArrayRef<const Term *> Extra);

/// \p Body with \p Replace applied to each goal under its control constructs.
/// The second argument says whether nothing in the body runs after the goal.
const Term *mapGoals(TermArena &Arena, const Term *Body,
                     function_ref<const Term *(const Term *, bool)> Replace,
                     bool IsLast = true);

/// Distinct variables named A, B, C and so on.
TermList freshVariables(TermArena &Arena, unsigned Count);

} // namespace clpc

#endif // CLPC_IR_TERMUTILS_H
