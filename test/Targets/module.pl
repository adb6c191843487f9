% Under node, Scryer Prolog cannot load a module of any kind.
% REQUIRES: hosts
% RUN: %hosts trealla %s
:- module(mirror, [mirror/2, near/2]).
%! gives: mirror(T, t(a, b)) ==> [mirror(t(b, a), t(a, b))]
%! holds: mirror(T, M), M = t(a, b), T == t(b, a)
%! set: near(a, X) ==> [near(a, b)]
mirror(a, a).
mirror(b, b).
mirror(t(L, R), M) :- mirror(L, A), mirror(R, B), M = t(B, A).

near(X, Y) :- near(Y, X).
near(b, a).
