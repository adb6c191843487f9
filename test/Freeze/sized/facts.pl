% Left recursion over facts, from either end, and with two paths to one answer.
% RUN: %compare
%! fixed: part_of(wheel, X) ==> [part_of(wheel, axle), part_of(wheel, car), part_of(wheel, car), part_of(wheel, fleet), part_of(wheel, fleet)]
%! fixed: part_of(X, axle) ==> [part_of(wheel, axle)]
%! fixed: distance(wheel, fleet, D) ==> [distance(wheel, fleet, 2), distance(wheel, fleet, 3)]
%! fixed: wholes(axle, Ws) ==> [wholes(axle, [car, fleet])]
in(wheel, axle).
in(wheel, car).
in(axle, car).
in(car, fleet).

part_of(A, B) :- part_of(A, M), in(M, B) ; in(A, B).

distance(A, B, 1) :- in(A, B).
distance(A, B, D) :- distance(A, M, E), in(M, B), D is E+1.

wholes(Part, Wholes) :- findall(Whole, part_of(Part, Whole), Wholes).

% A collector sees no order in a call that loops, so it need not wait for the hang.
%! fixed: reach(wheel, N) ==> [reach(wheel, 5)]
%! holds: statistics(inferences, A), reach(wheel, _), statistics(inferences, B), B-A < 500
%! same: checked(wheel)
within(A, B) :- in(A, B).
within(A, B) :- within(A, M), in(M, B).
reach(Part, Count) :- aggregate_all(count, within(Part, _), Count).
checked(Part) :- findall(W, ( within(Part, W), print(W), W > 0 ), _).
