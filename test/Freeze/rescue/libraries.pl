% Rules, searches and collectors that use the libraries.
% RUN: %compare
:- use_module(library(clpfd)).
:- use_module(library(assoc)).
:- use_module(library(ordsets)).
:- use_module(library(aggregate)).
:- dynamic fact/1, rule/2, isa/2.
%! distinct: true_(c) ==> [true_(c)].
%! fixed: true_(z) ==> [].
%! distinct: isa(cat, X) ==> [isa(cat,animal),isa(cat,mammal)].
%! fixed: shortest(a, c, D) ==> [shortest(a,c,3)].
%! fixed: pal(X, [a,b,a]) ==> [pal([a,b,a],[a,b,a])].
%! gives: subseqs([a,b], L) ==> [subseqs([a,b],[[],[a],[a,b],[b]])].
%! fixed: sorted([2,1,3], S) ==> [sorted([2,1,3],[1,2,3])].
%! fixed: fdf(N, 24) ==> [fdf(4,24)].
%! distinct: comp(a, S) ==> [comp(a,[a,b,c])].
%! fixed: hops(a, c, N) ==> [hops(a,c,2)].
%! distinct: eq(a+b, X) ==> [eq(a+b,a+b), eq(a+b,b+a)].
%! distinct: hanoi_ok ==> [hanoi_ok].
fact(a).
rule([a], b). rule([b, c], c). rule([b], c). rule([z], y). rule([y], z).
true_(G) :- fact(G).
true_(G) :- rule(Ps, G), maplist(true_, Ps).
isa(cat, mammal). isa(mammal, animal).
isa(X, Z) :- isa(X, Y), isa(Y, Z).
w(a,b,1). w(b,a,1). w(b,c,2).
dist(X, Y, D) :- w(X, Y, D).
dist(X, Y, D) :- w(X, Z, A), dist(Z, Y, B), D is A+B.
shortest(X, Y, D) :- aggregate_all(min(C), (dist(X, Y, C), C < 12), D).
pal(X, Y) :- rev(X, Y), X == Y.
rev([], []).
rev([H|T], R) :- rev(T, S), append(S, [H], R).
subs([], []).
subs([X|Xs], [X|Ys]) :- subs(Xs, Ys).
subs(Xs, [_|Ys]) :- subs(Xs, Ys).
subseqs(L, All) :- setof(S, Y^(subs(S, Y), Y = L), All).
perm([], []).
perm(L, [H|T]) :- perm(R, T), select(H, L, R).
ord([]). ord([_]).
ord([A,B|T]) :- A =< B, ord([B|T]).
sorted(L, S) :- perm(L, S), ord(S), \+ S = [].
fdf(0, 1).
fdf(N, F) :- fdf(M, G), N #= M+1, F #= N*G.
conn(X, Y) :- w(X, Y, _).
conn(X, Y) :- conn(X, Z), conn(Z, Y).
comp(X, S) :- findall(Y, conn(X, Y), L), list_to_ord_set(L, S).
hop(X, X, 0).
hop(X, Y, N) :- w(X, Z, _), hop(Z, Y, M), succ(M, N).
hops(X, Y, N) :- hop(X, Y, N), N < 4.
eq(X, X).
eq(A+B, C) :- eq(B+A, C).
mv(s(A,B), s(C,B)) :- member(C, [1,2,3]), C \= A.
mv(s(A,B), s(A,C)) :- member(C, [1,2,3]), C \= B, C \= A, A \= B.
can(S, S).
can(S, T) :- mv(S, U), can(U, T).
hanoi_ok :- can(s(1,1), s(3,3)), !.
