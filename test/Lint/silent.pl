% Sound code, of the shapes that loops have.
% RUN: %warnings %s
:- use_module(library(clpfd)).

app([], Ys, Ys).
app([X|Xs], Ys, [X|Zs]) :- app(Xs, Ys, Zs).
len([], 0).
len([_|T], N) :- len(T, M), N is M+1.
inorder(nil) --> [].
inorder(t(L, X, R)) --> inorder(L), [X], inorder(R).
backwards([]) --> [].
backwards([X|Xs]) --> backwards(Xs), [X].
printed(and(A, B)) --> printed(A), " & ", printed(B).
printed(p) --> "p".
sample(Codes) :- phrase(printed(and(p, p)), Codes).
all([]) --> [].
all([X|Xs]) --> one(X), all(Xs).
one(none) --> [].
one(some(X)) --> [X].
%!  zip(?Pairs, ?Keys) is det.
zip([], []).
zip([K-_|Ps], [K|Ks]) :- zip(Ps, Ks).
again.
again :- again.
count(N, N).
count(N, X) :- M is N+1, count(M, X).
square(X) :- count(1, N), X is N*N, X > 50, !.
fact(0, 1) :- !.
fact(N, F) :- M is N-1, fact(M, G), F is N*G.
fd(0, 1).
fd(N, F) :- N #> 0, M #= N-1, F #= N*G, fd(M, G).

road(a, b). road(b, c). road(c, a).
visit(X, X, _).
visit(X, Y, Seen) :- road(X, Z), \+ member(Z, Seen), visit(Z, Y, [Z|Seen]).
within(X, X, _).
within(X, Y, N) :- integer(N), N > 0, road(X, Z), M is N-1, within(Z, Y, M).
route(X, X, [X]).
route(X, Y, [X|Rest]) :- road(X, Z), route(Z, Y, Rest).
shortest(X, Y, Route) :- length(Route, _), route(X, Y, Route), !.
:- table reach/2.
reach(X, Y) :- reach(X, Z), road(Z, Y).
reach(X, Y) :- road(X, Y).

move(s0, a, s1). move(s1, b, s0).
accepts(s0, []).
accepts(State, [C|Cs]) :- move(State, C, Next), accepts(Next, Cs).
parent(tom, bob). parent(bob, ann).
ancestor(X, Y) :- parent(X, Y).
ancestor(X, Y) :- parent(X, Z), ancestor(Z, Y).

repl :- read(X), ( X == quit -> true ; print(X), repl ).
main :- fact(5, F), print(F), forall(ancestor(tom, X), print(X)), square(S), print(S).

% clpc: allow left-recursion
nat(N) :- nat(M), N is M+1.
even(N) :- even(M), N is M+2.                   % clpc: allow
:- clpc(allow(odd/1, left_recursion)).
odd(N) :- odd(M), N is M+2.
:- clpc(allow(spin/0)).
spin :- spin.
%!  down(+N) is det.
%   clpc: allow looping-mode
down(N) :- M is N-1, down(M).
