% The file's own maplist/3 and partition/4 are not the library's.
% RUN: %alike --passes=specialize
% RUN: %interprets
%! alike: bump([1, 2], Ys)
%! alike: sorted([3, 1, 2], Ys)
maplist(_, [], [end]).
maplist(F, [X|Xs], [Y, X|Ys]) :- call(F, X, Y), maplist(F, Xs, Ys).
bump(Xs, Ys) :- maplist(succ, Xs, Ys).

partition([], _, [], []).
partition([X|Xs], P, [X|L], G) :- X =< P, !, partition(Xs, P, L, G).
partition([X|Xs], P, L, [X|G]) :- partition(Xs, P, L, G).
sorted([], []).
sorted([P|Xs], Ys) :- partition(Xs, P, L, G), sorted(L, A), sorted(G, B), append(A, [P|B], Ys).
