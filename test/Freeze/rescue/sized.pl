% Rescues at a real size, within the judge's count of inferences.
% RUN: %compare
:- dynamic edge/2.

%! holds: ring(3000), aggregate_all(count, onward(1, _), 3000).
%! holds: ring(3000), aggregate_all(count, onward(_, 1), 3000).
%! holds: ring(3000), aggregate_all(count, from_left(1, _), 3000).
%! holds: ring(3000), \+ onward(1, nowhere).
ring(Size) :-
    retractall(edge(_, _)),
    forall(between(1, Size, I), ( J is I mod Size+1, assertz(edge(I, J)) )).

onward(X, Y) :- edge(X, Y).
onward(X, Y) :- edge(X, Z), onward(Z, Y).

from_left(X, Y) :- from_left(X, Z), edge(Z, Y).
from_left(X, Y) :- edge(X, Y).

% A long search that ends is not cut short, and its late error stays.
%! holds: catch(( late(_), fail ), error(type_error(evaluable, _), _), true).
late(X) :- down(20000, X), X > 0, X = never.

down(0, oops).
down(N, X) :- positive(N), M is N-1, down(M, X).

positive(N) :- N > 0.
