% An interpreter over known rules, called in every mode.
% RUN: %alike --passes=specialize
% RUN: %interprets
%! alike: advice([fever, cough], Advice)
%! alike: advice([], Advice)
%! alike: advice([A, B], Advice)
%! alike: holds(or(fact(a), not(fact(b))), [a])
%! alike: limit(3, holds(Any, [a]))
rule(rest, and(fact(fever), not(fact(rash)))).
rule(doctor, or(fact(rash), and(fact(fever), fact(cough)))).
rule(nothing, not(or(fact(fever), fact(rash)))).

holds(fact(F), Facts) :- member(F, Facts).
holds(and(A, B), Facts) :- holds(A, Facts), holds(B, Facts).
holds(or(A, B), Facts) :- ( holds(A, Facts) ; holds(B, Facts) ).
holds(not(A), Facts) :- \+ holds(A, Facts).

advice(Facts, Advice) :- rule(Advice, Condition), holds(Condition, Facts).
