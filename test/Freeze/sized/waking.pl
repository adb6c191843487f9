% A consumer that is fed one cell at a time.
% RUN: %compare
%! holds: doubled(Xs, Ys), feed(20000, Xs, []), length(Ys, 40000)
%! holds: total(Xs, S), feed(20000, Xs, []), S == 200010000
%! holds: count(N, Xs), wind(20000, N), length(Xs, 20000)
%! holds: doubled(Xs, Ys), feed(500, Xs, Tail), copy_term(Tail, _, [_]), length(Ys, 1002), Tail = [_|End], End == []
%! holds: doubled(Xs, Ys), feed(500, Xs, Tail), \+ Ys = [], Tail = [], length(Ys, 1000)
doubled([], []).
doubled([X|Xs], [X,X|Ys]) :- doubled(Xs, Ys).

total([], 0).
total([X|Xs], S) :- total(Xs, T), S is T+X.

count(z, []).
count(s(N), [_|Xs]) :- count(N, Xs).

% The element is bound after its cell.
feed(0, Tail, Tail) :- !.
feed(N, Xs, Tail) :- Xs = [X|Rest], X = N, M is N-1, feed(M, Rest, Tail).

wind(0, z) :- !.
wind(N, s(P)) :- M is N-1, wind(M, P).
