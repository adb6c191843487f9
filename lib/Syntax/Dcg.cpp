//===- Dcg.cpp - Grammar rules to clauses ---------------------------------===//

#include "clpc/Syntax/Dcg.h"
#include "Literals.h"
#include "clpc/IR/TermUtils.h"
#include "clpc/Syntax/Text.h"

using namespace clpc;

namespace {

class Translator {
public:
  explicit Translator(TermArena &Arena) : Arena(Arena) {}

  const Term *rule(const Term *Head, const Term *Body);

private:
  const Term *fresh() { return Arena.variable("S" + Twine(Counter++)); }
  const Term *equate(const Term *A, const Term *B) {
    return Arena.apply("=", {A, B});
  }
  const Term *terminals(const Term *List, const Term *Rest);
  const Term *nonterminal(const Term *T, const Term *From, const Term *To);
  const Term *body(const Term *T, const Term *From, const Term *To);
  void sequence(const Term *T, const Term *From, const Term *To,
                TermList &Goals);
  void element(const Term *T, const Term *From, const Term *To,
               TermList &Goals);

  TermArena &Arena;
  unsigned Counter = 0;
  bool Failed = false;
};

} // namespace

/// \p List followed by \p Rest.
const Term *Translator::terminals(const Term *List, const Term *Rest) {
  if (List->isString())
    List = makeText(Arena, List->text(), TextKind::Codes, List->loc());
  TermList Elements;
  Failed |= !splitList(List, Elements)->isNil();
  return Arena.list(Elements, Rest, List->loc());
}

const Term *Translator::nonterminal(const Term *T, const Term *From,
                                    const Term *To) {
  if (T->is(":", 2))
    return Arena.withArgs(T, {T->arg(0), body(T->arg(1), From, To)});
  Failed |= !T->isCallable();
  return Failed ? T : addArguments(Arena, T, {From, To});
}

const Term *Translator::body(const Term *T, const Term *From, const Term *To) {
  TermList Goals;
  sequence(T, From, To, Goals);
  return makeConjunction(Arena, Goals);
}

void Translator::sequence(const Term *T, const Term *From, const Term *To,
                          TermList &Goals) {
  TermList Parts = conjunctsOf(T);
  for (const Term *Part : ArrayRef(Parts).drop_back()) {
    const Term *Middle = fresh();
    element(Part, From, Middle, Goals);
    From = Middle;
  }
  element(Parts.back(), From, To, Goals);
}

void Translator::element(const Term *T, const Term *From, const Term *To,
                         TermList &Goals) {
  if (T->isVariable()) {
    Goals.push_back(Arena.apply("phrase", {T, From, To}));
  } else if (T->isCons() || T->isNil() || T->isString()) {
    Goals.push_back(equate(From, terminals(T, To)));
  } else if (T->is(";", 2) || T->is("|", 2)) {
    TermList Branches;
    for (; T->is(";", 2) || T->is("|", 2); T = T->arg(1))
      Branches.push_back(body(T->arg(0), From, To));
    Branches.push_back(body(T, From, To));
    Goals.push_back(joinWith(Arena, ";", Branches));
  } else if (T->is("->", 2) || T->is("*->", 2)) {
    const Term *Middle = fresh();
    Goals.push_back(Arena.apply(T->name(), {body(T->arg(0), From, Middle),
                                            body(T->arg(1), Middle, To)}));
  } else if (T->is("\\+", 1)) {
    Goals.push_back(Arena.withArgs(T, body(T->arg(0), From, Arena.variable())));
    Goals.push_back(equate(To, From));
  } else if (T->is("{}", 1) || T->is("!", 0) || T->is("{}", 0)) {
    if (!T->is("{}", 0))
      llvm::append_range(Goals, conjunctsOf(T->isAtom() ? T : T->arg(0)));
    Goals.push_back(equate(To, From));
  } else {
    Goals.push_back(nonterminal(T, From, To));
  }
}

const Term *Translator::rule(const Term *Head, const Term *Body) {
  const Term *From = fresh(), *To = Arena.variable("S");
  TermList Goals;
  if (Head->is(",", 2)) {
    const Term *Middle = fresh();
    sequence(Body, From, Middle, Goals);
    Goals.push_back(equate(To, terminals(Head->arg(1), Middle)));
    Head = Head->arg(0);
  } else {
    sequence(Body, From, To, Goals);
  }
  Failed |= !Head->isCallable() || Head->isCons();
  const Term *Translated = nonterminal(Head, From, To);
  return Failed ? nullptr
                : makeClause(Arena, Translated, makeConjunction(Arena, Goals));
}

const Term *clpc::translateGrammarRule(TermArena &Arena, const Term *Rule) {
  return Translator(Arena).rule(Rule->arg(0), Rule->arg(1));
}
