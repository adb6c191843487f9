//===- Hints.cpp - The directive by which a user steers clpc --------------===//

#include "clpc/Model/Hints.h"
#include "clpc/Syntax/Imports.h"

using namespace clpc;

static std::nullopt_t complain(Diagnostics *Diags, const Term *At,
                               const Twine &Message) {
  if (Diags)
    Diags->error(At->loc(), Message);
  return std::nullopt;
}

std::optional<ArgumentSet> clpc::readMode(const Term *Call,
                                          Diagnostics *Diags) {
  if (!Call->isCallable() ||
      Call->arity() > std::numeric_limits<ArgumentSet>::digits)
    return complain(
        Diags, Call,
        "expected a call with a mode for each argument, as in app(i, o, o)");
  ArgumentSet Ground = 0;
  for (auto [Index, Mode] : llvm::enumerate(Call->args())) {
    if (!Mode->isAtom() || Mode->text().size() != 1 ||
        !StringRef("igb+of-?").contains(Mode->text()))
      return complain(
          Diags, Mode,
          "expected a mode: i for a ground term, or o for any term");
    Ground |= StringRef("igb+").contains(Mode->text()) ? argumentBit(Index) : 0;
  }
  return Ground;
}

static std::optional<Hint> readHint(const Term *T, Diagnostics *Diags) {
  if (T->is("mode", 1)) {
    std::optional<ArgumentSet> Ground = readMode(T->arg(0), Diags);
    return Ground ? std::optional(Hint{Hint::Modes, T->arg(0)->functor(),
                                       T->loc(), *Ground})
                  : std::nullopt;
  }
  bool Allows = T->is("allow", 1) || T->is("allow", 2);
  if (!T->is("exclude", 1) && !T->is("norm", 2) && !Allows)
    return complain(Diags, T,
                    "expected exclude(Name/Arity), mode(Call), "
                    "norm(Name/Arity, Norm) or allow(Name/Arity)");
  const Term *Spec = T->arg(0);
  std::optional<unsigned> Arity =
      (Spec->is("/", 2) || Spec->is("//", 2)) && Spec->arg(0)->isAtom()
          ? Spec->arg(1)->asIndex(1U << 20)
          : std::nullopt;
  if (!Arity)
    return complain(Diags, Spec, "expected Name/Arity");
  Functor Name{Spec->arg(0)->name(), *Arity + (Spec->is("//", 2) ? 2 : 0)};
  if (T->arity() == 1)
    return Hint{Allows ? Hint::Allow : Hint::Exclude, Name, T->loc()};
  if (Allows && (!T->arg(1)->isAtom() ||
                 !llvm::is_contained({"looping_call", "looping_mode",
                                      "left_recursion", "cyclic_search"},
                                     T->arg(1)->text())))
    return complain(
        Diags, T->arg(1),
        "expected looping_call, looping_mode, left_recursion or cyclic_search");
  if (Allows)
    return Hint{Hint::Allow, Name, T->loc(), 0, {}, T->arg(1)->text()};
  if (!T->arg(1)->isAtom() ||
      !llvm::is_contained({"list_length", "spine", "term_size", "rank",
                           "left_weight", "right_weight"},
                          T->arg(1)->text()))
    return complain(Diags, T->arg(1),
                    "expected list_length, spine, term_size, rank, left_weight "
                    "or right_weight");
  return Hint{Hint::Norm, Name, T->loc(), 0, T->arg(1)->text()};
}

std::vector<Hint> clpc::readHints(const Program &P, Diagnostics *Diags) {
  std::vector<Hint> Result;
  for (const Item &I : P.Items)
    if (const Term *Goal = I.directiveGoal(); Goal && Goal->is("clpc", 1))
      if (std::optional<Hint> Found = readHint(Goal->arg(0), Diags))
        Result.push_back(*Found);
  return Result;
}

void clpc::removeHints(Program &P) {
  for (Item &I : P.Items)
    if (const Term *Goal = I.directiveGoal();
        Goal && (Goal->is("clpc", 1) || (Goal->is("use_module", 1) &&
                                         libraryName(Goal->arg(0)) == "clpc")))
      I.Content = nullptr;
}
