% What clpi lacks: tables, delays, CLP(FD), terms changed in place, and NaN.
% RUN: %alike --passes=specialize
%! alike: digits([A, B]), A+B #= 17, label([A, B])
%! alike: watch([X, Y]), fill([X, Y])
%! alike: reachable([a, c], Sets)
%! alike: X is nan, sign_of(X, Sign)
%! alike: count([a, b, c], N)
:- use_module(library(clpfd)).
:- table path/2.
edge(a, b). edge(b, a). edge(b, c).
path(X, Y) :- path(X, Z), edge(Z, Y).
path(X, Y) :- edge(X, Y).
reachable(Xs, Sets) :- maplist([X, Set]>>( findall(Y, path(X, Y), Ys), sort(Ys, Set) ), Xs, Sets).

digits(Xs) :- maplist([X]>>(X in 0..9), Xs).
watch(Xs) :- maplist([X]>>freeze(X, writeln(X)), Xs).
fill(Xs) :- foldl([X, N, M]>>( writeln(next), X = N, M is N+1 ), Xs, 0, _).
count(Xs, N) :- Box = n(0), forall(member(_, Xs), ( arg(1, Box, A), B is A+1, nb_setarg(1, Box, B) )), Box = n(N).
sign_of(X, plus) :- X >= 0.
sign_of(X, minus) :- X < 0.
