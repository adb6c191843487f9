% A closure that is dynamic, and counters.
% RUN: %alike --passes=specialize
% RUN: %interprets
%! alike: ways([10, 50], Ws), flag(misses, N, N)
%! alike: allowed([a, b, c], Before), assertz(banned(c)), retract(banned(a)), allowed([a, b, c], After)
%! alike: labels([x, y], Ls)
:- dynamic known/2, banned/1.
banned(a).

stairs(N, W) :- known(N, W), !.
stairs(N, W) :-
    flag(misses, M, M+1),
    ( N < 2 -> W = 1 ; A is N-1, B is N-2, maplist(stairs, [A, B], Ws), sum_list(Ws, W) ),
    asserta(known(N, W)).
ways(Ns, Ws) :- maplist(stairs, Ns, Ws).

allowed(Xs, Ys) :- exclude(banned, Xs, Ys).
labels(Xs, Ls) :- nb_setval(next, 1), maplist(label, Xs, Ls).
label(X, L) :- nb_getval(next, N), M is N+1, nb_setval(next, M), atomic_list_concat([X, N], '_', L).
