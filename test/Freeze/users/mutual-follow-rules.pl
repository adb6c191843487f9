% Trading partners and suppliers defined through each other, with a negated
% caller; every query that needs the rules loops.
% RUN: %compare
%! distinct: supplies(mill,X) ==> [supplies(mill,bakery),supplies(mill,farm)]
%! distinct: partners(A,B) ==> [partners(bakery,dairy),partners(dairy,bakery),partners(farm,mill),partners(mill,farm)]
%! distinct: one_sided(A,B) ==> [one_sided(mill,bakery)]
%! distinct: once(partners(farm,mill)) ==> [once(partners(farm,mill))]
partners(farm, mill).
partners(A, B) :-
    supplies(A, B),
    supplies(B, A).

supplies(mill, bakery).
supplies(bakery, dairy).
supplies(dairy, bakery).
supplies(A, B) :- partners(A, B).
supplies(A, B) :- partners(B, A).

one_sided(A, B) :-
    supplies(A, B),
    \+ partners(A, B).
