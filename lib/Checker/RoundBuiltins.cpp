//===- RoundBuiltins.cpp - The built-ins that all rounds agree on ---------===//

#include "RoundRunner.h"
#include "clpc/Syntax/Text.h"
#include "llvm/ADT/StringSwitch.h"

using namespace clpc;
using Role = Builtin::Role;

/// Whether \p Call is of format/1,2, and succeeds whatever its variables are.
static bool formatsSafely(const ProgramModel &Model, const Term *Call) {
  TermList Arguments;
  if (!(Call->is("format", 1) ||
        (Call->is("format", 2) && splitList(Call->arg(1), Arguments)->isNil())))
    return false;
  const Term *Format = Call->arg(0);
  std::optional<std::string> Text = Format->isAtom() || Format->isString()
                                        ? Format->text().str()
                                        : textOfList(Format);
  if (!Text)
    return false;
  ArrayRef<const Term *> Left = Arguments;
  for (size_t I = 0; (I = Text->find('~', I)) != std::string::npos; I += 2) {
    char Directive = (*Text)[I + 1];
    if (Directive == 'n' || Directive == '~')
      continue;
    if (Left.empty() || !(Directive == 'w' || Directive == 'q' ||
                          (Directive == 'p' && !Model.mayPortray()) ||
                          (Directive == 'd' && isWhole(Left.front())) ||
                          (Directive == 'a' && Left.front()->isAtom() &&
                           !Left.front()->isNil())))
      return false;
    Left = Left.drop_front();
  }
  return Left.empty();
}

bool clpc::onlyWrites(const ProgramModel &Model, const Goal &G) {
  const Term *T = G.Call;
  return G.Info &&
         (T->is("nl", 0) || T->is("write", 1) || T->is("writeln", 1) ||
          T->is("writeq", 1) || (T->is("print", 1) && !Model.mayPortray()) ||
          formatsSafely(Model, T));
}

bool RoundRunner::joinsSomeList(const Term *Call) {
  if (!(Call->is("append", 3) || Call->is("reverse", 2)) ||
      !(Call = snapshot(Call)))
    return false;
  TermList Known;
  return isSomeList(splitList(Call->arg(0), Known)) &&
         llvm::all_of(Call->args().drop_back(), isGroundList) &&
         Call->args().back()->isVariable();
}

std::optional<bool> RoundRunner::test(const Goal &G, const Term *Call) {
  if (G.does(Role::True) || G.does(Role::Fail) || onlyWrites(Model, G))
    return !G.does(Role::Fail);
  if (Call->is("=", 2))
    return unify(Call->arg(0), Call->arg(1));
  if (Call->is("\\=", 2) || Call->is("==", 2) || Call->is("\\==", 2)) {
    size_t Mark = Trail.size();
    bool Same = unify(Call->arg(0), Call->arg(1)) &&
                (Call->is("\\=", 2) || Trail.size() == Mark);
    undo(Mark);
    return Same == Call->is("==", 2);
  }
  if (!(Call = snapshot(Call)))
    return std::nullopt;
  if (formatsSafely(Model, Call))
    return true;
  if (Call->is("succ", 2)) {
    if (!Call->arg(1)->isVariable() ||
        leastValueOf(Call->arg(0)).value_or(-1) < 0)
      return std::nullopt;
    const Term *Next = Arena.apply("+", {Call->arg(0), Arena.number(1)});
    return unify(Call->arg(1), evaluateInRounds(Arena, Next));
  }
  if (G.does(Role::Is) || G.does(Role::Compare)) {
    const Term *Right = evaluateInRounds(Arena, Call->arg(1));
    if (Right && G.does(Role::Is))
      return unify(Call->arg(0), Right);
    const Term *Left = Right ? evaluateInRounds(Arena, Call->arg(0)) : nullptr;
    return Left ? compareInRounds(Call->text(), Left, Right) : std::nullopt;
  }
  if (TermList Elements;
      Call->is("memberchk", 2) && splitList(Call->arg(1), Elements)->isNil())
    return llvm::any_of(Elements,
                        [&, Mark = Trail.size()](const Term *Element) {
                          undo(Mark);
                          return unify(Call->arg(0), Element);
                        });
  if (Call->is("length", 2)) {
    TermList Elements;
    const Term *End = splitList(Call->arg(0), Elements), *Size = Call->arg(1);
    if (End->isNil() && Size->isVariable())
      return unify(Size, Arena.number(Elements.size()));
    if (isSomeList(End) && Size->isVariable())
      return unify(Size, someInteger(Arena, mpz_class(Elements.size())));
    if (!Size->isInteger() || Size->value() < 0 || Size->value() > MaxNodes ||
        (!End->isNil() && !End->isVariable()))
      return std::nullopt;
    return unify(Call->arg(0), Arena.list(freshVariables(
                                   Arena, Size->value().get_num().get_ui())));
  }
  if (Call->arity() != 1 || isSomeGroundTerm(Call->arg(0)))
    return std::nullopt;
  const Term *T = Call->arg(0);
  return llvm::StringSwitch<std::optional<bool>>(Call->text())
      .Case("var", T->isVariable())
      .Case("nonvar", !T->isVariable())
      .Case("integer", isWhole(T))
      .Case("number", isWhole(T) || T->isNumber())
      .Case("atomic", isWhole(T) || T->isAtomic())
      .Case("atom", T->isAtom() && !T->isNil())
      .Case("compound", T->isCompound() && !isWhole(T))
      .Default(std::nullopt);
}
