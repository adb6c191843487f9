% library(dcg/basics), values in the rules, and a value that is given.
% RUN: %compare
%! fixed: value(`2 * (3 + 4) - 5`, V) ==> [value(`2 * (3 + 4) - 5`, 9)]
%! fixed: value(`10 - 3 - 2`, 5) ==> [value(`10 - 3 - 2`, 5)]
%! fixed: value(`10 - 3 - 2`, 9) ==> []
%! fixed: value(`1 +`, _) ==> []
%! holds: catch(value(`1 / 0`, _), error(evaluation_error(E), _), true), E == zero_divisor
%! holds: findall(C, (between(1, 20000, _), member(C, `1 + `)), Cs), append(Cs, `1`, All), value(All, 20001)
:- use_module(library(dcg/basics)).

value(Codes, Value) :- once(phrase(sum(Value), Codes)).

sum(V) --> sum(A), ( "+", product(B), { V is A+B } | "-", product(B), { V is A-B } ).
sum(V) --> product(V).
product(V) --> product(A), "*", factor(B), { V is A*B } | product(A), "/", factor(B), { V is A/B } | factor(V).
factor(V) --> blanks, "(", !, sum(V), ")", blanks.
factor(V) --> blanks, integer(V), blanks.
