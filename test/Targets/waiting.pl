% A call that waits shows as the user's goal, and wakes. Constraints bound it.
% REQUIRES: hosts
% RUN: %hosts scryer %s && %hosts trealla %s
:- use_module(library(clpz)).
:- use_module(library(dif)).

%! waits: len(L, N) ==> [len(L, N)-[len(L, N)]]
%! gives: len(L, N), N = s(0) ==> [(len([A], s(0)), s(0) = s(0))]
%! gives: len(L, N), L = [1|T], T = [] ==> [(len([1], s(0)), [1] = [1], [] = [])]
%! holds: \+ ( len(L, N), len(M, s(N)), L = M, L = [_, _] )
%! gives: len(L, N), len(L, s(N)) ==> []
len([], 0).
len([_|T], N) :- len(T, M), N = s(M).

%! gives: factorial(N, 120) ==> [factorial(5, 120)]
%! gives: factorial(N, 7) ==> []
%! same: factorial(6, F)
factorial(0, 1).
factorial(N, F) :- #N #> 0, #M #= #N-1, factorial(M, G), #F #= #N * #G.

%! gives: size(L, 2) ==> [size([_, _], 2)]
%! holds: findall(N, ( N #< 3, size(_, N) ), Ns), sort(Ns, [0, 1, 2])
size([], 0).
size([_|T], N) :- size(T, M), N #= M+1.

%! holds: findall(L, without(L, a, [b, c]), [[c, b]])
%! gives: without(L, a, [b, a]) ==> []
%! same: without([X, b], a, R)
without([], _, []).
without([X|Xs], Y, R) :- without(Xs, Y, T), dif(X, Y), last_is(T, X, R).
last_is([], X, [X]).
last_is([Y|Ys], X, [Y|Zs]) :- last_is(Ys, X, Zs).

% Double quotes are characters.
%! gives: sum(T, "1+2", []) ==> [sum('1'+'2', ['1', +, '2'], [])]
sum(A+B, S0, S) :- sum(A, S0, S1), [Plus] = "+", S1 = [Plus, B|S].
sum(A, [A|S], S).
