% Measuring oil with a six and a four litre can, using is/2 and min; the
% search fills and empties the same can for ever.
% RUN: %compare
%! distinct: measures(X) ==> [measures(0),measures(2),measures(4),measures(6)]
%! distinct: measures(3) ==> []
%! distinct: with_output_to(atom(X),main) ==> [with_output_to(atom('2: yes'),main)]
%! distinct: pour(6-0,X) ==> [pour(6-0,0-0),pour(6-0,2-4),pour(6-0,6-4)]
pour(Big-Small, 6-Small) :- Big < 6.
pour(Big-Small, 0-Small) :- Big > 0.
pour(Big-Small, Big-4) :- Small < 4.
pour(Big-Small, Big-0) :- Small > 0.
pour(Big-Small, Big1-Small1) :-
    Moved is min(Big, 4 - Small), Moved > 0,
    Big1 is Big - Moved, Small1 is Small + Moved.
pour(Big-Small, Big1-Small1) :-
    Moved is min(Small, 6 - Big), Moved > 0,
    Big1 is Big + Moved, Small1 is Small - Moved.

leads_to(Litres-_, Litres).
leads_to(Cans, Litres) :-
    pour(Cans, Next),
    leads_to(Next, Litres).

measures(Litres) :- leads_to(0-0, Litres).

main :-
    ( measures(2) -> Answer = yes ; Answer = no ),
    format("2: ~w", [Answer]).
