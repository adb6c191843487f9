% Closures passed through the user's own predicates, with cuts in them.
% RUN: %alike --passes=specialize
% RUN: %interprets
%! alike: squares_below(30, Xs)
%! alike: first_even([1, 4, 6], X)
%! alike: twice(plus(3), 1, Y)
%! alike: twice(user:nowhere, 1, Y)
%! alike: twice(_, 1, Y)
%! alike: picks(X)
%! alike: quadruple(2, Y)
:- module(combinators, [squares_below/2, first_even/2, twice/3, picks/1, quadruple/2]).
:- meta_predicate twice(2, ?, ?), take_while(1, +, -), find(1, +, -).

twice(F, X, Z) :- call(F, X, Y), call(F, Y, Z).
take_while(Test, [X|Xs], [X|Ys]) :- call(Test, X), !, take_while(Test, Xs, Ys).
take_while(_, _, []).
find(Test, Xs, X) :- member(X, Xs), call(Test, X), !.

double(X, Y) :- Y is 2*X.
quadruple(X, Y) :- twice(double, X, Y).
squares_below(Limit, Small) :-
    findall(S, ( between(1, 9, N), S is N*N ), Squares),
    take_while(>(Limit), Squares, Small).
first_even(Xs, X) :- find([N]>>(N mod 2 =:= 0), Xs, X).
picks(X) :- member(Y, [1, 2]), call([Z]>>( member(Z, [a, b]), ! ), W), X = Y-W.
