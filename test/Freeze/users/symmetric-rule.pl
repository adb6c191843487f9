% Adjoining rooms with a rule that swaps the arguments; every call of
% adjoins/2 loops.
% RUN: %compare
%! distinct: adjoins(hall,X) ==> [adjoins(hall,kitchen),adjoins(hall,porch),adjoins(hall,study)]
%! distinct: adjoins(kitchen,study) ==> []
%! distinct: warm_neighbour(hall,X) ==> [warm_neighbour(hall,kitchen),warm_neighbour(hall,study)]
%! distinct: heated(X) ==> [heated(kitchen),heated(study)]
adjoins(hall, kitchen).
adjoins(hall, study).
adjoins(porch, hall).
adjoins(kitchen, pantry).
adjoins(One, Other) :-
    adjoins(Other, One).

heated(kitchen).
heated(study).

warm_neighbour(Room, Next) :-
    adjoins(Room, Next),
    heated(Next).
