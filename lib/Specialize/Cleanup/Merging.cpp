//===- Merging.cpp - Merging renamed copies -------------------------------===//
//
// Predicates start in one class, which is split until all members of a class
// have the same clauses, up to the classes of what those call.
//
//===----------------------------------------------------------------------===//

#include "../Residual.h"

using namespace clpc;
using Classes = DenseMap<const Definition *, size_t>;

static std::vector<uintptr_t>
signatureOf(const Residual &Program, const Definition &D, const Classes &Old) {
  std::vector<uintptr_t> Text{Old.lookup(&D),
                              D.IsEntry ? reinterpret_cast<uintptr_t>(&D) : 0};
  for (const ResidualRule &Rule : D.Rules) {
    DenseMap<const Term *, size_t> Numbers;
    Text.push_back(Rule.Body.size());
    for (const Term *Part :
         llvm::concat<const Term *const>(ArrayRef(Rule.Head), Rule.Body))
      walk(Part, [&](const Term *T) {
        const Definition *Callee = Program.find(T);
        Text.push_back(16 * T->arity() + 8 * (Callee != nullptr) +
                       static_cast<unsigned>(T->kind()));
        Text.push_back(
            Callee ? Old.lookup(Callee)
            : T->isVariable()
                ? Numbers.try_emplace(T, Numbers.size()).first->second
                : reinterpret_cast<uintptr_t>(T->functor().key().first));
        return true;
      });
  }
  return Text;
}

bool clpc::mergeRenamings(Residual &Program) {
  Classes Current;
  std::vector<Definition *> Firsts;
  for (size_t Before = ~size_t{0}; Before != Firsts.size();) {
    Before = std::exchange(Firsts, {}).size();
    std::map<std::vector<uintptr_t>, size_t> Known;
    Classes Next;
    for (std::unique_ptr<Definition> &D : Program.Definitions) {
      auto [It, IsNew] =
          Known.try_emplace(signatureOf(Program, *D, Current), Firsts.size());
      if (IsNew)
        Firsts.push_back(D.get());
      Next[D.get()] = It->second;
    }
    Current = std::move(Next);
  }
  if (Firsts.size() == Program.Definitions.size())
    return false;
  Program.rewriteCalls([&](Definition &D, const Term *Call) {
    return Program.Arena.apply(Firsts[Current[&D]]->Name, Call->args());
  });
  Program.removeDead();
  return true;
}
