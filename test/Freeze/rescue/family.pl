% Relatives and routes, as a beginner writes them.
% RUN: %compare
:- use_module(library(lists)).
:- use_module(library(yall)).
%! distinct: married(ann, X) ==> [married(ann,bob)].
%! distinct: related(cy, X) ==> [related(cy,ann),related(cy,bob),related(cy,cy),related(cy,dee)].
%! holds: with_output_to(string(S), report), S == "ann-bob\nbob-ann\n".
%! same: ancestor(ann, X).
%! fixed: depth(ann, cy, D) ==> [depth(ann,cy,1)].
%! ordered: route(a, c, P).
%! fixed: route2(a, c, 3, P) ==> [route2(a,c,3,[a,b,c])].
parent(ann, cy). parent(bob, cy). parent(cy, dee).
married(ann, bob).
married(X, Y) :- married(Y, X).
ancestor(X, Y) :- parent(X, Y).
ancestor(X, Y) :- parent(X, Z), ancestor(Z, Y).
related(X, Y) :- ( parent(X, Y) ; parent(Y, X) ; married(X, Y) ).
related(X, Y) :- related(X, Z), related(Z, Y).
cousin(X, Y) :- related(X, Y), X \== Y.
report :- forall(married(X, Y), format("~w-~w~n", [X, Y])).
depth(X, X, 0).
depth(X, Y, N) :- depth(X, Z, M), parent(Z, Y), N is M+1.
e(a,b). e(b,a). e(b,c).
route(X, Y, P) :- walk(X, Y, [X], Q), reverse(Q, P).
walk(X, X, P, P).
walk(X, Y, V, P) :- e(X, Z), \+ memberchk(Z, V), walk(Z, Y, [Z|V], P).
route2(X, Y, Max, P) :- go(X, Y, P), length(P, L), L =< Max.
go(X, X, [X]).
go(X, Y, [X|P]) :- e(X, Z), go(Z, Y, P).
